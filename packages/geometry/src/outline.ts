import { clamp } from './clamp.ts';
import type { Bounds } from './mask.ts';

/** In pixels from the picture's top left corner. */
export type Point = readonly [x: number, y: number];

export function boundsOf(points: readonly Point[]): Bounds {
  let [[x, y], [right, bottom]] = [points[0] ?? [0, 0], points[0] ?? [0, 0]];
  for (const [px, py] of points)
    [x, y, right, bottom] = [Math.min(x, px), Math.min(y, py), Math.max(right, px), Math.max(bottom, py)];
  return { x, y, width: right - x, height: bottom - y };
}

export function cornersOf({ x, y, width, height }: Bounds): Point[] {
  return [
    [x, y],
    [x + width, y],
    [x + width, y + height],
    [x, y + height],
  ];
}

/** Intersection over union. */
export function boundsOverlap(a: Bounds, b: Bounds): number {
  const width = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
  const height = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y);
  if (width <= 0 || height <= 0) return 0;
  return (width * height) / (a.width * a.height + b.width * b.height - width * height);
}

function between([x0, y0]: Point, [x1, y1]: Point, share: number): Point {
  return [x0 + (x1 - x0) * share, y0 + (y1 - y0) * share];
}

export function distance(a: Point, b: Point): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1]);
}

function edgesOf(points: readonly Point[], closed: boolean): [Point, Point][] {
  const ends = closed || points.length === 1 ? [...points.slice(1), ...points.slice(0, 1)] : points.slice(1);
  return ends.map((end, index) => [points[index] ?? end, end]);
}

function nearestOnEdge(a: Point, b: Point, target: Point): Point {
  const along = ((target[0] - a[0]) * (b[0] - a[0]) + (target[1] - a[1]) * (b[1] - a[1])) / (distance(a, b) ** 2 || 1);
  return between(a, b, clamp(along, 0, 1));
}

/** The nearest place on an outline. `edge` is the index of the vertex before it. */
export function nearestOnOutline(
  points: readonly Point[],
  closed: boolean,
  target: Point,
): { edge: number; point: Point; distance: number } {
  let best = { edge: 0, point: target, distance: Number.POSITIVE_INFINITY };
  for (const [edge, [a, b]] of edgesOf(points, closed).entries()) {
    const point = nearestOnEdge(a, b, target);
    if (distance(point, target) < best.distance) best = { edge, point, distance: distance(point, target) };
  }
  return best;
}

/** The same outline with as many vertices as `other`. Each is added where it lies nearest to its counterpart there. */
function padded(points: readonly Point[], other: readonly Point[], closed: boolean): readonly Point[] {
  const result = [...points];
  while (result.length < other.length) {
    let best = { at: 0, point: result[0] ?? other[0], cost: Number.POSITIVE_INFINITY };
    // The cost of a place is that of pairing the vertices before it by index, and those after it by the next index.
    const step = (point: Point, index: number): number => distance(point, other[index] ?? point);
    let cost = result.reduce((sum, point, index) => sum + step(point, index + 1), 0);
    for (let at = 0; at <= result.length; at++) {
      const [before, after] = [result[at - 1] ?? result.at(closed ? -1 : 0), result[at] ?? result.at(closed ? 0 : -1)];
      const [target, passed] = [other[at], result[at]];
      if (!before || !after || !target) break;
      const nearest = nearestOnOutline([before, after], false, target);
      if (cost + nearest.distance < best.cost) best = { at, point: nearest.point, cost: cost + nearest.distance };
      if (passed) cost += step(passed, at) - step(passed, at + 1);
    }
    if (!best.point) break;
    result.splice(best.at, 0, best.point);
  }
  return result;
}

/** The outline that is `share` of the way from one to another, vertex by vertex. */
export function interpolateOutline(
  from: readonly Point[],
  to: readonly Point[],
  closed: boolean,
  share: number,
): Point[] {
  const [a, b] = [padded(from, to, closed), padded(to, from, closed)];
  return a.map((point, index) => between(point, b[index] ?? point, share));
}

/** A line through fewer of the points, from which none strays further than `tolerance`. Its ends stay. */
export function simplifyLine(points: readonly Point[], tolerance: number): Point[] {
  const kept = new Set([0, points.length - 1]);
  const stretches: [number, number][] = [[0, points.length - 1]];
  for (const [first, last] of stretches) {
    const [from, to] = [points[first], points[last]];
    let furthest = { index: first, away: tolerance };
    for (let index = first + 1; from && to && index < last; index++) {
      const point = points[index] ?? from;
      const away = distance(nearestOnEdge(from, to, point), point);
      if (away > furthest.away) furthest = { index, away };
    }
    if (furthest.index === first) continue;
    kept.add(furthest.index);
    stretches.push([first, furthest.index], [furthest.index, last]);
  }
  return points.filter((_, index) => kept.has(index));
}
