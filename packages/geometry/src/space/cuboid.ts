import { combinePoses, invertPose, type Pose, transform } from './pose.ts';
import { axesOf, interpolateTurn, type Quat } from './rotation.ts';
import { cross, dot, lengthOf, minus, mix, scaled, tidy, type Vec3 } from './vector.ts';

export interface Cuboid {
  center: Vec3;
  /** Along its own x, y and z: length (it heads along x), width and height. */
  size: Vec3;
  rotation: Quat;
}

const AXES = [0, 1, 2] as const;

export function poseOf({ center, rotation }: Cuboid): Pose {
  return { position: center, rotation };
}

/** Bits 0, 1 and 2 of a corner's index say whether it is at the far end of x, y and z. So the odd ones are its front. */
export function cuboidCorners(cuboid: Cuboid): Vec3[] {
  const [pose, [x, y, z]] = [poseOf(cuboid), scaled(cuboid.size, 0.5)];
  return Array.from({ length: 8 }, (_, bits) =>
    transform(pose, [bits & 1 ? x : -x, bits & 2 ? y : -y, bits & 4 ? z : -z]),
  );
}

/** As indexes of `cuboidCorners`. */
export const CUBOID_EDGES: readonly (readonly [number, number])[] = [0, 1, 2, 3, 4, 5, 6, 7].flatMap((corner) =>
  [1, 2, 4].flatMap((bit) => (corner & bit ? [] : [[corner, corner | bit] as const])),
);

/** Calls `visit` with each point inside, and where it lies along the cuboid's own axes. */
function visitInside(
  cuboid: Cuboid,
  positions: ArrayLike<number>,
  cloud: Pose | undefined,
  visit: (index: number, local: Vec3) => void,
): void {
  const { position, rotation } = cloud ? combinePoses(invertPose(cloud), poseOf(cuboid)) : poseOf(cuboid);
  const [[a, b, c], half] = [axesOf(rotation), scaled(cuboid.size, 0.5)];
  for (let at = 0; at + 2 < positions.length; at += 3) {
    const x = (positions[at] ?? 0) - position[0];
    const y = (positions[at + 1] ?? 0) - position[1];
    const z = (positions[at + 2] ?? 0) - position[2];
    const along = x * a[0] + y * a[1] + z * a[2];
    // Written so that a point that is not a number is outside.
    if (!(Math.abs(along) <= half[0])) continue;
    const across = x * b[0] + y * b[1] + z * b[2];
    const up = x * c[0] + y * c[1] + z * c[2];
    if (Math.abs(across) <= half[1] && Math.abs(up) <= half[2]) visit(at / 3, [along, across, up]);
  }
}

/** The indexes of the points inside. `positions` is x, y, z of each, and `cloud` takes them into the cuboid's space. */
export function pointsInside(cuboid: Cuboid, positions: ArrayLike<number>, cloud?: Pose): number[] {
  const found: number[] = [];
  visitInside(cuboid, positions, cloud, (index) => found.push(index));
  return found;
}

/** Keeps the outermost points inside whatever the rounding. */
const FIT_MARGIN = 0.005;

/**
 * The least cuboid, turned alike, that holds the points inside this one. Undefined if it holds fewer than two,
 * since those have no extent.
 */
export function fitCuboid(cuboid: Cuboid, positions: ArrayLike<number>, cloud?: Pose): Cuboid | undefined {
  const low: [number, number, number] = [Infinity, Infinity, Infinity];
  const high: [number, number, number] = [-Infinity, -Infinity, -Infinity];
  let inside = 0;
  visitInside(cuboid, positions, cloud, (_, local) => {
    inside++;
    for (const axis of AXES) {
      low[axis] = Math.min(low[axis], Math.max(local[axis] - FIT_MARGIN, -cuboid.size[axis] / 2));
      high[axis] = Math.max(high[axis], Math.min(local[axis] + FIT_MARGIN, cuboid.size[axis] / 2));
    }
  });
  if (inside < 2) return undefined;
  const center = tidy(transform(poseOf(cuboid), mix(low, high, 0.5)));
  return { center, size: tidy(minus(high, low)), rotation: cuboid.rotation };
}

/** Cuboids that reach into each other by less than this only touch. */
const TOUCHING = 1e-6;

/** By separating axes. */
export function cuboidsIntersect(a: Cuboid, b: Cuboid): boolean {
  const apart = minus(b.center, a.center);
  if (lengthOf(apart) * 2 > lengthOf(a.size) + lengthOf(b.size)) return false;
  const [ours, theirs] = [axesOf(a.rotation), axesOf(b.rotation)];
  const reach = (size: Vec3, axes: readonly [Vec3, Vec3, Vec3], along: Vec3): number =>
    AXES.reduce<number>((sum, axis) => sum + Math.abs(dot(axes[axis], along) * size[axis]) / 2, 0);
  const directions = [...ours, ...theirs, ...ours.flatMap((one) => theirs.map((other) => cross(one, other)))];
  return directions.every((along) => {
    const length = lengthOf(along);
    const depth = reach(a.size, ours, along) + reach(b.size, theirs, along) - Math.abs(dot(apart, along));
    return length < 1e-6 || depth > TOUCHING * length;
  });
}

const OVERLAP_STEPS = 16;

function volumeOf({ size: [x, y, z] }: Cuboid): number {
  return Math.abs(x * y * z);
}

/** Intersection over union: exact along the smaller cuboid's length, and sampled 16 by 16 across it. */
export function cuboidOverlap(one: Cuboid, other: Cuboid): number {
  if (!cuboidsIntersect(one, other)) return 0;
  const [small, large] = volumeOf(one) <= volumeOf(other) ? [one, other] : [other, one];
  const pose = combinePoses(invertPose(poseOf(large)), poseOf(small));
  const run = scaled(axesOf(pose.rotation)[0], small.size[0]);
  const middle = (step: number): number => (step + 0.5) / OVERLAP_STEPS - 0.5;
  let inside = 0;
  for (let line = 0; line < OVERLAP_STEPS ** 2; line++) {
    const [y, z] = [middle(line % OVERLAP_STEPS), middle(Math.floor(line / OVERLAP_STEPS))];
    const start = transform(pose, [-small.size[0] / 2, y * small.size[1], z * small.size[2]]);
    let [from, to] = [0, 1];
    for (const axis of AXES) {
      const ends = [-0.5, 0.5].map((side) => (side * large.size[axis] - start[axis]) / (run[axis] || 1e-12));
      [from, to] = [Math.max(from, Math.min(...ends)), Math.min(to, Math.max(...ends))];
    }
    inside += Math.max(to - from, 0);
  }
  const shared = (volumeOf(small) * inside) / OVERLAP_STEPS ** 2;
  return shared / (volumeOf(small) + volumeOf(large) - shared || 1);
}

/** It turns the short way round. */
export function interpolateCuboid(from: Cuboid, to: Cuboid, share: number): Cuboid {
  const still = from.rotation.every((part, index) => part === to.rotation[index]);
  const between = (a: Vec3, b: Vec3): Vec3 => (lengthOf(minus(a, b)) === 0 ? a : tidy(mix(a, b, share)));
  return {
    center: between(from.center, to.center),
    size: between(from.size, to.size),
    rotation: still ? from.rotation : interpolateTurn(from.rotation, to.rotation, share),
  };
}
