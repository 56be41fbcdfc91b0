import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Vec3 } from '@touchline/geometry';
import { FFMPEG } from '../clips/clips.ts';

/* A made-up drive along a street of parked cars, far from the map's origin and heading along its y. */

const START: Vec3 = [350_000, 4_100_000, 40];
const NORTH = [Math.SQRT1_2, 0, 0, Math.SQRT1_2];
const LIDAR_HEIGHT = 2;
export const CAR: Vec3 = [4, 2, 1.5];
export const POINTS_ON_A_CAR = 300;
export const CAMERA = { width: 640, height: 360, above: 1.5, focal: 400, k1: -0.2 };

/** A place that is given as metres ahead of the start, to its left and above the road. */
export function inWorld([ahead, left, up]: Vec3): Vec3 {
  return [START[0] - left, START[1] + ahead, START[2] + up];
}

/** The middle of a car. They stand on both sides in turn. */
export function carAt(index: number): Vec3 {
  return [12 + 6 * Math.floor(index / 4), (index % 2 === 0 ? 1 : -1) * (index % 4 < 2 ? 4 : 9), CAR[2] / 2 + 0.1];
}

export interface Drive {
  frames: number;
  points: number;
  cars: number;
  /** How many of the cars have a cuboid. */
  labelled: number;
  /** A cuboid on every frame, not on the first alone. */
  dense?: boolean;
}

/** The cars' points come first, just inside their sides and roofs. The rest are rings on the road. */
function sweep({ points, cars }: Drive, driven: number): Float32Array {
  const values = new Float32Array(points * 4);
  const spread = (n: number, step: number): number => ((n * step) % 1) - 0.5;
  for (let n = 0; n < points; n++) {
    if (n < cars * POINTS_ON_A_CAR) {
      const [ahead, left, up] = carAt(Math.floor(n / POINTS_ON_A_CAR));
      const place = [spread(n, 0.618034), spread(n, 0.754878), spread(n, 0.56984)].with(
        n % 3,
        n % 3 === 2 || n % 2 ? 0.5 : -0.5,
      );
      const [x = 0, y = 0, z = 0] = place.map((part, axis) => part * 0.95 * (CAR[axis] ?? 0));
      values.set([ahead + x - driven, left + y, up + z - LIDAR_HEIGHT, 0.8], n * 4);
    } else {
      const [radius, angle] = [3 + (n % 30), (n / points) * 2 * Math.PI * (points / (points - cars * POINTS_ON_A_CAR))];
      values.set([radius * Math.cos(angle), radius * Math.sin(angle), -LIDAR_HEIGHT, 0.2], n * 4);
    }
  }
  return values;
}

/** Writes the clouds and a grey picture under `folder/id`, and returns the sample. The vehicle goes a metre a frame. */
export function street(folder: string, id: string, drive: Drive): object {
  mkdirSync(join(folder, id));
  const grey = `-v error -f lavfi -i color=gray:size=${CAMERA.width}x${CAMERA.height} -frames:v 1`;
  execFileSync(FFMPEG, [...grey.split(' '), join(folder, id, 'front.jpg')]);
  const frames = Array.from({ length: drive.frames }, (_, n) => {
    writeFileSync(join(folder, id, `${n}.bin`), sweep(drive, n));
    return { path: `${n}.bin`, time_ms: n * 100, ego: { position: inWorld([n, 0, 0]), rotation: NORTH } };
  });
  const lidar = {
    sensor: 'LIDAR',
    mount: { position: [0, 0, LIDAR_HEIGHT], rotation: [1, 0, 0, 0] },
    signals: [
      {
        name: 'Gear',
        values: [
          [0, 'LOW'],
          [200, 'FORWARD'],
        ],
      },
    ],
    frames,
  };
  const { width, height, above, focal, k1 } = CAMERA;
  const camera = {
    sensor: 'FRONT',
    width,
    height,
    mount: { position: [0, 0, above], rotation: [0.5, -0.5, 0.5, -0.5] },
    lens: { fx: focal, fy: focal, cx: width / 2, cy: height / 2, distortion: [k1] },
    frames: frames.map((frame) => ({ ...frame, path: 'front.jpg' })),
  };
  const tracks = Array.from({ length: drive.labelled }, (_, index) => ({
    track_id: index + 1,
    category_id: 1,
    shapes: frames.slice(0, drive.dense ? undefined : 1).map(({ time_ms }) => {
      return { position_ms: time_ms, type: 'cuboid', center: inWorld(carAt(index)), dimensions: CAR, rotation: NORTH };
    }),
  }));
  const inputs = [
    { type: 'point_cloud', path: id, touchline: lidar },
    { type: 'image_sequence', path: id, touchline: camera },
  ];
  return { id, inputs, touchline: { objects: { version: 2, tracks } } };
}
