import { type AnyRecord, type Clock, clockOf, Taxonomy } from '@touchline/model';
import { projectRecords } from './seed.ts';
import type { RecordTable } from './table.ts';

/** A value derived from a table, built again only when the list that it depends on is a new one. */
function derived<T>(
  source: (table: RecordTable) => readonly AnyRecord[],
  build: (table: RecordTable) => T,
): (table: RecordTable) => T {
  const cache = new WeakMap<readonly AnyRecord[], T>();
  return (table) => {
    const key = source(table);
    const value = cache.get(key) ?? build(table);
    cache.set(key, value);
    return value;
  };
}

export const taxonomyOfTable: (table: RecordTable) => Taxonomy = derived(
  (table) => table.everything(),
  (table) => new Taxonomy(projectRecords(table)),
);

export const clockOfTable: (table: RecordTable) => Clock = derived(
  (table) => table.all('input'),
  (table) => clockOf(table.everything()),
);
