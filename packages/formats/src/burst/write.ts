import { fileNameOf, isUrl, liveRecords, type Track } from '@touchline/model';
import { listIn, numberIn, objectIn, objectOf, textIn, without } from '../hub/values.ts';
import { printCompact } from '../json/print.ts';
import { isObject, type Json, type JsonObject } from '../json/value.ts';
import { type ObjectOutlet, type Take, type TakeWriter, withRest } from '../objects/outlet.ts';
import { frameFileName, type ReelFrame, reachOf } from '../objects/reel.ts';
import { COVERAGE_STATES } from '../osl/objects/read.ts';
import { integers } from '../osl/objects/values.ts';
import { COVERAGE_LISTS, keeper } from './flags.ts';
import { writeEntry } from './write-entry.ts';

/** For what does not come from BURST, whose tools look for images under `<split>/<dataset>/`. */
const [SPLIT, DATASET] = ['train', 'Touchline'];

/**
 * Where frames are marked as gone through, an outline that merely passes through another does not make that one
 * annotated: a scorer would take every other object to be absent from it.
 */
function annotatedFrames(frames: readonly ReelFrame[]): ReelFrame[] {
  const marked = frames.some(({ record }) => record?.annotated);
  return frames.filter(
    ({ record, appearances }) => record?.annotated || appearances.some(({ shape }) => shape || !marked),
  );
}

function writeTracks(
  { objects, reel }: Take,
  outlet: ObjectOutlet,
): { keys: Map<Track, string>; categories: JsonObject } {
  const { index } = objects;
  const [keys, categories]: [Map<Track, string>, JsonObject] = [new Map(), new Map()];
  const taken = new Set<string>();
  for (const track of index.tracks) {
    const inputs = index.inputsOf(track.id);
    if (inputs.length > 0 && !inputs.includes(reel.input.id)) continue;
    const kept = outlet.keptOn(track);
    const spelled = textIn(kept, 'key');
    const key = spelled === undefined || taken.has(spelled) ? String(objects.numberOf(track)) : spelled;
    const category = track.category ?? listIn(kept, 'category')[0];
    taken.add(key);
    keys.set(track, key);
    if (category !== undefined) categories.set(key, category);
  }
  return { keys, categories };
}

function writeCoverage({ sample }: Take, rest: JsonObject | undefined): Record<string, Json | undefined> {
  const lists = COVERAGE_STATES.map((state) => {
    const key = COVERAGE_LISTS[state];
    const ids = liveRecords(sample.records, 'coverage').flatMap((one) => (one.state === state ? one.category : []));
    const before = [...new Set(integers.read(rest?.get(key) ?? null))];
    return [key, rest && printCompact(before) === printCompact(ids) ? rest.get(key) : ids];
  });
  return Object.fromEntries(lists);
}

function writeSequence(take: Take, id: number, outlet: ObjectOutlet): JsonObject {
  const { name, kept, reel, objects } = take;
  const [rest, size] = [objectIn(kept, 'rest'), reel.size ?? reachOf(reel)];
  const { keys, categories } = writeTracks(take, outlet);
  let rank = -1;
  const annotated = annotatedFrames(reel.frames).map((frame) => {
    const own = outlet.keptOn(frame.record);
    rank = numberIn(own, 'order') ?? rank;
    const entries: JsonObject = new Map();
    for (const appearance of frame.appearances) {
      const entry = writeEntry(appearance, size, objectIn(kept, 'usual'), outlet);
      if (entry !== undefined) entries.set(keys.get(appearance.track) ?? String(appearance.number), entry);
    }
    const [raw = entries] = entries.size > 0 ? [] : listIn(own, 'raw');
    return { frame, rank, entries: raw, unlisted: entries.size === 0 && own?.has('unlisted') };
  });
  annotated.sort((a, b) => a.rank - b.rank);
  const listed = annotated.slice(0, annotated.findLastIndex(({ unlisted }) => !unlisted) + 1);
  const segmentations = [...listed.map(({ entries }) => entries), ...listIn(rest, 'segmentations')];

  outlet.lose('links between objects', objects.links.length);
  for (const { record } of reel.frames) outlet.lose('attributes of images', record?.extra?.length ?? 0);
  outlet.lose('sizes of pictures that could not be opened', Number(!rest && !reel.size));
  const pathOf = (frame: ReelFrame): string => {
    const { path = frameFileName(frame) } = frame;
    return isUrl(path) ? fileNameOf(path.replace(/[?#].*$/, '')) : rest ? path : fileNameOf(path);
  };
  const fresh = {
    width: size.width,
    height: size.height,
    id,
    seq_name: name,
    dataset: DATASET,
    fps: Math.round(reel.fps * 100) / 100,
  };
  const own = objectOf({
    all_image_paths: kept?.has('frames') ? undefined : reel.frames.map(pathOf),
    annotated_image_paths: kept?.has('unnamed') ? undefined : annotated.map(({ frame }) => pathOf(frame)),
    ...writeCoverage(take, rest),
    track_category_ids: rest && categories.size === 0 ? undefined : categories,
    segmentations: rest && segmentations.length === 0 ? undefined : segmentations,
  });
  return new Map([...(rest ?? objectOf(fresh)), ...own]);
}

/** BURST's tools expect these of every category. */
function described(category: Json): Json {
  const name = textIn(category, 'name');
  if (!isObject(category) || name === undefined) return category;
  return withRest(category, objectOf({ synset: '', def: '', synonyms: [name] }));
}

export function burstWriter(outlet: ObjectOutlet): TakeWriter {
  const rest = objectIn(keeper.of(outlet.root), 'rest');
  const sequences: string[] = [];
  let highest = 0;
  return {
    writes: [],
    add(take: Take): void {
      const sequence = writeSequence(take, highest + 1, outlet);
      highest = Math.max(highest, numberIn(sequence, 'id') ?? 0);
      sequences.push(printCompact(sequence));
    },
    finish(): void {
      outlet.lose('settings of the categories’ configuration', without(outlet.configuration, ['format_version']).size);
      const { categories } = outlet;
      const own = rest
        ? objectOf({ categories: categories.length > 0 ? categories : undefined })
        : objectOf({ categories: categories.map(described), split: SPLIT });
      const others = printCompact(without(withRest(own, rest), ['sequences'])).slice(1);
      const lines = [...sequences, ...listIn(rest, 'sequences').map(printCompact)];
      const pieces = lines.flatMap((line, index) => [index > 0 ? ',\n' : '\n', line]);
      outlet.file('burst', '.json', ['{"sequences":[', ...pieces, `\n]${others === '}' ? '' : ','}${others}\n`]);
    },
  };
}
