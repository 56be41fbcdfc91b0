import { emptyMask, intersect, type Mask, type Size, sameSize, subtract, union } from '@touchline/geometry';
import { readStroke, type Stroke, strokeOf } from '@touchline/model';
import { objectIn, objectOf, textIn } from '../hub/values.ts';
import type { Json, JsonObject } from '../json/value.ts';
import { type ObjectOutlet, withRest } from '../objects/outlet.ts';
import { integers, side } from '../osl/objects/values.ts';
import { type Bitmap, digestOfStrokes, readBitmap, writeBitmap } from './bitmap.ts';
import type { LocalFiles } from './local-files.ts';
import type { Placed } from './write-annotation.ts';

/** What the bitmaps of one label are written with. */
export interface BitmapContext {
  outlet: ObjectOutlet;
  files: LocalFiles;
  name: string;
  savedAs: string | undefined;
}

export function strokesOf(placed: readonly Placed[]): Map<number, Stroke> {
  return new Map(
    placed.flatMap(({ pixels, shape }) =>
      shape?.geometry?.type === 'mask' ? [[pixels, shape.geometry] as const] : [],
    ),
  );
}

function decoded(stroke: Stroke | undefined, size: Size): Mask | undefined {
  const mask = stroke && sameSize(stroke, size) ? readStroke(stroke) : undefined;
  return mask instanceof Error ? undefined : mask;
}

/** `under` has the pixels that were missing when the strokes were made, which then cover them. */
function compose(placed: readonly Placed[], size: Size, under: Bitmap | undefined, outlet: ObjectOutlet): Bitmap {
  const masks = new Map<number, Mask>();
  let covered = emptyMask(size);
  for (const [id, stroke] of [...strokesOf(placed)].reverse()) {
    const mask = decoded(stroke, size);
    if (!mask) outlet.lose('masks that are damaged or of the wrong size');
    else {
      outlet.lose('masks’ parts that lie under another mask', Number(intersect(mask, covered).edges.length > 0));
      masks.set(id, subtract(mask, covered));
      covered = union(covered, mask);
    }
  }
  for (const { pixels, shape, kept } of placed) {
    const base = kept?.has('pixels') ? under?.masks.get(pixels) : undefined;
    if (!base) continue;
    const left = subtract(subtract(base, covered), decoded(shape?.erased, size) ?? emptyMask(size));
    masks.set(pixels, union(left, masks.get(pixels) ?? emptyMask(size)));
  }
  return { width: size.width, height: size.height, masks };
}

/** Named by its content, so that it never replaces the bitmap of an earlier export. */
function save(bitmap: Bitmap, ending: string, { outlet, name }: BitmapContext): string {
  return outlet.file(`bitmaps/${name.replaceAll('/', '_').slice(0, 40)}_${ending}`, '.png', () => [
    writeBitmap(bitmap),
  ]);
}

/** Edits go over the missing bitmap if it has turned up. Otherwise its URL stays, for it alone has the other pixels. */
function overMissing(
  placed: readonly Placed[],
  missing: readonly number[],
  given: Json | undefined,
  context: BitmapContext,
): string | undefined {
  const { files, outlet } = context;
  const strokes = strokesOf(placed);
  const erased = placed.flatMap(({ shape }) => shape?.erased ?? []);
  const removed = missing.filter((id) => !placed.some(({ pixels, kept }) => pixels === id && kept?.has('pixels')));
  if (strokes.size + erased.length + removed.length === 0) return undefined;
  const path = files.find(textIn(given, 'url'), context.savedAs);
  const bytes = path === undefined ? undefined : files.folder.read(path);
  const under = bytes && readBitmap(bytes, new Set(missing));
  const [size] = strokes.values();
  if (typeof under === 'object' && sameSize(under, size ?? under)) {
    const bitmap = compose(placed, under, under, outlet);
    for (const [id, mask] of under.masks)
      if (!missing.includes(id) && !bitmap.masks.has(id)) bitmap.masks = new Map([[id, mask], ...bitmap.masks]);
    return save(bitmap, digestOfMasks(bitmap), context);
  }
  outlet.lose('changes to bitmaps that are missing, whose URLs stay; the paint is written as …_painted.png');
  if (size) save(compose(placed, size, undefined, outlet), 'painted', context);
  return undefined;
}

/** A frame's `segmentation_bitmap`, if it needs a new one. */
export function writeFrameBitmap(
  placed: readonly Placed[],
  kept: JsonObject | undefined,
  wanted: Size | undefined,
  context: BitmapContext,
): JsonObject | undefined {
  const given = objectIn(kept, 'rest')?.get('segmentation_bitmap');
  const linked = (url: string | undefined): JsonObject | undefined =>
    url === undefined ? undefined : withRest(objectOf({ url }), given);
  const missing = integers.read(kept?.get('missing') ?? null);
  if (missing) return linked(overMissing(placed, missing, given, context));
  const strokes = strokesOf(placed);
  if (textIn(kept, 'bitmap') === digestOfStrokes(strokes)) return undefined;
  const [height, width] = integers.read(kept?.get('size') ?? null)?.map(side.read) ?? [];
  const before = width && height ? { width, height } : undefined;
  const drawn = [...strokes.values()];
  const size =
    drawn.find((stroke) => sameSize(stroke, wanted ?? stroke)) ?? drawn[0] ?? before ?? (kept ? undefined : wanted);
  if (!size) return undefined;
  const bitmap = compose(placed, size, undefined, context.outlet);
  return linked(save(bitmap, digestOfMasks(bitmap), context));
}

function digestOfMasks({ masks }: Bitmap): string {
  return digestOfStrokes(new Map(Array.from(masks, ([id, mask]) => [id, strokeOf(mask)]))).slice(0, 10);
}
