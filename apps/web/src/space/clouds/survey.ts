import type { Viewpoint } from '@touchline/document';
import {
  AT_ORIGIN,
  combinePoses,
  cuboidCorners,
  invertPose,
  type Pose,
  transform,
  type Vec3,
} from '@touchline/geometry';
import type { Solid } from '@touchline/model';
import type { PlacedCloud } from '../eye.ts';

/** What a cloud is like, by a sample of its points. Heights count from the vehicle. */
export interface Survey {
  ground: number;
  heights: readonly [number, number];
  intensities: readonly [number, number];
  overview: Pick<Viewpoint, 'target' | 'distance'>;
}

const SAMPLES = 3000;

export function pointOf({ cloud: { positions }, pose }: PlacedCloud, index: number): Vec3 {
  return transform(pose, [positions[index * 3] ?? 0, positions[index * 3 + 1] ?? 0, positions[index * 3 + 2] ?? 0]);
}

/** The value that this share of the values is below. */
export function quantile(values: ArrayLike<number>, share: number): number {
  return Float64Array.from(values).sort()[Math.floor((values.length - 1) * share)] ?? 0;
}

/** Undefined for a cloud without points. */
export function surveyOf({ cloud, pose }: PlacedCloud, ego: Pose): Survey | undefined {
  const local = { cloud, pose: combinePoses(invertPose(ego), pose) };
  const length = Math.min(cloud.count, SAMPLES);
  // By the golden ratio, since an even step would meet the same few of a lidar's beams again and again.
  const indexes = Array.from({ length }, (_, n) =>
    length === cloud.count ? n : Math.floor(((n * 0.618034) % 1) * cloud.count),
  );
  const points = indexes.map((index) => pointOf(local, index)).filter((point) => Math.hypot(...point) < 1e9);
  if (points.length === 0) return undefined;
  const along = (axis: 0 | 1 | 2, share: number): number =>
    quantile(
      points.map((point) => point[axis]),
      share,
    );
  const [x, y, ground] = [along(0, 0.5), along(1, 0.5), along(2, 0.2)];
  const radius = quantile(
    points.map((point) => Math.hypot(point[0] - x, point[1] - y, point[2] - ground)),
    0.85,
  );
  const bright = indexes.map((index) => cloud.intensity?.[index] ?? 0).filter(Number.isFinite);
  const aroundVehicle = Math.hypot(x, y) < radius;
  return {
    ground,
    heights: [along(2, 0.03), along(2, 0.95)],
    intensities: [quantile(bright, 0.02), quantile(bright, 0.97)],
    overview: { target: aroundVehicle ? [0, 0, ground] : [x, y, ground], distance: Math.max(radius * 2.6, 1) },
  };
}

/** For want of a cloud: by where the objects stand. */
export function surveyOfSolids(solids: readonly Solid[], ego: Pose): Survey | undefined {
  const corners = solids.flatMap((solid) => (solid.type === 'cuboid' ? cuboidCorners(solid) : solid.points));
  const cloud = { format: 'ply', count: corners.length, positions: Float64Array.from(corners.flat()) } as const;
  return surveyOf({ cloud, pose: AT_ORIGIN }, ego);
}
