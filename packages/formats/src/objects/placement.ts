import type { Lens } from '@touchline/geometry';
import type { Placement } from '@touchline/model';
import type { Json } from '../json/value.ts';
import type { InputFrame } from '../osl/objects/pictures.ts';
import { vector } from '../osl/objects/space.ts';

/** From a camera's matrix, row by row. */
export function lensOfMatrix(matrix: Json | undefined, distortion: readonly number[] = []): Lens | undefined {
  const [across, down, last, ...more] = Array.isArray(matrix) ? matrix.map(vector.read) : [];
  if (!across || !down || !last || more.length > 0) return undefined;
  const [[fx, skew, cx], [, fy, cy]] = [across, down];
  return { fx, fy, cx, cy, skew: skew || undefined, distortion: distortion.some(Boolean) ? distortion : undefined };
}

export function matrixOf({ fx, fy, cx, cy, skew = 0 }: Lens): number[][] {
  return [
    [fx, skew, cx],
    [0, fy, cy],
    [0, 0, 1],
  ];
}

/** A sensor's frames, with the mount and the lens said once where all have the same. */
export function sharedPlacement(frames: readonly InputFrame[]): Placement & { frames: InputFrame[] } {
  const shared = <K extends 'mount' | 'lens'>(key: K): Placement[K] => {
    const first = frames[0]?.[key];
    return frames.every((frame) => JSON.stringify(frame[key]) === JSON.stringify(first)) ? first : undefined;
  };
  const [mount, lens] = [shared('mount'), shared('lens')];
  const own = frames.map((frame) => ({
    ...frame,
    ...(mount && { mount: undefined }),
    ...(lens && { lens: undefined }),
  }));
  return { mount, lens, frames: own };
}
