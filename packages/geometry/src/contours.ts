import { eachSpan, type Mask, subtract } from './mask.ts';
import type { Point } from './outline.ts';

/** The borders of a mask's parts and of their holes, along the edges of pixels. Filled even-odd, they are the mask. */
export function maskContours(mask: Mask): Point[][] {
  const stride = mask.height + 1;
  const onward = new Map<number, number[]>();
  const edge = (x0: number, y0: number, x1: number, y1: number): void => {
    const [from, to] = [x0 * stride + y0, x1 * stride + y1];
    const others = onward.get(from);
    if (others) others.push(to);
    else onward.set(from, [to]);
  };
  const beside = (columns: number): Mask => ({ ...mask, edges: mask.edges.map((at) => at + columns * mask.height) });
  // Every edge runs clockwise around the inside, so as many leave a corner as reach it.
  eachSpan(mask, (x, top, bottom) => {
    edge(x, top, x + 1, top);
    edge(x + 1, bottom, x, bottom);
  });
  eachSpan(subtract(mask, beside(1)), (x, top, bottom) => edge(x, bottom, x, top));
  eachSpan(subtract(mask, beside(-1)), (x, top, bottom) => edge(x + 1, top, x + 1, bottom));

  const contours: Point[][] = [];
  for (const ends of onward.values()) {
    const contour: Point[] = [];
    for (let corner = ends.pop(); corner !== undefined; corner = onward.get(corner)?.pop()) {
      const point = [Math.floor(corner / stride), corner % stride] as const;
      if (contour.at(-1)?.[1] === point[1] && contour.at(-2)?.[1] === point[1]) contour.pop();
      contour.push(point);
    }
    if (contour.length > 0) contours.push(contour);
  }
  return contours;
}
