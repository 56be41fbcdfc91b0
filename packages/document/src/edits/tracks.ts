import {
  type CategoryView,
  defaultValues,
  definitionsOn,
  type Extra,
  type FrameSpan,
  type Geometry,
  type RecordId,
  randomId,
  storedName,
  type Track,
  withExtra,
} from '@touchline/model';
import type { Editor } from '../editor.ts';
import { create, update } from '../operations.ts';
import type { RecordTable } from '../table.ts';
import { type Drawings, drawing, drawings, newShape, trackOf } from './shapes.ts';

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

/** The id of the one mask object of a category without instances, so that two people who start it at once start one. */
function stuffId(table: RecordTable, category: number | undefined): RecordId {
  let id = `stuff:${category}`;
  for (let n = 2; table.get(id); n++) id = `stuff:${category}~${n}`;
  return id;
}

export function newTrack(table: RecordTable, values: Pick<Track, 'category' | 'extra'>, id = randomId()): Track {
  return {
    kind: 'track',
    id,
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
    (all, [name, value]) => withExtra(all, storedName(category.attributes, name), value),
    defaultValues(definitionsOn(category.attributes, table.live('input', frame.input ?? ''))),
  );
  const valuesOf = (ofTrack: boolean): Extra | undefined => {
    const own = values.filter(
      ([name]) =>
        ofTrack === category.attributes.some((one) => (one.storedAs ?? one.name) === name && one.is_track_level),
    );
    return own.length > 0 ? own : undefined;
  };
  const track = newTrack(
    table,
    { category: category.number, extra: valuesOf(true) },
    single ? stuffId(table, category.number) : undefined,
  );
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
