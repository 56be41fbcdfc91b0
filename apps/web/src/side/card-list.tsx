import { useVirtualizer } from '@tanstack/react-virtual';
import { type ReactNode, useEffect, useMemo, useRef } from 'react';
import { Heading, Hint, Row } from '../ui/index.ts';
import { rowsInViewAnd, useTypedRow } from '../ui/typed-row.ts';
import { useSampleValue } from '../workspace/context.ts';
import styles from './side.module.css';

export interface ListItem {
  /** The id of the record that it shows, if it shows one. */
  id: string;
  /** Further records inside it. */
  holds?: readonly string[];
  render: () => ReactNode;
}

/** A list of any length and of items of any height, which scrolls to the one that is selected. */
export function CardList({ items }: { items: readonly ListItem[] }): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const indexOf = (wanted: string | undefined): number =>
    wanted === undefined ? -1 : items.findIndex(({ id, holds }) => id === wanted || holds?.includes(wanted));
  const typedRow = useTypedRow(scroller);
  // A new card is rendered before it is scrolled to, so that its text has the keyboard for the first letter.
  const typed = indexOf(useSampleValue(({ state }) => state.typingIn) ?? typedRow);
  const list = useVirtualizer({
    rangeExtractor: useMemo(() => rowsInViewAnd(typed), [typed]),
    count: items.length,
    getScrollElement: () => scroller.current,
    getItemKey: (index) => items[index]?.id ?? index,
    estimateSize: () => 84,
    overscan: 4,
    paddingEnd: 8,
  });
  list.shouldAdjustScrollPositionOnItemSizeChange = typedRow === undefined ? undefined : () => false;
  const wanted = useSampleValue(({ state }) => [...state.selection].at(-1));
  const place = useRef(-1);
  useEffect(() => {
    place.current = indexOf(wanted);
  });
  useEffect(() => {
    // Scrolling under a click would move the control away before the button comes up.
    const touched = scroller.current?.matches(':active');
    if (wanted !== undefined && place.current >= 0 && !touched) list.scrollToIndex(place.current);
  }, [list, wanted]);
  return (
    <div ref={scroller} className={styles.list}>
      <div style={{ height: list.getTotalSize() }}>
        {list.getVirtualItems().map(({ key, index, start }) => (
          <div
            key={key}
            ref={list.measureElement}
            data-index={index}
            data-row={key}
            className={styles.item}
            style={{ top: start }}
          >
            {items[index]?.render()}
          </div>
        ))}
      </div>
    </div>
  );
}

/** A heading with its controls, and under it the items or, without any, a hint. */
export function section(title: string, controls: ReactNode, items: readonly ListItem[], hint: string): ListItem[] {
  const render = (): ReactNode => (
    <>
      <Row className={styles.head}>
        <Heading>{title}</Heading>
        {controls}
      </Row>
      {items.length === 0 && <Hint>{hint}</Hint>}
    </>
  );
  return [{ id: `/${title}`, render }, ...items];
}
