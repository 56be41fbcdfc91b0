import { type Clock, type Input, type RecordId, readStroke, Shape, Stroke, type Time } from '@touchline/model';
import { printCompact } from '../../json/print.ts';
import { ExactNumber, type Json, toPlain } from '../../json/value.ts';
import { type Fields, millis, type Reader } from '../fields.ts';
import type { Identity, SampleReader } from '../sample-reader.ts';
import { sourceOf } from './block.ts';
import { isLineType, line, turn, vector } from './space.ts';
import { flag, integer, integers, isOutlineType, outline, takeAttributes, text } from './values.ts';

/** The sample that objects are read into. */
export interface Stage {
  reader: SampleReader;
  inputs: readonly Input[];
  clock: Clock;
  /** Its block is of a version that has solids. */
  spatial: boolean;
}

/** Takes nothing unless it can tell the moment. `frame` is written for scripts, and counts only without a position. */
export function takeMoment(fields: Fields, { inputs, clock }: Stage): Time | undefined {
  const detached = fields.get('input') === null;
  const index = fields.has('input') && !detached ? fields.peek('input', integer) : 0;
  const input = detached || index === undefined ? undefined : inputs[index];
  if (fields.has('input') && !detached && !input) {
    if (index !== undefined) fields.warn('input', `the sample has no input ${index}; they count from 0`);
    return undefined;
  }
  const frame = input?.frames?.[integer.read(fields.get('frame') ?? null) ?? -1];
  const byFrame = frame && !fields.has('position_ms');
  const start = byFrame ? clock.position({ input: input?.id, at: frame.at }) : fields.need('position_ms', millis);
  if (start === undefined) return undefined;
  fields.drop('input');
  if (frame) fields.drop('frame');
  const time = clock.time({ start }, input?.id);
  return input ? time : { at: time.at };
}

const size: Reader<{ width: number; height: number }> = {
  read: (value) => {
    const [height = 0, width = 0, more] = integers.read(value) ?? [];
    const fits = more === undefined && Stroke.safeParse({ type: 'mask', width, height, rle: '' }).success;
    return fits ? { width, height } : undefined;
  },
  expected: 'a size; use [height, width]',
};

function takeStrokes(fields: Fields, name: string): Stroke[] {
  for (const key of ['size', 'counts']) fields.expect(key);
  const [sides, rle] = [fields.peek('size', size), fields.peek('counts', text)];
  if (!sides || rle === undefined) return [];
  const stroke: Stroke = { type: 'mask', ...sides, rle };
  const erased = fields.take('erased_counts', text);
  for (const key of ['type', 'size', 'counts']) fields.drop(key);
  const mask = readStroke(stroke);
  if (mask instanceof Error) fields.warn('counts', `the mask of ${name} cannot be read: ${mask.message}`);
  return erased === undefined ? [stroke] : [{ ...stroke, rle: erased, erase: true }, stroke];
}

/** Anything else under this key is the file's own, and is carried along. */
function takePicture(fields: Fields): Shape['picture'] {
  const picture = Shape.shape.picture.safeParse(toPlain(fields.get('picture') ?? null)).data;
  if (picture) fields.drop('picture');
  return picture;
}

type Drawn = Pick<Shape, 'geometry' | 'spelling'>;

/** Takes the keys that a figure was read from, keeping the spelling of those with numbers such as `1.0`. */
function taken(fields: Fields, geometry: Shape['geometry'], ...keys: string[]): Drawn {
  if (!geometry) return {};
  const exact = (value: Json): boolean => (Array.isArray(value) ? value.some(exact) : value instanceof ExactNumber);
  const spelling = keys.flatMap((key) => {
    const value = fields.get(key) ?? null;
    return exact(value) ? [[key, printCompact(value)] as const] : [];
  });
  for (const key of ['type', ...keys]) fields.drop(key);
  return { geometry, spelling: spelling.length > 0 ? spelling : undefined };
}

function takeCuboid(fields: Fields): Drawn {
  const keys = ['center', 'dimensions', 'rotation'];
  for (const key of keys) fields.expect(key);
  const [center, size] = [fields.peek('center', vector), fields.peek('dimensions', vector)];
  const rotation = fields.peek('rotation', turn);
  return taken(fields, center && size && rotation && { type: 'cuboid', center, size, rotation }, ...keys);
}

function takeOutline(fields: Fields, spatial: boolean): Drawn {
  const type = fields.get('type');
  if (!spatial && (type === 'cuboid' || isLineType(type))) {
    fields.warn('type', `${type} is not a type in version 1; give this sample's objects "version": 2`);
    return {};
  }
  if (type === 'cuboid') return takeCuboid(fields);
  if (!isOutlineType(type) && !isLineType(type)) {
    const types = 'box, polygon, polyline, point, mask, cuboid, polygon3d, polyline3d or point3d';
    if (type !== undefined || fields.has('points')) fields.warn('type', `is not ${types}`);
    return {};
  }
  fields.expect('points');
  const geometry = isLineType(type) ? fields.peek('points', line(type)) : fields.peek('points', outline(type));
  return taken(fields, geometry, 'points');
}

/** `name` says which track it is, for messages. */
export function readShape(
  fields: Fields,
  identity: Identity,
  track: RecordId,
  time: Time,
  name: string,
  { reader, spatial }: Stage,
): void {
  const strokes = fields.get('type') === 'mask' ? takeStrokes(fields, name) : undefined;
  const drawn: Drawn = strokes ? { geometry: strokes.at(-1) } : takeOutline(fields, spatial);
  const picture = takePicture(fields);
  const confidence = reader.confidence(fields).confidence ?? (reader.context.predictions ? 1 : undefined);
  const shape: Shape = {
    kind: 'shape',
    ...identity,
    track,
    time,
    geometry: drawn.geometry,
    between: fields.take('keyframe', flag) === false || undefined,
    last: fields.take('last', flag) || undefined,
    confidence,
    extra: takeAttributes(fields),
    ...sourceOf(fields),
  };
  if (picture) shape.picture = picture;
  if (drawn.spelling) shape.spelling = [...(shape.spelling ?? []), ...drawn.spelling];
  if (!strokes?.[0]?.erase) {
    reader.records.push(shape);
    return;
  }
  // Strokes over pixels that are in a missing file: the shape stands for those, as it did when they were made.
  reader.records.push({ ...shape, geometry: undefined });
  for (const geometry of strokes) {
    reader.records.push({ kind: 'shape', ...reader.identity(null), track, time, geometry, confidence });
  }
}
