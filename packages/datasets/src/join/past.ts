import { flatten } from '@touchline/formats';
import { isWithdrawn, ObjectIndex, ownerOf, type RecordId, type SampleRecord, type Shape } from '@touchline/model';
import type { History } from '../history/record.ts';

/** Each record in every state that it has been in, but for those that went with an undone import. */
function versionsOf({ steps, records }: History): SampleRecord[] {
  const withdrawn = new Set(records.filter(isWithdrawn).map(({ id }) => id));
  const all = [...records, ...steps.flatMap(({ changes }) => changes.flatMap(({ before }) => before ?? []))];
  const kept = all.filter((one) => !one.deleted && !withdrawn.has(one.id) && !withdrawn.has(ownerOf(one)));
  return [...new Map(kept.map((record) => [JSON.stringify({ ...record, deleted: undefined }), record])).values()];
}

/** A mask is the sum of its strokes, so it has also been the sum of the first few. */
function earlierMasks(records: readonly SampleRecord[]): Shape[] {
  const index = new ObjectIndex(records);
  const tracks = records.filter(({ kind, ...rest }) => kind === 'track' && !isWithdrawn(rest));
  const keys = tracks.flatMap(({ id }) => index.inputsOf(id).flatMap((input) => index.keysOf(id, input)));
  return keys.flatMap(({ at, shapes }) =>
    shapes.flatMap((_, last) => (last > 0 && flatten({ at, shapes: shapes.slice(0, last + 1) })) || []),
  );
}

/**
 * One sample that holds, side by side, all that a sample has ever held, so that a format can write it. Each state of a
 * shape is an object of its own, on its frame alone.
 */
export function pastRecords(history: History): SampleRecord[] {
  const versions = [...versionsOf(history), ...earlierMasks(history.records)];
  const parts = Map.groupBy(
    versions.filter(({ kind }) => kind === 'answer' || kind === 'option'),
    ownerOf,
  );
  const tracks = Map.groupBy(
    versions.filter((record) => record.kind === 'track'),
    ({ id }) => id,
  );
  const past = history.records.filter(({ kind }) => kind === 'sample' || kind === 'input');
  const newId = (): RecordId => `past${past.length}`;
  for (const record of versions) {
    if (record.kind === 'shape') {
      for (const track of new Map(tracks.get(record.track)?.map((one) => [one.category, one])).values()) {
        const id = newId();
        past.push({ ...track, id, number: past.length });
        past.push({ ...record, id: newId(), track: id, last: true });
      }
    } else if (record.kind === 'question' || record.kind === 'quiz') {
      const id = newId();
      past.push({ ...record, id });
      for (const part of parts.get(record.id) ?? []) {
        if (part.kind === 'answer') past.push({ ...part, id: newId(), question: id });
        if (part.kind === 'option') past.push({ ...part, id: newId(), quiz: id });
      }
    } else if (record.kind === 'event' || record.kind === 'caption' || record.kind === 'dense') {
      past.push({ ...record, id: newId() });
    } else if (record.kind === 'marking' && !record.multi) past.push(record);
  }
  return past;
}
