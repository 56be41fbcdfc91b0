import { count, UserError } from '@touchline/model';

export type CloudFormat = 'pcd' | 'ply' | 'kitti' | 'nuscenes';

/** The points of one file, in its own order and coordinates. Points that are not numbers stay, since labels count them. */
export interface Cloud {
  format: CloudFormat;
  count: number;
  /** x, y and z of each point in turn. Doubles if the file has them, as for map coordinates. */
  positions: Float32Array<ArrayBuffer> | Float64Array<ArrayBuffer>;
  intensity?: Float32Array<ArrayBuffer>;
  /** What could not be read, and where. It does not name the file. */
  warning?: string;
}

/** It bounds what a small compressed file can make us allocate. */
const MAX_CLOUD_POINTS = 20_000_000;

/** The name of the file is put before the message by `readCloud`. */
export function refuse(cause: string): never {
  throw new UserError('invalid', cause);
}

export function emptyCloud(format: CloudFormat, points: number, wide: boolean, bright: boolean): Cloud {
  if (points > MAX_CLOUD_POINTS)
    refuse(`it has ${points} points, and at most ${MAX_CLOUD_POINTS} can be read; thin it out or split it`);
  const positions = wide ? new Float64Array(points * 3) : new Float32Array(points * 3);
  return { format, count: points, positions, ...(bright && { intensity: new Float32Array(points) }) };
}

export function cutOff(place: string, read: number, stated: number): string {
  return `it is cut off at ${place}, after ${read} of ${count(stated, 'point')}; copy the file again`;
}
