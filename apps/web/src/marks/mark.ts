import type { TimedRecord } from '@touchline/document';
import {
  type AnyRecord,
  byOrder,
  type HeadId,
  type Millis,
  partition,
  type RecordId,
  type Span,
} from '@touchline/model';

/** A timed annotation, placed on the sample's clock and in a lane of the timeline. */
export interface Mark extends Span {
  id: RecordId;
  record: TimedRecord;
  /** Its label's id, or one of `LANES`. */
  lane: string;
  head: HeadId | undefined;
}

/** The lanes that are no label's. A label's or a head's id starts with `@`. */
export const LANES = { dense: 'captions', quiz: 'questions', event: 'unlabelled', comments: 'comments' } as const;

export function isTimed(record: AnyRecord | undefined): record is TimedRecord {
  return record?.kind === 'event' || record?.kind === 'dense' || record?.kind === 'quiz';
}

export function inTimeOrder(a: Mark, b: Mark): number {
  return a.start - b.start || byOrder(a.record, b.record);
}

/** The index of the first mark that starts at `position` or later. */
export function firstFrom(marks: readonly Span[], position: Millis, from = 0): number {
  return partition(marks, (mark) => mark.start < position, from);
}

/** Where a mark is, or would go, in a list in time order. */
export function placeOf(marks: readonly Mark[], mark: Mark): number {
  return partition(marks, (other) => inTimeOrder(other, mark) < 0);
}
