import {
  type AttributeDefinition,
  appliesOn,
  type Categories,
  type Coverage,
  coverageId,
  defaultValues,
  extraOf,
  type Frame,
  type FrameSpan,
  frameId,
  type JsonText,
  type RecordId,
  randomId,
  type Sighting,
  UserError,
} from '@touchline/model';
import type { Editor } from '../editor.ts';
import { create, type Operation, remove, setExtra, update } from '../operations.ts';
import type { RecordTable } from '../table.ts';
import { hasSensors, seenElsewhere } from './sensors.ts';
import { pinned, trackOf } from './shapes.ts';

function setOnFrame(table: RecordTable, seen: Sighting, name: string, value: JsonText | undefined): Operation[] {
  const pin = seen.own ? [] : pinned(table, seen);
  const shapes = seen.own ? seen.key.shapes : pin.flatMap((one) => (one.type === 'create' ? one.record : []));
  const holders = shapes.filter((shape, index) => index === 0 || extraOf(shape, name) !== undefined);
  return [...pin, ...holders.map((shape) => setExtra(shape, name, value))];
}

type Scope = Pick<AttributeDefinition, 'name' | 'is_track_level'> &
  Partial<Pick<AttributeDefinition, 'storedAs' | 'synced_across_sensors' | 'sensors'>>;

/**
 * A track-level value holds on every frame. Any other holds from this frame to the object's next shape. In a sample with
 * several sensors either is this sensor's alone, unless it is synced.
 */
export function setObjectAttribute(
  editor: Editor,
  id: RecordId,
  frame: FrameSpan,
  { name: shown, storedAs: name = shown, is_track_level, synced_across_sensors: synced, sensors = 'all' }: Scope,
  value: JsonText | undefined,
): void {
  const { table } = editor;
  const track = trackOf(table, id);
  const title = `Set ${shown}`;
  const shapes = table.objects.shapesOf(id);
  if (is_track_level) {
    const here = shapes.filter(({ time }) => time.input === frame.input);
    if (!synced && hasSensors(table) && here.length > 0 && here.length < shapes.length) {
      // The track's value would show through where this sensor has none, so the other sensors take it over.
      const shared = extraOf(track, name);
      const heirs =
        shared === undefined
          ? []
          : shapes.filter((shape) => shape.time.input !== frame.input && extraOf(shape, name) === undefined);
      editor.apply(title, [
        setExtra(track, name, undefined),
        ...heirs.map((shape) => setExtra(shape, name, shared)),
        ...here.map((shape) => setExtra(shape, name, value)),
      ]);
      return;
    }
    const differing = shapes.filter((shape) => extraOf(shape, name) !== undefined);
    editor.apply(title, [setExtra(track, name, value), ...differing.map((shape) => setExtra(shape, name, undefined))]);
    return;
  }
  const seen = table.objects.sighting(track, frame);
  if (!seen) throw new UserError('invalid', `${shown} is set frame by frame, and the object is not on this frame`);
  const applies = (other: Sighting): boolean => appliesOn({ sensors }, table.live('input', other.frame.input ?? ''));
  const others = synced ? seenElsewhere(table, track, frame).filter(applies) : [];
  editor.apply(
    title,
    [seen, ...others].flatMap((one) => setOnFrame(table, one, name, value)),
  );
}

/** Returns the link's id. */
export function addLink(editor: Editor, categories: Categories, from: RecordId, to: RecordId): RecordId {
  const { table } = editor;
  const [start, end] = [trackOf(table, from), trackOf(table, to)];
  if (start === end) throw new UserError('invalid', 'An object cannot be linked to itself');
  const known = table.all('link').find((link) => link.from === from && link.to === to);
  if (known) return known.id;
  const [id, extra] = [randomId(), defaultValues(categories.get(start.category).linkAttributes)];
  editor.apply('Link', [create({ kind: 'link', id, order: table.nextOrder('link'), from, to, extra })]);
  return id;
}

/** Made bare and changed field by field, so that two people who make it at once keep both their values. */
function changeFrame(table: RecordTable, { input, at }: FrameSpan, change: (frame: Frame) => Operation): Operation[] {
  const time = input === undefined ? { at } : { input, at };
  const known = table.live('frame', frameId(time));
  const frame = known ?? { kind: 'frame', id: frameId(time), order: 0, time };
  return known ? [change(frame)] : [create(frame), change(frame)];
}

export function setImageAttribute(editor: Editor, frame: FrameSpan, name: string, value: JsonText | undefined): void {
  editor.apply(
    `Set ${name}`,
    changeFrame(editor.table, frame, (record) => setExtra(record, name, value)),
  );
}

export function setAnnotated(editor: Editor, frame: FrameSpan, annotated: boolean): void {
  editor.apply(
    'Mark frame',
    changeFrame(editor.table, frame, (record) => update(record, { annotated })),
  );
}

export function setCoverage(editor: Editor, which: Pick<Coverage, 'category' | 'state'>, holds: boolean): void {
  const { table } = editor;
  const [id, { category, state }] = [coverageId(which), which];
  const known = table.live('coverage', id);
  if (known && !holds) editor.apply('Unlist category', [remove(known)]);
  if (!known && holds)
    editor.apply('List category', [
      create({ kind: 'coverage', id, order: table.nextOrder('coverage'), category, state }),
    ]);
}
