import type * as z from 'zod';
import { Clock } from './clock.ts';
import { PROJECT_RECORDS, type ProjectRecord } from './project.ts';
import { byOrder } from './record.ts';
import { SAMPLE_RECORDS, type SampleRecord } from './sample.ts';

export type AnyRecord = ProjectRecord | SampleRecord;
export type Kind = AnyRecord['kind'];
export type RecordOf<K extends Kind> = Extract<AnyRecord, { kind: K }>;

export const RECORD_SCHEMAS: Record<Kind, z.ZodObject> = { ...PROJECT_RECORDS, ...SAMPLE_RECORDS };

export function isKind<K extends Kind>(record: AnyRecord | undefined, kind: K): record is RecordOf<K> {
  return record?.kind === kind;
}

/** Annotations are what annotators edit; the other records describe the project and its media. */
export function isAnnotationKind(kind: Kind): boolean {
  return Object.hasOwn(SAMPLE_RECORDS, kind) && kind !== 'sample' && kind !== 'input';
}

export function isPrediction(record: AnyRecord): boolean {
  return 'confidence' in record && record.confidence !== undefined;
}

/** The records of one kind that are not deleted, in order. */
export function liveRecords<K extends Kind>(records: Iterable<AnyRecord>, kind: K): RecordOf<K>[] {
  const found: RecordOf<K>[] = [];
  for (const record of records) if (isKind(record, kind) && !record.deleted) found.push(record);
  return found.sort(byOrder);
}

export function clockOf(records: readonly AnyRecord[]): Clock {
  return new Clock(records.filter((record) => isKind(record, 'input')));
}

export function isProjectKind(kind: Kind): boolean {
  return Object.hasOwn(PROJECT_RECORDS, kind);
}

export function isProjectRecord(record: AnyRecord): record is ProjectRecord {
  return isProjectKind(record.kind);
}

export function isSampleRecord(record: AnyRecord): record is SampleRecord {
  return !isProjectKind(record.kind);
}
