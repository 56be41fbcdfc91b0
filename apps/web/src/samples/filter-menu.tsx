import type { SampleFilter, SampleStatus } from '@touchline/model';
import { ListFilter, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Swatch } from '../marks/swatch.tsx';
import { Bar, Fill, IconButton, Menu, MenuItem, MenuSeparator, Picker, type PickerItem } from '../ui/index.ts';
import { useTaxonomy, useWorkspace } from '../workspace/context.ts';
import styles from './samples.module.css';

/** Heads and labels by id, so that a filter outlives a rename. */
export interface ListChoice {
  status?: SampleStatus;
  label?: string;
  /** Lists those that nobody has classified under this head. */
  head?: string;
}

const STATUSES: [SampleStatus, string][] = [
  ['labelled', 'Labelled'],
  ['predicted', 'With predictions'],
  ['unlabelled', 'Unlabelled'],
  ['removed', 'Removed'],
];

interface FilterProps {
  choice: ListChoice;
  onChange: (choice: ListChoice) => void;
}

export function useFilter({ status, label, head }: ListChoice): SampleFilter {
  const taxonomy = useTaxonomy();
  if (head !== undefined) return { status: 'unlabelled', head: taxonomy.headName(head) };
  const view = label === undefined ? undefined : taxonomy.label(label);
  return { status, head: view?.headName, label: view?.name };
}

export function FilterMenu({ choice, onChange }: FilterProps): ReactNode {
  const { project } = useWorkspace();
  const { heads, labels } = useTaxonomy();
  const [picking, setPicking] = useState<'label' | 'head'>();
  const { status, label, head } = choice;
  const filtered = (status ?? label ?? head) !== undefined;
  const items = (): PickerItem[] =>
    picking === 'head'
      ? heads.map(({ id, name }) => ({ id, name, pick: () => onChange({ head: id }) }))
      : labels.map(({ id, name, headName, color }) => {
          return {
            id,
            name,
            detail: headName,
            icon: <Swatch color={color} />,
            pick: () => onChange({ status, label: id }),
          };
        });
  return (
    <>
      <Menu trigger={<IconButton icon={ListFilter} label="Filter samples" pressed={filtered} />}>
        <MenuItem checked={!filtered} onSelect={() => onChange({})}>
          All samples
        </MenuItem>
        {STATUSES.filter(([value]) => value !== 'removed' || project.can('manage')).map(([value, title]) => (
          <MenuItem
            key={value}
            checked={status === value}
            onSelect={() => onChange({ label, status: status === value ? undefined : value })}
          >
            {title}
          </MenuItem>
        ))}
        <MenuSeparator />
        <MenuItem checked={label !== undefined} disabled={labels.length === 0} onSelect={() => setPicking('label')}>
          With a label…
        </MenuItem>
        <MenuItem checked={head !== undefined} disabled={heads.length === 0} onSelect={() => setPicking('head')}>
          Unlabelled under a head…
        </MenuItem>
      </Menu>
      {picking && (
        <Picker
          title={`Filter by ${picking}`}
          items={items()}
          empty={`No ${picking} matches`}
          onClose={() => setPicking(undefined)}
        />
      )}
    </>
  );
}

/** Says what the list is narrowed to, for as long as it is. */
export function FilterBar({ choice, onChange }: FilterProps): ReactNode {
  const { status, head, label } = useFilter(choice);
  const title = STATUSES.find(([value]) => value === status)?.[1];
  const text = [title, label === undefined ? head : `${head}: ${label}`].filter(Boolean).join(' · ');
  if (text === '') return null;
  return (
    <Bar className={styles.band}>
      <Fill title={text}>{text}</Fill>
      <IconButton small icon={X} label="Clear the filter" onClick={() => onChange({})} />
    </Bar>
  );
}
