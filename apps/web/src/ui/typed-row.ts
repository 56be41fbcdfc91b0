import { defaultRangeExtractor, type Range } from '@tanstack/react-virtual';
import { type RefObject, useEffect, useEffectEvent, useLayoutEffect, useRef, useState } from 'react';
import { isText } from './keyboard-scope.ts';
import styles from './typed-row.module.css';

function typedRowIn(list: HTMLElement | null): HTMLElement | undefined {
  const focused = document.activeElement;
  return (isText(focused) && list?.contains(focused) && focused.closest<HTMLElement>('[data-row]')) || undefined;
}

/**
 * Holds the row that is being typed in still on the screen, by scrolling the list as far as rows that come and go have
 * moved it. Each row has its key in `data-row`. Returns that of the row being typed in.
 */
export function useTypedRow(scroller: RefObject<HTMLElement | null>): string | undefined {
  const [key, setKey] = useState<string>();
  const held = useRef<{ row: HTMLElement; top: number }>(undefined);

  useEffect(() => {
    const note = (): void => setKey(typedRowIn(scroller.current)?.dataset.row);
    // While the focus moves, and while rows are rendered, the document cannot yet say who has it.
    const noteSoon = (): void => queueMicrotask(note);
    const stop = new AbortController();
    for (const type of ['focusin', 'focusout']) addEventListener(type, noteSoon, { signal: stop.signal });
    note();
    return () => stop.abort();
  }, [scroller]);

  const hold = useEffectEvent((): void => {
    const list = scroller.current;
    if (!list) return;
    const row = typedRowIn(list);
    const before = held.current;
    // Where it would be on the screen if the list were not scrolled.
    const top = row ? row.getBoundingClientRect().top + list.scrollTop : 0;
    held.current = row && { row, top };
    // The browser's own anchoring would move it a second time.
    list.style.overflowAnchor = row ? 'none' : '';
    const moved = row && before?.row === row ? top - before.top : 0;
    const wanted = list.scrollTop + moved;
    if (row && wanted > 0 && styles.roomy) list.classList.add(styles.roomy);
    if (Math.abs(moved) >= 1) list.scrollTop = wanted;
  });
  useLayoutEffect(() => hold());
  // The list itself moves when a banner or a second row of tabs appears above it.
  useEffect(() => {
    if (key === undefined || !scroller.current) return;
    const observer = new ResizeObserver(() => hold());
    observer.observe(scroller.current);
    return () => observer.disconnect();
  }, [scroller, key]);

  return key;
}

/** For a virtual list: the rows in view, and this one wherever it is. */
export function rowsInViewAnd(index: number): (range: Range) => number[] {
  return (range) =>
    [...new Set([...defaultRangeExtractor(range), ...(index < 0 ? [] : [index])])].sort((a, b) => a - b);
}
