import { type Event, partition } from '@touchline/model';
import { useMemo, useSyncExternalStore } from 'react';
import { together } from '../shell/watch.ts';
import type { OpenSample } from '../workspace/open-sample.ts';
import type { Sorting } from './rows.ts';

/** Where events come quicker than this during play, the table passes over some, and does not render for each. */
const LEAST_STAY_MS = 500;

/** The row that the playhead last passed. It renders when that row changes, not on every frame. */
export function useCurrentRow({ playback, marks }: OpenSample, rows: readonly Event[], sorting: Sorting): number {
  const { subscribe, read } = useMemo(() => {
    const passed = ({ id }: Event): boolean => (marks.get(id)?.start ?? -Infinity) <= playback.position;
    const find = (): number => (sorting.by === 'time' && !sorting.descending ? partition(rows, passed) - 1 : -1);
    let [shown, since] = [find(), -Infinity];
    const read = (): number => {
      const staying = playback.getState().playing && performance.now() - since < LEAST_STAY_MS;
      const row = staying ? shown : find();
      if (row !== shown) [shown, since] = [row, performance.now()];
      return shown;
    };
    return {
      read,
      subscribe: (listener: () => void) => together(playback.onFrame(listener), playback.subscribe(listener)),
    };
  }, [playback, marks, rows, sorting]);
  return useSyncExternalStore(subscribe, read);
}
