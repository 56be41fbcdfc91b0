import { anglesOf, type Cuboid } from '@touchline/geometry';
import { numberIn, objectIn, objectOf, without } from '../hub/values.ts';
import type { JsonObject } from '../json/value.ts';
import { withRest } from '../objects/outlet.ts';
import type { Appearance } from '../objects/reel.ts';
import { objectOfExtra } from '../osl/objects/block.ts';
import { pointsOf } from '../osl/objects/write.ts';
import { hasPixels, isPixelId } from './bitmap.ts';
import { isCuboid, outlineTypeOf, VECTOR_TYPES } from './kinds.ts';
import { pixelIdOf } from './read-annotation.ts';
import { identityOf } from './read-tracks.ts';
import { cuboidIn, quaternionEntry, xyzEntry } from './space.ts';

/** An appearance, with what was kept of it and the ids that it has in its frame. */
export interface Placed extends Appearance {
  kept: JsonObject | undefined;
  ids: JsonObject;
  /** Its id in the bitmap. */
  pixels: number;
}

/** The ids that the file gave, while they still say which track it is to whatever refers to it. */
function statedIds(
  { number, shape }: Appearance,
  kept: JsonObject | undefined,
  linked: ReadonlySet<number | undefined>,
): JsonObject | undefined {
  const ids = objectIn(kept, 'ids');
  if (!ids || numberIn(kept, 'track') !== number) return undefined;
  if (shape?.geometry?.type === 'mask' && !isPixelId(pixelIdOf(ids)) && hasPixels(shape.geometry)) return undefined;
  return linked.has(number) && identityOf(ids) !== number ? undefined : ids;
}

/** Gives each its ids. Old labels number every frame anew, so a new object may find its own number taken. */
export function placeAll(
  entries: readonly { appearance: Appearance; kept: JsonObject | undefined }[],
  reserved: readonly number[],
  linked: ReadonlySet<number | undefined>,
): Placed[] {
  const claimed = new Set<number | undefined>();
  const settled = entries.map(({ appearance, kept }) => {
    const ids = statedIds(appearance, kept, linked);
    const pixels = numberIn(kept, 'pixels') ?? (ids && pixelIdOf(ids));
    if (appearance.shape?.geometry?.type !== 'mask' && !kept?.has('pixels')) return { appearance, kept, ids, pixels };
    // Masks from two files may have had one id, each in its own bitmap.
    if (claimed.has(pixels)) return { appearance, kept };
    claimed.add(pixels);
    return { appearance, kept, ids, pixels };
  });
  const taken = new Set([...reserved, ...settled.flatMap(({ pixels }) => pixels ?? [])]);
  const wanted = new Set(entries.map(({ appearance }) => appearance.number));
  let spare = 1;
  const free = ({ number, shape }: Appearance): number => {
    const fits = shape?.geometry?.type !== 'mask' || isPixelId(number);
    while (taken.has(spare) || wanted.has(spare)) spare++;
    const id = fits && !taken.has(number) ? number : spare;
    taken.add(id);
    return id;
  };
  return settled.map(({ appearance, kept, ids, pixels = ids ? 0 : free(appearance) }) => ({
    ...appearance,
    kept,
    pixels,
    ids: ids ?? objectOf({ id: pixels, track_id: appearance.number }),
  }));
}

/** Less than this, in radians, is the noise of arithmetic. */
const LEVEL = 1e-9;

/** Only what differs from the annotation as it came. `whole` asks for a `rotation` also where the yaw says all. */
function cuboidEntries({ center, size, rotation }: Cuboid, rest: JsonObject | undefined, whole: boolean): JsonObject {
  const before = rest && isCuboid(rest) ? cuboidIn(rest) : undefined;
  const differs = (now: readonly number[], old: readonly number[] | undefined): boolean => String(now) !== String(old);
  const [{ roll, pitch, yaw }, turned] = [anglesOf(rotation), differs(rotation, before?.rotation)];
  const stated = whole || Math.abs(roll) + Math.abs(pitch) > LEVEL || (rest?.get('rotation') ?? null) !== null;
  return objectOf({
    type: before ? rest?.get('type') : 'cuboid',
    position: differs(center, before?.center) ? xyzEntry(center) : undefined,
    dimensions: differs(size, before?.size) ? xyzEntry(size) : undefined,
    yaw: turned ? yaw + 0 : undefined,
    rotation: turned && stated ? quaternionEntry(rotation) : undefined,
  });
}

const FLAT_TYPES = { polygon3d: 'polygon', polyline3d: 'polyline', point3d: 'point' } as const;

function figureEntries({ shape, outline, solid }: Placed, rest: JsonObject | undefined, foreign: boolean): JsonObject {
  if (solid?.type === 'cuboid') return cuboidEntries(solid, rest, foreign);
  const [figure, type] = solid ? [solid, FLAT_TYPES[solid.type]] : [outline, outline?.type];
  if (!figure || !type) return new Map();
  const spelled = outlineTypeOf(rest?.get('type')) === type ? rest?.get('type') : VECTOR_TYPES[type];
  return objectOf({ type: spelled, points: pointsOf(shape ?? {}, figure) });
}

/** `frame` is its number in a sequence. `foreign` says that its sample did not come from Segments.ai. */
export function writeAnnotation(placed: Placed, frame: number | undefined, foreign: boolean): JsonObject {
  const { track, shape, outline, solid, attributes, kept, ids } = placed;
  const stated = objectIn(kept, 'category');
  const category = stated && numberIn(stated, 'of') === track.category ? stated.get('category_id') : track.category;
  const keyframe = shape !== undefined && !shape.between;
  const rest = objectIn(kept, 'rest');
  const marked = (outline ?? solid) && frame !== undefined && !(keyframe && kept?.has('unmarked'));
  const own = new Map([
    ...ids,
    ...objectOf({ category_id: category }),
    ...figureEntries(placed, rest, foreign),
    ...objectOf({
      is_keyframe: marked ? keyframe : undefined,
      index: solid && !kept ? frame : undefined,
      attributes: attributes.length > 0 ? objectOfExtra(attributes) : undefined,
    }),
  ]);
  return withRest(
    own,
    rest && shape?.geometry?.type === 'mask' && rest.get('points') ? without(rest, ['type', 'points']) : rest,
  );
}
