import {
  axesOf,
  type Cuboid,
  distance,
  dot,
  lengthOf,
  maskHolds,
  minus,
  mix,
  nearestOnOutline,
  type Point,
  plus,
  polygonHolds,
  scaled,
  type Vec3,
} from '@touchline/geometry';
import type { Body, Label } from './contents.ts';
import { type Eye, type PlacedCloud, type Ray, UP } from './eye.ts';
import { type Axis, boxAround, edgesOf, edgesOfLine } from './solids.ts';

const AXES = [0, 1, 2] as const;

/** Something of a selected object to take hold of, at `at`. */
export type Grip = { at: Vec3 } & (
  | { kind: 'faces'; faces: readonly (readonly [axis: Axis, side: number])[] }
  /** It turns about `axis`, on an arm that starts at `from`. */
  | { kind: 'turn'; axis: Vec3; from: Vec3 }
  /** The `middle` of an edge adds a vertex after `index`. */
  | { kind: 'vertex'; index: number; middle: boolean }
);

/** How far the knob that turns a cuboid stands from it, on screen. */
const ARM = 15;
/** A cuboid that is smaller on screen has no grips in the perspective view, since they would cover it. */
const ROOMY = 44;

function cuboidGrips(eye: Eye, { center, size, rotation }: Cuboid): Grip[] {
  const axes = axesOf(rotation);
  const face = (axis: Axis, side: number): Vec3 => scaled(axes[axis], (side * size[axis]) / 2);
  const knob = (from: Vec3, way: Vec3, axis: Vec3): Grip => {
    return { kind: 'turn', axis, from, at: plus(from, scaled(way, (eye.flat ? ARM : 2 * ARM) / eye.scaleAt(from))) };
  };
  if (!eye.flat) {
    const roof = plus(center, face(2, 1));
    const sides = ([0, 1] as const).flatMap((axis) =>
      [-1, 1].map((side): Grip => ({ kind: 'faces', faces: [[axis, side]], at: plus(roof, face(axis, side)) })),
    );
    const roomy = Math.min(size[0], size[1]) * eye.scaleAt(center) > ROOMY;
    return [knob(plus(roof, face(0, 1)), axes[0], UP), ...(roomy ? sides : [])];
  }
  const [across = 0, up = 2] = AXES.filter((axis) => Math.abs(dot(axes[axis], eye.sight.forward)) < 0.5);
  const grips = [-1, 1, 0].flatMap((x) =>
    [-1, 1, 0].flatMap((y): Grip[] => {
      const faces = (
        [
          [across, x],
          [up, y],
        ] as const
      ).filter(([, side]) => side !== 0);
      return faces.length > 0 ? [{ kind: 'faces', faces, at: plus(center, plus(face(across, x), face(up, y))) }] : [];
    }),
  );
  return [knob(plus(center, face(across, 1)), axes[across], eye.sight.forward), ...grips];
}

export function gripsOf(eye: Eye, { solid }: Body): Grip[] {
  if (solid.type === 'cuboid') return cuboidGrips(eye, solid);
  const middles = edgesOfLine(solid.points, solid.type === 'polygon3d').flatMap(([from, to], index): Grip[] => {
    const ends = eye.segment(from, to);
    return ends && distance(...ends) > 30 ? [{ kind: 'vertex', index, middle: true, at: mix(from, to, 0.5) }] : [];
  });
  return [...solid.points.map((at, index): Grip => ({ kind: 'vertex', index, middle: false, at })), ...middles];
}

/** In a flat view, the whole of a cuboid's edge is a grip. */
export function gripAt(eye: Eye, body: Body, point: Point, reach: number): Grip | undefined {
  const grips = gripsOf(eye, body);
  const away = ({ at }: Grip): number => distance(eye.toScreen(at) ?? [Infinity, 0], point);
  const [nearest] = grips.filter((grip) => away(grip) <= reach).sort((a, b) => away(a) - away(b));
  if (nearest || !eye.flat || body.solid.type !== 'cuboid') return nearest;
  const corners = grips.flatMap((grip) => (grip.kind === 'faces' && grip.faces.length === 2 ? grip : []));
  return grips.find((grip) => {
    const [own, other] = grip.kind === 'faces' ? grip.faces : [];
    const [from, to] = corners.filter(({ faces }) => !other && faces.some((face) => `${face}` === `${own}`));
    const edge = from && to && eye.segment(from.at, to.at);
    return edge && nearestOnOutline(edge, false, point).distance <= reach * 0.6;
  });
}

/** How far along a ray it enters a cuboid, if it does. */
function entry({ origin, direction }: Ray, { center, size, rotation }: Cuboid): number | undefined {
  const axes = axesOf(rotation);
  let [from, to] = [0, Infinity];
  for (const axis of AXES) {
    const [start, pace] = [dot(minus(origin, center), axes[axis]), dot(direction, axes[axis]) || 1e-12];
    const ends = [-0.5, 0.5].map((side) => (side * size[axis] - start) / pace);
    [from, to] = [Math.max(from, Math.min(...ends)), Math.min(to, Math.max(...ends))];
  }
  return from <= to ? from : undefined;
}

/** A flat view leaves out what is far before or behind its slab. */
export function inView(eye: Eye, { solid, hidden }: Pick<Body, 'solid' | 'hidden'>): boolean {
  if (hidden || !eye.flat) return !hidden;
  const { center, size } = boxAround(solid);
  return Math.abs(eye.depthOf(center)) <= eye.far + lengthOf(size) / 4;
}

/** A line or a point that is near, else the first cuboid under the pointer, else a polygon around it. */
export function bodyAt(eye: Eye, bodies: readonly Body[], point: Point, reach: number): Body | undefined {
  const ray = eye.ray(point);
  const rank = ({ solid }: Body): number | undefined => {
    const middle = eye.toScreen(boxAround(solid).center);
    if (solid.type === 'point3d') return middle && distance(middle, point) <= reach ? -2 : undefined;
    if (solid.type === 'cuboid')
      return entry(ray, solid) ?? (middle && distance(middle, point) <= reach ? eye.depthOf(solid.center) : undefined);
    const lines = edgesOf(solid)
      .flatMap(([from, to]) => [eye.segment(from, to) ?? []])
      .filter(({ length }) => length);
    if (lines.some((line) => nearestOnOutline(line, false, point).distance <= reach)) return -1;
    return solid.type === 'polygon3d' && polygonHolds(lines.flat(), point) ? Number.MAX_VALUE : undefined;
  };
  const hits = bodies.flatMap((body) => {
    const place = inView(eye, body) ? rank(body) : undefined;
    return place === undefined ? [] : { body, place };
  });
  return hits.sort((a, b) => a.place - b.place)[0]?.body;
}

/** The index of the point that is nearest to the pointer on screen, if one is within reach. */
export function pointAt(eye: Eye, placed: PlacedCloud, floor: number, point: Point, reach: number): number | undefined {
  let [found, least]: [number | undefined, number] = [undefined, reach ** 2];
  eye.eachPoint(placed, floor, (index, x, y) => {
    const away = (x - point[0]) ** 2 + (y - point[1]) ** 2;
    if (away < least) [found, least] = [index, away];
  });
  return found;
}

export function labelOfPoint(labels: readonly Label[], index: number | undefined): Label | undefined {
  return index === undefined
    ? undefined
    : labels.findLast(({ figure, hidden }) => !hidden && maskHolds(figure.mask, 0, index));
}
