import {
  type Clock,
  type Input,
  type RecordId,
  readStroke,
  type Shape,
  type Stroke,
  type Time,
} from '@touchline/model';
import { printCompact } from '../../json/print.ts';
import { ExactNumber } from '../../json/value.ts';
import { type Fields, millis, type Reader } from '../fields.ts';
import type { Identity, SampleReader } from '../sample-reader.ts';
import { sourceOf } from './block.ts';
import { flag, integer, integers, isOutlineType, outline, side, takeAttributes, text } from './values.ts';

/** The sample that objects are read into. */
export interface Stage {
  reader: SampleReader;
  inputs: readonly Input[];
  clock: Clock;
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
    const [height, width, more] = integers.read(value)?.map(side.read) ?? [];
    return height && width && more === undefined ? { width, height } : undefined;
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

type Drawn = Pick<Shape, 'geometry' | 'spelling'>;

function takeOutline(fields: Fields): Drawn {
  const [type, points] = [fields.get('type'), fields.get('points')];
  if (!isOutlineType(type)) {
    if (type !== undefined || points !== undefined) fields.warn('type', 'is not box, polygon, polyline, point or mask');
    return {};
  }
  const geometry = fields.need('points', outline(type));
  if (!geometry) return {};
  fields.drop('type');
  const exact = Array.isArray(points) && points.flat().some((value) => value instanceof ExactNumber);
  return { geometry, spelling: exact ? [['points', printCompact(points)]] : undefined };
}

/** `name` says which track it is, for messages. */
export function readShape(
  fields: Fields,
  identity: Identity,
  track: RecordId,
  time: Time,
  name: string,
  { reader }: Stage,
): void {
  const strokes = fields.get('type') === 'mask' ? takeStrokes(fields, name) : undefined;
  const drawn: Drawn = strokes ? { geometry: strokes.at(-1) } : takeOutline(fields);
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
