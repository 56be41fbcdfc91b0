import * as z from 'zod';
import type { AnyRecord } from './kinds.ts';
import { headOf } from './label-id.ts';
import { type RecordId, withExtra } from './record.ts';
import { AnySampleRecord, type SampleRecord } from './sample.ts';

/** One record in two states. It has no `before` if it did not exist; a deleted record still does. */
export const RecordChange = z.object({ before: AnySampleRecord.optional(), after: AnySampleRecord });
export interface RecordChange<R extends AnyRecord = SampleRecord> {
  before?: R | undefined;
  after: R;
}

/** A part of a record that changes by itself: one of its fields, or one of its extra keys. */
export interface FieldChange {
  name: string;
  extra: boolean;
  before: unknown;
  after: unknown;
}

export function isLive(record: AnyRecord | undefined): boolean {
  return record !== undefined && !record.deleted;
}

export function sameValue(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return a === b;
  const keys = new Set([...Object.keys(a), ...Object.keys(b)]);
  return [...keys].every((key) => sameValue(Reflect.get(a, key), Reflect.get(b, key)));
}

export function fieldValue(record: AnyRecord, { name, extra }: Pick<FieldChange, 'name' | 'extra'>): unknown {
  if (extra) return record.extra?.find(([key]) => key === name)?.[1];
  // Never deleted and brought back are one state.
  return name === 'deleted' ? record.deleted || undefined : Reflect.get(record, name);
}

export function withField(record: SampleRecord, { name, extra }: FieldChange, value: unknown): SampleRecord {
  if (!extra) return { ...record, [name]: value };
  return { ...record, extra: withExtra(record.extra, name, typeof value === 'string' ? value : undefined) };
}

export function changedFields(before: AnyRecord, after: AnyRecord): FieldChange[] {
  const names = new Set([...Object.keys(before), ...Object.keys(after)]);
  names.delete('extra');
  const keys = new Set([...(before.extra ?? []), ...(after.extra ?? [])].map(([key]) => key));
  return [
    ...Array.from(names, (name) => ({ name, extra: false })),
    ...Array.from(keys, (name) => ({ name, extra: true })),
  ]
    .map((field) => ({ ...field, before: fieldValue(before, field), after: fieldValue(after, field) }))
    .filter((field) => !sameValue(field.before, field.after));
}

/** What turns one state of a document into another. What is deleted or absent in both is no difference. */
export function changesBetween<R extends AnyRecord>(from: readonly R[], to: readonly R[]): RecordChange<R>[] {
  const left = new Map(from.map((record) => [record.id, record]));
  const changes: RecordChange<R>[] = [];
  for (const after of to) {
    const before = left.get(after.id);
    left.delete(after.id);
    if (before === after || (!isLive(before) && !isLive(after))) continue;
    if (!before || changedFields(before, after).length > 0) changes.push({ before, after });
  }
  for (const before of left.values())
    if (!before.deleted) changes.push({ before, after: { ...before, deleted: true } });
  return changes;
}

/** The annotation that a record is a part of, or the record itself. */
export function ownerOf(record: SampleRecord): RecordId {
  if (record.kind === 'choice') return headOf(record.id);
  if (record.kind === 'shape') return record.track;
  if (record.kind === 'answer') return record.question;
  return record.kind === 'option' ? record.quiz : record.id;
}
