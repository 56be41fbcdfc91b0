import { isObject, type Json, type JsonObject } from '../json/value.ts';
import { type Lookup, timestampOf } from './rows.ts';
import { rowsOf, type Tables } from './schema.ts';

/** Every scene has all of these, so that it can be moved to another project, and exported, by itself. */
const SHARED = ['attribute', 'category', 'visibility', 'sensor', 'log', 'map'];

/** The scene that is nearest in time. */
function sceneByTime(lookup: Lookup): (row: JsonObject) => JsonObject | undefined {
  const spans = new Map<JsonObject, [number, number]>();
  for (const sample of rowsOf(lookup.tables, 'sample')) {
    const [scene, time] = [lookup.follow(sample, 'scene'), timestampOf(sample)];
    if (!scene || time === undefined) continue;
    const [start, end] = spans.get(scene) ?? [time, time];
    spans.set(scene, [Math.min(start, time), Math.max(end, time)]);
  }
  return (row) => {
    const time = timestampOf(row) ?? Number.NaN;
    let [nearest, least]: [JsonObject | undefined, number] = [undefined, Number.POSITIVE_INFINITY];
    for (const [scene, [start, end]] of spans) {
      const distance = Math.max(start - time, time - end);
      if (distance < least) [nearest, least] = [scene, distance];
    }
    return nearest;
  };
}

/** The tables of each scene. Rows that belong to none go with the first. */
export function splitScenes(lookup: Lookup): Tables[] {
  const { tables } = lookup;
  const blank = (): Tables => new Map(Array.from(tables, ([name, rows]) => [name, SHARED.includes(name) ? rows : []]));
  const parts = new Map(Array.from(lookup.index('scene').values(), (scene) => [scene, blank()]));
  const [first = blank()] = parts.values();
  const byTime = sceneByTime(lookup);
  const ofData = (data: JsonObject | undefined): JsonObject | undefined =>
    lookup.follow(lookup.follow(data, 'sample'), 'scene') ?? (data && byTime(data));
  const sceneOf = (table: string, row: JsonObject): JsonObject | undefined => {
    if (table === 'scene') return row;
    if (table === 'sample') return lookup.follow(row, 'scene');
    if (table === 'vehicle_state') return byTime(row);
    return ofData(lookup.follow(row, 'sample_data') ?? (table === 'ego_pose' ? undefined : row));
  };

  const users = new Map<Json, Set<JsonObject | undefined>>();
  const use = (table: string, ...referred: string[]): void => {
    for (const row of rowsOf(tables, table)) {
      for (const used of referred.flatMap((name) => lookup.follow(row, name) ?? []))
        users.set(used, (users.get(used) ?? new Set<JsonObject | undefined>()).add(sceneOf(table, row)));
    }
  };
  use('sample_data', 'ego_pose', 'calibrated_sensor');
  use('sample_annotation', 'instance');
  use('object_ann', 'instance');

  for (const [table, rows] of tables) {
    for (const row of SHARED.includes(table) ? [] : rows) {
      const scenes = users.get(row) ?? [isObject(row) ? sceneOf(table, row) : undefined];
      for (const part of new Set(Array.from(scenes, (scene) => (scene && parts.get(scene)) ?? first)))
        part.get(table)?.push(row);
    }
  }
  return parts.size > 0 ? [...parts.values()] : [first];
}
