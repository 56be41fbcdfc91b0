import {
  continues,
  type FrameSpan,
  frameAttributes,
  maskOf,
  type RecordId,
  type Sighting,
  strokeOf,
  UserError,
  vectorOf,
} from '@touchline/model';
import type { Editor } from '../editor.ts';
import { type Operation, remove, removeProvisionally, update } from '../operations.ts';
import type { RecordTable } from '../table.ts';
import { newShape, pinned, trackOf } from './shapes.ts';

/* On which frames an object is, and which of them are its keyframes. */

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
  return [...key.shapes.map(remove), ...(only ? [removeProvisionally(track)] : [])];
}

/** Takes away objects' own shapes on a frame, where outlines are then interpolated. */
export function removeKeyframes(editor: Editor, tracks: readonly RecordId[], frame: FrameSpan): void {
  const { table } = editor;
  const removal = (seen: Sighting): Operation[] => {
    const keys = table.objects.keysOf(seen.track.id, frame.input);
    if (keys.length === 1)
      throw new UserError(
        'invalid',
        'This is the object’s only keyframe, so it stays. To remove the object, delete it',
      );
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
