import * as z from 'zod';

/** No slash, because a change to a record is stored under `id/field`. */
export const RecordId = z
  .string()
  .regex(/^[^/]+$/)
  .refine((id) => id.isWellFormed());
export type RecordId = string;

/** Deeper than any setting allows, and shallow enough for every recursive reader. */
export const MAX_JSON_DEPTH = 500;

function isShallow(value: unknown, levels: number): boolean {
  if (typeof value !== 'object' || value === null) return true;
  return levels > 0 && Object.values(value).every((item) => isShallow(item, levels - 1));
}

function isJson(text: string): boolean {
  try {
    const strict = text.replace(/(?<=^|[\s,:[])(?:NaN|-?Infinity)(?=$|[\s,\]}])/g, 'null');
    return text.isWellFormed() && isShallow(JSON.parse(strict), MAX_JSON_DEPTH);
  } catch {
    return false;
  }
}

/** A JSON value as compact text, which keeps large integers, `1.0`, key order and Python's `NaN` exactly. */
export const JsonText = z.string().refine(isJson, 'is not JSON text');
export type JsonText = string;

/** Keys that the model does not know, and known keys whose value it could not read, in their original order. */
export const Extra = z.array(z.tuple([z.string(), JsonText]).readonly()).readonly();
export type Extra = z.infer<typeof Extra>;

/** What every record has. The optional fields are how "what comes in goes out" is kept. */
export const common = {
  id: RecordId,
  /** Sorts records of one kind, and breaks ties in time. */
  order: z.number(),
  deleted: z.boolean().optional(),
  /** It was deleted by undoing the import that brought it, so importing it again brings it back. */
  withdrawn: z.literal(true).optional(),
  extra: Extra.optional(),
  /** Numbers that the file spelled another way (`25.0`), by key. Used for as long as the value is unchanged. */
  spelling: Extra.optional(),
  /** List-valued keys that the file left out, which stay out for as long as they are empty. */
  lacks: z.array(z.string()).readonly().optional(),
  /** The whole entry, when the file had something other than an object here. */
  raw: JsonText.optional(),
};

export function isWithdrawn(record: { deleted?: boolean; withdrawn?: true } | undefined): boolean {
  return Boolean(record?.deleted && record.withdrawn);
}

export function extraOf(record: { extra?: Extra }, key: string): JsonText | undefined {
  return record.extra?.find(([name]) => name === key)?.[1];
}

/** Without what a format keeps for its own export, such as a row's number, which says nothing about the record. */
export function shownExtra(record: { extra?: Extra }): Extra {
  return withExtra(record.extra, 'touchline', undefined);
}

/** An extra key's value, for looking at. Large integers are rounded, so it is not for writing back. */
export function extraValue(record: { extra?: Extra } | undefined, key: string): unknown {
  const json = record && extraOf(record, key);
  // Python's NaN is the one thing in `extra` that JSON.parse refuses.
  return json === undefined
    ? undefined
    : JSON.parse(json.replace(/"(?:[^"\\]|\\.)*"|NaN|-?Infinity/g, (part) => (part[0] === '"' ? part : 'null')));
}

/** An extra key's value for display: a string as itself, anything else as JSON. */
export function displayJson(json: JsonText): string {
  return json.startsWith('"') ? String(JSON.parse(json)) : json;
}

/** `extra` with one key set in place, appended, or (for `undefined`) removed. */
export function withExtra(extra: Extra | undefined, key: string, value: JsonText | undefined): Extra {
  const entries = extra ?? [];
  if (value === undefined) return entries.filter(([name]) => name !== key);
  if (!entries.some(([name]) => name === key)) return [...entries, [key, value]];
  return entries.map((entry) => (entry[0] === key ? [key, value] : entry));
}

export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** A total order that every replica agrees on. */
export function byOrder(a: { order: number; id: string }, b: { order: number; id: string }): number {
  return a.order - b.order || compareText(a.id, b.id);
}

const ALPHABET = '0123456789abcdefghjkmnpqrstvwxyz';
const ID_LENGTH = 14;
/** Asking for randomness costs the same for one id as for hundreds. */
const pool = new Uint8Array(ID_LENGTH * 256);
let drawn = pool.length;

/** 70 random bits. `crypto.randomUUID` is missing on plain HTTP; `getRandomValues` is not. */
export function randomId(): string {
  if (drawn === pool.length) {
    crypto.getRandomValues(pool);
    drawn = 0;
  }
  drawn += ID_LENGTH;
  return String.fromCharCode(...pool.subarray(drawn - ID_LENGTH, drawn).map((byte) => ALPHABET.charCodeAt(byte % 32)));
}
