import { type CuboidChange, changeCuboids, setOutlines } from '@touchline/document';
import {
  axesOf,
  CUBOID_EDGES,
  type Cuboid,
  cuboidCorners,
  minus,
  mix,
  ORIGIN,
  plus,
  scaled,
  tidy,
  UNTURNED,
  type Vec3,
} from '@touchline/geometry';
import type { FrameSpan, RecordId, Solid } from '@touchline/model';
import type { OpenSample } from '../workspace/open-sample.ts';

export type Axis = 0 | 1 | 2;
export type Edge = readonly [Vec3, Vec3];

/** No side of a cuboid can be pulled shorter, in metres. */
export const THINNEST = 0.01;

export function withPart(vector: Vec3, axis: number, value: number): Vec3 {
  return [axis === 0 ? value : vector[0], axis === 1 ? value : vector[1], axis === 2 ? value : vector[2]];
}

/** To the millimetre, which is finer than any hand. */
export function rounded([x, y, z]: Vec3): Vec3 {
  const round = (value: number): number => Math.round(value * 1000) / 1000 + 0;
  return [round(x), round(y), round(z)];
}

export function edgesOfLine(points: readonly Vec3[], closed: boolean): Edge[] {
  const ends = closed ? [...points.slice(1), ...points.slice(0, 1)] : points.slice(1);
  return ends.map((end, index) => [points[index] ?? end, end]);
}

/** A cuboid has two more than its twelve: a chevron on its roof, which points the way that it heads. */
export function edgesOf(solid: Solid): Edge[] {
  if (solid.type !== 'cuboid') return edgesOfLine(solid.points, solid.type === 'polygon3d');
  const corners = cuboidCorners(solid);
  const at = (index: number): Vec3 => corners[index] ?? ORIGIN;
  const nose = mix(at(5), at(7), 0.5);
  return [
    ...CUBOID_EDGES.map(([from, to]): Edge => [at(from), at(to)]),
    [mix(at(4), at(5), 0.65), nose],
    [mix(at(6), at(7), 0.65), nose],
  ];
}

/** A cuboid itself, or an upright one around some points. */
export function boxAround(shape: Solid | readonly Vec3[]): Cuboid {
  if ('center' in shape) return shape;
  const points = 'points' in shape ? shape.points : shape;
  const end = (pick: typeof Math.min): Vec3 =>
    points.reduce((a, b) => [pick(a[0], b[0]), pick(a[1], b[1]), pick(a[2], b[2])], points[0] ?? ORIGIN);
  const [low, high] = [end(Math.min), end(Math.max)];
  return { center: mix(low, high, 0.5), size: minus(high, low), rotation: UNTURNED };
}

export function shifted(solid: Solid, by: Vec3): Solid {
  const move = (point: Vec3): Vec3 => tidy(plus(point, by));
  return solid.type === 'cuboid'
    ? { ...solid, center: move(solid.center) }
    : { ...solid, points: solid.points.map(move) };
}

/** With the face on this side of an axis moved outwards. The opposite face stays. */
export function pulled<C extends Cuboid>(cuboid: C, axis: Axis, side: number, by: number): C {
  const length = Math.max(cuboid.size[axis] + by, THINNEST);
  const shift = scaled(axesOf(cuboid.rotation)[axis], ((length - cuboid.size[axis]) * side) / 2);
  return { ...cuboid, size: tidy(withPart(cuboid.size, axis, length)), center: tidy(plus(cuboid.center, shift)) };
}

/** Gives objects these shapes on a frame. Of a cuboid only what differs is written, so that a colleague's change stays. */
export function reshape(
  sample: OpenSample,
  frame: FrameSpan,
  solids: readonly { track: RecordId; solid: Solid }[],
): void {
  const { editor, project } = sample;
  const lines = solids.flatMap(({ track, solid }) => (solid.type === 'cuboid' ? [] : [[track, solid] as const]));
  const cuboids = solids.flatMap(({ track, solid }): [RecordId, CuboidChange][] => {
    const record = sample.table.live('track', track);
    const now = record && sample.table.objects.sighting(record, frame)?.solid;
    if (solid.type !== 'cuboid' || now?.type !== 'cuboid') return [];
    const changed = (['center', 'size', 'rotation'] as const).filter((part) => `${solid[part]}` !== `${now[part]}`);
    return [[track, Object.fromEntries(changed.map((part) => [part, solid[part]]))]];
  });
  if (cuboids.length > 0) changeCuboids(editor, project.taxonomy.categories, frame, new Map(cuboids));
  if (lines.length > 0) setOutlines(editor, frame, new Map(lines));
}
