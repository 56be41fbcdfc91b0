import {
  type Bounds,
  boundsOf,
  boundsOverlap,
  brushStroke,
  clamp,
  cornersOf,
  decodeRle,
  emptyMask,
  encodeRle,
  fillPolygon,
  type Mask,
  maskBounds,
  maskOverlap,
  RleError,
  rleFault,
  type Size,
  sameSize,
  subtract,
  union,
} from '@touchline/geometry';
import type { Outline, Shape, Stroke } from './records.ts';

/** What a track looks like on one frame, decoded. */
export type Figure = Outline | { type: 'mask'; mask: Mask };

export function strokeOf(mask: Mask, erase = false): Stroke {
  const stroke = { type: 'mask', width: mask.width, height: mask.height, rle: encodeRle(mask) } as const;
  return erase ? { ...stroke, erase } : stroke;
}

/** The pixels of a stroke, or why it has none. */
export function readStroke(stroke: Stroke): Mask | RleError {
  try {
    return decodeRle(stroke.rle, stroke);
  } catch (error) {
    if (error instanceof RleError) return error;
    throw error;
  }
}

const damage = new WeakMap<Stroke, string | null>();

/** What keeps a shape from being shown rightly in a picture of this size. It is kept and exported as it came. */
export function shapeFlaw({ geometry }: Shape, picture: Partial<Size> = {}): string | undefined {
  if (!geometry) return 'Its shape cannot be read, or is in a file that is missing';
  if (geometry.type !== 'mask') return undefined;
  if (!damage.has(geometry)) {
    const fault = rleFault(geometry.rle, geometry);
    damage.set(geometry, fault === undefined ? null : `Its mask cannot be read: ${fault}`);
  }
  const { width = geometry.width, height = geometry.height } = picture;
  const fits = sameSize(geometry, { width, height });
  return (
    damage.get(geometry) ??
    (fits ? undefined : `Its mask is ${geometry.width} × ${geometry.height}, and the picture ${width} × ${height}`)
  );
}

/** What the strokes among a track's shapes on one frame add up to. Damaged ones, which are flagged, add nothing. */
export function maskOf(shapes: readonly Shape[]): Mask | undefined {
  let mask: Mask | undefined;
  for (const { geometry } of shapes) {
    const pixels = geometry?.type === 'mask' ? readStroke(geometry) : undefined;
    if (geometry?.type !== 'mask' || !pixels || pixels instanceof RleError || !sameSize(pixels, mask ?? pixels))
      continue;
    mask = geometry.erase ? subtract(mask ?? emptyMask(pixels), pixels) : mask ? union(mask, pixels) : pixels;
  }
  return mask;
}

export function figureBounds(figure: Figure): Bounds {
  return figure.type === 'mask' ? maskBounds(figure.mask) : boundsOf(figure.points);
}

/** Lines and points have no area, and are given this radius in pixels. */
const THIN_RADIUS = 5;

export function figureAsMask(figure: Figure, size: Size): Mask {
  if (figure.type === 'mask') return figure.mask;
  if (figure.type === 'polyline' || figure.type === 'point') return brushStroke(figure.points, THIN_RADIUS, size);
  return fillPolygon(figure.type === 'box' ? cornersOf(boundsOf(figure.points)) : figure.points, size);
}

const LARGEST_RASTER = 16_384;

/** Intersection over union: exact for two boxes, and by pixels otherwise. */
export function figureOverlap(a: Figure, b: Figure): number {
  if (a.type === 'box' && b.type === 'box') return boundsOverlap(figureBounds(a), figureBounds(b));
  const reach = boundsOf([a, b].flatMap((figure) => (figure.type === 'mask' ? [] : figure.points)));
  const side = (end: number): number => clamp(Math.ceil(end) + THIN_RADIUS, 1, LARGEST_RASTER);
  const own = a.type === 'mask' ? a.mask : b.type === 'mask' ? b.mask : undefined;
  const size = own ?? { width: side(reach.x + reach.width), height: side(reach.y + reach.height) };
  const [one, other] = [figureAsMask(a, size), figureAsMask(b, size)];
  return sameSize(one, other) ? maskOverlap(one, other) : 0;
}
