import { numberIn, objectIn, objectOf, without } from '../hub/values.ts';
import type { JsonObject } from '../json/value.ts';
import { withRest } from '../objects/outlet.ts';
import type { Appearance } from '../objects/reel.ts';
import { objectOfExtra } from '../osl/objects/block.ts';
import { pointsOf } from '../osl/objects/write.ts';
import { hasPixels, isPixelId } from './bitmap.ts';
import { outlineTypeOf, VECTOR_TYPES } from './kinds.ts';
import { pixelIdOf } from './read-annotation.ts';
import { identityOf } from './read-tracks.ts';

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

export function writeAnnotation(
  { track, shape, outline, attributes, kept, ids }: Placed,
  sequence: boolean,
): JsonObject {
  const stated = objectIn(kept, 'category');
  const category = stated && numberIn(stated, 'of') === track.category ? stated.get('category_id') : track.category;
  const keyframe = shape !== undefined && !shape.between;
  const rest = objectIn(kept, 'rest');
  const own = objectOf({
    category_id: category,
    type:
      outline && (outlineTypeOf(rest?.get('type')) === outline.type ? rest?.get('type') : VECTOR_TYPES[outline.type]),
    points: outline && pointsOf(shape ?? {}, outline),
    is_keyframe: outline && sequence && !(keyframe && kept?.has('unmarked')) ? keyframe : undefined,
    attributes: attributes.length > 0 ? objectOfExtra(attributes) : undefined,
  });
  return withRest(
    new Map([...ids, ...own]),
    rest && shape?.geometry?.type === 'mask' && rest.get('points') ? without(rest, ['type', 'points']) : rest,
  );
}
