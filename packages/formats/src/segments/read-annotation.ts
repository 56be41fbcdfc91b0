import type { Categories } from '@touchline/model';
import { objectOf } from '../hub/values.ts';
import type { JsonObject } from '../json/value.ts';
import { type Fields, object, preview, score } from '../osl/fields.ts';
import { entriesOf, line } from '../osl/objects/space.ts';
import { flag, integer, outline, trackNumber } from '../osl/objects/values.ts';
import { isCuboid, keeper, outlineTypeOf, VECTOR_TYPES } from './kinds.ts';
import { type DraftTrack, identityOf, type Tracks } from './read-tracks.ts';
import { cuboidIn, quaternion, xyz } from './space.ts';

const ID_KEYS = ['id', 'track_id'];

/** The id that an annotation's pixels have in a bitmap. */
export function pixelIdOf(annotation: JsonObject): number | undefined {
  return trackNumber.read(annotation.get('id') ?? null) ?? identityOf(annotation);
}

export function isVector(annotation: JsonObject): boolean {
  return (
    (annotation.get('points') ?? null) !== null ||
    outlineTypeOf(annotation.get('type')) !== undefined ||
    isCuboid(annotation)
  );
}

/** An empty or null value stays, and so goes out as it came. */
export function takeValues(fields: Fields, key: string): JsonObject | undefined {
  const values = fields.get(key) === null ? undefined : fields.peek(key, object);
  if (!values?.size) return undefined;
  fields.drop(key);
  return values;
}

/**
 * Finds the annotation's track. Ids and a category that are not simply that track's are kept on the shape, as are
 * `unfit` ids, which a writer would replace: those that several share, or that no pixel can have.
 */
export function takeTrack(
  fields: Fields,
  shape: JsonObject,
  { at, unfit }: { at: number; unfit: ReadonlySet<number | undefined> },
  tracks: Tracks,
  categories: Categories,
): DraftTrack {
  const identity = identityOf(fields.rest);
  if (identity === undefined) fields.warn('id', 'is missing or is not a whole number');
  fields.expect('category_id');
  const category = fields.peek('category_id', integer);
  const certain = trackNumber.read(fields.get('track_id') ?? null) !== undefined;
  const twin = identity !== undefined && tracks.isOn(identity, at);
  const track = tracks.claim(identity, category, certain, at);
  if (twin)
    fields.warn(certain ? 'track_id' : 'id', `stands twice in one frame; this one is shown as track ${track.number}`);
  if (
    category !== undefined &&
    categories.records.length > 0 &&
    !categories.get(category).listed &&
    !track.json.has('shapes')
  ) {
    fields.warn('category_id', `the category ${category} is not in the configuration; add it there`);
  }
  if (category !== undefined && category !== track.category) {
    fields.warn(
      'category_id',
      `is ${category} here, and ${track.category ?? 'missing'} on the track’s first frame, which counts`,
    );
  }
  if (unfit.has(track.number) || !ID_KEYS.every((key) => fields.get(key) === track.number)) {
    keeper
      .on(shape)
      .set('ids', objectOf({ id: fields.get('id'), track_id: fields.get('track_id') }))
      .set('track', track.number);
  }
  if (category === undefined || category !== track.category) {
    keeper.on(shape).set('category', objectOf({ category_id: fields.get('category_id'), of: track.category }));
  }
  for (const key of [...ID_KEYS, 'category_id']) fields.drop(key);
  return track;
}

/** Its values stay with the annotation too, and go out as they came until they are edited. */
function takeCuboid(fields: Fields): JsonObject | undefined {
  for (const key of ['position', 'dimensions']) {
    fields.expect(key);
    fields.peek(key, xyz);
  }
  if ((fields.get('rotation') ?? null) !== null) fields.peek('rotation', quaternion);
  else if (fields.get('yaw') !== null) fields.peek('yaw', score);
  const { center, size: dimensions, rotation } = cuboidIn(fields.rest);
  return center && dimensions && rotation && entriesOf({ type: 'cuboid', center, dimensions, rotation });
}

function takePoints(fields: Fields, cloud: boolean): JsonObject | undefined {
  const [given, points] = [fields.get('type'), fields.get('points')];
  const type = outlineTypeOf(given);
  if (!type || (cloud && type === 'box')) {
    const cause = given === undefined ? 'is missing' : `${preview(given)} is not a type`;
    const types = Object.values(VECTOR_TYPES).join(', ');
    fields.warn('type', `${cause}; use ${cloud ? types.replace('bbox', 'cuboid') : types}`);
    return undefined;
  }
  const figure =
    cloud && type !== 'box' ? fields.need('points', line(`${type}3d`)) : fields.need('points', outline(type));
  if (figure && given === VECTOR_TYPES[type]) fields.drop('type');
  return figure && objectOf({ type: figure.type, points });
}

export function takeVector(
  fields: Fields,
  shape: JsonObject,
  { sequence, cloud }: { sequence: boolean; cloud: boolean },
): void {
  const figure = cloud && isCuboid(fields.rest) ? takeCuboid(fields) : takePoints(fields, cloud);
  for (const [key, value] of figure ?? []) shape.set(key, value);
  if (!figure || !sequence) return;
  const keyframe = fields.get('is_keyframe') === null ? undefined : fields.take('is_keyframe', flag);
  if (keyframe === undefined) keeper.keep(shape, 'unmarked', true);
  else if (!keyframe) shape.set('keyframe', false);
}
