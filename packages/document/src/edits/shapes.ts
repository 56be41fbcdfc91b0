import {
  type Extra,
  type FrameSpan,
  frameAttributes,
  type Geometry,
  isPrediction,
  keyIndex,
  type Outline,
  quote,
  type RecordId,
  randomId,
  type Shape,
  type Sighting,
  type Solid,
  type Stroke,
  type Track,
  UserError,
} from '@touchline/model';
import type { Editor } from '../editor.ts';
import { create, type Operation, type Patch, update } from '../operations.ts';
import type { RecordTable } from '../table.ts';

export function trackOf(table: RecordTable, id: RecordId): Track {
  const track = table.live('track', id);
  if (track) return track;
  throw new UserError('not-found', `There is no object with the id ${quote(id)}`);
}

export function newShape(
  table: RecordTable,
  track: RecordId,
  { input, at, picture }: FrameSpan,
  values: Patch<Shape> & { extra?: Extra },
): Operation {
  const time = input === undefined ? { at } : { input, at };
  const drawnOn = picture && values.geometry?.type !== 'mask' ? { picture } : {};
  return create({ kind: 'shape', id: randomId(), order: table.nextOrder('shape'), track, time, ...drawnOn, ...values });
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
      picture: shape?.picture,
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
      ...pinned(table, seen, {
        geometry,
        confidence,
        between: undefined,
        ...(frame.picture && { picture: frame.picture }),
      }),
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
