import { emptyMask, encodeRle, type Mask, masksOfPixels, paintMask, type Size } from '@touchline/geometry';
import { messageOf, type Stroke } from '@touchline/model';
import { type DecodedPng, decode, encode } from 'fast-png';
import { digestOf } from '../objects/digest.ts';
import { describeSize, imageSize } from '../objects/image-size.ts';

const MOST_PIXELS = 2 ** 27;
/** With more ids than this that the label does not list, it is a photograph. */
const MOST_UNLISTED = 1_000;
const INTERLACE_BYTE = 28;

export interface Bitmap extends Size {
  /** By id. */
  masks: Map<number, Mask>;
}

/** 0 is the background, and a colour has 24 bits. */
export function isPixelId(id: number | undefined): boolean {
  return id !== undefined && id >= 1 && id < 2 ** 24;
}

export function hasPixels(stroke: Stroke): boolean {
  return stroke.rle !== encodeRle(emptyMask(stroke));
}

const idOf = ([red = 0, green = 0, blue = 0]: readonly number[]): number => red + 256 * green + 65_536 * blue;

/** A value for each pixel: a colour's id, a grey, or an index into the palette. */
function valuesOf({ width, height, data, depth, channels }: DecodedPng): Uint32Array {
  const values = new Uint32Array(width * height);
  if (depth < 8) {
    const line = Math.ceil((width * depth) / 8) * 8;
    for (let pixel = 0; pixel < values.length; pixel++) {
      const bit = Math.floor(pixel / width) * line + (pixel % width) * depth;
      values[pixel] = ((data[bit >> 3] ?? 0) >> (8 - depth - (bit & 7))) & (2 ** depth - 1);
    }
    return values;
  }
  const shift = depth - 8;
  for (let pixel = 0, at = 0; pixel < values.length; pixel++, at += channels) {
    const first = data[at] ?? 0;
    values[pixel] =
      channels < 3
        ? first
        : (first >> shift) | (((data[at + 1] ?? 0) >> shift) << 8) | (((data[at + 2] ?? 0) >> shift) << 16);
  }
  return values;
}

/** An optimiser keeps the ids in a palette's colours, and a script in its indexes. The listed ids tell which. */
function idsOf(png: DecodedPng, listed: ReadonlySet<number>): Uint32Array {
  const values = valuesOf(png);
  const colors = png.channels === 1 ? png.palette?.map(idOf) : undefined;
  if (!colors) return values;
  const used = [...new Set(values)];
  const unlisted = (ids: readonly number[]): number => ids.filter((id) => id !== 0 && !listed.has(id)).length;
  const byColor = unlisted(used.map((index) => colors[index] ?? 0)) <= unlisted(used);
  return byColor ? values.map((index) => colors[index] ?? 0) : values;
}

/** A bitmap's masks, or why it has none. `listed` are the ids of its label. */
export function readBitmap(bytes: Uint8Array, listed: ReadonlySet<number>): Bitmap | string {
  const size = imageSize(bytes);
  if (!size || bytes[1] !== 0x50) return 'it is not a PNG file';
  if (size.width * size.height > MOST_PIXELS) return `at ${describeSize(size)} it is too large`;
  let png: DecodedPng;
  try {
    png = decode(bytes, { checkCrc: true });
  } catch (error) {
    return `it is damaged (${messageOf(error)})`;
  }
  if (png.depth < 8 && bytes[INTERLACE_BYTE]) return 'it is interlaced with fewer than 8 bits a pixel';
  const [ids, unlisted] = [idsOf(png, listed), new Set<number>()];
  for (let pixel = 0; pixel < ids.length; pixel++) {
    const id = ids[pixel] ?? 0;
    if (id !== ids[pixel - 1] && !listed.has(id) && unlisted.add(id).size > MOST_UNLISTED)
      return 'its colours are not ids';
  }
  return { ...size, masks: masksOfPixels(ids, size) };
}

/** As 32-bit RGBA. Later masks cover earlier ones. */
export function writeBitmap({ width, height, masks }: Bitmap): Uint8Array {
  const ids = new Uint32Array(width * height);
  for (const [id, mask] of masks) paintMask(mask, ids, id);
  const data = new Uint8Array(ids.length * 4);
  const view = new DataView(data.buffer);
  for (let pixel = 0; pixel < ids.length; pixel++) view.setUint32(pixel * 4, (ids[pixel] ?? 0) + 0xff000000, true);
  return encode({ width, height, data, channels: 4, depth: 8 }, { zlib: { level: 2 } });
}

/** The same for the same pixels under the same ids, without decoding any. */
export function digestOfStrokes(strokes: ReadonlyMap<number, Stroke>): string {
  const painted = [...strokes].filter(([, stroke]) => hasPixels(stroke));
  return digestOf(
    painted
      .sort(([a], [b]) => a - b)
      .map(([id, { rle }]) => `${id} ${rle}`)
      .join(' '),
  );
}
