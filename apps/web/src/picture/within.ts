import type { Bounds, Point, Size } from '@touchline/geometry';
import { clamp } from '@touchline/model';

/** As much of a move as keeps these in the picture. What came reaching over an edge can move back, but no further out. */
export function moveWithin(all: readonly Bounds[], size: Size, move: Point): Point {
  return all.reduce<Point>(
    ([across, down], { x, y, width, height }) => [
      clamp(across, Math.min(0, -x), Math.max(0, size.width - x - width)) + 0,
      clamp(down, Math.min(0, -y), Math.max(0, size.height - y - height)) + 0,
    ],
    move,
  );
}
