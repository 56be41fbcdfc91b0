import type { Size } from '@touchline/geometry';
import { CLOUD_TYPE, count, isUrl, quote, SEQUENCE_TYPE, slashed } from '@touchline/model';
import type { ReadOptions } from '../format.ts';
import { objectIn, objectOf, textIn } from '../hub/values.ts';
import { NO_FOLDER } from '../intake/folder.ts';
import type { Source } from '../intake/source.ts';
import { isObject, type Json, type JsonObject } from '../json/value.ts';
import { inspectCloud } from '../objects/cloud-file.ts';
import { fieldsAbout } from '../objects/drafting.ts';
import { imageSize } from '../objects/image-size.ts';
import { sharedPlacement } from '../objects/placement.ts';
import { placeOf, score } from '../osl/fields.ts';
import { type InputFrame, type Pictures, withPictures } from '../osl/objects/pictures.ts';
import { framesIn } from './kinds.ts';
import type { LocalFiles } from './local-files.ts';
import { poseIn } from './space.ts';

const USUAL_STEP_MS = 100;
const EXTENSIONS = { image: ['.jpg', '.jpeg', '.png', '.webp'], cloud: ['.pcd', '.ply', '.pcd.bin', '.bin'] };

/** What the files of one sample are found with. */
export interface MediaContext {
  name: string;
  source: Source;
  files: LocalFiles;
  options: ReadOptions;
}

/** One sensor of a sample: what it recorded and its label, of which either may be missing. */
export interface Channel {
  cloud: boolean;
  media: JsonObject | undefined;
  mediaPlace: string;
  body: JsonObject | undefined;
  /** Of the body. */
  place: string;
  sensor?: string;
  /** For clouds that do not state their type. */
  encoding?: string;
}

export interface MediaFrame extends InputFrame {
  url: string | undefined;
  /** The size of its picture or, one pixel wide, of its cloud. */
  size(): Size | undefined;
}

export interface Media extends Pick<Pictures, 'sensor' | 'encoding' | 'width' | 'height'> {
  cloud: boolean;
  sequence: boolean;
  frames: MediaFrame[];
}

/** In microseconds. Timestamps are in nanoseconds, but for dates in microseconds. */
function stampsOf(frames: readonly (Json | undefined)[][]): number[] {
  const stamps = frames.map((holders) => {
    const given = holders.map((holder) => score.read((isObject(holder) && holder.get('timestamp')) ?? null));
    return given.find((stamp) => stamp !== undefined) ?? Number.NaN;
  });
  const [first = 0] = stamps;
  return stamps.map((stamp) => (first > 1e14 && first < 1e17 ? stamp : stamp / 1e3));
}

/** Without usable timestamps, frames are evenly spaced. */
function timesOf(stamps: readonly number[]): number[] {
  const times = stamps.map((stamp) => Math.round((stamp - (stamps[0] ?? 0)) / 1e3));
  const rising = times.every((time, index) => time > (times[index - 1] ?? -1) && time < 1e12);
  return rising ? times : times.map((_, index) => index * USUAL_STEP_MS);
}

export function warnOfMissing(
  missing: readonly string[],
  kind: string,
  place: string,
  { name, source, files }: MediaContext,
): void {
  const [first] = missing;
  if (first === undefined || (first !== '' && files.folder === NO_FOLDER)) return;
  const more = missing.length > 1 ? `, like ${count(missing.length - 1, 'other')}` : '';
  const cause =
    first === '' ? `${kind === 'image' ? 'an' : 'a'} ${kind} has no URL` : `the ${kind} ${quote(first)} is missing`;
  source.warn(place, `sample ${quote(name)}: ${cause}${more}; put it beside this file, or relink it`);
}

/** A file is its local copy, if there is one, and else its URL. Frames take `times` if that has as many. */
export function readMedia(channel: Channel, place: string, context: MediaContext, times?: readonly number[]): Media {
  const { media, body, cloud, sensor } = channel;
  const { name, files, source } = context;
  const sequence = [media, body].some((holder) => Array.isArray(holder?.get('frames')));
  const [pictures, labels] = [framesIn(media), framesIn(body)];
  const length = sequence ? Math.max(pictures.length, labels.length) : 1;
  const stamps = stampsOf(Array.from({ length }, (_, index) => [pictures[index], labels[index]]));
  const [kind, key] = cloud ? (['cloud', 'pcd'] as const) : (['image', 'image'] as const);
  const encoding = cloud ? (textIn(objectIn(pictures[0], key), 'type') ?? channel.encoding)?.toWellFormed() : undefined;
  const [missing, subject]: [string[], string] = [[], `sample ${quote(name)}`];
  const frames = (times?.length === length ? times : timesOf(stamps)).map((at, index): MediaFrame => {
    const [entry, endings] = [pictures[index], EXTENSIONS[kind]];
    const url = textIn(objectIn(entry, key), 'url');
    const named = sequence ? [] : [name, ...endings.map((extension) => name + extension)];
    const local = files.find(url, ...named.filter((one) => endings.some((end) => one.toLowerCase().endsWith(end))));
    if (!local && media && !(url && isUrl(url))) missing.push(url ?? '');
    const stamp = Math.round(stamps[index] ?? Number.NaN);
    const timed = (cloud || sensor !== undefined) && Number.isSafeInteger(stamp);
    const frame = { at, url, path: local ?? (url ? slashed(url) : undefined), stamp: timed ? stamp + 0 : undefined };
    if (!cloud)
      return { ...frame, size: () => (local === undefined ? undefined : imageSize(files.folder.read(local))) };
    const own = sequence ? `${placeOf(channel.mediaPlace, 'frames')}[${index}]` : channel.mediaPlace;
    const fields = fieldsAbout(isObject(entry) ? entry : new Map(), own, subject, source);
    const { points, flaw } =
      (local === undefined ? undefined : inspectCloud(files.folder, local, encoding, context.options)) ?? {};
    if (flaw) fields.warn(key, `${local}: ${flaw}`);
    const ego = fields.get('ego_pose') === null ? undefined : fields.peek('ego_pose', poseIn('position', 'heading'));
    return { ...frame, ego, size: () => (points === undefined ? undefined : { width: 1, height: points }) };
  });
  warnOfMissing(missing, kind, place, context);
  if (media && body && sequence && pictures.length !== labels.length)
    source.warn(place, `${subject}: has ${count(pictures.length, 'frame')}, and its label ${labels.length}`);
  return { cloud, sequence, frames, sensor, encoding };
}

/** As an input in OSL. A still that has no file is taken to have its sample's name. */
export function inputOf({ cloud, sequence, frames, ...pictures }: Media, name: string): JsonObject {
  if (sequence) {
    const input = objectOf({ type: cloud ? CLOUD_TYPE : SEQUENCE_TYPE, path: '.' });
    return withPictures(input, { ...pictures, ...sharedPlacement(frames) });
  }
  const { path = name + (cloud ? '.pcd' : '.jpg'), ego, mount, lens } = frames[0] ?? {};
  return withPictures(objectOf({ type: cloud ? CLOUD_TYPE : 'image', path }), { ...pictures, ego, mount, lens });
}
