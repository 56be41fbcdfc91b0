import {
  continues,
  type Extra,
  type FrameSpan,
  frameAttributes,
  type Geometry,
  isPrediction,
  keyIndex,
  maskOf,
  type Outline,
  quote,
  type RecordId,
  randomId,
  type Shape,
  type Sighting,
  type Solid,
  type Stroke,
  strokeOf,
  type Track,
  UserError,
  vectorOf,
} from '@touchline/model';
import type { Editor } from '../editor.ts';
import { create, type Operation, type Patch, remove, update } from '../operations.ts';
import type { RecordTable } from '../table.ts';

export function trackOf(table: RecordTable, id: RecordId): Track {
  const track = table.live('track', id);
  if (track) return track;
  throw new UserError('not-found', `There is no object with the id ${quote(id)}`);
}

export function newShape(
  table: RecordTable,
  track: RecordId,
  { input, at }: FrameSpan,
  values: Patch<Shape> & { extra?: Extra },
): Operation {
  const time = input === undefined ? { at } : { input, at };
  return create({ kind: 'shape', id: randomId(), order: table.nextOrder('shape'), track, time, ...values });
}

/** A new key starts with the attributes of the key before it, or else of the one after. */
function inherited(table: RecordTable, track: RecordId, { input, at }: FrameSpan): Extra | undefined {
  const keys = table.objects.keysOf(track, input);
  const key = keys[keyIndex(keys, at) - 1] ?? keys[0];
  const extra = key && frameAttributes(key);
  return extra?.length ? extra : undefined;
}

/** Changes a sighting's outline record, making one first where it is only interpolated. */
export function pinned(
  table: RecordTable,
  { track, frame, key, own, outline, solid }: Sighting,
  patch: Patch<Shape> = {},
): Operation[] {
  const shape = key.shapes.at(-1);
  if (own) return shape ? [update(shape, patch)] : [];
  return [
    newShape(table, track.id, frame, {
      geometry: outline ?? solid,
      extra: inherited(table, track.id, frame),
      ...patch,
    }),
  ];
}

/** What is drawn is a keyframe, and a prediction only if `confidence` says so. The last operation is about the drawn shape. */
export function drawing(
  table: RecordTable,
  track: Track,
  frame: FrameSpan,
  geometry: Geometry,
  confidence?: number,
): Operation[] {
  const seen = table.objects.sighting(track, frame);
  if (!seen?.own)
    return [newShape(table, track.id, frame, { geometry, confidence, extra: inherited(table, track.id, frame) })];
  if (geometry.type !== 'mask') {
    const changed = seen.key.shapes.filter(({ moved, resized, turned }) => moved ?? resized ?? turned);
    return [
      ...changed.map((shape) => update(shape, { moved: undefined, resized: undefined, turned: undefined })),
      ...pinned(table, seen, { geometry, confidence, between: undefined }),
    ];
  }
  const confirmed = confidence === undefined ? seen.key.shapes.filter(isPrediction) : [];
  return [
    ...confirmed.map((shape) => update(shape, { confidence: undefined })),
    newShape(table, track.id, { ...frame, at: seen.key.at }, { geometry, confidence }),
  ];
}

/** Outlines and strokes for objects. An object may have several strokes, if their order does not matter. */
export type Drawings = readonly (readonly [track: RecordId, geometry: Geometry])[];

export function drawings(table: RecordTable, frame: FrameSpan, all: Drawings): Operation[] {
  return all.flatMap(([id, geometry]) => drawing(table, trackOf(table, id), frame, geometry));
}

/** Moves objects on a frame. A mask moves by a stroke that erases what it leaves, and one that paints where it goes. */
export function moveObjects(editor: Editor, frame: FrameSpan, moved: Drawings): void {
  editor.apply('Move', drawings(editor.table, frame, moved));
}

/** Gives objects these outlines on a frame, which makes it a keyframe of each. */
export function setOutlines(editor: Editor, frame: FrameSpan, outlines: ReadonlyMap<RecordId, Outline | Solid>): void {
  editor.apply('Reshape', drawings(editor.table, frame, [...outlines]));
}

/** Each stroke is a record of its own: people who paint at once keep theirs, and undo takes only one's own. */
export function paint(editor: Editor, frame: FrameSpan, strokes: ReadonlyMap<RecordId, Stroke>): void {
  const title = [...strokes.values()].every(({ erase }) => erase) ? 'Erase' : 'Paint';
  editor.apply(title, drawings(editor.table, frame, [...strokes]));
}

function sightings({ table }: Editor, tracks: readonly RecordId[], frame: FrameSpan): Sighting[] {
  return tracks.flatMap((id) => table.objects.sighting(trackOf(table, id), frame) ?? []);
}

/** Puts objects on another frame as they are on this one, in place of what they have there. */
export function copyToFrame(editor: Editor, tracks: readonly RecordId[], from: FrameSpan, to: FrameSpan): void {
  const { table } = editor;
  const copy = (seen: Sighting): Operation[] => {
    const [{ track, key }, outline] = [seen, vectorOf(seen)];
    const [there, mask] = [table.objects.sighting(track, to), outline ? undefined : maskOf(key.shapes)];
    const geometry = outline ?? (mask && strokeOf(mask));
    if (!geometry) return [];
    const old = there?.own ? there.key : undefined;
    // An object that was not there yet ends there, and no longer on the frame that it was copied from.
    const last = outline && (old ? !continues(old) : !there) ? true : undefined;
    const extended = outline && to.at > from.at ? key.shapes.filter((shape) => shape.last) : [];
    const extra = frameAttributes(old ?? key);
    return [
      ...(old?.shapes ?? []).map(remove),
      ...extended.map((shape) => update(shape, { last: undefined })),
      newShape(table, track.id, to, { geometry, last, extra: extra.length > 0 ? extra : undefined }),
    ];
  };
  editor.apply('Copy to frame', sightings(editor, tracks, from).flatMap(copy));
}

/** Makes this frame a keyframe of each object, as it appears. */
export function addKeyframes(editor: Editor, tracks: readonly RecordId[], frame: FrameSpan): void {
  const operations = sightings(editor, tracks, frame).flatMap((seen) =>
    pinned(editor.table, seen, { between: undefined }),
  );
  editor.apply('Add keyframe', operations);
}

/** A track that is left with no shape at all goes too. */
function keyRemoval(table: RecordTable, { track, key }: Sighting): Operation[] {
  const only = table.objects.shapesOf(track.id).length === key.shapes.length;
  return [...key.shapes, ...(only ? [track] : [])].map(remove);
}

/** Takes away objects' own shapes on a frame, where outlines are then interpolated. */
export function removeKeyframes(editor: Editor, tracks: readonly RecordId[], frame: FrameSpan): void {
  const { table } = editor;
  const removal = (seen: Sighting): Operation[] => {
    const keys = table.objects.keysOf(seen.track.id, frame.input);
    const before = keys[keys.indexOf(seen.key) - 1];
    const heir = vectorOf(seen) && !continues(seen.key) && before && continues(before) ? before.shapes.slice(-1) : [];
    return [...keyRemoval(table, seen), ...heir.map((shape) => update(shape, { last: true }))];
  };
  editor.apply(
    'Remove keyframe',
    sightings(editor, tracks, frame)
      .filter(({ own }) => own)
      .flatMap(removal),
  );
}

/** Says that objects are last seen on this frame, until their next keyframe, or takes that back. */
export function setLastFrame(editor: Editor, tracks: readonly RecordId[], frame: FrameSpan, last: boolean): void {
  const seen = sightings(editor, tracks, frame).filter((one) => vectorOf(one) && (one.own || last));
  editor.apply(
    last ? 'End here' : 'Go on',
    seen.flatMap((one) => pinned(editor.table, one, { last: last || undefined })),
  );
}

/** A frame with those on each side of it, which only the player knows. */
export interface FrameInRow {
  previous?: FrameSpan;
  frame: FrameSpan;
  next?: FrameSpan;
}

/** Takes objects off one frame. On every other frame they stay exactly as they are. */
export function removeFromFrame(
  editor: Editor,
  tracks: readonly RecordId[],
  { previous, frame, next }: FrameInRow,
): void {
  const { table } = editor;
  const removal = (seen: Sighting): Operation[] => {
    const beside = (side: FrameSpan | undefined): Sighting | undefined =>
      side && vectorOf(seen) && table.objects.sighting(seen.track, side);
    const [before, after] = [beside(previous), beside(next)];
    const kept = [
      ...(before && vectorOf(before) ? pinned(table, before, { last: true }) : []),
      ...(after ? pinned(table, after) : []),
    ];
    if (!seen.own) return kept;
    return kept.length > 0 ? [...seen.key.shapes.map(remove), ...kept] : keyRemoval(table, seen);
  };
  editor.apply('Remove from frame', sightings(editor, tracks, frame).flatMap(removal));
}

/** Drops the imported frames between an object's keyframes, so that they follow the keyframes from now on. */
export function interpolateAgain(editor: Editor, track: RecordId): void {
  const { objects } = editor.table;
  const spare = objects.inputsOf(trackOf(editor.table, track).id).flatMap((input) =>
    objects.keysOf(track, input).filter((key, index, keys) => {
      const before = keys[index - 1];
      if (!before || !continues(before) || !continues(key) || !key.shapes.every(({ between }) => between)) return false;
      return JSON.stringify(frameAttributes(before)) === JSON.stringify(frameAttributes(key));
    }),
  );
  editor.apply(
    'Interpolate again',
    spare.flatMap(({ shapes }) => shapes.map(remove)),
  );
}
