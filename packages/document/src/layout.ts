import { type AnyRecord, compareText, type RecordId, withExtra } from '@touchline/model';
import type * as Y from 'yjs';
import * as z from 'zod';

/** The version of the layout below. It is stored with every document, on the server and in browsers. */
export const LAYOUT_VERSION = 1;

/**
 * A document's three root maps. Values are JSON text, because Yjs's own encoding lets replicas disagree about dates,
 * large integers, lone surrogates and `__proto__`.
 */
export interface Roots {
  /** `id` → the record as it was created, without its id and its prose. Never removed. */
  records: Y.Map<string>;
  /** `id/field` → the field's later value; `null` unsets it. Deleting is `id/deleted`. */
  changes: Y.Map<string>;
  /** `id` → the record's `text`, made together with the record. */
  texts: Y.Map<Y.Text>;
}

export function rootsOf(doc: Y.Doc): Roots {
  return { records: doc.getMap('records'), changes: doc.getMap('changes'), texts: doc.getMap('texts') };
}

export function changeKey(id: RecordId, field: string): string {
  return `${id}/${field}`;
}

export function splitChangeKey(key: string): [id: RecordId, field: string] {
  const slash = key.indexOf('/');
  return slash < 0 ? [key, ''] : [key.slice(0, slash), key.slice(slash + 1)];
}

/** A key of `changes` that says something of a record's deletion, and is no field of the record. */
export const PROVISIONAL_FIELD = 'provisional';

export const ProvisionalDeletion = z.strictObject({
  /** The Yjs id of the write that it is about. Any later deletion is final. */
  deletion: z.tuple([z.number(), z.number()]),
  /** A hash of the record as its author left it. */
  content: z.string().max(64),
  /** How many creations of the record its author reckoned with. */
  created: z.int(),
  /** What went with it, and without which it would come back empty. */
  parts: z.array(z.string()),
});
export type ProvisionalDeletion = z.infer<typeof ProvisionalDeletion>;

const EXTRA = 'extra:';

/** Each extra key is a field of its own, so that edits to two of them merge. */
export function extraField(key: string): string {
  return EXTRA + JSON.stringify(key);
}

export function extraKeyOf(field: string): string | undefined {
  return field.startsWith(EXTRA) ? String(JSON.parse(field.slice(EXTRA.length))) : undefined;
}

export function encodeRecord(record: AnyRecord): string {
  return JSON.stringify({ ...record, id: undefined, text: undefined });
}

/** Trusts its input: nothing enters a document without passing `checkRecord` and `checkChange`. */
export function decodeRecord(id: RecordId, base: string, changes?: Map<string, string>, text?: string): AnyRecord {
  const record = JSON.parse(base);
  record.id = id;
  if (text !== undefined) record.text = text;
  if (!changes) return record;
  // Sorted, because replicas learn of changes in different orders and must list new extra keys alike.
  for (const [field, json] of [...changes].sort(([a], [b]) => compareText(a, b))) {
    if (field === PROVISIONAL_FIELD) continue;
    const value = JSON.parse(json) ?? undefined;
    const key = extraKeyOf(field);
    if (key !== undefined) record.extra = withExtra(record.extra, key, value);
    else if (value === undefined) delete record[field];
    else record[field] = value;
  }
  return record;
}
