import {
  type Attribute,
  type AttributeValue,
  attributeId,
  attributeValueId,
  type Categories,
  type DefinitionEntry,
  type DefinitionList,
  definitionEntries,
  extraOf,
  type JsonText,
  quote,
  type RecordId,
  type Rule,
  UserError,
} from '@touchline/model';
import { create, type Operation, setExtra, update } from '../operations.ts';
import type { RecordTable } from '../table.ts';
import { isAttributeName } from './event-changes.ts';

/** Made bare and changed field by field, so that two people who make it at once keep both their changes. */
export function ensure(table: RecordTable, record: Attribute | AttributeValue | Rule): Operation[] {
  return table.live(record.kind, record.id) ? [] : [create(record)];
}

/** The order of each wanted item. Those that were there keep theirs, unless the list was rearranged. */
export function ordersOf(known: readonly (number | undefined)[]): number[] {
  const highest = Math.max(-1, ...known.map((order) => order ?? -1));
  const orders = known.map((order, n) => order ?? highest + 1 + n);
  return orders.every((order, n) => order >= (orders[n - 1] ?? order)) ? orders : known.map((_, n) => n);
}

function valueChanges(
  table: RecordTable,
  attribute: RecordId,
  was: DefinitionEntry['values'],
  is: DefinitionEntry['values'],
): Operation[] {
  const change = (value: JsonText, order: number, patch: Partial<AttributeValue>): Operation[] => {
    const record = { kind: 'value', id: attributeValueId(attribute, value), order, attribute, value } as const;
    return [...ensure(table, record), update<AttributeValue>(record, patch)];
  };
  const wanted = [...new Set(is.map(({ value }) => value))];
  const known = wanted.map((value) => was.find((one) => one.value === value)?.order);
  const orders = ordersOf(known);
  return [
    ...was.flatMap(({ value, order }) => (wanted.includes(value) ? [] : change(value, order, { dropped: true }))),
    ...wanted.flatMap((value, n) => {
      const order = orders[n] ?? n;
      if (known[n] === undefined) return change(value, order, { order, added: true, dropped: undefined });
      return known[n] === order ? [] : change(value, order, { order });
    }),
  ];
}

function fieldChanges(record: Attribute, was: DefinitionEntry | undefined, is: DefinitionEntry): Operation[] {
  const own = (entry: DefinitionEntry | undefined, field: string): JsonText | undefined => {
    const json = extraOf({ extra: entry?.fields }, field);
    return field === 'values' && json?.startsWith('[') ? '[]' : json;
  };
  const fields = new Set([...is.fields, ...(was?.fields ?? [])].map(([field]) => field));
  fields.delete('name');
  return [...fields].flatMap((field) =>
    own(was, field) === own(is, field) ? [] : setExtra(record, field, own(is, field) ?? 'null'),
  );
}

/** Writes only how `json` differs from the list in `base`. An entry that keeps its place under a new name is renamed. */
export function definitionChanges(
  table: RecordTable,
  base: Categories,
  owner: RecordId,
  list: DefinitionList,
  json: JsonText | undefined,
): Operation[] {
  const [before, after] = [base.entriesOf(owner, list), definitionEntries(json)];
  const typeOf = (entry: DefinitionEntry): JsonText | undefined => extraOf({ extra: entry.fields }, 'input_type');
  const earlier = after.map((entry, n) => {
    const there = before[n];
    const renamed = there && typeOf(there) === typeOf(entry) && !after.some(({ name }) => name === there.name);
    return before.find(({ name }) => name === entry.name) ?? (renamed ? there : undefined);
  });
  const orders = ordersOf(earlier.map((entry) => entry?.order));
  const recordOf = (key: string, name: string, order: number): Attribute => {
    return { kind: 'attribute', id: attributeId({ owner, list, key }), order, owner, list, key, name };
  };
  const others = table.all('attribute').filter((one) => one.owner === owner && one.list === list);
  const keyFor = (name: string): string => {
    // An attribute that is added again gets its values back.
    const dropped = others.find((one) => one.dropped && one.name === name);
    const taken = (key: string): boolean =>
      before.some((one) => one.key === key) || others.some((one) => one.key === key && one.name !== name);
    let key = name;
    for (let n = 2; taken(key); n++) key = `${name}~${n}`;
    return dropped?.key ?? key;
  };
  const removals = before.flatMap((entry) => {
    if (earlier.includes(entry) || entry.key === undefined || entry.name === undefined) return [];
    const record = recordOf(entry.key, entry.name, entry.order);
    return [...ensure(table, record), update(record, { dropped: true })];
  });
  const changes = after.flatMap((entry, n) => {
    const [old, { name }, order = n] = [earlier[n], entry, orders[n]];
    if (name === undefined || (old?.json === entry.json && old.order === order)) return [];
    if (list === 'event_attributes' && old?.name !== name && !isAttributeName(name))
      throw new UserError('invalid', `${quote(name)} is a field of every event; give the attribute another name`);
    const record = recordOf(old?.key ?? keyFor(name), old?.name ?? name, old?.order ?? order);
    const was = old ?? base.entriesOf(owner, list, true).find(({ key }) => key === record.key);
    const patch = old
      ? { ...(old.name !== name && { name }), ...(old.order !== order && { order }) }
      : ({ name, order, added: true, dropped: undefined } as const);
    return [
      ...ensure(table, record),
      update(record, patch),
      ...fieldChanges(record, was, entry),
      ...valueChanges(table, record.id, was?.values ?? [], entry.values),
    ];
  });
  return [...removals, ...changes];
}
