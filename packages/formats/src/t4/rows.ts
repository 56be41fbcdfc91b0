import { textIn } from '../hub/values.ts';
import { isObject, type Json, type JsonObject } from '../json/value.ts';
import { digestOf } from '../objects/digest.ts';
import { score } from '../osl/fields.ts';
import { rowsOf, type Tables } from './schema.ts';

export const tokenOf = (row: Json | undefined): string => textIn(row, 'token') ?? '';

/** The same parts always give the same token, so that an export is repeatable. */
function derivedToken(...parts: unknown[]): string {
  const text = JSON.stringify(parts);
  return digestOf(text) + digestOf(`${digestOf(text)}${text}`);
}

/** Rows by their tokens. Of two with one token, the first counts. */
export class Lookup {
  readonly tables: Tables;
  readonly #indexes = new Map<string, Map<string, JsonObject>>();

  constructor(tables: Tables) {
    this.tables = tables;
  }

  index(table: string): Map<string, JsonObject> {
    let index = this.#indexes.get(table);
    if (!index) {
      index = new Map();
      for (const row of rowsOf(this.tables, table)) if (!index.has(tokenOf(row))) index.set(tokenOf(row), row);
      index.delete('');
      this.#indexes.set(table, index);
    }
    return index;
  }

  /** The row that `TABLE_token` names. */
  follow(row: Json | undefined, table: string): JsonObject | undefined {
    return this.index(table).get(textIn(row, `${table}_token`) ?? '');
  }

  sensorOf(data: JsonObject): JsonObject | undefined {
    return this.follow(this.follow(data, 'calibrated_sensor'), 'sensor');
  }

  /** A token that no row of the table has, and that the same parts give again. */
  freeToken(table: string, ...parts: unknown[]): string {
    let token = derivedToken(table, ...parts);
    while (this.index(table).has(token)) token = derivedToken(token);
    return token;
  }

  add<R extends Json>(table: string, row: R): R {
    const rows = this.tables.get(table) ?? [];
    this.tables.set(table, rows);
    rows.push(row);
    if (isObject(row) && tokenOf(row) !== '' && !this.index(table).has(tokenOf(row)))
      this.index(table).set(tokenOf(row), row);
    return row;
  }
}

/** In microseconds. Some converters write nanoseconds. */
export function timestampOf(row: JsonObject | undefined): number | undefined {
  const stamp = score.read(row?.get('timestamp') ?? null);
  const micros = stamp !== undefined && stamp > 1e17 ? stamp / 1000 : stamp;
  return micros !== undefined && Number.isSafeInteger(Math.round(micros)) ? Math.round(micros) : undefined;
}

/** Rows without a time stay behind the one before them. */
export function inTimeOrder<T>(items: readonly T[], rowOf: (item: T) => JsonObject | undefined): T[] {
  let last = Number.MIN_SAFE_INTEGER;
  const timed = items.map((item) => {
    last = timestampOf(rowOf(item)) ?? last;
    return { item, time: last };
  });
  return timed.sort((a, b) => a.time - b.time).map(({ item }) => item);
}

export function grouped<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}

const USUAL_STEP_MS = 100;
const LONGEST_MS = 1e12;

/** A scene's samples in order, each with its whole millisecond from the first. No two share one. */
export function timelineOf(lookup: Lookup): Map<JsonObject, number> {
  const [scene] = rowsOf(lookup.tables, 'scene');
  const own = [...lookup.index('sample').values()].filter((row) => scene && lookup.follow(row, 'scene') === scene);
  const samples = inTimeOrder(own, (row) => row);
  const first = timestampOf(samples[0]);
  let at = Number.NEGATIVE_INFINITY;
  return new Map(
    samples.map((row, index) => {
      const stated = Math.round(((timestampOf(row) ?? Number.NaN) - (first ?? Number.NaN)) / 1000);
      at = index === 0 ? 0 : stated < LONGEST_MS ? Math.max(stated, at + 1) : at + USUAL_STEP_MS;
      return [row, at];
    }),
  );
}
