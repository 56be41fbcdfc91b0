import type { Categories } from '@touchline/model';
import { listIn, numberIn, objectOf, textIn, without } from '../hub/values.ts';
import { isObject, type Json, type JsonObject } from '../json/value.ts';
import type { ObjectOutlet } from '../objects/outlet.ts';
import { Lookup, tokenOf } from './rows.ts';
import { referencesOf, rowsOf, SCHEMA, type Tables } from './schema.ts';

const COLUMNS = Object.keys(SCHEMA.get('category') ?? {});
/** These show in the rows that are written. */
const IMPLIED = ['id', 'attributes', 'has_instances'];

/** The one table that is the project's and not a scene's. */
export class CategoryTable {
  readonly #lookup = new Lookup(new Map([['category', []]]));
  readonly #byNumber = new Map<number | undefined, JsonObject>();
  readonly #categories: Categories;

  constructor(outlet: ObjectOutlet) {
    this.#categories = outlet.taxonomy.categories;
    for (const category of outlet.categories.filter(isObject)) {
      outlet.lose('settings of categories, such as colours', without(category, [...COLUMNS, ...IMPLIED]).size);
      this.#add(numberIn(category, 'id'), new Map([...category].filter(([key]) => COLUMNS.includes(key))));
    }
  }

  get rows(): Json[] {
    return this.#lookup.tables.get('category') ?? [];
  }

  /** One that the project does not list gets a row too. */
  tokenFor(number: number | undefined): string {
    return tokenOf(this.#byNumber.get(number) ?? this.#add(number, new Map()));
  }

  /** A category by the token that a scene has for it. Scenes from two datasets have two for one name. */
  translator(tables: Tables): (token: Json) => Json {
    const own = new Lookup(tables).index('category');
    for (const [token, row] of own) {
      const known = this.#lookup.index('category').get(token);
      for (const [key, value] of without(row, COLUMNS)) known?.set(key, value);
    }
    return (token) => {
      const row = typeof token === 'string' ? own.get(token) : undefined;
      if (!row) return token;
      const known = this.#lookup.index('category').get(tokenOf(row));
      const namesake = rowsOf(this.#lookup.tables, 'category').find((one) => one.get('name') === row.get('name'));
      return tokenOf(
        namesake && known?.get('name') !== row.get('name') ? namesake : (known ?? this.#lookup.add('category', row)),
      );
    };
  }

  /** Makes the rows that a scene carries along name the project's categories. */
  translateRows(tables: Tables, translate: (token: Json) => Json): void {
    for (const table of tables.keys()) {
      for (const [key] of referencesOf(table).filter(([, refers]) => refers === 'category')) {
        for (const row of rowsOf(tables, table)) {
          const given = row.get(key);
          if (given !== undefined)
            row.set(key, Array.isArray(given) ? listIn(row, key).map(translate) : translate(given));
        }
      }
    }
    tables.delete('category');
  }

  #add(number: number | undefined, given: JsonObject): JsonObject {
    const name = number === undefined ? 'unknown' : this.#categories.get(number).name;
    const stated = textIn(given, 'token');
    const token =
      stated && !this.#lookup.index('category').has(stated) ? stated : this.#lookup.freeToken('category', name);
    const row = new Map([...objectOf({ token, name, description: '' }), ...without(given, ['token', 'name'])]);
    this.#byNumber.set(number, row);
    return this.#lookup.add('category', row);
  }
}
