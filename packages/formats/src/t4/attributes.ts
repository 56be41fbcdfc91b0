import { listIn, objectOf, textIn } from '../hub/values.ts';
import type { Json, JsonObject } from '../json/value.ts';
import { textOf } from '../osl/fields.ts';
import { flag } from '../osl/objects/values.ts';
import { grouped, type Lookup } from './rows.ts';
import { rowsOf } from './schema.ts';

/*
 * T4's attributes are tags. `vehicle_state.parked` is the value `parked` of `vehicle_state` here, as in the
 * Segments.ai configurations that such datasets are labelled with, and a name without a dot is a checkbox.
 */

/** Columns that are shown as attributes. */
export const VALUE_COLUMNS = {
  sample_annotation: ['velocity', 'acceleration'],
  object_ann: ['orientation', 'number'],
  surface_ann: [],
} satisfies Record<string, string[]>;

const RESERVED = /^_*(visibility|velocity|acceleration|orientation|number)$/;

export const LEVELS = ['full', 'most', 'partial', 'none'];
const OLD_LEVELS = ['v80-100', 'v60-80', 'v40-60', 'v0-40'];

/** Undefined for a level that says nothing. */
export function levelOf(visibility: Json | undefined): string | undefined {
  const level = textIn(visibility, 'level') ?? '';
  return LEVELS.includes(level) ? level : LEVELS[OLD_LEVELS.indexOf(level)];
}

function partsOf(tag: string): [name: string, value: string | true] {
  const [, name = tag, value] = /^([^.]+)\.(.+)$/s.exec(tag) ?? [];
  return [RESERVED.test(name) ? `_${name}` : name, value ?? true];
}

/** The tags that stand for an attribute's value. Undefined for a value that no tag can hold. */
export function tagsOf(key: string, value: Json): string[] | undefined {
  if (VALUE_COLUMNS.sample_annotation.includes(key) && Array.isArray(value)) return undefined;
  const name = RESERVED.test(key) ? key.replace(/^_/, '') : key;
  const values = (Array.isArray(value) ? value : [value]).filter((one) => one !== null && one !== false && one !== '');
  const tags = values.flatMap((one) =>
    one === true ? name : textOf(one) === undefined ? [] : `${name}.${textOf(one)}`,
  );
  return tags.length === values.length ? tags : undefined;
}

export function tagsOn(row: JsonObject | undefined, lookup: Lookup): string[] {
  const rows = listIn(row, 'attribute_tokens').map((token) => lookup.index('attribute').get(textOf(token) ?? ''));
  return [...new Set(rows.flatMap((attribute) => textIn(attribute, 'name') ?? []))];
}

/** An annotation's attributes. */
export function valuesOn(
  row: JsonObject,
  columns: readonly string[],
  several: ReadonlySet<string>,
  lookup: Lookup,
): JsonObject {
  const values: JsonObject = new Map();
  for (const [name, parts] of grouped(tagsOn(row, lookup).map(partsOf), ([name]) => name)) {
    const all = parts.map(([, value]) => value);
    values.set(name, several.has(name) ? all : (all[0] ?? null));
  }
  const level = levelOf(lookup.follow(row, 'visibility'));
  if (level !== undefined) values.set('visibility', level);
  for (const key of columns) if ((row.get(key) ?? null) !== null) values.set(key, row.get(key) ?? null);
  return values;
}

/** The attributes of which some annotation has several values. */
export function severalValued(lookup: Lookup): Set<string> {
  const { tables } = lookup;
  const several = new Set<string>();
  for (const row of [...rowsOf(tables, 'sample_annotation'), ...rowsOf(tables, 'object_ann')]) {
    if (listIn(row, 'attribute_tokens').length < 2) continue;
    const names = tagsOn(row, lookup).map((tag) => partsOf(tag)[0]);
    for (const [name, alike] of grouped(names, String)) if (alike.length > 1) several.add(name);
  }
  return several;
}

/** The definitions of a category's attributes. T4 ties no tag to a category, so each has them all. */
export function definitionsFor(lookup: Lookup, several: ReadonlySet<string>): (category: JsonObject) => Json[] {
  const tags = new Set(rowsOf(lookup.tables, 'attribute').flatMap((row) => textIn(row, 'name') ?? []));
  const shared = Array.from(
    grouped([...tags].map(partsOf), ([name]) => name),
    ([name, parts]) => {
      const values = parts.flatMap(([, value]) => (value === true ? [] : value));
      if (values.length === 0) return objectOf({ name, input_type: 'checkbox' });
      return objectOf({ name, input_type: several.has(name) ? 'multiselect' : 'select', values });
    },
  );
  return (category) => {
    const number = (name: string, step?: number): Json[] =>
      flag.read(category.get(`has_${name}`) ?? null) ? [objectOf({ name, input_type: 'number', step })] : [];
    const visibility = objectOf({ name: 'visibility', input_type: 'select', values: LEVELS, sensors: '3D' });
    return [...shared, visibility, ...number('orientation'), ...number('number', 1)];
  };
}
