import { useVirtualizer } from '@tanstack/react-virtual';
import type { SampleEntry, SampleFilter } from '@touchline/model';
import { Ellipsis, Film, SearchX } from 'lucide-react';
import { type ReactNode, useDeferredValue, useEffect, useRef, useState } from 'react';
import { useStore } from 'zustand';
import { ActionIcon, ActionItem } from '../actions/controls.tsx';
import {
  addSamples,
  datasetDetails,
  importFile,
  relinkMedia,
  removeSample,
  sampleDetails,
} from '../dataset/actions.tsx';
import { editTaxonomy } from '../labels/actions.tsx';
import {
  Bar,
  Button,
  count,
  Failure,
  Fill,
  IconButton,
  Loading,
  Menu,
  MenuSeparator,
  Notice,
  Row,
  SearchField,
} from '../ui/index.ts';
import { UploadStrip } from '../uploads/upload-list.tsx';
import { openDashboard } from '../workflow/actions.tsx';
import { useTaxonomy, useWorkspace } from '../workspace/context.ts';
import { nextSample, previousSample } from './actions.ts';
import { FilterBar, FilterMenu } from './filter-menu.tsx';
import { filterOf, type ListChoice } from './list-choice.ts';
import { isWhole, useFirstPage, useRows } from './pages.ts';
import { SampleRow } from './sample-row.tsx';
import styles from './samples.module.css';
import { type Selection, useSelection } from './selection.ts';
import { SelectionBar } from './selection-bar.tsx';

const ROW_HEIGHT = 46;

function Rows({ query, total, selection }: { query: SampleFilter; total: number; selection: Selection }): ReactNode {
  const { project, entry } = useWorkspace();
  const scroller = useRef<HTMLDivElement>(null);
  const list = useVirtualizer({
    count: total,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 6,
  });
  const items = list.getVirtualItems();
  const samples = useRows(
    project,
    query,
    items.map(({ index }) => index),
  );
  const current = isWhole(query) ? entry?.index : undefined;
  useEffect(() => {
    if (current !== undefined) list.scrollToIndex(current);
  }, [list, current]);
  const removed = query.status === 'removed';
  const row = (index: number, sample: SampleEntry | undefined): ReactNode => {
    if (!sample) return <span className={styles.coming} />;
    const tick = project.can('annotate') ? (extend: boolean) => selection.toggle(sample, index, extend) : undefined;
    return <SampleRow sample={sample} ticked={selection.samples.has(sample.key)} onTick={tick} removed={removed} />;
  };
  return (
    <div ref={scroller} className={styles.scroller} data-selecting={selection.samples.size > 0 || removed || undefined}>
      <ul style={{ height: list.getTotalSize() }}>
        {items.map(({ index, start }, n) => (
          <li key={index} aria-posinset={index + 1} aria-setsize={total} style={{ top: start, height: ROW_HEIGHT }}>
            {row(index, samples[n])}
          </li>
        ))}
      </ul>
    </div>
  );
}

function DatasetMenu(): ReactNode {
  const { project } = useWorkspace();
  return (
    <Menu trigger={<IconButton small icon={Ellipsis} label="Sample and dataset" />}>
      <ActionItem action={openDashboard} />
      <ActionItem action={sampleDetails} />
      <ActionItem action={datasetDetails} />
      <ActionItem action={importFile} />
      {project.can('manage') && (
        <>
          <MenuSeparator />
          <ActionItem action={editTaxonomy} />
          <ActionItem action={relinkMedia} />
          <ActionItem action={removeSample} />
        </>
      )}
    </Menu>
  );
}

export function SampleList(): ReactNode {
  const workspace = useWorkspace();
  const { project, entry } = workspace;
  const [search, setSearch] = useState('');
  const choice = useStore(project.store, ({ list }) => list);
  const query: SampleFilter = {
    ...filterOf(choice, useTaxonomy()),
    search: useDeferredValue(search.trim()) || undefined,
  };
  const { data, error, refetch } = useFirstPage(project, query);
  const selection = useSelection(project, query, data?.cut);
  const removed = choice.status === 'removed';
  const choose = (next: ListChoice): void => {
    // Removed samples and listed ones have nothing that can be done to both.
    if ((next.status === 'removed') !== removed) selection.clear();
    project.store.setState({ list: next });
  };
  const showAll = (): void => {
    setSearch('');
    choose({});
  };

  const body = (): ReactNode => {
    if (!data && error) return <Failure title="The samples cannot be listed" error={error} onRetry={refetch} />;
    if (!data) return <Loading>Listing samples…</Loading>;
    if (data.total > 0)
      return <Rows key={JSON.stringify(query)} query={query} total={data.total} selection={selection} />;
    if (isWhole(query)) return <Notice icon={Film} title="No samples yet" />;
    return <Notice icon={SearchX} title="No sample matches" action={<Button onClick={showAll}>Show all</Button>} />;
  };
  const place = entry && isWhole(query) ? `${(entry.index + 1).toLocaleString('en')} of ` : '';
  return (
    <>
      <Bar className={styles.search}>
        <SearchField label="Search samples" value={search} onChange={setSearch} />
        <FilterMenu choice={choice} onChange={choose} />
        {project.can('manage') && <ActionIcon action={addSamples} />}
      </Bar>
      <FilterBar choice={choice} onChange={choose} />
      {body()}
      <SelectionBar selection={selection} removed={removed} />
      <UploadStrip onOpen={() => addSamples.run(workspace)} />
      <Row className={styles.foot}>
        <Fill dim>{data && place + count(data.total, 'sample')}</Fill>
        <ActionIcon small action={previousSample} />
        <ActionIcon small action={nextSample} />
        <DatasetMenu />
      </Row>
    </>
  );
}
