import type { Stroke } from '@touchline/model';
import { objectOf, textIn } from '../hub/values.ts';
import { isObject, type Json, type JsonObject } from '../json/value.ts';
import { integers, side } from '../osl/objects/values.ts';

/** COCO's string in base64, sometimes with what Python prints around bytes. `size` is [height, width]. */
export function strokeIn(mask: Json | undefined): Stroke | undefined {
  const [height, width, more] = (isObject(mask) && integers.read(mask.get('size') ?? null)?.map(side.read)) || [];
  const counts = textIn(mask, 'counts')?.replace(/^b'|['\s]/g, '');
  if (!height || !width || more !== undefined || counts === undefined) return undefined;
  try {
    return { type: 'mask', width, height, rle: atob(counts) };
  } catch {
    // The caller says that it is not a mask.
    return undefined;
  }
}

/** Undefined for a damaged string that base64 cannot hold. */
export function maskEntry({ width, height, rle }: Stroke): JsonObject | undefined {
  return /[^\0-\xff]/.test(rle) ? undefined : objectOf({ size: [height, width], counts: btoa(rle) });
}
