import type { Point } from '../outline.ts';
import type { Vec3 } from './vector.ts';

/** A camera looks along its z, with x to the right and y down, as in OpenCV. */
export interface Lens {
  /** In pixels. */
  fx: number;
  fy: number;
  cx: number;
  cy: number;
  skew?: number;
  /** k1, k2, p1, p2, k3, k4, k5, k6, as far as it has them. A fisheye's are k1 to k4. */
  distortion?: readonly number[];
  fisheye?: true;
}

/** In metres. Nothing nearer is in the picture. */
export const NEAREST_DEPTH = 0.05;

/** How far from the middle a ray lands, by how far out it is: a tangent, or for a fisheye an angle. */
function radiusOf({ distortion = [], fisheye }: Lens, out: number): number {
  const [k1 = 0, k2 = 0, third = 0, fourth = 0, k3 = 0, k4 = 0, k5 = 0, k6 = 0] = distortion;
  const s = out * out;
  if (fisheye) return out * (1 + s * (k1 + s * (k2 + s * (third + s * fourth))));
  return (out * (1 + s * (k1 + s * (k2 + s * k3)))) / (1 + s * (k4 + s * (k5 + s * k6)));
}

/** Far out, the polynomial turns back, and would draw things beside the camera in the middle of its picture. */
function furthestOut(lens: Lens): number {
  let [out, radius] = [0, 0];
  for (let angle = 0.002; angle < Math.PI / 2; angle += 0.002) {
    const next = lens.fisheye ? angle : Math.tan(angle);
    const further = radiusOf(lens, next);
    if (!(further > radius)) return out;
    [out, radius] = [next, further];
  }
  return Number.POSITIVE_INFINITY;
}

/** Takes a point in the camera's own coordinates to its pixel, or to undefined if it is behind or beyond the lens. */
export type Projector = (point: Vec3) => Point | undefined;

export function projectorOf(lens: Lens): Projector {
  const { fx, fy, cx, cy, skew = 0, fisheye } = lens;
  const [, , p1 = 0, p2 = 0] = fisheye ? [] : (lens.distortion ?? []);
  const limit = furthestOut(lens);
  return ([right, down, depth]) => {
    if (!(depth >= NEAREST_DEPTH)) return undefined;
    const [x, y] = [right / depth, down / depth];
    const tangent = Math.sqrt(x * x + y * y);
    const out = fisheye ? Math.atan(tangent) : tangent;
    if (!(out <= limit)) return undefined;
    const scale = tangent === 0 ? 1 : radiusOf(lens, out) / tangent;
    const u = x * scale + 2 * p1 * x * y + p2 * (tangent ** 2 + 2 * x * x);
    const v = y * scale + p1 * (tangent ** 2 + 2 * y * y) + 2 * p2 * x * y;
    return [fx * u + skew * v + cx, fy * v + cy];
  };
}
