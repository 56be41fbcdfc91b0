import { useVirtualizer } from '@tanstack/react-virtual';
import type { Event } from '@touchline/model';
import { ArrowDown, ArrowUp } from 'lucide-react';
import { type KeyboardEvent, type MouseEvent, type ReactNode, useCallback, useEffect, useMemo, useRef } from 'react';
import { useThreads } from '../comments/threads.ts';
import { usePlaybackState } from '../player/index.ts';
import { rowsInViewAnd, useTypedRow } from '../ui/typed-row.ts';
import { useSample, useSampleValue } from '../workspace/context.ts';
import type { OpenSample } from '../workspace/open-sample.ts';
import { EventRow, ROW_HEIGHT, rowElementId } from './event-row.tsx';
import styles from './events.module.css';
import type { Sorting } from './rows.ts';
import { useCurrentRow } from './use-current-row.ts';

const COLUMNS = { time: 'Time', label: 'Label', details: 'Details' } as const;
/** The virtualizer measures every row again when its count changes, so it is told of them in steps. */
const COUNT_STEP = 1000;

export interface EventTableProps {
  rows: readonly Event[];
  sorting: Sorting;
  onSort: (sorting: Sorting) => void;
}

function Head({ sorting, onSort }: Omit<EventTableProps, 'rows'>): ReactNode {
  const Arrow = sorting.descending ? ArrowDown : ArrowUp;
  const direction = sorting.descending ? 'descending' : 'ascending';
  return (
    <thead>
      <tr aria-rowindex={1} className={styles.row}>
        {(['time', 'label', 'details'] as const).map((by) => (
          <th key={by} scope="col" aria-sort={sorting.by === by ? direction : undefined}>
            <button type="button" onClick={() => onSort({ by, descending: sorting.by === by && !sorting.descending })}>
              {COLUMNS[by]}
              {sorting.by === by && <Arrow aria-hidden />}
            </button>
          </th>
        ))}
      </tr>
    </thead>
  );
}

/** Shift reaches from the row first chosen to this one. */
function chooseRow(sample: OpenSample, rows: readonly Event[], index: number, reaching: boolean): void {
  const [first] = sample.state.selection;
  const from = reaching ? rows.findIndex(({ id }) => id === first) : -1;
  const row = rows[index];
  if (row && from < 0) sample.goTo(row.id);
  else if (row) {
    const ids = rows.slice(Math.min(from, index), Math.max(from, index) + 1).map(({ id }) => id);
    sample.select(from <= index ? ids : ids.reverse());
  }
}

export function EventTable({ rows, sorting, onSort }: EventTableProps): ReactNode {
  const sample = useSample();
  const scroller = useRef<HTMLTableElement>(null);
  const typedRow = useTypedRow(scroller);
  const typed = typedRow === undefined ? -1 : rows.findIndex(({ id }) => id === typedRow);
  const list = useVirtualizer({
    rangeExtractor: useMemo(() => rowsInViewAnd(typed), [typed]),
    count: Math.ceil(rows.length / COUNT_STEP) * COUNT_STEP,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 6,
    scrollMargin: ROW_HEIGHT,
    scrollPaddingStart: ROW_HEIGHT,
    scrollPaddingEnd: ROW_HEIGHT,
  });
  const selection = useSampleValue(({ state }) => state.selection);
  const last = useMemo(() => [...selection].at(-1), [selection]);
  const active = useMemo(() => rows.findIndex(({ id }) => id === last), [rows, last]);
  const current = useCurrentRow(sample, rows, sorting);
  const { playing } = usePlaybackState(sample.playback);
  const threads = useThreads();

  // The table keeps up with the playhead and the selection, but never scrolls away under the pointer or the caret.
  useEffect(() => {
    if (current >= 0 && typed < 0 && !scroller.current?.matches(playing ? ':hover' : ':active'))
      list.scrollToIndex(current);
  }, [list, current, playing]);
  const height = list.scrollRect?.height;
  const listed = active >= 0;
  useEffect(() => {
    if (listed && selection.size < rows.length) list.scrollToIndex(active);
  }, [list, last, listed, height, sorting]);

  const latest = useRef(rows);
  useEffect(() => {
    latest.current = rows;
  });
  const choose = useCallback(
    (index: number, click: MouseEvent): void => {
      const row = latest.current[index];
      if (!row || (click.target instanceof Element && click.target.closest('button, input'))) return;
      if (click.ctrlKey || click.metaKey) sample.toggle(row.id);
      else chooseRow(sample, latest.current, index, click.shiftKey);
    },
    [sample],
  );
  const step = (event: KeyboardEvent): void => {
    const direction = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (direction === undefined || event.target !== event.currentTarget) return;
    event.preventDefault();
    chooseRow(
      sample,
      rows,
      active < 0 ? Math.max(current + Math.max(direction, 0), 0) : active + direction,
      event.shiftKey,
    );
  };

  const items = list.getVirtualItems();
  const activeRow = items.some(({ index }) => index === active) ? rows[active] : undefined;
  return (
    <table
      ref={scroller}
      // biome-ignore lint/a11y/noNoninteractiveElementToInteractiveRole: its rows are selected, which only a grid can say
      role="grid"
      tabIndex={0}
      aria-label="Events"
      aria-multiselectable
      aria-rowcount={rows.length + 1}
      aria-activedescendant={activeRow && rowElementId(activeRow)}
      className={styles.table}
      onKeyDown={step}
    >
      <Head sorting={sorting} onSort={onSort} />
      <tbody style={{ height: rows.length * ROW_HEIGHT }}>
        {items.map(({ index }) => {
          const event = rows[index];
          if (!event) return null;
          const about = threads.filter(({ first }) => first.annotation === event.id);
          const comments = about.reduce((total, { replies }) => total + replies.length + 1, 0);
          return (
            <EventRow
              key={event.id}
              event={event}
              index={index}
              current={index === current}
              comments={comments}
              onChoose={choose}
            />
          );
        })}
      </tbody>
    </table>
  );
}
