import { emptyMask, type Mask, masksOfPixels, type Size } from './mask.ts';
import type { Point } from './outline.ts';

/** The pixels that can be reached from `start`, up, down and sideways, through those that `passes`, by row-wise index. */
export function flood(size: Size, start: Point, passes: (pixel: number) => boolean): Mask {
  const { width, height } = size;
  const [x, y] = [Math.floor(start[0]), Math.floor(start[1])];
  if (x < 0 || y < 0 || x >= width || y >= height) return emptyMask(size);
  const reached = new Uint8Array(width * height);
  const waiting: number[] = [];
  const reach = (pixel: number): void => {
    if (reached[pixel] !== 0 || !passes(pixel)) return;
    reached[pixel] = 1;
    waiting.push(pixel);
  };
  reach(y * width + x);
  for (let pixel = waiting.pop(); pixel !== undefined; pixel = waiting.pop()) {
    if (pixel % width > 0) reach(pixel - 1);
    if (pixel % width < width - 1) reach(pixel + 1);
    reach(pixel - width);
    reach(pixel + width);
  }
  return masksOfPixels(reached, size).get(1) ?? emptyMask(size);
}
