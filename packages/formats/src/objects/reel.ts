import type { Size } from '@touchline/geometry';
import {
  ASSUMED_FPS,
  attributesOf,
  CLOUD_TYPE,
  confidenceOf,
  continues,
  type Extra,
  type Frame,
  figureBounds,
  type Input,
  type Key,
  keyIndex,
  liveRecords,
  type Millis,
  type Outline,
  outlineBetween,
  outlineOf,
  partition,
  picturePath,
  quote,
  type Sample,
  type Solid,
  solidBetween,
  solidOf,
  type Track,
  UserError,
} from '@touchline/model';
import { type ExportedObjects, type FlatShape, flatten } from './flatten.ts';

/** A track on one frame. Without a shape of its own there, it is interpolated. */
export interface Appearance {
  track: Track;
  number: number;
  shape?: FlatShape;
  outline?: Outline;
  solid?: Solid;
  /** Set for a prediction, and for what is interpolated from one. */
  confidence?: number;
  attributes: Extra;
}

export interface ReelFrame {
  /** In its input, from 0. */
  index: number;
  at: Millis;
  path?: string;
  stamp?: number;
  record?: Frame;
  /** From the back to the front. */
  appearances: Appearance[];
}

/** One input as a row of pictures with all that is on each, which is how formats without interpolation have it. */
export interface Reel {
  input: Input;
  frames: ReelFrame[];
  fps: number;
  /** Unset if neither the input nor a mask tells it. */
  size?: Size;
  /** Its frames are not known, and have been counted from its frame rate. */
  guessed: boolean;
  /** How many of the tracks' keys lie on none of its frames. */
  strays: number;
}

/** Frames that are counted from a rate get whole milliseconds. */
const MOST_FPS = 1000;
const MOST_FRAMES = 2_000_000;

export const PICTURE_TYPES: readonly (string | undefined)[] = ['video', 'image', 'image_sequence', 'frames_npy'];

export function isStill({ type, frames }: Input): boolean {
  return type === 'image' || (type === CLOUD_TYPE && !frames);
}

function steadyFrames(fps: number, until: Millis, name: string): { at: Millis }[] {
  const length = Math.max(Math.floor(((until + 0.5) * fps) / 1000), 0) + 1;
  if (length > MOST_FRAMES) {
    throw new UserError(
      'limit',
      `${quote(name)}: has an object beyond frame ${MOST_FRAMES}; remove it, or export as OSL`,
    );
  }
  return Array.from({ length }, (_, index) => ({ at: Math.round((index * 1000) / fps) }));
}

/** The last frame that starts at `at` or before. */
function frameAt(frames: readonly ReelFrame[], at: Millis): number {
  return partition(frames, (frame) => frame.at <= at) - 1;
}

/** Returns how many of its keys found no frame. */
function place(track: Track, { input, frames, fps }: Reel, objects: ExportedObjects): number {
  const [keys, number] = [objects.index.keysOf(track.id, input.id), objects.numberOf(track)];
  const end = (frames.at(-1)?.at ?? 0) + 1000 / fps;
  const from = (key: Key): Appearance => ({
    track,
    number,
    confidence: confidenceOf(key),
    attributes: attributesOf({ track, key }),
  });
  let placed = 0;
  for (let index = Math.max(frameAt(frames, keys[0]?.at ?? end), 0); index < frames.length; index++) {
    const frame = frames[index];
    if (!frame) break;
    const found = keyIndex(keys, frame.at);
    const [before, next] = [keys[found - 1], keys[found]];
    if (next && next.at < (frames[index + 1]?.at ?? end)) {
      const shape = flatten(next);
      const figure = { outline: outlineOf(next), solid: solidOf(next) };
      if (shape) frame.appearances.push({ ...from(next), shape, ...figure });
      placed++;
    } else if (before && continues(before)) {
      const figure = { outline: outlineBetween(before, next, frame.at), solid: solidBetween(before, next, frame.at) };
      frame.appearances.push({ ...from(before), ...figure });
    } else if (!next) break;
  }
  return keys.length - placed;
}

function sizeOf({ input: { width, height }, frames }: Reel): Size | undefined {
  if (width && height) return { width, height };
  for (const { appearances } of frames) {
    for (const { shape } of appearances) if (shape?.geometry?.type === 'mask') return shape.geometry;
  }
  return undefined;
}

/** The least size that holds every outline. */
export function reachOf({ frames }: Reel): Size {
  const size = { width: 1, height: 1 };
  for (const { outline } of frames.flatMap(({ appearances }) => appearances)) {
    const { x = 0, y = 0, width = 0, height = 0 } = outline ? figureBounds(outline) : {};
    size.width = Math.min(Math.max(size.width, Math.ceil(x + width)), 65_535);
    size.height = Math.min(Math.max(size.height, Math.ceil(y + height)), 65_535);
  }
  return size;
}

export function reelOf(sample: Sample, input: Input, objects: ExportedObjects): Reel {
  const { index } = objects;
  const records = liveRecords(sample.records, 'frame').filter(({ time }) => time.input === input.id);
  const known = isStill(input) ? [{ at: 0, path: input.path }] : input.frames;
  const latest = [
    ...index.tracks.map(({ id }) => index.keysOf(id, input.id).at(-1)),
    ...records.map(({ time }) => time),
  ].reduce((most, key) => Math.max(most, key?.at ?? 0), 0);
  const span = (known?.at(-1)?.at ?? 0) - (known?.[0]?.at ?? 0);
  const fps =
    (known && span > 0 ? (input.type !== 'video' && input.fps) || ((known.length - 1) * 1000) / span : input.fps) ??
    ASSUMED_FPS;
  const all = (known ?? steadyFrames(Math.min(fps, MOST_FPS), latest, sample.name)).map(
    (frame, n): ReelFrame => ({ ...frame, index: n, appearances: [] }),
  );
  const first = input.trimStart === undefined ? 0 : frameAt(all, input.trimStart);
  const frames = all.filter(({ at }, n) => n >= first && at < (input.trimEnd ?? Number.POSITIVE_INFINITY));
  const reel: Reel = { input, frames, fps, guessed: !known, strays: 0 };
  for (const track of index.tracks) reel.strays += place(track, reel, objects);
  for (const record of records) {
    const frame = frames[frameAt(frames, record.time.at)];
    if (frame) frame.record ??= record;
  }
  return { ...reel, size: sizeOf(reel) };
}

/** The name that a frame of a video gets. Scorers read its number from the digits at the end. */
export function frameFileName({ index }: ReelFrame): string {
  return `frame${String(index).padStart(6, '0')}.jpg`;
}

/** Where a frame's file is, as paths are stored. Undefined for a frame of a video. */
export function framePath({ input }: Reel, { index }: ReelFrame): string | undefined {
  return picturePath(input, isStill(input) ? undefined : index)?.replace(/^\.\//, '');
}
