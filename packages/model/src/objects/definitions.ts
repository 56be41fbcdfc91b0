import * as z from 'zod';
import { byOrder, common, type Extra, extraOf, extraValue, JsonText, RecordId, withExtra } from '../record.ts';

/*
 * A category or the configuration holds its lists of attribute definitions as a file gave them. What people add or
 * change is a record for each attribute and each value, laid over that list, so that no two people write one key.
 */

export const DEFINITION_LISTS = ['attributes', 'link_attributes', 'image_attributes', 'event_attributes'] as const;
export type DefinitionList = (typeof DEFINITION_LISTS)[number];

const overlay = {
  ...common,
  /** It stands by itself. Otherwise it only changes an entry of the list. */
  added: z.literal(true).optional(),
  /** It is taken out of the list. `deleted` only takes back what this record says. */
  dropped: z.literal(true).optional(),
};

/** Its `extra` replaces keys of the definition, and `null` there removes one. */
export const Attribute = z.strictObject({
  ...overlay,
  kind: z.literal('attribute'),
  owner: RecordId,
  list: z.enum(DEFINITION_LISTS),
  /** Annotations store their values under this for good, so that a rename touches no sample. */
  key: z.string(),
  name: z.string(),
});
export type Attribute = z.infer<typeof Attribute>;

/** One of the values that an attribute offers. */
export const AttributeValue = z.strictObject({
  ...overlay,
  kind: z.literal('value'),
  attribute: RecordId,
  value: JsonText,
});
export type AttributeValue = z.infer<typeof AttributeValue>;

function idPart(text: string): string {
  return encodeURIComponent(JSON.stringify(text).slice(1, -1));
}

export function attributeId({ owner, list, key }: Pick<Attribute, 'owner' | 'list' | 'key'>): RecordId {
  return `${owner}:${list}:${idPart(key)}`;
}

export function attributeValueId(attribute: RecordId, value: JsonText): RecordId {
  return `${attribute}:${idPart(value)}`;
}

/** The items of a list, or an object's keys and values in turn, each exactly as it is written. */
function partsOf(json: JsonText | undefined, opening: '[' | '{'): JsonText[] {
  if (json?.[0] !== opening) return [];
  const parts: JsonText[] = [];
  let depth = 0;
  let start = 1;
  for (const { 0: token, index } of json.matchAll(/"(?:[^"\\]|\\.)*"|[[\]{},:]/g)) {
    if (token === '[' || token === '{') depth++;
    if (token === ']' || token === '}') depth--;
    if (depth > 1 || (depth === 1 && token !== ',' && token !== ':')) continue;
    parts.push(json.slice(start, index).trim());
    start = index + 1;
  }
  return parts.filter(Boolean);
}

/** One entry of a list of definitions. */
export interface DefinitionEntry {
  /** Both unset for an entry that cannot be read. */
  key?: string;
  name?: string;
  order: number;
  json: JsonText;
  fields: Extra;
  values: { value: JsonText; order: number }[];
}

export function definitionEntries(list: JsonText | undefined): DefinitionEntry[] {
  return partsOf(list, '[').map((json, order) => {
    const parts = partsOf(json, '{');
    const fields = parts.flatMap((part, n): Extra => (n % 2 ? [[JSON.parse(parts[n - 1] ?? '""'), part]] : []));
    const given = extraValue({ extra: fields }, 'name');
    const name = typeof given === 'string' ? given : undefined;
    const values = partsOf(extraOf({ extra: fields }, 'values'), '[').map((value, n) => ({ value, order: n }));
    return { key: name, name, order, json, fields, values };
  });
}

function overlaid(entry: DefinitionEntry, record: Attribute, own: readonly AttributeValue[]): DefinitionEntry {
  const { key, name, order } = record;
  const listed = new Map(entry.values.map((one) => [one.value, one]));
  for (const one of own) {
    if (one.dropped) listed.delete(one.value);
    else if (one.added || listed.has(one.value)) listed.set(one.value, one);
  }
  const values = [...listed.values()].sort((a, b) => a.order - b.order);
  let fields = withExtra(entry.fields, 'name', JSON.stringify(name));
  for (const [field, json] of record.extra ?? []) fields = withExtra(fields, field, json === 'null' ? undefined : json);
  if (values.length > 0 || extraOf({ extra: fields }, 'values')?.startsWith('['))
    fields = withExtra(fields, 'values', `[${values.map(({ value }) => value).join()}]`);
  const json = `{${fields.map(([field, value]) => `${JSON.stringify(field)}:${value}`).join()}}`;
  return { key, name, order, json, fields, values };
}

/** A list with its records laid over it. They are those that are not deleted, in order. */
export function composeDefinitions(
  list: JsonText | undefined,
  records: readonly Attribute[],
  values: ReadonlyMap<RecordId, readonly AttributeValue[]>,
): DefinitionEntry[] {
  const given = definitionEntries(list);
  const untouched = given.filter((entry) => !records.some(({ key }) => key === entry.key));
  const names = new Set(untouched.map(({ name }) => name));
  const changed = records.toSorted(byOrder).flatMap((record) => {
    const entry = given.find(({ key }) => key === record.key);
    if (record.dropped || (!entry && !record.added)) return [];
    // Two people can give two attributes one name at once.
    let { name } = record;
    for (let n = 2; names.has(name); n++) name = `${record.name} ${n}`;
    names.add(name);
    const blank = { order: 0, json: '{}', fields: [], values: [] };
    return overlaid(entry ?? blank, { ...record, name }, values.get(record.id) ?? []);
  });
  return [...untouched, ...changed].sort((a, b) => a.order - b.order);
}
