import { type Input, slashed } from '@touchline/model';
import { isObject, type Json, type JsonObject } from '../../json/value.ts';
import type { Note } from '../../notes.ts';
import { Fields, millis, placeOf, type Reader } from '../fields.ts';
import { ownKeyOf, putBlocks } from './block.ts';
import { side } from './values.ts';

/* What an input says of its pictures, under its own `touchline` key. */

type Frames = NonNullable<Input['frames']>;

const frames: Reader<Frames> = {
  read: (value) => {
    if (!Array.isArray(value)) return undefined;
    const found: Frames[number][] = [];
    for (const entry of value) {
      if (!isObject(entry)) return undefined;
      const [path, at] = [entry.get('path'), millis.read(entry.get('time_ms') ?? null)];
      const known = entry.size === (typeof path === 'string' ? 2 : 1);
      if (!known || at === undefined || at <= (found.at(-1)?.at ?? Number.NEGATIVE_INFINITY)) return undefined;
      found.push(typeof path === 'string' ? { path: slashed(path), at } : { at });
    }
    return found;
  },
  expected: 'a list of frames; give each a "path" and a "time_ms" later than the one before, and nothing else',
};

export function takePictures(input: Fields, notes: Note[]): Pick<Input, 'width' | 'height' | 'frames'> {
  const own = input.get('touchline');
  if (!isObject(own) || own.size === 0) return {};
  const fields = new Fields(own, placeOf(input.place, 'touchline'), notes);
  const size = { width: fields.take('width', side), height: fields.take('height', side) };
  const pictures = { ...size, frames: fields.take('frames', frames) };
  if (own.size === 0) input.drop('touchline');
  return pictures;
}

export function frameEntry({ path, at }: Frames[number]): JsonObject {
  return new Map<string, Json>(path === undefined ? [] : [['path', path]]).set('time_ms', at);
}

export function withPictures(entry: Json, { width, height, frames }: Input): Json {
  if (!isObject(entry) || (width ?? height ?? frames) === undefined) return entry;
  const own = ownKeyOf(entry);
  if (width !== undefined) own.set('width', width);
  if (height !== undefined) own.set('height', height);
  if (frames?.length === 0) own.set('frames', []);
  putBlocks(own, { frames: frames?.map(frameEntry) ?? [] });
  return entry;
}
