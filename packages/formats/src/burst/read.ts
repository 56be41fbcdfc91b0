import { type Categories, quote } from '@touchline/model';
import type { Draft } from '../hub/draft.ts';
import { append, listIn, numberIn, objectIn, objectOf, textIn } from '../hub/values.ts';
import type { Source } from '../intake/source.ts';
import { printCompact } from '../json/print.ts';
import { isObject, type Json, type JsonObject } from '../json/value.ts';
import { draftCategories, fieldsAbout, freeName } from '../objects/drafting.ts';
import { type Fields, list, object, placeOf, preview } from '../osl/fields.ts';
import { putObjects } from '../osl/objects/block.ts';
import { COVERAGE_KEYS, COVERAGE_STATES } from '../osl/objects/read.ts';
import { integer, integers, side, trackNumber } from '../osl/objects/values.ts';
import { COVERAGE_LISTS, keeper } from './flags.ts';
import { type EntryContext, readEntry } from './read-entry.ts';
import { type Pictures, readPictures } from './read-frames.ts';

interface FileContext {
  source: Source;
  draft: Draft;
  categories: Categories;
  split: string | undefined;
  predictions: boolean;
}

/** The tracks by their keys in the file. A key that is no number of its own gets one, and goes out as it came. */
function readTracks(sequence: Fields, { categories, predictions }: FileContext): Map<string, JsonObject> {
  sequence.expect('track_category_ids');
  const listed = sequence.peek('track_category_ids', object);
  if (listed) sequence.rest.set('track_category_ids', new Map());
  const seen = listIn(sequence.rest, 'segmentations').flatMap((frame) => (isObject(frame) ? [...frame.keys()] : []));
  const keys = [...new Set([...(listed?.keys() ?? []), ...seen])];
  const numberOf = (key: string): number | undefined =>
    String(trackNumber.read(key)) === key ? trackNumber.read(key) : undefined;
  let highest = keys.reduce((most, key) => Math.max(most, numberOf(key) ?? 0), 0);
  const warn = (message: string): void => sequence.warn('track_category_ids', message);
  return new Map(
    keys.map((key) => {
      const given = listed?.get(key);
      const [number, category] = [numberOf(key) ?? ++highest, integer.read(given ?? null)];
      const track = objectOf({ track_id: number, category_id: category });
      if (String(number) !== key) {
        warn(`the track id ${quote(key)} is not a whole number; it is shown as ${number}`);
        keeper.keep(track, 'key', key);
      }
      if (category === undefined) {
        if (listed)
          warn(
            `track ${key} has ${given === undefined ? 'no category' : `${preview(given)} for a category`}; give it a category’s id`,
          );
        keeper.keep(track, 'category', given === undefined ? undefined : [given]);
      } else if (categories.records.length > 0 && !categories.get(category).listed && !predictions) {
        warn(`track ${key} has the category ${category}, which is not in "categories"; add it there`);
      }
      return [key, track];
    }),
  );
}

function readSegmentations(
  sequence: Fields,
  subject: string,
  { annotated }: Pictures,
  tracks: ReadonlyMap<string, JsonObject>,
  context: EntryContext,
  source: Source,
): JsonObject[] {
  const given = sequence.peek('segmentations', list);
  if (given && given.length !== annotated.length) {
    sequence.warn(
      'segmentations',
      `has ${given.length} entries for ${annotated.length} annotated images; give one for each`,
    );
  }
  const sorted = annotated.every(({ at }, index) => at > (annotated[index - 1]?.at ?? -1));
  const frames = annotated.map(({ name, at }, index) => {
    const frame = objectOf({ position_ms: at, annotated: true });
    const [entries, place] = [given?.[index], `${placeOf(sequence.place, 'segmentations')}[${index}]`];
    if (!sorted) keeper.keep(frame, 'order', index);
    if (entries === undefined) keeper.keep(frame, 'unlisted', true);
    else if (!isObject(entries)) {
      source.warn(place, `${subject}, frame ${quote(name)}: ${preview(entries)} is not an object of masks by track id`);
      keeper.keep(frame, 'raw', [entries]);
    }
    for (const [key, entry] of isObject(entries) ? entries : []) {
      const [track, about] = [tracks.get(key), `${subject}, frame ${quote(name)}, track ${key}`];
      const shape = isObject(entry)
        ? readEntry(fieldsAbout(entry, placeOf(place, key), about, source), at, context)
        : objectOf({ position_ms: at });
      if (!isObject(entry)) {
        source.warn(placeOf(place, key), `${about}: ${preview(entry)} is not an object with "rle"`);
        keeper.keep(shape, 'raw', [entry]);
      }
      if (track) append(track, 'shapes', shape);
    }
    return frame;
  });
  // What no image stands for stays, and follows the others out.
  if (given) sequence.rest.set('segmentations', given.slice(annotated.length));
  return frames;
}

/** A list that we would not write the same way stays as it came, for as long as it means the same. */
function readCoverage(sequence: Fields): Record<string, Json[]> {
  const lists = COVERAGE_STATES.map((state) => {
    const key = COVERAGE_LISTS[state];
    const ids = [...new Set(sequence.get(key) === null ? [] : sequence.peek(key, integers))];
    if (printCompact(ids) === printCompact(sequence.get(key) ?? null)) sequence.rest.set(key, []);
    return [COVERAGE_KEYS[state], ids];
  });
  return Object.fromEntries(lists);
}

function readSequence(entry: JsonObject, place: string, file: FileContext): void {
  const { source, draft } = file;
  const [dataset, own] = [textIn(entry, 'dataset'), textIn(entry, 'seq_name')];
  const name = freeName(draft, own, dataset && own && `${dataset}/${own}`);
  const subject = `sequence ${quote(own ?? name)}`;
  const sequence = fieldsAbout(entry, place, subject, source);
  for (const key of ['seq_name', 'width', 'height']) sequence.expect(key);
  const [width, height] = [sequence.peek('width', side), sequence.peek('height', side)];
  const context: EntryContext = {
    size: width && height ? { width, height } : undefined,
    predictions: file.predictions,
  };

  const sample = draft.add(name);
  const pictures = readPictures(sequence, sample, { ...file, size: context.size });
  const tracks = readTracks(sequence, file);
  const frames = readSegmentations(sequence, subject, pictures, tracks, context, source);
  sample.set('inputs', [pictures.input]);
  putObjects(sample, {
    tracks: [...tracks.values()].sort((a, b) => (numberIn(a, 'track_id') ?? 0) - (numberIn(b, 'track_id') ?? 0)),
    frames,
    ...readCoverage(sequence),
  });
  keeper.on(sample).set('rest', entry);
  if (context.usual) keeper.on(sample).set('usual', context.usual);
}

/** Only a model's output may leave out both the split and the categories. */
function isModelOutput(root: JsonObject, sequences: readonly Json[]): boolean {
  const byHand = (frame: Json): boolean =>
    isObject(frame) && [...frame.keys()].some((key) => objectIn(frame, key)?.get('is_gt') === true);
  const drawn = sequences.some((sequence) => isObject(sequence) && listIn(sequence, 'segmentations').some(byHand));
  return !root.has('split') && !root.has('categories') && !drawn;
}

export function readBurst(source: Source, draft: Draft): void {
  const given = source.json();
  const root = Array.isArray(given) ? objectOf({ categories: given, sequences: [] }) : given;
  const sequences = isObject(root) ? root.get('sequences') : undefined;
  if (!isObject(root) || !Array.isArray(sequences)) {
    throw source.refusal(
      'sequences: is missing or is not a list; a BURST file lists its videos there, as "sequences": [...]',
    );
  }
  const predictions = draft.result.predictions || isModelOutput(root, sequences);
  draft.result.predictions = predictions;
  const categories = draftCategories(root, '', source, draft);
  const file = { source, draft, categories, split: textIn(root, 'split'), predictions };
  const unreadable: Json[] = [];
  for (const [index, entry] of sequences.entries()) {
    if (isObject(entry)) readSequence(entry, `sequences[${index}]`, file);
    else {
      source.warn(`sequences[${index}]`, `${preview(entry)} is not an object`);
      unreadable.push(entry);
    }
  }
  keeper.on(draft.root).set('rest', root.set('sequences', unreadable));
}
