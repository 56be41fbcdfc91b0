import { useVirtualizer } from '@tanstack/react-virtual';
import { Film, SearchX } from 'lucide-react';
import { type ReactNode, useDeferredValue, useEffect, useRef, useState } from 'react';
import { ActionIcon } from '../actions/controls.tsx';
import { Bar, Button, count, Failure, Fill, Loading, Notice, Row, SearchField } from '../ui/index.ts';
import { useWorkspace } from '../workspace/context.ts';
import { nextSample, previousSample } from './actions.ts';
import { type SampleQuery, useFirstPage, useRows } from './pages.ts';
import { SampleRow } from './sample-row.tsx';
import styles from './samples.module.css';

const ROW_HEIGHT = 46;

function Rows({ query, total }: { query: SampleQuery; total: number }): ReactNode {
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
  const current = query.search === undefined ? entry?.index : undefined;
  useEffect(() => {
    if (current !== undefined) list.scrollToIndex(current);
  }, [list, current]);
  return (
    <div ref={scroller} className={styles.scroller}>
      <ul style={{ height: list.getTotalSize() }}>
        {items.map(({ index, start }, n) => (
          <li key={index} aria-posinset={index + 1} aria-setsize={total} style={{ top: start, height: ROW_HEIGHT }}>
            {samples[n] ? <SampleRow sample={samples[n]} /> : <span className={styles.coming} />}
          </li>
        ))}
      </ul>
    </div>
  );
}

export function SampleList(): ReactNode {
  const { project, entry } = useWorkspace();
  const [search, setSearch] = useState('');
  const query: SampleQuery = { search: useDeferredValue(search.trim()) || undefined };
  const { data, error, refetch } = useFirstPage(project, query);

  const body = (): ReactNode => {
    if (!data && error) return <Failure title="The samples cannot be listed" error={error} onRetry={refetch} />;
    if (!data) return <Loading>Listing samples…</Loading>;
    if (data.total > 0) return <Rows key={JSON.stringify(query)} query={query} total={data.total} />;
    if (query.search === undefined) return <Notice icon={Film} title="No samples yet" />;
    const showAll = <Button onClick={() => setSearch('')}>Show all</Button>;
    return <Notice icon={SearchX} title="No sample matches" action={showAll} />;
  };
  const place = entry && query.search === undefined ? `${(entry.index + 1).toLocaleString('en')} of ` : '';
  return (
    <>
      <Bar className={styles.search}>
        <SearchField label="Search samples" value={search} onChange={setSearch} />
      </Bar>
      {body()}
      <Row className={styles.foot}>
        <Fill dim>{data && place + count(data.total, 'sample')}</Fill>
        <ActionIcon small action={previousSample} />
        <ActionIcon small action={nextSample} />
      </Row>
    </>
  );
}
