import {
  type CategoryView,
  defaultValues,
  definitionsOn,
  type Extra,
  type FrameSpan,
  type Geometry,
  maskOf,
  type RecordId,
  randomId,
  type Shape,
  strokeOf,
  type Track,
  UserError,
  vectorOf,
  withExtra,
} from '@touchline/model';
import type { Editor } from '../editor.ts';
import { create, type Operation, remove, update } from '../operations.ts';
import type { RecordTable } from '../table.ts';
import { clockOfTable } from '../views.ts';
import type { FrameInRow } from './keyframes.ts';
import { type Drawings, drawing, drawings, newShape, pinned, trackOf } from './shapes.ts';

export interface ObjectDraft {
  category: CategoryView;
  frame: FrameSpan;
  geometry: Geometry;
  /** Over the category's defaults. */
  attributes?: Extra;
  confidence?: number;
  /** It is on this frame alone. Otherwise an outline stays until it is ended. */
  last?: true;
  /** What it takes from other objects, in the same edit. */
  taken?: Drawings;
}

function newTrack(table: RecordTable, values: Pick<Track, 'category' | 'extra'>): Track {
  return {
    kind: 'track',
    id: randomId(),
    order: table.nextOrder('track'),
    number: table.objects.nextNumber,
    ...values,
  };
}

/** Returns the track's id. A category without instances has one mask object, which further strokes add to. */
export function addObject(
  editor: Editor,
  { category, frame, geometry, attributes = [], confidence, last, taken = [] }: ObjectDraft,
): RecordId {
  const { table } = editor;
  const single = geometry.type === 'mask' && !category.hasInstances;
  const existing = single ? table.objects.tracks.find((track) => track.category === category.number) : undefined;
  if (existing) {
    editor.apply('Paint', [...drawing(table, existing, frame, geometry, confidence), ...drawings(table, frame, taken)]);
    return existing.id;
  }
  const values = attributes.reduce(
    (all, [name, value]) => withExtra(all, name, value),
    defaultValues(definitionsOn(category.attributes, table.live('input', frame.input ?? ''))),
  );
  const valuesOf = (ofTrack: boolean): Extra | undefined => {
    const own = values.filter(
      ([name]) => ofTrack === category.attributes.some((one) => one.name === name && one.is_track_level),
    );
    return own.length > 0 ? own : undefined;
  };
  const track = newTrack(table, { category: category.number, extra: valuesOf(true) });
  editor.apply(`Draw ${category.name}`, [
    create(track),
    newShape(table, track.id, frame, { geometry, confidence, last, extra: valuesOf(false) }),
    ...drawings(table, frame, taken),
  ]);
  return track.id;
}

export function setCategory(editor: Editor, tracks: readonly RecordId[], category: number): void {
  editor.apply(
    'Change category',
    tracks.map((id) => update(trackOf(editor.table, id), { category })),
  );
}

/** From this frame on, the object becomes a new one, whose id is returned. Nothing moves in the picture. */
export function splitTrack(editor: Editor, id: RecordId, { previous, frame }: FrameInRow): RecordId {
  const { table } = editor;
  const [track, clock] = [trackOf(table, id), clockOfTable(table)];
  const shapes = table.objects.shapesOf(id);
  const later = shapes.filter(({ time }) => clock.position(time) >= clock.position(frame));
  const [before, here] = [previous && table.objects.sighting(track, previous), table.objects.sighting(track, frame)];
  if (later.length === shapes.length || (later.length === 0 && !here)) {
    throw new UserError(
      'invalid',
      'There is nothing to split here: the object must appear both before this frame and on or after it',
    );
  }
  const rest = newTrack(table, { category: track.category, extra: track.extra });
  editor.apply('Split', [
    create(rest),
    ...(before && vectorOf(before) ? pinned(table, before, { last: true }) : []),
    ...(here && !here.own ? pinned(table, here, { track: rest.id }) : []),
    ...later.map((shape) => update(shape, { track: rest.id })),
  ]);
  return rest.id;
}

/** Makes two objects one. Where both have a shape on a frame, masks add up, and of outlines the kept object's stays. */
export function mergeTracks(editor: Editor, keptId: RecordId, otherId: RecordId): void {
  const { table } = editor;
  const { objects } = table;
  const [kept, other] = [trackOf(table, keptId), trackOf(table, otherId)];
  if (kept === other) throw new UserError('invalid', 'An object cannot be merged with itself');
  const move = (shapes: readonly Shape[], frame: FrameSpan): Operation[] => {
    if (!objects.sighting(kept, frame)?.own) return shapes.map((shape) => update(shape, { track: kept.id }));
    // As one stroke, since what was erased from one must not be erased from the other.
    const mask = maskOf(shapes);
    return mask ? [newShape(table, kept.id, frame, { geometry: strokeOf(mask) })] : [];
  };
  const end = (track: RecordId | undefined): RecordId | undefined => (track === other.id ? kept.id : track);
  const links = table.all('link').filter(({ from, to }) => from === other.id || to === other.id);
  editor.apply('Merge', [
    ...objects
      .inputsOf(other.id)
      .flatMap((input) => objects.keysOf(other.id, input).flatMap(({ at, shapes }) => move(shapes, { input, at }))),
    ...links.map((link) =>
      end(link.from) === end(link.to) ? remove(link) : update(link, { from: end(link.from), to: end(link.to) }),
    ),
    remove(other),
  ]);
}
