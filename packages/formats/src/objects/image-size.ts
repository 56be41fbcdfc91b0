import type { Size } from '@touchline/geometry';
import { Side } from '@touchline/model';
import { imageMeta } from 'image-meta';

/** As it is shown upright. Undefined for what is no picture. */
export function imageSize(bytes: Uint8Array | undefined): Size | undefined {
  if (!bytes) return undefined;
  try {
    const { width, height, orientation = 1 } = imageMeta(bytes);
    if (!Side.safeParse(width).success || !Side.safeParse(height).success) return undefined;
    return orientation >= 5 ? { width: height, height: width } : { width, height };
  } catch {
    // The player says what is wrong with a picture. Here its size is merely unknown.
    return undefined;
  }
}

export function describeSize({ width, height }: Size): string {
  return `${width} × ${height}`;
}
