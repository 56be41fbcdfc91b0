import {
  type AnyRecord,
  isProjectRecord,
  isSampleRecord,
  type ProjectRecord,
  type SampleRecord,
} from '@touchline/model';
import * as Y from 'yjs';
import { encodeRecord, type Roots, rootsOf } from './layout.ts';
import { newDocument } from './lost-values.ts';
import { RecordTable } from './table.ts';

export function insertRecord({ records, texts }: Roots, record: AnyRecord): void {
  records.set(record.id, encodeRecord(record));
  if ('text' in record && record.text !== undefined) texts.set(record.id, new Y.Text(record.text));
}

/** FNV-1a. */
function hashOf(records: readonly AnyRecord[]): number {
  let hash = 0x811c9dc5;
  for (const record of records) {
    const text = JSON.stringify(record);
    for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  }
  return hash >>> 0;
}

/**
 * The first state of a document. Only the store keeps one, once. The same records give the same bytes, so a sample that
 * is seeded again after a restore can still be compared with the copies from before.
 */
export function seedUpdate(records: readonly AnyRecord[]): Uint8Array {
  const doc = new Y.Doc();
  doc.clientID = hashOf(records);
  const roots = rootsOf(doc);
  doc.transact(() => {
    for (const record of records) insertRecord(roots, record);
  });
  return Y.encodeStateAsUpdate(doc);
}

export function hasGaps(doc: Y.Doc): boolean {
  return doc.store.pendingStructs !== null || doc.store.pendingDs !== null;
}

/** Replays stored updates. Throws rather than give a document with a part missing. */
export function loadDocument(updates: readonly Uint8Array[], doc: Y.Doc = newDocument()): Y.Doc {
  rootsOf(doc);
  doc.transact(() => {
    for (const update of updates) Y.applyUpdate(doc, update);
  });
  if (hasGaps(doc)) throw new Error('a stored update depends on one that is missing');
  return doc;
}

export function loadTable(updates: readonly Uint8Array[]): RecordTable {
  return new RecordTable(loadDocument(updates));
}

/** One update that stands for all of them, proved to load. */
export function compact(updates: readonly Uint8Array[]): Uint8Array {
  const doc = loadDocument(updates);
  const state = Y.encodeStateAsUpdate(doc);
  if (!Y.equalSnapshots(Y.snapshot(doc), Y.snapshot(loadDocument([state])))) {
    throw new Error('the compacted state differs from the log');
  }
  return state;
}

export function sampleRecords(table: RecordTable): SampleRecord[] {
  return table.everything().filter(isSampleRecord);
}

export function projectRecords(table: RecordTable): ProjectRecord[] {
  return table.everything().filter(isProjectRecord);
}
