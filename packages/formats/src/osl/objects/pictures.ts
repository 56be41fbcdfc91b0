import { type Input, type Placement, slashed } from '@touchline/model';
import { isObject, type Json, type JsonObject } from '../../json/value.ts';
import type { Note } from '../../notes.ts';
import { Fields, millis, placeOf, type Reader } from '../fields.ts';
import { ownKeyOf, putBlocks } from './block.ts';
import { entriesOf, lens, pose, signals } from './space.ts';
import { integer, side, text } from './values.ts';

/* What an input says of its pictures or clouds, and of its sensor, under its own `touchline` key. */

export type InputFrame = NonNullable<Input['frames']>[number];
export type Pictures = Pick<Input, 'width' | 'height' | 'frames' | 'sensor' | 'encoding' | 'signals'> & Placement;

/** Without the keys that have no value, which would otherwise be stored with every frame. */
function stated<T extends object>(values: T): T {
  for (const [key, value] of Object.entries(values)) if (value === undefined) Reflect.deleteProperty(values, key);
  return values;
}

function takePlacement(fields: Fields): Placement {
  return { ego: fields.take('ego', pose), mount: fields.take('mount', pose), lens: fields.take('lens', lens) };
}

const frames: Reader<InputFrame[]> = {
  read: (value) => {
    if (!Array.isArray(value)) return undefined;
    const found: InputFrame[] = [];
    for (const entry of value) {
      if (!isObject(entry)) return undefined;
      const fields = new Fields(new Map(entry), '', []);
      const [path, at] = [fields.take('path', text), fields.take('time_ms', millis)];
      const rest = { stamp: fields.take('timestamp_us', integer), ...takePlacement(fields) };
      if (fields.rest.size > 0 || at === undefined || at <= (found.at(-1)?.at ?? Number.NEGATIVE_INFINITY))
        return undefined;
      found.push(stated({ path: path && slashed(path), at, ...rest }));
    }
    return found;
  },
  expected:
    'a list of frames; give each a "path" and a "time_ms" later than the one before, and besides only a "timestamp_us", an "ego", a "mount" or a "lens"',
};

export function takePictures(input: Fields, notes: Note[]): Pictures {
  const own = input.get('touchline');
  if (!isObject(own) || own.size === 0) return {};
  const fields = new Fields(own, placeOf(input.place, 'touchline'), notes);
  const pictures = stated({
    width: fields.take('width', side),
    height: fields.take('height', side),
    sensor: fields.take('sensor', text),
    encoding: fields.take('encoding', text),
    ...takePlacement(fields),
    signals: fields.take('signals', signals),
    frames: fields.take('frames', frames),
  });
  if (own.size === 0) input.drop('touchline');
  return pictures;
}

export function frameEntry({ path, at, stamp, ego, mount, lens }: InputFrame): JsonObject {
  return entriesOf({ path, time_ms: at, timestamp_us: stamp, ego, mount, lens });
}

export function withPictures<T extends Json>(entry: T, pictures: Pictures): T {
  const { width, height, sensor, encoding, ego, mount, lens, signals, frames } = pictures;
  const values = entriesOf({ width, height, sensor, encoding, ego, mount, lens, signals });
  if (!isObject(entry) || (values.size === 0 && !frames)) return entry;
  const own = ownKeyOf(entry);
  for (const [key, value] of values) own.set(key, value);
  if (frames?.length === 0) own.set('frames', []);
  putBlocks(own, { frames: frames?.map(frameEntry) ?? [] });
  return entry;
}
