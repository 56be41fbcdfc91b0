import { MAX_SKETCH_POINTS, type Sketch } from '@touchline/document';
import { type Point, simplifyLine } from '@touchline/geometry';
import { clamp } from '@touchline/model';

export function coarse([x, y]: Point): Point {
  const tenth = (value: number): number => Math.round(clamp(value, -9999, 99_999) * 10) / 10;
  return [tenth(x), tenth(y)];
}

/** A sketch as the others see it: however long it grows, it fits in a presence. A wide brush needs fewer points. */
export function thinned(sketch: Sketch): Sketch {
  let { points } = sketch;
  let tolerance = Math.max((sketch.radius ?? 0) / 6, 0.5);
  if (sketch.radius !== undefined) points = simplifyLine(points, tolerance);
  for (; points.length > MAX_SKETCH_POINTS; tolerance *= 2) points = simplifyLine(points, tolerance);
  return { ...sketch, points: points.map(coarse) };
}
