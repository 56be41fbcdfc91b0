import { maskArea, masksOfPixels, paintMask } from '@touchline/geometry';
import { count, MAX_CLOUD_POINTS, readStroke, type Stroke, UserError } from '@touchline/model';
import { listIn, numberIn, textIn } from '../hub/values.ts';
import { ExactNumber, type Json, type JsonObject } from '../json/value.ts';
import type { ObjectOutlet } from '../objects/outlet.ts';
import { type Fields, preview } from '../osl/fields.ts';
import { integer } from '../osl/objects/values.ts';
import { type Bitmap, digestOfStrokes, isPixelId } from './bitmap.ts';
import { keeper } from './kinds.ts';

/* `point_annotations` has an id for each point of a cloud. It is read as a bitmap that is one pixel wide. */

const KEY = 'point_annotations';

/** Labels of the wrong length are fitted to the cloud, so that they can be worked on. `frame` keeps how they were. */
export function takePointLabels(fields: Fields, points: number | undefined, frame: JsonObject): Bitmap | undefined {
  const given = fields.get(KEY) ?? null;
  const ids = Array.isArray(given)
    ? given.map((value) => (typeof value === 'number' ? value : integer.read(value)))
    : [];
  const stray = ids.findIndex((id) => id !== 0 && !(Number.isInteger(id) && isPixelId(id)));
  if (!Array.isArray(given) || stray >= 0) {
    const cause = Array.isArray(given)
      ? `${preview(given[stray] ?? null)}, at ${stray}, is not an id`
      : `${preview(given)} is not a list`;
    fields.warn(KEY, `${cause}. Its objects are kept, without their points`);
    return undefined;
  }
  if (points !== undefined && points !== ids.length) {
    const fate = points > ids.length ? 'the last points have no label' : 'the last ids are kept, and not shown';
    fields.warn(KEY, `has ${count(ids.length, 'id')}, and its cloud ${count(points, 'point')}; ${fate}`);
  }
  const size = { width: 1, height: points || ids.length };
  if (size.height === 0 || size.height > MAX_CLOUD_POINTS) return undefined;
  if (size.height !== ids.length) keeper.on(frame).set('length', ids.length).set('beyond', given.slice(size.height));
  fields.rest.set(KEY, []);
  const fitted = Uint32Array.from({ length: size.height }, (_, index) => ids[index] ?? 0);
  return { ...size, masks: masksOfPixels(fitted, size) };
}

/** A release is one string, and a mask of a few bytes may stand for millions of ids. */
const MOST_CHARACTERS = 400_000_000;
const written = new WeakMap<ObjectOutlet, number>();

/** On one line, which takes a tenth of the room. */
function listOf(outlet: ObjectOutlet, ...parts: (Uint32Array | number[])[]): Json {
  const text = `[${parts.flatMap((ids) => (ids.length > 0 ? ids.join(',') : [])).join(',')}]`;
  const total = (written.get(outlet) ?? 0) + text.length;
  if (total > MOST_CHARACTERS)
    throw new UserError('limit', `${KEY}: these labels would take over 400 MB; export fewer samples, or export as OSL`);
  written.set(outlet, total);
  return new ExactNumber(text);
}

/** A frame's `point_annotations`, unless it has none or they stay as they are. `points` tells the length of a blank one. */
export function writePointLabels(
  strokes: ReadonlyMap<number, Stroke>,
  kept: JsonObject | undefined,
  points: (() => number) | undefined,
  outlet: ObjectOutlet,
): Json | undefined {
  const [before] = listIn(kept, 'size');
  const stated =
    typeof before === 'number' && before > 0 && before <= MAX_CLOUD_POINTS ? Math.floor(before) : undefined;
  if (strokes.size === 0 && stated === undefined)
    return kept || !points ? undefined : listOf(outlet, new Uint32Array(points()));
  outlet.lose('unreadable point_annotations that have been painted over', Number(kept?.has('missing') === true));
  const heights = Array.from(strokes.values(), ({ height }) => height);
  // What was painted here is as long as the cloud, which a file that came without its cloud may not be.
  const ids = new Uint32Array(heights.find((height) => height !== stated) ?? stated ?? 0);
  let painted = 0;
  for (const [id, stroke] of strokes) {
    const mask = readStroke(stroke);
    if (mask instanceof Error || mask.width !== 1) outlet.lose('masks that are damaged or of the wrong size');
    else {
      paintMask(mask, ids, id);
      painted += maskArea(mask);
    }
  }
  outlet.lose('labels of points that have another in front', painted - ids.reduce((sum, id) => sum + Math.sign(id), 0));
  const length = textIn(kept, 'bitmap') === digestOfStrokes(strokes) ? numberIn(kept, 'length') : undefined;
  if (length === undefined) return listOf(outlet, ids);
  return listOf(
    outlet,
    ids.subarray(0, length),
    listIn(kept, 'beyond').map((id) => integer.read(id) ?? 0),
  );
}
