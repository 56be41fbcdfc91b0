import type { Size } from '@touchline/geometry';
import { readStroke } from '@touchline/model';
import { objectOf, without } from '../hub/values.ts';
import { printCompact } from '../json/print.ts';
import type { JsonObject } from '../json/value.ts';
import { digestOf } from '../objects/digest.ts';
import { type Fields, type Reader, score } from '../osl/fields.ts';
import { flag, text } from '../osl/objects/values.ts';
import { FLAG_KEYS, flagsFor, keeper } from './flags.ts';

function numbers(length: number, expected: string): Reader<number[]> {
  return {
    read: (value) => {
      const found = Array.isArray(value) ? value.map(score.read) : [];
      const usable = found.filter((one): one is number => one !== undefined && Math.abs(one) < 1e8);
      return found.length === length && usable.length === length ? usable : undefined;
    },
    expected,
  };
}

const bbox = numbers(4, 'a box; use [x, y, width, height]');
export const point = numbers(2, 'a point; use [x, y]');

/** What the entries of one sequence are read with. */
export interface EntryContext {
  size: Size | undefined;
  predictions: boolean;
  /** The flags of the first mask that a person drew. */
  usual?: JsonObject;
}

/** The outline of an entry without a mask: a first frame's box, or else its point. */
export function cueOf(entry: JsonObject | undefined): { type: 'box' | 'point'; points: number[][] } | undefined {
  const [x, y, width = 0, height = 0] = bbox.read(entry?.get('bbox') ?? null) ?? [];
  if (x !== undefined && y !== undefined)
    return {
      type: 'box',
      points: [
        [x, y],
        [x + width, y + height],
      ],
    };
  const at = point.read(entry?.get('point') ?? null);
  return at && { type: 'point', points: [at] };
}

function takeGeometry(fields: Fields, shape: JsonObject, size: Size | undefined): void {
  const cued = [fields.peek('bbox', bbox), fields.peek('point', point)].some(Boolean);
  const cue = fields.has('rle') ? undefined : cueOf(fields.rest);
  if (cue) {
    shape.set('type', cue.type).set('points', cue.points).set('last', true);
    return;
  }
  fields.expect('rle');
  const rle = fields.peek('rle', text);
  if (rle === undefined || !size) return;
  fields.drop('rle');
  shape.set('type', 'mask').set('size', [size.height, size.width]).set('counts', rle);
  const mask = readStroke({ type: 'mask', ...size, rle });
  if (mask instanceof Error) fields.warn('rle', `the mask cannot be read: ${mask.message}`);
  if (cued) keeper.keep(shape, 'cued', digestOf(rle));
}

/** One track on one frame, as a shape in OSL. */
export function readEntry(fields: Fields, at: number, context: EntryContext): JsonObject {
  const shape = objectOf({ position_ms: at });
  takeGeometry(fields, shape, context.size);
  const stated = (key: string): boolean => (fields.get(key) ?? null) !== null;
  const byHand = stated('is_gt') ? fields.peek('is_gt', flag) : undefined;
  const given = stated('score') ? fields.peek('score', score) : undefined;
  const confidence = context.predictions ? (given ?? 1) : byHand === false ? given : undefined;
  if (confidence !== undefined) shape.set('confidence_score', confidence);

  const flags = objectOf({ is_gt: fields.get('is_gt'), score: fields.get('score') });
  if (confidence === undefined && byHand !== false) context.usual ??= flags;
  const plain =
    (confidence !== undefined || context.usual) &&
    printCompact(flags) === printCompact(flagsFor(confidence, context.usual));
  if (!plain)
    keeper
      .on(shape)
      .set('flags', flags)
      .set('confidence', confidence ?? null);
  keeper.keep(shape, 'rest', without(fields.rest, FLAG_KEYS));
  // Marks one without a figure as ours, which goes out again.
  if (!shape.has('type')) keeper.on(shape);
  return shape;
}
