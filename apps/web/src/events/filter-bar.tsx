import { ListFilter, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { ActionIcon } from '../actions/controls.tsx';
import { type Filter, isFiltering, labelsNow, NO_FILTER } from '../marks/filter.ts';
import { Swatch } from '../marks/swatch.tsx';
import { Bar, count, IconButton, Menu, MenuItem, MenuLabel, MenuSeparator, SearchField } from '../ui/index.ts';
import { useSample, useTaxonomy } from '../workspace/context.ts';
import { startReel } from './actions.tsx';
import styles from './events.module.css';

const KINDS: [Filter['only'], string][] = [
  ['all', 'All events'],
  ['confirmed', 'Without predictions'],
  ['predictions', 'Only predictions'],
  ['flawed', 'Only flawed'],
  ['unreviewed', 'Still to review'],
  ['accepted', 'Accepted'],
  ['flagged', 'Flagged'],
];

export function FilterBar({ shown, total }: { shown: number; total: number }): ReactNode {
  const { project } = useSample();
  const filter = useStore(project.store, (state) => state.filter);
  const taxonomy = useTaxonomy();
  const { labels, heads } = taxonomy;
  const ticked = labelsNow(filter.labels, taxonomy);
  const filtering = isFiltering(filter);
  const toggle = (id: string): void => {
    const chosen = new Set(ticked);
    if (!chosen.delete(id)) chosen.add(id);
    project.setFilter({ labels: chosen });
  };
  return (
    <Bar className={styles.filters}>
      <SearchField label="Filter events" value={filter.text} onChange={(text) => project.setFilter({ text })} />
      <output aria-label="Events shown" aria-live="off">
        {filtering && `${shown.toLocaleString('en')} of `}
        {filtering ? total.toLocaleString('en') : count(total, 'event')}
      </output>
      {filtering && <IconButton icon={X} label="Clear the filter" onClick={() => project.setFilter(NO_FILTER)} />}
      <Menu align="end" trigger={<IconButton icon={ListFilter} label="Filter by kind or label" />}>
        {KINDS.map(([only, title]) => (
          <MenuItem key={only} checked={filter.only === only} onSelect={() => project.setFilter({ only })}>
            {title}
          </MenuItem>
        ))}
        <MenuSeparator />
        <MenuLabel>Only these labels</MenuLabel>
        {labels.map(({ id, name, headName, color }) => (
          <MenuItem stay key={id} checked={ticked.has(id)} onSelect={() => toggle(id)}>
            <Swatch color={color} /> {heads.length > 1 ? `${headName}: ${name}` : name}
          </MenuItem>
        ))}
      </Menu>
      <ActionIcon action={startReel} />
    </Bar>
  );
}
