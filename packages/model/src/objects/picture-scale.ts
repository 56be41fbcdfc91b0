import type { Size } from '@touchline/geometry';
import type { Shape } from './records.ts';

/** A video's playable copy has at most so many pixels on its shorter side. */
export const COPY_SIDE = 1080;

/**
 * The shapes of one video that may not be in its pixels: those that say they were drawn at another size, and those that
 * say nothing, if every one of them would fit its playable copy. Earlier releases stored those at the copy's scale.
 */
export function shapesAtOtherScale(shapes: readonly Shape[], { width, height }: Size): Shape[] {
  const sizeOf = ({ geometry, picture }: Shape): Size | undefined => (geometry?.type === 'mask' ? geometry : picture);
  const other = shapes.filter((shape) => {
    const size = sizeOf(shape);
    return size !== undefined && (size.width !== width || size.height !== height);
  });
  const shrink = COPY_SIDE / Math.min(width, height);
  const unsized = shapes.filter((shape) => shape.geometry && !sizeOf(shape));
  const fitsCopy = ({ geometry }: Shape): boolean =>
    geometry !== undefined &&
    'points' in geometry &&
    geometry.points.every(([x, y]) => x <= width * shrink + 1 && y <= height * shrink + 1);
  return shrink < 1 && unsized.every(fitsCopy) ? [...other, ...unsized] : other;
}
