import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import { type AnyRecord, compareText, headOf } from '@touchline/model';
import type { RecordTable } from './table.ts';

/* A fingerprint says what a reviewer saw. Verdicts store one, so what goes into it must never change. */

function sortedKeys(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => compareText(a, b)));
}

/** The same for the same content, whatever the order of the records or the edits that led to it. */
export function fingerprintOf(records: readonly AnyRecord[]): string {
  const live = records.filter(({ deleted }) => !deleted).sort((a, b) => compareText(a.id, b.id));
  const content = live.map((record) => ({ ...record, deleted: undefined }));
  return bytesToHex(sha256(utf8ToBytes(JSON.stringify(content, sortedKeys)))).slice(0, 32);
}

/** The other records that make an annotation what it is. */
function partsOf(table: RecordTable, record: AnyRecord): AnyRecord[] {
  if (record.kind === 'marking') return table.all('choice').filter(({ id }) => headOf(id) === record.id);
  if (record.kind === 'quiz') return table.all('option').filter(({ quiz }) => quiz === record.id);
  if (record.kind === 'answer') return table.all('question').filter(({ id }) => id === record.question);
  return record.kind === 'track' ? table.objects.shapesOf(record.id) : [];
}

const known = new WeakMap<AnyRecord, { parts: AnyRecord[]; fingerprint: string }>();

export function annotationFingerprint(table: RecordTable, record: AnyRecord): string {
  const [parts, old] = [partsOf(table, record), known.get(record)];
  if (old?.parts.length === parts.length && parts.every((part, index) => part === old.parts[index]))
    return old.fingerprint;
  const fingerprint = fingerprintOf([record, ...parts]);
  known.set(record, { parts, fingerprint });
  return fingerprint;
}

/** Whether an annotation has been changed or deleted since it had this fingerprint. */
export function hasChangedSince(table: RecordTable, id: string, seen: string): boolean {
  const record = table.get(id);
  return !record || record.deleted === true || annotationFingerprint(table, record) !== seen;
}
