import { type SampleStatus, STAGE_TITLES, STAGES } from '@touchline/model';
import { ListFilter, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Swatch } from '../marks/swatch.tsx';
import { useMembers } from '../members/use-members.ts';
import { Bar, Fill, IconButton, Menu, MenuItem, MenuSeparator, Picker, type PickerItem } from '../ui/index.ts';
import { STAGE_LOOKS } from '../workflow/stage-icon.tsx';
import { useTaxonomy, useWorkspace } from '../workspace/context.ts';
import { filterOf, type ListChoice } from './list-choice.ts';
import { isWhole } from './pages.ts';
import styles from './samples.module.css';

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

export function FilterMenu({ choice, onChange }: FilterProps): ReactNode {
  const { project } = useWorkspace();
  const { heads, labels } = useTaxonomy();
  const [picking, setPicking] = useState<'label' | 'head' | 'assignee'>();
  const members = useMembers().data ?? [];
  const { status, label, head, stage, assignee, editor } = choice;
  const filtered = !isWhole(choice);
  const items = (): PickerItem[] => {
    if (picking === 'assignee')
      return members.map(({ id, name }) => ({ id, name, pick: () => onChange({ ...choice, assignee: id }) }));
    return picking === 'head'
      ? heads.map(({ id, name }) => ({ id, name, pick: () => onChange({ stage, assignee, editor, head: id }) }))
      : labels.map(({ id, name, headName, color }) => {
          return {
            id,
            name,
            detail: headName,
            icon: <Swatch color={color} />,
            pick: () => onChange({ ...choice, head: undefined, label: id }),
          };
        });
  };
  return (
    <>
      <Menu trigger={<IconButton icon={ListFilter} label="Filter samples" pressed={filtered} />}>
        <MenuItem checked={!filtered} onSelect={() => onChange({})}>
          All samples
        </MenuItem>
        <MenuItem
          checked={assignee === project.me}
          onSelect={() => onChange({ ...choice, assignee: assignee === project.me ? undefined : project.me })}
        >
          Assigned to me
        </MenuItem>
        <MenuSeparator />
        {STAGES.map((value) => (
          <MenuItem
            key={value}
            icon={STAGE_LOOKS[value].icon}
            checked={stage === value}
            onSelect={() => onChange({ ...choice, stage: stage === value ? undefined : value })}
          >
            {STAGE_TITLES[value]}
          </MenuItem>
        ))}
        <MenuSeparator />
        {STATUSES.filter(([value]) => value !== 'removed' || project.can('manage')).map(([value, title]) => (
          <MenuItem
            key={value}
            checked={status === value}
            onSelect={() => onChange({ ...choice, head: undefined, status: status === value ? undefined : value })}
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
        <MenuItem checked={assignee !== undefined && assignee !== project.me} onSelect={() => setPicking('assignee')}>
          Assigned to someone…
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
  const { status, head, label, stage, assignee, editor } = filterOf(choice, useTaxonomy());
  const members = useMembers().data;
  const nameOf = (person: string): string => members?.find(({ id }) => id === person)?.name ?? 'a former member';
  const title = STATUSES.find(([value]) => value === status)?.[1];
  const text = [
    stage && STAGE_TITLES[stage],
    assignee && `Assigned to ${nameOf(assignee)}`,
    editor && `Edited by ${nameOf(editor)}`,
    title,
    label === undefined ? head : `${head}: ${label}`,
  ]
    .filter(Boolean)
    .join(' · ');
  if (text === '') return null;
  return (
    <Bar className={styles.band}>
      <Fill title={text}>{text}</Fill>
      <IconButton small icon={X} label="Clear the filter" onClick={() => onChange({})} />
    </Bar>
  );
}
