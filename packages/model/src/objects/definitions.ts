import * as z from 'zod';
import { byOrder, type Extra, extraOf, extraValue, JsonText, RecordId, withExtra } from '../record.ts';
import { jsonFields, jsonObject, jsonParts, overlay, withFields } from './overlay.ts';

/*
 * A category or the configuration holds its lists of attribute definitions as a file gave them. What people add or
 * change is a record for each attribute and each value, laid over that list, so that no two people write one key.
 */

export const DEFINITION_LISTS = ['attributes', 'link_attributes', 'image_attributes', 'event_attributes'] as const;
export type DefinitionList = (typeof DEFINITION_LISTS)[number];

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
  return jsonParts(list, '[').map((json, order) => {
    const fields = jsonFields(json);
    const given = extraValue({ extra: fields }, 'name');
    const name = typeof given === 'string' ? given : undefined;
    const values = jsonParts(extraOf({ extra: fields }, 'values'), '[').map((value, n) => ({ value, order: n }));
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
  let fields = withFields(withExtra(entry.fields, 'name', JSON.stringify(name)), record.extra);
  if (values.length > 0 || extraOf({ extra: fields }, 'values')?.startsWith('['))
    fields = withExtra(fields, 'values', `[${values.map(({ value }) => value).join()}]`);
  return { key, name, order, json: jsonObject(fields), fields, values };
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
