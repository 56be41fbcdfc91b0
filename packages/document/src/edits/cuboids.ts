import {
  type Categories,
  type CuboidShape,
  cuboidChange,
  type FrameSpan,
  leftAsFront,
  type RecordId,
  type Sighting,
  solidOf,
} from '@touchline/model';
import type { Editor } from '../editor.ts';
import { type Operation, update } from '../operations.ts';
import type { RecordTable } from '../table.ts';
import { pinned, trackOf } from './shapes.ts';

/** A size with a centre is a resize that keeps a face in place. A centre alone is a move. */
export type CuboidChange = Partial<Omit<CuboidShape, 'type'>>;

/** What its category locks is the same on every frame, so it changes on all of them. */
function lockedElsewhere(
  table: RecordTable,
  categories: Categories,
  seen: Sighting,
  change: CuboidChange,
): Operation[] {
  const { locks } = categories.get(seen.track.category);
  const locked: CuboidChange = {
    center: locks.position ? change.center : undefined,
    size: locks.dimensions ? change.size : undefined,
    rotation: locks.rotation ? change.rotation : undefined,
  };
  return table.objects.keysOf(seen.track.id, seen.frame.input).flatMap((key) => {
    const [shape, patch] = [key.shapes.at(-1), cuboidChange(key, locked)];
    return shape && !(seen.own && key === seen.key) && Object.keys(patch).length > 0 ? update(shape, patch) : [];
  });
}

/** Moves, resizes or turns cuboids on a frame, which makes it a keyframe of each. Only what is given is written. */
export function changeCuboids(
  editor: Editor,
  categories: Categories,
  frame: FrameSpan,
  changes: ReadonlyMap<RecordId, CuboidChange>,
): void {
  const { table } = editor;
  const operations = [...changes].flatMap(([id, change]) => {
    const seen = table.objects.sighting(trackOf(table, id), frame);
    if (seen?.solid?.type !== 'cuboid') return [];
    const patch = cuboidChange(seen.own ? seen.key : seen.solid, change);
    if (Object.keys(patch).length === 0) return [];
    return [
      ...pinned(table, seen, { ...patch, between: undefined, confidence: undefined }),
      ...lockedElsewhere(table, categories, seen, change),
    ];
  });
  const [{ size, rotation } = {}] = changes.values();
  editor.apply(size ? 'Resize' : rotation ? 'Turn' : 'Move', operations);
}

/** Makes each cuboid's left side its front, on every frame of an input. It takes up the same space as before. */
export function turnHeadings(editor: Editor, tracks: readonly RecordId[], input: RecordId | undefined): void {
  const keys = tracks.flatMap((track) => editor.table.objects.keysOf(track, input));
  const operations = keys.flatMap((key) => {
    const [shape, solid] = [key.shapes.at(-1), solidOf(key)];
    if (!shape || solid?.type !== 'cuboid') return [];
    return update(shape, cuboidChange(key, leftAsFront(solid)));
  });
  editor.apply('Turn the heading', operations);
}
