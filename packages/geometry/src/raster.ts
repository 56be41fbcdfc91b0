import { clamp } from './clamp.ts';
import { emptyMask, type Mask, pushRun, type Size, union } from './mask.ts';
import { boundsOf, type Point } from './outline.ts';

/* A pixel belongs to a figure when its centre, (x + ½, y + ½), does. */

/** `crossings` gives, for the vertical line at a column's centre, where the figure starts and ends, in turn. */
function byColumns({ width, height }: Size, left: number, right: number, crossings: (x: number) => number[]): Mask {
  const edges: number[] = [];
  const row = (y = 0): number => clamp(Math.ceil(y - 0.5), 0, height);
  for (let x = Math.max(Math.ceil(left - 0.5), 0); x < width && x + 0.5 <= right; x++) {
    const ys = crossings(x + 0.5);
    for (let n = 0; n + 1 < ys.length; n += 2) pushRun(edges, x * height + row(ys[n]), x * height + row(ys[n + 1]));
  }
  return { width, height, edges };
}

function crossingsOf(points: readonly Point[], x: number): number[] {
  const ys: number[] = [];
  for (const [index, [x1, y1]] of points.entries()) {
    const [x0, y0] = points.at(index - 1) ?? [x1, y1];
    if (x0 <= x !== x1 <= x) ys.push(y0 + ((x - x0) / (x1 - x0)) * (y1 - y0));
  }
  return ys.sort((a, b) => a - b);
}

export function polygonHolds(points: readonly Point[], [x, y]: Point): boolean {
  return crossingsOf(points, x).filter((crossing) => crossing <= y).length % 2 === 1;
}

export function fillPolygon(points: readonly Point[], size: Size): Mask {
  const { x, width } = boundsOf(points);
  return byColumns(size, x, x + width, (column) => crossingsOf(points, column));
}

/** What a round brush covers on its way between two points. */
function sweep(from: Point, to: Point, radius: number, size: Size): Mask {
  const scale = radius / (Math.hypot(to[0] - from[0], to[1] - from[1]) || 1);
  const [dx, dy] = [(from[1] - to[1]) * scale, (to[0] - from[0]) * scale];
  const beside = ([x, y]: Point, side: number): Point => [x + side * dx, y + side * dy];
  const body = [beside(from, 1), beside(to, 1), beside(to, -1), beside(from, -1)];
  return byColumns(size, Math.min(from[0], to[0]) - radius, Math.max(from[0], to[0]) + radius, (x) => {
    const ys = crossingsOf(body, x);
    for (const [cx, cy] of [from, to]) {
      const reach = Math.sqrt(radius ** 2 - (x - cx) ** 2);
      if (reach >= 0) ys.push(cy - reach, cy + reach);
    }
    return ys.length === 0 ? [] : [Math.min(...ys), Math.max(...ys)];
  });
}

export function brushStroke(points: readonly Point[], radius: number, size: Size): Mask {
  const between = (first: number, last: number): Mask => {
    const [from, to, middle] = [points[first], points[last], (first + last) >> 1];
    if (!from || !to) return emptyMask(size);
    return last - first < 2 ? sweep(from, to, radius, size) : union(between(first, middle), between(middle, last));
  };
  return between(0, points.length - 1);
}
