import { CLOUD_TYPE, type Track } from '@touchline/model';
import { listIn, numberIn, objectIn, objectOf, textIn } from '../hub/values.ts';
import type { Json, JsonObject } from '../json/value.ts';
import { type Appearance, type Reel, type ReelFrame, reachOf } from '../objects/reel.ts';
import { grouped, tokenOf } from './rows.ts';
import { ANNOTATION_TABLES, type AnnotationTable, rowsOf } from './schema.ts';
import type { CategoryTable } from './write-categories.ts';
import { addRow, type FrameRows, frameRowsOf, type Stage } from './write-frames.ts';
import { counterFor, putCuboid, putFigure } from './write-geometry.ts';
import { putAttributes, putConfidence } from './write-values.ts';

interface Made {
  table: AnnotationTable;
  row: JsonObject;
  /** Where it stood in its table. New rows follow. */
  index: number;
}

/** Makes a scene's rows of annotations and instances from its tracks. */
class Annotations {
  readonly made: Made[] = [];
  readonly #stage: Stage;
  readonly #categories: CategoryTable;
  readonly #translate: (token: Json) => Json;
  readonly #kept: Map<Track, JsonObject | undefined>;
  readonly #instances = new Map<Track, JsonObject>();
  readonly #claimed = new Set<JsonObject>();
  /** An instance has one cuboid in a sample, whichever lidars it is drawn on. */
  readonly #cuboids = new Set<string>();

  constructor(stage: Stage, categories: CategoryTable, translate: (token: Json) => Json) {
    this.#stage = stage;
    this.#categories = categories;
    this.#translate = translate;
    this.#kept = new Map(stage.rig.objects.index.tracks.map((track) => [track, stage.outlet.keptOn(track)]));
  }

  addReel(reel: Reel, rows: ReadonlyMap<ReelFrame, FrameRows>): void {
    const { outlet } = this.#stage;
    const size = reel.size ?? reachOf(reel);
    for (const frame of reel.frames) {
      outlet.keptOn(frame.record);
      outlet.lose('attributes of images', frame.record?.extra?.length ?? 0);
      const count = counterFor(reel, frame, outlet);
      for (const appearance of frame.appearances) {
        const given = outlet.keptOn(appearance.shape);
        const table = this.#tableFor(appearance, reel, given);
        const on = table === 'sample_annotation' ? rows.get(frame)?.sample : rows.get(frame)?.data;
        outlet.lose(
          'shapes that lie on no frame',
          Number(table !== undefined && !on && appearance.shape !== undefined),
        );
        if (!table || !on || this.#isSecond(table, appearance, on)) continue;
        const kept = textIn(given, 'table') === table ? given : undefined;
        const row = objectIn(kept, 'row') ?? objectOf({ token: '' });
        this.#putKeys(row, table, appearance.track, on, kept);
        putAttributes(row, table, outlet.onSensor(appearance, reel.input), this.#stage);
        if (appearance.solid?.type === 'cuboid') putCuboid(row, appearance.solid, count);
        else putFigure(row, table === 'object_ann', appearance, kept, size);
        putConfidence(row, appearance.confidence, this.#stage);
        this.made.push({ table, row, index: numberIn(kept, 'index') ?? Number.MAX_VALUE });
      }
    }
  }

  /** Those whose tracks are gone go too, unless a row that is carried along names them. */
  dropDeletedInstances(): void {
    const { lookup, rig, outlet } = this.#stage;
    const { tables } = lookup;
    const named = new Set(
      [...tables.keys()].flatMap((table) => rowsOf(tables, table).map((row) => lookup.follow(row, 'instance'))),
    );
    const tracked = listIn(rig.kept, 'tracked').map((token) => lookup.index('instance').get(String(token)));
    const gone = new Set<Json | undefined>(tracked.filter((row) => !named.has(row)));
    tables.set('instance', tables.get('instance')?.filter((row) => !gone.has(row)) ?? []);
    const { index } = rig.objects;
    outlet.lose('objects without a shape', index.tracks.filter(({ id }) => index.inputsOf(id).length === 0).length);
  }

  #tableFor(
    { track, shape, outline, solid }: Appearance,
    reel: Reel,
    kept: JsonObject | undefined,
  ): AnnotationTable | undefined {
    const { outlet } = this.#stage;
    const lost = (what: string): undefined => void outlet.lose(what, Number(shape !== undefined));
    const table = ANNOTATION_TABLES.find((one) => one === textIn(kept, 'table'));
    if (solid) return solid.type === 'cuboid' ? 'sample_annotation' : lost('polygons, polylines and points in space');
    if (!outline && !shape?.geometry) return table ?? lost('shapes that are unreadable or missing');
    if (reel.input.type === CLOUD_TYPE) return lost('labels on the points of clouds');
    if (outline?.type === 'polyline' || outline?.type === 'point') return lost('polylines and points on pictures');
    if (outline?.type === 'polygon') lost('polygons, which become masks');
    const own = this.#kept.get(track);
    const stuff =
      own?.has('surface') || table === 'surface_ann' || !outlet.taxonomy.categories.get(track.category).hasInstances;
    return stuff && !own?.has('instance') && outline?.type !== 'box' ? 'surface_ann' : 'object_ann';
  }

  #isSecond(table: AnnotationTable, { number }: Appearance, sample: JsonObject): boolean {
    if (table !== 'sample_annotation') return false;
    const key = `${number} ${tokenOf(sample)}`;
    const second = this.#cuboids.has(key);
    this.#cuboids.add(key);
    this.#stage.outlet.lose('cuboids of an object on a second lidar', Number(second));
    return second;
  }

  #putKeys(row: JsonObject, table: AnnotationTable, track: Track, on: JsonObject, kept: JsonObject | undefined): void {
    row.set(table === 'sample_annotation' ? 'sample_token' : 'sample_data_token', tokenOf(on));
    if (table !== 'surface_ann') row.set('instance_token', tokenOf(this.#instanceOf(track)));
    if (table === 'sample_annotation') return;
    const own = row.get('category_token');
    const stays = own !== undefined && numberIn(kept, 'under') === track.category;
    row.set('category_token', stays ? this.#translate(own) : this.#categories.tokenFor(track.category));
  }

  #instanceOf(track: Track): JsonObject {
    const known = this.#instances.get(track);
    if (known) return known;
    const { lookup, rig } = this.#stage;
    const kept = lookup.index('instance').get(textIn(this.#kept.get(track), 'instance') ?? '');
    const number = rig.objects.numberOf(track);
    const row = kept && !this.#claimed.has(kept) ? kept : addRow(this.#stage, 'instance', [number], {});
    if (track.category !== undefined || row !== kept)
      row.set('category_token', this.#categories.tokenFor(track.category));
    if (row !== kept) row.set('instance_name', `${rig.name}::${number}`);
    this.#claimed.add(row);
    this.#instances.set(track, row);
    return row;
  }
}

export function addAnnotations(stage: Stage, categories: CategoryTable): void {
  const { lookup, rig } = stage;
  const translate = categories.translator(lookup.tables);
  categories.translateRows(lookup.tables, translate);
  const [annotations, rows] = [new Annotations(stage, categories, translate), frameRowsOf(stage)];
  for (const reel of rig.reels) annotations.addReel(reel, rows);
  const made = annotations.made.sort((a, b) => a.index - b.index);
  for (const [table, own] of grouped(made, (one) => one.table)) {
    const unshown = lookup.tables.get(table) ?? [];
    // Rows that have a token stand first, so that no new one takes it.
    for (const { row } of own) {
      const taken = tokenOf(row) === '' || lookup.index(table).has(tokenOf(row));
      const parts = ['sample_token', 'sample_data_token', 'instance_token', 'category_token'].map((key) =>
        row.get(key),
      );
      if (taken) row.set('token', lookup.freeToken(table, rig.name, ...parts));
      lookup.index(table).set(tokenOf(row), row);
    }
    lookup.tables.set(table, [...own.map(({ row }) => row), ...unshown]);
  }
  annotations.dropDeletedInstances();
}
