import {
  type Categories,
  type CategoryView,
  CLOUD_TYPE,
  type Extra,
  type FrameSpan,
  Geometry,
  Millis,
  parseWith,
  quote,
  type RecordId,
  readStroke,
  Side,
  Solid,
  Stroke,
  storedName,
  Turn,
  UserError,
  Vector,
} from '@touchline/model';
import * as z from 'zod';
import type { Editor } from '../editor.ts';
import { setExtra, update } from '../operations.ts';
import type { RecordTable } from '../table.ts';
import { clockOfTable } from '../views.ts';
import { drawing, trackOf } from './shapes.ts';
import { addObject } from './tracks.ts';

/* Objects as scripts give them, in the words that OSL output has for them. */

const Attributes = z.record(z.string(), z.json().optional()).optional();

const OslShape = z.strictObject({
  position_ms: Millis,
  input: z.int().min(0).optional(),
  type: z.enum(['box', 'polygon', 'polyline', 'point', 'mask', 'cuboid', 'polygon3d', 'polyline3d', 'point3d']),
  points: z.array(z.array(z.number())).optional(),
  center: Vector.optional(),
  dimensions: Vector.optional(),
  rotation: Turn.optional(),
  size: z.tuple([z.int(), Side]).optional(),
  counts: z.string().optional(),
  erase: z.boolean().optional(),
  last: z.boolean().optional(),
  confidence_score: z.number().min(0).max(1).optional(),
  attributes: Attributes,
});
type OslShape = z.infer<typeof OslShape>;

const CategoryRef = z.union([z.string(), z.int()]);
const ObjectPatch = z.strictObject({ category: CategoryRef.optional(), attributes: Attributes });

function categoryOf(categories: Categories, given: string | number): CategoryView {
  const category = typeof given === 'number' ? categories.get(given) : categories.named(given);
  if (category) return category;
  throw new UserError('invalid', `category: the project has none named ${quote(String(given))}; a manager can add it`);
}

function frameOf(table: RecordTable, { position_ms, type, input: index = 0 }: OslShape): FrameSpan {
  const input = table.all('input')[index];
  if (!input && index > 0)
    throw new UserError('invalid', `input: the sample has no input number ${index}; they count from 0`);
  const [spatial, cloud] = [type === 'cuboid' || type.endsWith('3d'), input?.type === CLOUD_TYPE];
  if (type !== 'mask' && spatial !== cloud)
    throw new UserError(
      'invalid',
      `type: a ${type} belongs on ${spatial ? 'a point cloud' : 'a picture'}, which input ${index} is not`,
    );
  if (input && (input.type === 'image' || (cloud && !input.frames))) return { input: input.id, at: 0 };
  const { at } = clockOfTable(table).time({ start: position_ms }, input?.id);
  const listed = input?.frames?.filter((frame) => frame.at <= at + 0.5).at(-1) ?? input?.frames?.[0];
  return { input: input?.id, at: listed?.at ?? at };
}

function geometryOf({ type, points, size, counts, erase, center, dimensions, rotation }: OslShape): Geometry {
  if (type === 'cuboid') {
    if (!center || !dimensions)
      throw new UserError('invalid', 'A cuboid needs "center", and "dimensions" as [length, width, height]');
    return { type, center, size: dimensions, rotation: rotation ?? [1, 0, 0, 0] };
  }
  if (type.endsWith('3d')) return parseWith(Solid, { type, points });
  if (type !== 'mask') return parseWith(Geometry.options[0], { type, points });
  if (!size || counts === undefined)
    throw new UserError('invalid', 'A mask needs "size", as [height, width], and "counts"');
  const stroke = parseWith(
    Stroke,
    { type, height: size[0], width: size[1], rle: counts, ...(erase && { erase }) },
    'size',
  );
  const pixels = readStroke(stroke);
  if (pixels instanceof Error)
    throw new UserError('invalid', `counts: it is not a COCO run-length string: ${pixels.message}`);
  return stroke;
}

function entriesOf(attributes: OslShape['attributes'] = {}): [string, string | undefined][] {
  return Object.entries(attributes).map(([name, value]) => [
    name,
    value === undefined ? undefined : JSON.stringify(value),
  ]);
}

/** Returns the object's id. */
export function addOslObject(editor: Editor, categories: Categories, category: unknown, given: unknown): RecordId {
  const shape = parseWith(OslShape, given);
  const attributes: Extra = entriesOf(shape.attributes).flatMap(([name, value]) =>
    value === undefined ? [] : [[name, value]],
  );
  return addObject(editor, {
    category: categoryOf(categories, parseWith(CategoryRef, category, 'category')),
    frame: frameOf(editor.table, shape),
    geometry: geometryOf(shape),
    attributes,
    confidence: shape.confidence_score,
    last: shape.last || undefined,
  });
}

/** Sets an object's outline on a frame, or paints on its mask there. */
export function drawOslShape(editor: Editor, categories: Categories, id: RecordId, given: unknown): void {
  const { table } = editor;
  const shape = parseWith(OslShape, given);
  const operations = drawing(
    table,
    trackOf(table, id),
    frameOf(table, shape),
    geometryOf(shape),
    shape.confidence_score,
  );
  const last = operations.at(-1);
  const drawn = last?.type === 'create' ? last.record : last && table.get(last.id);
  if (drawn?.kind !== 'shape') return;
  const { attributes } = categories.get(trackOf(table, id).category);
  editor.apply('Draw', [
    ...operations,
    ...(shape.last === undefined ? [] : [update(drawn, { last: shape.last || undefined })]),
    ...entriesOf(shape.attributes).map(([name, value]) =>
      setExtra(drawn, storedName(attributes, name, drawn.extra), value),
    ),
  ]);
}

/** Its attributes then hold on every frame. */
export function updateOslObject(editor: Editor, categories: Categories, id: RecordId, given: unknown): void {
  const { category, attributes } = parseWith(ObjectPatch, given);
  const track = trackOf(editor.table, id);
  const shapes = editor.table.objects.shapesOf(id);
  const own = category === undefined ? categories.get(track.category) : categoryOf(categories, category);
  editor.apply('Change object', [
    ...(category === undefined ? [] : [update(track, { category: own.number })]),
    ...entriesOf(attributes).flatMap(([name, value]) => [
      setExtra(track, storedName(own.attributes, name, track.extra), value),
      ...shapes.map((shape) => setExtra(shape, storedName(own.attributes, name, shape.extra), undefined)),
    ]),
  ]);
}
