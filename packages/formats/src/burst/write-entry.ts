import { encodeRle, type Mask, maskBounds, maskHolds, type Size, sameSize } from '@touchline/geometry';
import { figureAsMask, figureBounds, type Outline, readStroke } from '@touchline/model';
import { listIn, numberIn, objectIn, objectOf, textIn } from '../hub/values.ts';
import type { Json, JsonObject } from '../json/value.ts';
import { digestOf } from '../objects/digest.ts';
import { type ObjectOutlet, withRest } from '../objects/outlet.ts';
import type { Appearance } from '../objects/reel.ts';
import { flagsFor } from './flags.ts';
import { cueOf, point } from './read-entry.ts';

/** The box and the point of a mask that has been edited. A point that is still on the object stays. */
function cuesOn(mask: Mask, rest: JsonObject): JsonObject {
  const { x, y, width, height } = maskBounds(mask);
  const [column = -1, row = -1] = point.read(rest.get('point') ?? null) ?? [];
  const run = Math.floor(mask.edges.length / 4) * 2;
  const pixel = Math.floor(((mask.edges[run] ?? 0) + (mask.edges[run + 1] ?? 0)) / 2);
  const moved = rest.has('point') && !maskHolds(mask, column, row);
  return objectOf({
    bbox: rest.has('bbox') ? [x, y, width, height] : undefined,
    point: moved ? [Math.floor(pixel / mask.height), pixel % mask.height] : undefined,
  });
}

/** For an entry that came as a box or a point alone, and still is one. */
function cuesAlone(outline: Outline, rest: JsonObject | undefined): JsonObject | undefined {
  const cue = rest?.has('rle') ? undefined : cueOf(rest);
  if (cue?.type !== outline.type) return undefined;
  if (JSON.stringify(cue.points) === JSON.stringify(outline.points)) return new Map();
  const { x, y, width, height } = figureBounds(outline);
  return objectOf(
    cue.type === 'box' ? { bbox: [x, y, width, height].map(Math.round) } : { point: [x, y].map(Math.round) },
  );
}

function geometryOf(
  { shape, outline }: Appearance,
  kept: JsonObject | undefined,
  size: Size,
  outlet: ObjectOutlet,
): JsonObject | undefined {
  const rest = objectIn(kept, 'rest');
  if (outline) {
    const cues = cuesAlone(outline, rest);
    outlet.lose('outlines, which become masks', Number(!cues));
    return cues ?? objectOf({ rle: encodeRle(figureAsMask(outline, size)) });
  }
  const stroke = shape?.geometry?.type === 'mask' ? shape.geometry : undefined;
  if (!stroke) return kept && new Map();
  if (!sameSize(stroke, size)) return undefined;
  outlet.lose('damaged masks that have been painted over', Number(shape?.damaged !== undefined));
  const entry = objectOf({ rle: stroke.rle });
  const stale = rest && cueOf(rest) && textIn(kept, 'cued') !== digestOf(stroke.rle);
  const mask = stale ? readStroke(stroke) : undefined;
  return rest && mask && !(mask instanceof Error) ? withRest(entry, cuesOn(mask, rest)) : entry;
}

/** Undefined for what has no pixels to write. */
export function writeEntry(
  appearance: Appearance,
  size: Size,
  usual: JsonObject | undefined,
  outlet: ObjectOutlet,
): Json | undefined {
  const { shape, attributes } = appearance;
  const kept = outlet.keptOn(shape);
  outlet.lose('attributes of objects', attributes.length);
  if (kept?.has('raw') && !shape?.geometry) return listIn(kept, 'raw')[0];
  const entry = geometryOf(appearance, kept, size, outlet);
  if (!entry) {
    outlet.lose('shapes that are unreadable, missing or of the wrong size');
    return undefined;
  }
  const own = numberIn(kept, 'confidence') === shape?.confidence ? objectIn(kept, 'flags') : undefined;
  return withRest(withRest(entry, own ?? flagsFor(shape?.confidence, usual)), kept?.get('rest'));
}
