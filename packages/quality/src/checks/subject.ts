import {
  type Clock,
  clockOf,
  type Input,
  liveRecords,
  type Millis,
  ownerOf,
  type RecordId,
  type SampleRecord,
  type Taxonomy,
} from '@touchline/model';
import type { CheckSubject } from './check.ts';

/** How long a video's file is, if that is known. */
export type LengthOf = (video: Input) => Millis | undefined;

function mediaOf(inputs: readonly Input[], clock: Clock, lengthOf: LengthOf): CheckSubject['media'] {
  if (inputs.length === 0) return { start: 0, end: Infinity };
  const spans = inputs.map((input) => {
    // Other inputs' lengths rest on a stated or guessed rate.
    const length = input.type === 'video' ? lengthOf(input) : undefined;
    const offset = clock.offset(input.id);
    return {
      start: (input.trimStart ?? 0) + offset,
      end: Math.min(length ?? Infinity, input.trimEnd ?? Infinity) + offset,
    };
  });
  return {
    start: Math.min(...spans.map(({ start }) => start)),
    end: Math.ceil(Math.max(...spans.map(({ end }) => end))),
  };
}

export function subjectOf(all: readonly SampleRecord[], taxonomy: Taxonomy, lengthOf: LengthOf): CheckSubject {
  const deleted = new Set<RecordId>();
  for (const record of all) if (record.deleted) deleted.add(record.id);
  const records = all.filter((record) => {
    if (record.kind === 'link' && [record.from, record.to].some((end) => deleted.has(end ?? ''))) return false;
    // A choice outlives a marking that was deleted at the same time.
    return !record.deleted && (record.kind === 'choice' || !deleted.has(ownerOf(record)));
  });
  const clock = clockOf(all);
  return { records, taxonomy, clock, media: mediaOf(liveRecords(records, 'input'), clock, lengthOf) };
}
