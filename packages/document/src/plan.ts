import {
  type AnyRecord,
  checkTextSize,
  extraOf,
  type Limits,
  limitError,
  Prose,
  parseWith,
  quote,
  type RecordId,
  UserError,
} from '@touchline/model';
import { changeKey, encodeRecord, extraField } from './layout.ts';
import { type Operation, setExtra } from './operations.ts';
import type { RecordTable } from './table.ts';
import { checkChange, checkRecord, hasProse } from './validate.ts';

/** What an edit will write, all of it already checked: a throw inside a Yjs transaction rolls nothing back. */
export interface Plan {
  created: Map<RecordId, AnyRecord>;
  changes: Map<string, string>;
  texts: Map<RecordId, string>;
  /** The records whose deletion is provisional, each with the one that it is merged into, if any. */
  provisional: Map<RecordId, RecordId | undefined>;
}

function revival(old: AnyRecord, record: AnyRecord): Operation[] {
  const unset = Object.fromEntries(Object.keys(old).map((field) => [field, undefined]));
  const fields = Object.entries({ ...unset, ...record });
  const patch = Object.fromEntries(fields.filter(([field]) => !['id', 'kind', 'text', 'extra'].includes(field)));
  const keys = [...(old.extra ?? []), ...(record.extra ?? [])].map(([key]) => key);
  return [{ type: 'update', id: old.id, patch }, ...keys.map((key) => setExtra(old, key, extraOf(record, key)))];
}

export function checkProse(place: string, text: string, limits: Limits): void {
  parseWith(Prose, text, place);
  checkTextSize(place, text, limits);
}

export function plan(table: RecordTable, operations: readonly Operation[], limits: Limits): Plan {
  const result: Plan = { created: new Map(), changes: new Map(), texts: new Map(), provisional: new Map() };

  const change = (record: AnyRecord, field: string, before: unknown, after: unknown): void => {
    if (typeof after === 'number' && !Number.isFinite(after)) {
      throw new UserError('invalid', `${record.kind} ${quote(record.id)}.${field}: ${after} is not a usable number`);
    }
    const key = changeKey(record.id, field);
    const json = JSON.stringify(after ?? null);
    checkChange(record.kind, record.id, field, json);
    // Writing a value again would only override a colleague's concurrent change.
    if (json === JSON.stringify(before ?? null)) result.changes.delete(key);
    else result.changes.set(key, json);
  };

  const add = (operation: Operation): void => {
    if (operation.type === 'create') {
      const { record } = operation;
      const old = table.get(record.id);
      if (old && old.kind !== record.kind) throw new UserError('conflict', `${quote(old.id)} is a ${old.kind}`);
      checkRecord(record.id, encodeRecord(record));
      if ('text' in record && record.text !== undefined) checkProse(record.kind, record.text, limits);
      if (old) revival(old, record).forEach(add);
      else result.created.set(record.id, record);
      return;
    }
    const record = table.get(operation.id) ?? result.created.get(operation.id);
    if (!record) throw new UserError('not-found', `There is no annotation with the id ${quote(operation.id)}`);
    if (operation.type === 'text') {
      if (!hasProse(record.kind)) throw new UserError('invalid', `${record.kind} ${quote(record.id)} has no text`);
      checkProse(record.kind, operation.text, limits);
      result.texts.set(record.id, operation.text);
      return;
    }
    if (operation.type === 'split') {
      change(record, 'split', undefined, operation.split);
      return;
    }
    if (operation.type === 'extra') {
      change(record, extraField(operation.key), extraOf(record, operation.key), operation.value);
      return;
    }
    if (operation.provisional && !record.deleted) result.provisional.set(record.id, operation.heir);
    const current = new Map(Object.entries(record));
    for (const [field, value] of Object.entries(operation.patch)) change(record, field, current.get(field), value);
  };

  operations.forEach(add);
  if (result.created.size > 0 && table.size + result.created.size > limits.annotations) {
    throw limitError('Sample', 'annotations', limits);
  }
  return result;
}
