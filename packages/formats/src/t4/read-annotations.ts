import { sameSize } from '@touchline/geometry';
import { readStroke } from '@touchline/model';
import { append, listIn, objectIn, objectOf, textIn, without } from '../hub/values.ts';
import { isObject, type Json, type JsonObject } from '../json/value.ts';
import { digestOf } from '../objects/digest.ts';
import { describeSize } from '../objects/image-size.ts';
import { entriesOf, turn, vector } from '../osl/objects/space.ts';
import { side } from '../osl/objects/values.ts';
import { box, confidenceIn, cuboidIn, isBlank, mask } from './annotation-values.ts';
import { VALUE_COLUMNS, valuesOn } from './attributes.ts';
import type { Scene, Sensor } from './read-sensors.ts';
import { tokenOf } from './rows.ts';
import { ANNOTATION_TABLES, type AnnotationTable, keeper } from './schema.ts';

/** Where in a sample a row's shape lies. */
interface Spot {
  input: number;
  at: number;
  /** The time of that input's next frame. */
  next: number | undefined;
}

/** These follow from the shape's track and frame. The keys stay, for their order. */
const DERIVED = ['sample_token', 'sample_data_token', 'instance_token', 'next', 'prev'];

function cuboidOf(row: JsonObject, { files }: Scene): JsonObject {
  for (const key of ['translation', 'size']) files.value(row, key, vector);
  files.value(row, 'rotation', turn);
  const cuboid = cuboidIn(row);
  return entriesOf(
    cuboid ? { type: 'cuboid', center: cuboid.center, dimensions: cuboid.size, rotation: cuboid.rotation } : {},
  );
}

/** Its mask, or its box where that has no pixels. */
function figureOf(row: JsonObject, boxed: boolean, { files, lookup }: Scene): JsonObject {
  const stroke = (row.get('mask') ?? null) === null ? undefined : files.value(row, 'mask', mask);
  const outline = boxed ? files.value(row, 'bbox', box) : undefined;
  const pixels = stroke && readStroke(stroke);
  if (pixels instanceof Error) files.warn(row, 'mask', `it cannot be read: ${pixels.message}`);
  if (!stroke || (outline && (pixels instanceof Error || isBlank(stroke)))) return entriesOf(outline ?? {});
  const data = lookup.follow(row, 'sample_data');
  const [width, height] = ['width', 'height'].map((key) => side.read(data?.get(key) ?? null));
  if (width && height && !sameSize(stroke, { width, height }))
    files.warn(row, 'mask', `it is ${describeSize(stroke)}, and the picture ${describeSize({ width, height })}`);
  return objectOf({ type: 'mask', size: [stroke.height, stroke.width], counts: stroke.rle });
}

function shapeOf(table: AnnotationTable, row: JsonObject, { input, at }: Spot, scene: Scene): JsonObject {
  const figure = table === 'sample_annotation' ? cuboidOf(row, scene) : figureOf(row, table === 'object_ann', scene);
  const attributes = valuesOn(row, VALUE_COLUMNS[table], scene.several, scene.lookup);
  const shape = new Map([
    ...objectOf({ input, position_ms: at, attributes, confidence_score: confidenceIn(row) }),
    ...figure,
  ]);
  const kept = new Map(row);
  for (const key of DERIVED)
    if (kept.has(key) && !(key === 'instance_token' && table === 'surface_ann')) kept.set(key, '');
  keeper.on(shape).set('table', table).set('index', scene.files.indexOf(row)).set('row', kept);
  const [rle, given] = [textIn(figure, 'counts'), objectIn(row, 'mask')];
  if (rle === undefined || !given) return shape;
  keeper.on(shape).set('mask', digestOf(rle));
  if (given.get('counts') === btoa(rle)) kept.set('mask', without(given, ['counts']));
  return shape;
}

/** A scene's tracks, as its rows name them. */
class Tracks {
  readonly all: JsonObject[] = [];
  readonly #byOwner = new Map<JsonObject | undefined, JsonObject[]>();
  readonly #spots = new Map<JsonObject, Set<Spot>>();
  readonly #categories: ReadonlyMap<JsonObject | undefined, number>;

  constructor(categories: ReadonlyMap<JsonObject | undefined, number>) {
    this.#categories = categories;
  }

  /** An instance is one track. Surfaces have none, and a category's are one track, or more where a picture has several. */
  claim(instance: JsonObject | undefined, category: JsonObject | undefined, spot: Spot): JsonObject | undefined {
    const own = this.#byOwner.get(instance ?? category) ?? [];
    let track = own.find((one) => !this.#spots.get(one)?.has(spot));
    if (!track && instance && own.length > 0) return undefined;
    if (!track) {
      track = objectOf({ track_id: this.all.length + 1, category_id: this.#categories.get(category) });
      keeper.keep(track, instance ? 'instance' : 'surface', instance ? tokenOf(instance) : true);
      this.all.push(track);
      this.#byOwner.set(instance ?? category, [...own, track]);
    }
    this.#spots.set(track, (this.#spots.get(track) ?? new Set<Spot>()).add(spot));
    return track;
  }

  /** A cuboid or a box would otherwise go on into a frame that does not have it. */
  markEnds(): void {
    for (const [track, spots] of this.#spots) {
      const held = new Set(Array.from(spots, ({ input, at }) => `${input} ${at}`));
      const shapes = listIn(track, 'shapes').filter(isObject);
      for (const [index, { input, next }] of [...spots].entries()) {
        const shape = shapes[index];
        if (shape?.has('type') && !shape.has('counts') && next !== undefined && !held.has(`${input} ${next}`))
          shape.set('last', true);
      }
    }
  }
}

/** The frames of cameras by their rows of `sample_data`, and those of the main lidar by their samples. */
function spotsOf(sensors: readonly Sensor[], { timeline }: Scene): Map<JsonObject | undefined, Spot> {
  const spots = new Map<JsonObject | undefined, Spot>();
  const samples = new Map(Array.from(timeline, ([row, at]) => [at, row]));
  for (const [input, { cloud, frames }] of sensors.entries()) {
    const times = [...frames.keys()];
    for (const [index, at] of times.entries()) {
      const row = !cloud ? frames.get(at) : input === 0 ? samples.get(at) : undefined;
      if (row) spots.set(row, { input, at, next: times[index + 1] });
    }
  }
  return spots;
}

/** Takes from the scene's tables the annotations that can be shown, and returns their tracks in OSL. */
export function takeTracks(
  scene: Scene,
  sensors: readonly Sensor[],
  categories: ReadonlyMap<JsonObject | undefined, number>,
): JsonObject[] {
  const { lookup, files } = scene;
  const [tracks, spots] = [new Tracks(categories), spotsOf(sensors, scene)];
  const take = (table: AnnotationTable, row: Json): boolean => {
    if (!isObject(row)) return false;
    const frame = table === 'sample_annotation' ? 'sample' : 'sample_data';
    const [on, instance] = [
      lookup.follow(row, frame),
      table === 'surface_ann' ? undefined : lookup.follow(row, 'instance'),
    ];
    const spot = spots.get(on);
    if (on && !spot) files.warn(row, `${frame}_token`, 'is not a frame that can be shown; the row is kept as it is');
    if (!spot || (!instance && table !== 'surface_ann')) return false;
    const track = tracks.claim(instance, lookup.follow(instance ?? row, 'category'), spot);
    if (!track) {
      files.warn(row, 'instance_token', 'its instance is on this frame twice; this row is kept, and not shown');
      return false;
    }
    const shape = shapeOf(table, row, spot, scene);
    // The row's own category holds for as long as its track's is this one.
    if (table === 'object_ann' && row.get('category_token') !== instance?.get('category_token'))
      keeper.keep(shape, 'under', track.get('category_id'));
    append(track, 'shapes', shape);
    return true;
  };
  for (const table of ANNOTATION_TABLES) {
    const left = lookup.tables.get(table)?.filter((row) => !take(table, row));
    if (left) lookup.tables.set(table, left);
  }
  tracks.markEnds();
  return tracks.all;
}
