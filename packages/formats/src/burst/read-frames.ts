import { type Size, sameSize } from '@touchline/geometry';
import { clamp, count, folderOf, quote, slashed } from '@touchline/model';
import { objectOf, textIn } from '../hub/values.ts';
import { joinPath, NO_FOLDER } from '../intake/folder.ts';
import type { Source } from '../intake/source.ts';
import type { JsonObject } from '../json/value.ts';
import { describeSize, imageSize } from '../objects/image-size.ts';
import { type Fields, type Reader, rate } from '../osl/fields.ts';
import { frameEntry } from '../osl/objects/pictures.ts';
import { text } from '../osl/objects/values.ts';
import { keeper } from './flags.ts';

const USUAL_FPS = 30;
/** Any faster, and two frames would share a millisecond. */
const HIGHEST_FPS = 1000;
const SPLITS = ['train', 'val', 'test'];

const paths: Reader<string[]> = {
  read: (value) => {
    const found = Array.isArray(value) ? value.flatMap((item) => text.read(item) ?? []) : [];
    return Array.isArray(value) && found.length === value.length ? found.map(slashed) : undefined;
  },
  expected: 'a list of file names',
};

export interface Pictures {
  input: JsonObject;
  /** For each entry of `segmentations`. */
  annotated: { name: string; at: number }[];
}

/** `<split>/<dataset>/<seq_name>`, or whatever part of that is found around the file. */
function folderOfImages(sequence: Fields, split: string | undefined, source: Source): string {
  const [dataset = '', name = ''] = ['dataset', 'seq_name'].map((key) => slashed(textIn(sequence.rest, key) ?? ''));
  const tails = [
    ...(split === undefined ? SPLITS : [split]).map((one) => joinPath(one, dataset, name)),
    joinPath(dataset, name),
    name,
  ];
  const starts = [...new Set([folderOf(source.path), ''])].flatMap((start) => [start, joinPath(start, 'frames')]);
  const tries = tails.flatMap((tail) => starts.map((start) => joinPath(start, tail)));
  return (
    tries.find((path) => source.folder.list(path).files.length > 0) ?? (joinPath(split ?? '', dataset, name) || '.')
  );
}

function checkImages(
  sequence: Fields,
  folder: string,
  names: readonly string[],
  size: Size | undefined,
  source: Source,
): void {
  const listings = new Map<string, Set<string>>();
  const present = (name: string): boolean => {
    const path = joinPath(folder, name);
    const inner = folderOf(path);
    const listing =
      listings.get(inner) ?? new Set(source.folder.list(inner).files.map((file) => joinPath(inner, file)));
    listings.set(inner, listing);
    return listing.has(path);
  };
  const missing = names.filter((name) => !present(name));
  const [first] = missing;
  if (first !== undefined) {
    const which = missing.length === 1 ? 'is' : `and ${count(missing.length - 1, 'other image')} are`;
    sequence.warn(
      'all_image_paths',
      `${quote(first)} ${which} not in ${folder}; put them there, or name their folder with --media`,
    );
  }
  const one = names.find(present);
  const actual = one === undefined ? undefined : imageSize(source.folder.read(joinPath(folder, one)));
  if (actual && size && !sameSize(actual, size)) {
    sequence.warn('width', `its masks are ${describeSize(size)}, and its images ${describeSize(actual)}`);
  }
}

export function readPictures(
  sequence: Fields,
  sample: JsonObject,
  { split, size, source, predictions }: { split?: string; size?: Size; source: Source; predictions: boolean },
): Pictures {
  sequence.expect('annotated_image_paths');
  const given = sequence.peek('annotated_image_paths', paths);
  const segmentations = sequence.get('segmentations');
  const unnamed = Array.from(Array.isArray(segmentations) ? segmentations : [], (_, index) => `#${index}`);
  const listed = sequence.peek('all_image_paths', paths);
  const names = [...(listed ?? [])];
  const free = new Map(names.map((name, index) => [name, index] as const).reverse());
  const indexes = (given ?? unnamed).map((name) => {
    const index = free.get(name) ?? names.push(name) - 1;
    if (!free.delete(name) && listed && given) {
      sequence.warn(
        'annotated_image_paths',
        `${quote(name)} is listed twice, or is not in all_image_paths; it is shown last`,
      );
    }
    return index;
  });
  // A list that the frames do not give back stays as it came.
  if (listed?.length === names.length) sequence.drop('all_image_paths');
  else keeper.keep(sample, 'frames', names.length);
  if (given) sequence.drop('annotated_image_paths');
  else keeper.keep(sample, 'unnamed', true);

  const fps = sequence.peek('fps', rate);
  const timeOf = (index: number): number => Math.round((index * 1000) / clamp(fps ?? USUAL_FPS, 0.001, HIGHEST_FPS));
  const folder = folderOfImages(sequence, split, source);
  if (source.folder !== NO_FOLDER && !predictions)
    checkImages(sequence, folder, given ? names : (listed ?? []), size, source);
  const frames = names.map((path, index) => frameEntry({ path, at: timeOf(index) }));
  return {
    input: objectOf({ type: 'image_sequence', path: folder, fps, touchline: objectOf({ ...size, frames }) }),
    annotated: indexes.map((index) => ({ name: names[index] ?? '', at: timeOf(index) })),
  };
}
