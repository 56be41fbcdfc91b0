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

export const ProvisionalDeletion = z.strictObject({
  /** The Yjs id of the write that it is about. Any later deletion is final. */
  deletion: z.tuple([z.number(), z.number()]),
  /** A hash of the record as its author left it. */
  content: z.string().max(64),
  /** How many creations of the record its author reckoned with. */
  created: z.int(),
  /** What went with it, and without which it would come back empty. */
  parts: z.array(z.string()),
  /** For a track that was merged: the one that it went into, and the fields of its shapes and links that this changed. */
  merge: z
    .strictObject({ into: z.string(), fields: z.array(z.tuple([z.string(), z.enum(['track', 'last', 'from', 'to'])])) })
    .optional(),
});
export type ProvisionalDeletion = z.infer<typeof ProvisionalDeletion>;

/** How a track came from another. */
export const Split = z.strictObject({
  from: z.string(),
  /** On the sample's clock. */
  position: z.number(),
  /** Where it starts on each input, in that input's time. */
  cuts: z.array(z.strictObject({ input: z.string().optional(), at: z.number() })),
  /** The earlier splits of the same object that its author had seen. */
  after: z.array(z.string()),
});
export type Split = z.infer<typeof Split>;

/** Keys of `changes` that are no fields of their record. They let the server settle edits that were made at once. */
export const MARKS = {
  provisional: ProvisionalDeletion,
  split: Split,
  /** The tracks that its author knew to be split from a shape's track, or merged into a track that they deleted. */
  seen: z.array(z.string()),
};
export type MarkName = keyof typeof MARKS;
export type Mark<N extends MarkName> = z.infer<(typeof MARKS)[N]>;

export function isMarkName(field: string): field is MarkName {
  return Object.hasOwn(MARKS, field);
}

/** Trusts the document, as `decodeRecord` does. */
export function readMark<N extends MarkName>({ changes }: Roots, id: RecordId, name: N): Mark<N> | undefined {
  const json = changes.get(changeKey(id, name));
  return json === undefined ? undefined : JSON.parse(json);
}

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
    if (isMarkName(field)) continue;
    const value = JSON.parse(json) ?? undefined;
    const key = extraKeyOf(field);
    if (key !== undefined) record.extra = withExtra(record.extra, key, value);
    else if (value === undefined) delete record[field];
    else record[field] = value;
  }
  return record;
}
