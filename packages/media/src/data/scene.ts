import { Millis } from '@touchline/model';
import * as z from 'zod';

/* Tracking data and poses, whatever file they come from, as what is where in each frame. */

export const SCENE_TYPES = ['tracking_parquet', 'player_joints_h5', 'player_centroids_h5', 'poses'] as const;
export const SceneType = z.enum(SCENE_TYPES);
export type SceneType = z.infer<typeof SceneType>;

/** On a pitch: metres from its centre, y up, z the height. In a picture: pixels from its top left corner. */
export const Point = z.object({ x: z.number(), y: z.number(), z: z.number().optional() });
export type Point = z.infer<typeof Point>;

export const Figure = Point.extend({
  team: z.enum(['home', 'away']).optional(),
  number: z.string().optional(),
  /** In the order of the index's `joints`; null for one that was not seen. */
  joints: z.array(Point.nullable()).optional(),
});
export type Figure = z.infer<typeof Figure>;

export const Scene = z.object({ people: z.array(Figure), balls: z.array(Point) });
export type Scene = z.infer<typeof Scene>;

export const SceneIndex = z.object({
  frames: z.int(),
  /** Of each frame, from the first. Absent when the file has no times, and the input's `fps` decides. */
  times_ms: z.array(Millis).optional(),
  /** The instant of the first frame, for a file that is timed in UTC. */
  first_utc: z.string().optional(),
  joints: z.array(z.string()).optional(),
  /** Pairs of indexes into `joints`. */
  bones: z.array(z.tuple([z.int(), z.int()])).optional(),
  /** The size of the picture that poses were found in, if the file says. */
  picture: z.object({ width: z.number(), height: z.number() }).optional(),
  warning: z.string().optional(),
});
export type SceneIndex = z.infer<typeof SceneIndex>;

export const ScenePage = z.object({ scenes: z.array(Scene) });
export type ScenePage = z.infer<typeof ScenePage>;

export interface SceneFile {
  index: SceneIndex;
  /** Frames `from` up to `to`. */
  read(from: number, to: number): Promise<Scene[]>;
  close?(): void;
}

export function numberOf(value: unknown): number | undefined {
  const readable =
    typeof value === 'number' || typeof value === 'bigint' || (typeof value === 'string' && value.trim() !== '');
  return readable && Number.isFinite(Number(value)) ? Number(value) : undefined;
}

/** Undefined unless both x and y are numbers: trackers write NaN or null for what they have lost. */
export function pointOf(x: unknown, y: unknown, z?: unknown): Point | undefined {
  const [across, up, height] = [x, y, z].map(numberOf);
  const round = (value: number): number => Math.round(value * 1000) / 1000;
  if (across === undefined || up === undefined) return undefined;
  return height === undefined
    ? { x: round(across), y: round(up) }
    : { x: round(across), y: round(up), z: round(height) };
}

export function shirtNumber(value: unknown): string | undefined {
  const number = numberOf(value);
  return number === undefined || number < 0 ? undefined : String(number);
}

/** Unsorted rows grouped by their time. Rows without one are left out. */
export function groupByTime(times: ArrayLike<number>): { times: number[]; rowsOf(frame: number): Uint32Array } {
  const timeOf = (row: number): number => times[row] ?? Number.NaN;
  const rows = Uint32Array.from({ length: times.length }, (_, row) => row)
    .filter((row) => Number.isFinite(timeOf(row)))
    .sort((a, b) => timeOf(a) - timeOf(b) || a - b);
  const [distinct, starts]: [number[], number[]] = [[], []];
  rows.forEach((row, at) => {
    if (timeOf(row) === distinct.at(-1)) return;
    distinct.push(timeOf(row));
    starts.push(at);
  });
  return { times: distinct, rowsOf: (frame) => rows.subarray(starts[frame] ?? rows.length, starts[frame + 1]) };
}

/** Ranges that cover the rows, bridging gaps that cost less to read than to skip. */
export function runsOf(rows: readonly number[], bridge: number): [start: number, end: number][] {
  const runs: [number, number][] = [];
  for (const row of rows.toSorted((a, b) => a - b)) {
    const last = runs.at(-1);
    if (last && row - last[1] <= bridge) last[1] = row + 1;
    else runs.push([row, row + 1]);
  }
  return runs;
}

export function range(from: number, to: number): number[] {
  return Array.from({ length: Math.max(to - from, 0) }, (_, index) => from + index);
}
