import type { Size } from '@touchline/geometry';
import { count, isUrl, quote, slashed } from '@touchline/model';
import { objectIn, objectOf, textIn } from '../hub/values.ts';
import { NO_FOLDER } from '../intake/folder.ts';
import type { Source } from '../intake/source.ts';
import { isObject, type Json, type JsonObject } from '../json/value.ts';
import { imageSize } from '../objects/image-size.ts';
import { score } from '../osl/fields.ts';
import { frameEntry } from '../osl/objects/pictures.ts';
import { framesIn } from './kinds.ts';
import type { LocalFiles } from './local-files.ts';
import type { Parts } from './wrapping.ts';

const USUAL_STEP_MS = 100;
const EXTENSIONS = ['.jpg', '.jpeg', '.png', '.webp'];

export interface Media {
  input: JsonObject;
  sequence: boolean;
  frames: { at: number; size(): Size | undefined }[];
}

/** Timestamps are in nanoseconds, but for dates in microseconds. Without usable ones, frames are evenly spaced. */
function timesOf(frames: readonly (Json | undefined)[][]): number[] {
  const stamps = frames.map((holders) => {
    const given = holders.map((holder) => score.read((isObject(holder) && holder.get('timestamp')) ?? null));
    return given.find((stamp) => stamp !== undefined) ?? Number.NaN;
  });
  const [first = 0] = stamps;
  const times = stamps.map((stamp) => Math.round((stamp - first) / (first > 1e14 && first < 1e17 ? 1e3 : 1e6)));
  const rising = times.every((time, index) => time > (times[index - 1] ?? -1) && time < 1e12);
  return rising ? times : times.map((_, index) => index * USUAL_STEP_MS);
}

/** A picture is its local copy, if there is one, and else its URL. */
export function readMedia(
  { sample, body }: Parts,
  name: string,
  place: string,
  files: LocalFiles,
  source: Source,
): Media {
  const media = objectIn(sample, 'attributes');
  const sequence = [media, body].some((holder) => Array.isArray(holder?.get('frames')));
  const [pictures, labels] = [framesIn(media), framesIn(body)];
  const length = sequence ? Math.max(pictures.length, labels.length) : 1;
  const times = timesOf(Array.from({ length }, (_, index) => [pictures[index], labels[index]]));
  const missing: string[] = [];
  const frames = times.map((at, index) => {
    const url = textIn(objectIn(pictures[index], 'image'), 'url');
    const named = sequence ? [] : [name, ...EXTENSIONS.map((extension) => name + extension)];
    const local = files.find(url, ...named.filter((one) => EXTENSIONS.some((end) => one.toLowerCase().endsWith(end))));
    if (!local && sample && !(url && isUrl(url))) missing.push(url ?? '');
    const size = (): Size | undefined => (local === undefined ? undefined : imageSize(files.folder.read(local)));
    return { at, size, path: local ?? (url ? slashed(url) : undefined), index };
  });
  const [first] = missing;
  if (first !== undefined && (first === '' || files.folder !== NO_FOLDER)) {
    const more = missing.length > 1 ? `, like ${count(missing.length - 1, 'other')}` : '';
    const cause = first === '' ? 'an image has no URL' : `the image ${quote(first)} is missing`;
    source.warn(place, `sample ${quote(name)}: ${cause}${more}; put it beside this file, or relink it`);
  }
  if (sample && body && sequence && pictures.length !== labels.length) {
    source.warn(place, `sample ${quote(name)}: has ${count(pictures.length, 'frame')}, and its label ${labels.length}`);
  }
  const input = sequence
    ? objectOf({ type: 'image_sequence', path: '.', touchline: objectOf({ frames: frames.map(frameEntry) }) })
    : objectOf({ type: 'image', path: frames[0]?.path ?? `${name}.jpg` });
  return { input, sequence, frames };
}
