import type { AnyRecord, JsonText, RecordId } from '@touchline/model';
import type { Split } from './layout.ts';

/** A field set to `undefined` is unset. Prose and extra keys have operations of their own. */
export type Patch<R extends AnyRecord> = Partial<Omit<R, 'id' | 'kind' | 'text' | 'extra'>>;

/** One part of an edit. Edits are lists of these, so that they can be checked whole before anything is written. */
export type Operation =
  | { type: 'create'; record: AnyRecord }
  | { type: 'update'; id: RecordId; patch: Record<string, unknown>; provisional?: true; heir?: RecordId }
  | { type: 'split'; id: RecordId; split: Split }
  | { type: 'extra'; id: RecordId; key: string; value: JsonText | undefined }
  | { type: 'text'; id: RecordId; text: string };

/** Creating a record whose id exists (a label, a marking) brings that one back, with the new values. */
export function create(record: AnyRecord): Operation {
  return { type: 'create', record };
}

export function update<R extends AnyRecord>(record: R, patch: Patch<R>): Operation {
  return { type: 'update', id: record.id, patch };
}

export function setExtra(record: AnyRecord, key: string, value: JsonText | undefined): Operation {
  return { type: 'extra', id: record.id, key, value };
}

export function remove(record: AnyRecord): Operation {
  return update(record, { deleted: true });
}

/** For a record that goes as a side effect. It comes back if a colleague turns out to have worked on it meanwhile. */
export function removeProvisionally({ id }: AnyRecord): Operation {
  return { type: 'update', id, patch: { deleted: true }, provisional: true };
}

/** A provisional deletion that is also taken back if a colleague turns out to have deleted `heir` meanwhile. */
export function removeInto({ id }: AnyRecord, heir: AnyRecord): Operation {
  return { type: 'update', id, patch: { deleted: true }, provisional: true, heir: heir.id };
}
