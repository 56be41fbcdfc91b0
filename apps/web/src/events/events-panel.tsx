import { Diamond, SearchX } from 'lucide-react';
import { type ReactNode, useDeferredValue, useMemo, useState } from 'react';
import { LabelPad, NoLabels } from '../labels/label-pad.tsx';
import { NO_FILTER } from '../marks/filter.ts';
import { useRecords } from '../shell/watch.ts';
import { Button, Notice } from '../ui/index.ts';
import { useSample, useSampleValue, useTaxonomy } from '../workspace/context.ts';
import { EventTable } from './event-table.tsx';
import { FilterBar } from './filter-bar.tsx';
import { Inspector } from './inspector.tsx';
import { rowsOf, type Sorting } from './rows.ts';

export function EventsPanel(): ReactNode {
  const sample = useSample();
  const taxonomy = useTaxonomy();
  // The rows follow an edit by a moment, so that listing them does not hold up its mark on the timeline.
  const events = useDeferredValue(useRecords(sample.table, 'event'));
  const marks = useDeferredValue(useSampleValue(() => sample.marks.all));
  const [sorting, setSorting] = useState<Sorting>({ by: 'time', descending: false });
  const rows = useMemo(() => {
    const untimed = events.filter((event) => !event.time && sample.marks.passes(event));
    return rowsOf(untimed, marks, sorting, taxonomy);
  }, [sample, events, marks, sorting, taxonomy]);

  if (events.length === 0 && taxonomy.labels.length === 0) return <NoLabels />;
  const showAll = <Button onClick={() => sample.project.setFilter(NO_FILTER)}>Show all</Button>;
  return (
    <>
      {sample.editable && <LabelPad />}
      {events.length === 0 ? (
        <Notice icon={Diamond} title="No events yet">
          {sample.editable
            ? 'Play the video and press a label’s key as it happens.'
            : 'They appear here as people tag.'}
        </Notice>
      ) : (
        <>
          <FilterBar shown={rows.length} total={events.length} />
          {rows.length === 0 && <Notice icon={SearchX} title="No event passes the filter" action={showAll} />}
          {rows.length > 0 && <EventTable rows={rows} sorting={sorting} onSort={setSorting} />}
          <Inspector />
        </>
      )}
    </>
  );
}
