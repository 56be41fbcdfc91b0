import { printCompact } from '../json/print.ts';
import { isObject, type Json, type JsonObject } from '../json/value.ts';
import { type Lookup, tokenOf } from './rows.ts';
import { referencesOf, rowsOf, SCHEMA, type Tables } from './schema.ts';

/** T4 tracks no instance across scenes. */
const NEVER_SHARED = ['scene', 'instance'];

/**
 * Adds a scene's rows to those of the scenes before it. A row that is there already is shared. One that only has
 * another's token, as in a scene that was imported twice, gets a new one.
 */
export function mergeScene(all: Lookup, tables: Tables): void {
  const renamed = new Map<string, Map<Json, string>>();
  const follow = (table: string, row: JsonObject, chains: boolean): void => {
    for (const [key, refers] of referencesOf(table).filter(([, , chained]) => chained === chains)) {
      const [given, names] = [row.get(key), renamed.get(refers)];
      const current = (token: Json): Json => names?.get(token) ?? token;
      if (given !== undefined && names) row.set(key, Array.isArray(given) ? given.map(current) : current(given));
    }
  };
  const order = new Set([...SCHEMA.keys(), ...tables.keys()]);
  for (const table of [...order].filter((name) => tables.has(name))) {
    const earlier = all.index(table);
    const fresh = (tables.get(table) ?? []).filter((row) => {
      if (!isObject(row)) return true;
      follow(table, row, false);
      const [token, twin] = [tokenOf(row), earlier.get(tokenOf(row))];
      if (!twin) return true;
      if (!NEVER_SHARED.includes(table) && printCompact(twin) === printCompact(row)) return false;
      row.set('token', all.freeToken(table, token));
      renamed.set(table, (renamed.get(table) ?? new Map<Json, string>()).set(token, tokenOf(row)));
      return true;
    });
    all.tables.set(table, all.tables.get(table) ?? []);
    for (const row of fresh) all.add(table, row);
  }
  for (const table of tables.keys()) for (const row of rowsOf(tables, table)) follow(table, row, true);
}
