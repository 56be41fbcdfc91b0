import { compareText, count, quote } from '@touchline/model';
import { joinPath, sizeIn } from '../intake/folder.ts';
import type { FolderSource } from '../intake/source.ts';
import { isObject, type Json, type JsonObject } from '../json/value.ts';
import { preview, type Reader, textOf } from '../osl/fields.ts';
import { flag } from '../osl/objects/values.ts';
import { Lookup, tokenOf } from './rows.ts';
import { MANDATORY_TABLES, referencesOf, SCHEMA, type Tables } from './schema.ts';

/** A dataset that was cut from a larger one has the same flaw in thousands of rows. */
const LISTED_ALIKE = 5;
const NO_ROWS = 'a table without rows is a file that holds []';

/** The tables of one dataset, which know where each of their rows stands. */
export class TableFiles {
  readonly source: FolderSource;
  readonly lookup: Lookup;
  readonly #path: string;
  readonly #places = new Map<JsonObject, [table: string, index: number]>();
  readonly #alike = new Map<string, { place: string; what: string; seen: number }>();

  constructor(source: FolderSource, path: string) {
    this.source = source;
    this.#path = path;
    this.lookup = new Lookup(this.#read());
    for (const [table, rows] of this.lookup.tables) {
      for (const [index, row] of rows.entries()) {
        if (isObject(row)) this.#places.set(row, [table, index]);
        else if (SCHEMA.has(table)) this.#note(table, `[${index}]`, 'rows', `${preview(row)} is not an object`);
      }
    }
  }

  indexOf(row: JsonObject): number {
    return this.#places.get(row)?.[1] ?? 0;
  }

  /** `kind` says which warnings are alike. */
  warn(row: JsonObject, key: string, message: string, kind = key): void {
    const [table = '', index] = this.#places.get(row) ?? [];
    this.#note(table, `[${index}].${key}`, kind, message);
  }

  /** Warns of a value that is missing or cannot be read. */
  value<T>(row: JsonObject, key: string, reader: Reader<T>): T | undefined {
    const given = row.get(key);
    const value = given === undefined ? undefined : reader.read(given);
    if (value === undefined)
      this.warn(row, key, given === undefined ? 'is missing' : `${preview(given)} is not ${reader.expected}`);
    return value;
  }

  /** Warns of tokens that lead nowhere. Returns how many of them are in the chains of instances. */
  checkTokens(): number {
    const { lookup } = this;
    let broken = 0;
    for (const [row, [table]] of this.#places) {
      if (!SCHEMA.has(table)) continue;
      if (tokenOf(row) === '') this.warn(row, 'token', 'is missing');
      else if (lookup.index(table).get(tokenOf(row)) !== row)
        this.warn(row, 'token', `${quote(tokenOf(row))} stands twice; the first counts`);
      for (const [key, refers, chained] of referencesOf(table)) {
        const given = row.get(key) ?? (key.endsWith('s') ? [] : '');
        const sweep = table === 'sample_data' && flag.read(row.get('is_key_frame') ?? true) === false;
        if (given === '' && (chained || refers === 'visibility' || (sweep && refers === 'sample'))) continue;
        for (const value of Array.isArray(given) ? given : [given]) {
          const token = textOf(value) ?? '';
          if (lookup.index(refers).has(token)) continue;
          // An instance that is only seen by cameras may be counted by its annotations there.
          if (table === 'instance' && chained && lookup.index('object_ann').has(token)) continue;
          this.warn(row, key, value === '' ? 'is empty' : `${preview(value)} is not a token in ${refers}.json`);
          if (chained && refers === 'sample_annotation') broken++;
        }
      }
    }
    return broken;
  }

  /** Says how many warnings were left out. */
  finish(): void {
    for (const { place, what, seen } of this.#alike.values()) {
      if (seen > LISTED_ALIKE) this.source.warn(place, `${count(seen - LISTED_ALIKE, 'more flaw')} in ${what}`);
    }
  }

  #file(table: string): string {
    return joinPath(this.#path, `${table}.json`);
  }

  #note(table: string, place: string, what: string, message: string): void {
    const alike = this.#alike.get(`${table} ${what}`) ?? { place: this.#file(table), what, seen: 0 };
    this.#alike.set(`${table} ${what}`, alike);
    if (++alike.seen <= LISTED_ALIKE) this.source.warn(`${alike.place}: ${place}`, message);
  }

  #read(): Tables {
    const { source } = this;
    const { files } = source.folder.list(this.#path);
    const names = files.flatMap((file) => /^([^.].*)\.json$/.exec(file)?.[1] ?? []).sort(compareText);
    const missing = MANDATORY_TABLES.filter((name) => !names.includes(name)).sort(compareText);
    if (missing.length > 0) {
      const list = missing.map((name) => this.#file(name)).join(', ');
      throw source.refusal(`lacks ${count(missing.length, 'mandatory table')} of T4: ${list}; ${NO_ROWS}`);
    }
    const tables: Tables = new Map();
    for (const name of names) {
      const empty = sizeIn(source.folder, this.#file(name)) === 0;
      if (empty && SCHEMA.has(name)) throw source.refusal(`${this.#file(name)}: the file is empty; ${NO_ROWS}`);
      const rows: Json = empty ? null : source.open(this.#file(name), (file) => file.json());
      if (Array.isArray(rows)) tables.set(name, rows);
      else if (!SCHEMA.has(name)) source.warn(this.#file(name), 'is not a table, and is left where it is');
      else throw source.refusal(`${this.#file(name)}: ${preview(rows)} is not a list; a table is a list of rows`);
    }
    return tables;
  }
}
