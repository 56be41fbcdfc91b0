import { type AnyRecord, NewEvent, Prose } from '@touchline/model';
import * as z from 'zod';
import { type Operation, setExtra } from '../../operations.ts';

/* What scripts send, in OSL's own field names. In a change, a key that is left out stays, and `null` removes one. */

export type Value = Record<string, unknown>;

export const Name = z.string().min(1);
export const Wording = Prose.refine((text) => text.trim() !== '', 'is empty');
export const Confidence = NewEvent.shape.confidence_score.nullable();

/** Written on the way out from what the record holds, and passed over here, so that what was read can be sent back. */
const DERIVED = ['touchline', 'timestamp_utc'];

export function jsonOf(value: unknown): string | undefined {
  return value === null ? undefined : JSON.stringify(value);
}

/** Sets the keys that `schema` does not know as the record's attributes. */
export function attributeChanges(record: AnyRecord, value: Value, schema: z.ZodObject): Operation[] {
  return Object.entries(value)
    .filter(([key]) => !Object.hasOwn(schema.shape, key) && !DERIVED.includes(key))
    .map(([key, item]) => setExtra(record, key, jsonOf(item)));
}

/** Sets a field, unless `value` is left out. It replaces what could not be read under the file's `key`. */
export function fieldChange(record: AnyRecord, key: string, field: string, value: unknown): Operation[] {
  if (value === undefined) return [];
  return [{ type: 'update', id: record.id, patch: { [field]: value ?? undefined } }, setExtra(record, key, undefined)];
}

export function confidenceChange(record: AnyRecord, confidence: number | null | undefined): Operation[] {
  return fieldChange(record, 'confidence_score', 'confidence', confidence);
}

export function textChange(record: AnyRecord, key: string, text: string | undefined): Operation[] {
  return text === undefined ? [] : [{ type: 'text', id: record.id, text }, setExtra(record, key, undefined)];
}
