import {
  type CategoryView,
  defaultValues,
  definitionsOn,
  type Extra,
  type FrameSpan,
  frameAttributes,
  type Geometry,
  isCloud,
  type RecordId,
  type Sighting,
  type Track,
} from '@touchline/model';
import type { Editor } from '../editor.ts';
import type { RecordTable } from '../table.ts';
import { clockOfTable } from '../views.ts';
import { type Drawings, drawing, drawings, newShape, trackOf } from './shapes.ts';

/** The inputs of a sample with a point cloud are sensors, on each of which an object has attributes of its own. */
export function hasSensors(table: RecordTable): boolean {
  const inputs = table.all('input');
  return inputs.length > 1 && inputs.some(isCloud);
}

/** An object on the other sensors, each on its frame that is nearest to this one. */
export function seenElsewhere(table: RecordTable, track: Track, frame: FrameSpan): Sighting[] {
  const clock = clockOfTable(table);
  return table.objects.inputsOf(track.id).flatMap((input) => {
    const record = table.live('input', input ?? '');
    if (!record || input === frame.input) return [];
    const wanted = clock.position(frame) - clock.offset(input);
    const times = record.frames?.map(({ at }) => at) ?? [record.type === 'video' ? wanted : 0];
    const at = times.reduce((best, one) => (Math.abs(one - wanted) < Math.abs(best - wanted) ? one : best), Infinity);
    return table.objects.sighting(track, { input, at }) ?? [];
  });
}

export interface Addition {
  track: RecordId;
  category: CategoryView;
  frame: FrameSpan;
  geometry: Geometry;
  /** What it takes from other objects, in the same edit. */
  taken?: Drawings;
}

/** Draws an object on a frame. On a sensor that is new to it, it gets the synced values that it has, and else the defaults. */
export function addToObject(editor: Editor, { track: id, category, frame, geometry, taken = [] }: Addition): void {
  const { table } = editor;
  const track = trackOf(table, id);
  const starting = (): Extra | undefined => {
    const own = definitionsOn(category.attributes, table.live('input', frame.input ?? '')).filter(
      ({ name, storedAs = name, is_track_level }) => !is_track_level || !track.extra?.some(([key]) => key === storedAs),
    );
    const synced = seenElsewhere(table, track, frame)
      .flatMap(({ key }) => frameAttributes(key))
      .filter(([name]) => own.some((one) => (one.storedAs ?? one.name) === name && one.synced_across_sensors));
    const values = [...new Map([...defaultValues(own), ...synced])];
    return values.length > 0 ? values : undefined;
  };
  const drawn =
    hasSensors(table) && table.objects.keysOf(id, frame.input).length === 0
      ? [newShape(table, id, frame, { geometry, extra: starting() })]
      : drawing(table, track, frame, geometry);
  editor.apply(geometry.type === 'mask' ? 'Paint' : `Draw ${category.name}`, [
    ...drawn,
    ...drawings(table, frame, taken),
  ]);
}
