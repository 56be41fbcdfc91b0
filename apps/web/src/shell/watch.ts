import type { RecordTable } from '@touchline/document';
import type { Kind, RecordOf } from '@touchline/model';
import { useCallback, useSyncExternalStore } from 'react';

type Subscribe = (listener: () => void) => () => void;

/** Renders again when `read` gives another value after a signal. It must give the same one until something changes. */
export function useWatch<T>(signal: { on: Subscribe }, read: () => T): T {
  return useSyncExternalStore(signal.on, read);
}

export function useTable<T>(table: RecordTable, read: (table: RecordTable) => T): T {
  const subscribe = useCallback<Subscribe>((listener) => table.onChange(listener), [table]);
  return useSyncExternalStore(subscribe, () => read(table));
}

export function useRecords<K extends Kind>(table: RecordTable, kind: K): readonly RecordOf<K>[] {
  return useTable(table, () => table.all(kind));
}

/** One function that ends several subscriptions. */
export function together(...stops: (() => void)[]): () => void {
  return () => {
    for (const stop of stops) stop();
  };
}
