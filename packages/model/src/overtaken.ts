import { changesBetween, ownerOf, type RecordChange } from './changes.ts';
import { type AnyRecord, isSampleRecord } from './kinds.ts';
import type { RecordId } from './record.ts';

/** Two, where a part has gone from one annotation to another. */
function annotationsOf({ before, after }: RecordChange<AnyRecord>): RecordId[] {
  return [before ?? after, after].map((record) => (isSampleRecord(record) ? ownerOf(record) : record.id));
}

/** The annotations that a change is work on. A link is work on both of its objects. */
export function subjectsOf(change: RecordChange<AnyRecord>): RecordId[] {
  const { after } = change;
  const ends = after.kind === 'link' ? [after.from, after.to].filter((end) => end !== undefined) : [];
  return [...annotationsOf(change), ...ends];
}

/**
 * What is left of changes that were planned on one state of a document, `seen`, when they are made on a later one.
 * An annotation that anyone has changed or added to in between is left out whole, and counted as `kept`.
 */
export function withoutOvertaken<R extends AnyRecord>(
  planned: readonly RecordChange<R>[],
  seen: readonly AnyRecord[],
  now: readonly AnyRecord[],
): { changes: RecordChange<R>[]; kept: number } {
  const touched = new Set(changesBetween(seen, now).flatMap(subjectsOf));
  const kept = new Set(planned.flatMap(annotationsOf).filter((id) => touched.has(id)));
  return { changes: planned.filter((change) => !annotationsOf(change).some((id) => kept.has(id))), kept: kept.size };
}
