import { type Clock, type Coverage, coverageId, frameId, liveRecords, type RecordId } from '@touchline/model';
import { isObject } from '../../json/value.ts';
import { type Fields, list, type Reader } from '../fields.ts';
import { type SampleReader, takeCarriedId } from '../sample-reader.ts';
import { FLAT_VERSION, sourceOf, takeEach, takeObjects, versionOf } from './block.ts';
import { readShape, type Stage, takeMoment } from './read-shape.ts';
import { flag, integer, integers, takeAttributes, trackNumber } from './values.ts';

export const COVERAGE_KEYS = { absent: 'absent_category_ids', partial: 'partial_category_ids' } as const;
export const COVERAGE_STATES: readonly Coverage['state'][] = ['absent', 'partial'];

function highestNumber(block: Fields): number {
  const entries = list.read(block.get('tracks') ?? null) ?? [];
  const numbers = entries.map((entry) => trackNumber.read((isObject(entry) && entry.get('track_id')) ?? null) ?? 0);
  return numbers.reduce((most, number) => Math.max(most, number), 0);
}

/** Returns the tracks by the ids that the file gives them. */
function readTracks(block: Fields, stage: Stage): Map<number, RecordId> {
  const { reader } = stage;
  const { notes, taxonomy } = reader.context;
  const tracks = new Map<number, RecordId>();
  let highest = highestNumber(block);
  takeEach(block, 'tracks', notes, (fields, entry) => {
    const identity = reader.identity(entry);
    const given = fields.need('track_id', trackNumber);
    const number = given === undefined || tracks.has(given) ? ++highest : given;
    if (given === number) tracks.set(given, identity.id);
    else if (given !== undefined) fields.warn('track_id', `${given} is taken; this track becomes ${number}`);
    const category = fields.take('category_id', integer);
    if (category !== undefined && taxonomy.categories.records.length > 0 && !taxonomy.categories.get(category).listed) {
      fields.warn('category_id', `track ${number} has the category ${category}, which is not listed; add it`);
    }
    const track = { kind: 'track', ...identity, number, category, extra: takeAttributes(fields) } as const;
    const place = reader.records.push(track) - 1;
    const moments = new Set<RecordId>();
    takeEach(fields, 'shapes', notes, (shape, json) => {
      // Read from a copy, so that an entry which is turned down stays whole.
      const time = takeMoment(shape.copy(), stage);
      if (!time) return false;
      if (moments.has(frameId(time))) {
        shape.warn('position_ms', `track ${number} already has a shape at this moment; the first is shown`);
        return false;
      }
      moments.add(frameId(time));
      takeMoment(shape, stage);
      readShape(shape, reader.identity(json), identity.id, time, `track ${number}`, stage);
      return true;
    });
    reader.records[place] = { ...track, ...sourceOf(fields) };
    return true;
  });
  return tracks;
}

function readLinks(block: Fields, { reader }: Stage, tracks: ReadonlyMap<number, RecordId>): void {
  const track: Reader<RecordId> = {
    read: (value) => tracks.get(integer.read(value) ?? Number.NaN),
    expected: 'a track of this sample',
  };
  takeEach(block, 'links', reader.context.notes, (fields, entry) => {
    const identity = reader.identity(entry);
    const [from, to] = [fields.need('from_id', track), fields.need('to_id', track)];
    reader.records.push({
      kind: 'link',
      ...identity,
      from,
      to,
      extra: takeAttributes(fields),
      source: sourceOf(fields).source,
    });
    return true;
  });
}

function readFrames(block: Fields, stage: Stage): void {
  const { records, context } = stage.reader;
  const seen = new Set<RecordId>();
  takeEach(block, 'frames', context.notes, (fields, entry) => {
    const time = takeMoment(fields.copy(), stage);
    if (!time) return false;
    const id = frameId(time);
    if (seen.has(id)) {
      fields.warn('position_ms', 'this frame is listed twice; the first counts');
      return false;
    }
    seen.add(id);
    takeMoment(fields, stage);
    takeCarriedId(entry);
    const [annotated, extra] = [fields.take('annotated', flag), takeAttributes(fields)];
    records.push({ kind: 'frame', id, order: 0, time, annotated, extra, ...sourceOf(fields) });
    return true;
  });
}

export function readObjects(sample: Fields, reader: SampleReader, clock: Clock): void {
  const { records, context } = reader;
  takeObjects(sample, context.notes, (block) => {
    const stage = { reader, clock, inputs: liveRecords(records, 'input'), spatial: versionOf(block) !== FLAT_VERSION };
    readLinks(block, stage, readTracks(block, stage));
    readFrames(block, stage);
    for (const state of COVERAGE_STATES) {
      for (const category of new Set(block.take(COVERAGE_KEYS[state], integers))) {
        records.push({ kind: 'coverage', id: coverageId({ state, category }), order: records.length, state, category });
      }
    }
  });
}
