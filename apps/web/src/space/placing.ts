import {
  anglesOf,
  type Cuboid,
  combineTurns,
  invertTurn,
  minus,
  mix,
  pointsInside,
  rotate,
  turnOf,
  type Vec3,
} from '@touchline/geometry';
import type { CategoryView, CuboidShape } from '@touchline/model';
import { pointOf, quantile } from './clouds/survey.ts';
import { rounded, withPart } from './solids.ts';
import { groundOf, type Shown } from './state.ts';

/** For a category that has no dimensions. */
const PLAIN_SIZE: Vec3 = [1, 1, 1];
/** The ground is looked for this far around a cuboid, since there is none to see under a car. */
const AROUND = 1;
/** What is above a gap of this height is something else, such as a tree. */
const GAP = 0.9;

/** The heights of the points over a footprint. */
function heightsOver({ placed }: Shown, { center, size, rotation }: Cuboid, margin: number): number[] {
  const column: Cuboid = { center, rotation, size: [size[0] + 2 * margin, size[1] + 2 * margin, 2000] };
  return placed
    ? pointsInside(column, placed.cloud.positions, placed.pose).map((index) => pointOf(placed, index)[2])
    : [];
}

function groundUnder(shown: Shown, footprint: Cuboid): number {
  const heights = heightsOver(shown, footprint, AROUND);
  return heights.length > 0 ? quantile(heights, 0.03) : groundOf(shown);
}

function standing({ center, size, rotation }: Cuboid, ground: number): CuboidShape {
  return { type: 'cuboid', center: rounded(withPart(center, 2, ground + size[2] / 2)), size, rotation };
}

/** Of the category's dimensions, on the ground at a place, heading as the vehicle does. */
export function placedAt(shown: Shown, category: CategoryView | undefined, center: Vec3): CuboidShape {
  const cuboid = { center, size: category?.dimensions ?? PLAIN_SIZE, rotation: shown.ego.rotation };
  return standing(cuboid, groundUnder(shown, cuboid));
}

/**
 * From corner to corner over the ground, with its sides along `facing` and across it. It heads along its longer side, and is
 * as high as what stands there.
 */
export function drawnBetween(
  shown: Shown,
  category: CategoryView | undefined,
  [from, to]: readonly [Vec3, Vec3],
  facing: Cuboid['rotation'],
): CuboidShape {
  const level = turnOf({ yaw: anglesOf(facing).yaw });
  const [ahead, aside] = rotate(invertTurn(level), minus(to, from));
  const [length, width] = [Math.abs(ahead), Math.abs(aside)];
  const yaw = length >= width ? (ahead < 0 ? Math.PI : 0) : (Math.sign(aside) * Math.PI) / 2;
  const footprint: Cuboid = {
    center: mix(from, to, 0.5),
    size: [Math.max(length, width), Math.min(length, width), 0],
    rotation: combineTurns(level, turnOf({ yaw })),
  };
  const ground = groundUnder(shown, footprint);
  const heights = Float64Array.from(heightsOver(shown, footprint, 0)).sort();
  const top = heights.reduce((reached, next) => (next - reached < GAP ? Math.max(next, reached) : reached), ground);
  const height = top - ground > 0.2 ? top - ground + 0.01 : (category?.dimensions ?? PLAIN_SIZE)[2];
  return standing({ ...footprint, size: rounded(withPart(footprint.size, 2, height)) }, ground);
}
