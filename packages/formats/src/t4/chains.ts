import { textIn } from '../hub/values.ts';
import type { Json, JsonObject } from '../json/value.ts';
import { textOf } from '../osl/fields.ts';
import { grouped, inTimeOrder, Lookup, tokenOf } from './rows.ts';
import { rowsOf, type Tables } from './schema.ts';

/* Each function returns how many of the values that rows already had were changed. */

function put(row: JsonObject, values: Record<string, string | number>): number {
  let changed = 0;
  for (const [key, value] of Object.entries(values)) {
    const before: Json | undefined = row.get(key);
    if (before !== undefined && textOf(before) !== String(value)) changed++;
    row.set(key, value);
  }
  return changed;
}

function chain(rows: readonly JsonObject[]): number {
  return rows.reduce(
    (total, row, n) => total + put(row, { next: tokenOf(rows[n + 1]), prev: tokenOf(rows[n - 1]) }),
    0,
  );
}

/** Of one scene's tables: its samples, and each sensor's data. */
export function chainRecording(tables: Tables): number {
  const lookup = new Lookup(tables);
  const ordered = (table: string): JsonObject[] => inTimeOrder([...lookup.index(table).values()], (row) => row);
  const samples = grouped(ordered('sample'), (row) => textIn(row, 'scene_token'));
  const data = grouped(ordered('sample_data'), (row) => lookup.sensorOf(row) ?? row);
  let changed = [...samples.values(), ...data.values()].reduce((total, rows) => total + chain(rows), 0);
  for (const scene of rowsOf(tables, 'scene')) {
    const own = samples.get(tokenOf(scene)) ?? [];
    const ends = { first_sample_token: tokenOf(own[0]), last_sample_token: tokenOf(own.at(-1)) };
    changed += put(scene, { nbr_samples: own.length, ...ends });
  }
  return changed;
}

export function chainInstances(tables: Tables): void {
  const lookup = new Lookup(tables);
  const byInstance = (table: string, frame: string): Map<string | undefined, JsonObject[]> =>
    grouped(
      inTimeOrder([...lookup.index(table).values()], (row) => lookup.follow(row, frame)),
      (row) => textIn(row, 'instance_token'),
    );
  const [cuboids, boxes] = [byInstance('sample_annotation', 'sample'), byInstance('object_ann', 'sample_data')];
  for (const rows of cuboids.values()) chain(rows);
  for (const instance of rowsOf(tables, 'instance')) {
    const ends = ['first', 'last'].map((end) => textIn(instance, `${end}_annotation_token`) ?? '');
    // Datasets without lidar count an instance's annotations on pictures.
    const flat = ends.some((token) => lookup.index('object_ann').has(token));
    const own = cuboids.get(tokenOf(instance)) ?? (flat ? boxes.get(tokenOf(instance)) : undefined) ?? [];
    put(instance, {
      nbr_annotations: own.length,
      first_annotation_token: tokenOf(own[0]),
      last_annotation_token: tokenOf(own.at(-1)),
    });
  }
}
