import { type NpyArray, numberOf, openNpy } from '@touchline/media';
import { clamp, displayJson, extraOf, type Input, type Millis, UserError } from '@touchline/model';
import { Pages } from './pages.ts';
import { fileOf, type OpenReel } from './reel.ts';

const PAGE_ROWS = 128;
const PIXELS_A_ROW = 4;
/** Dimensions are averaged into at most this many bands. */
const BANDS = 32;
const MAX_ROW_VALUES = 1 << 16;

/** Dark to bright, so that it reads without its hues. */
const RAMP = [
  [20, 16, 52],
  [110, 32, 130],
  [220, 80, 90],
  [252, 236, 160],
];

function hopOf(input: Input): Millis {
  const hop = numberOf(displayJson(extraOf(input, 'hop_ms') ?? 'null')) ?? (input.fps && 1000 / input.fps);
  if (hop !== undefined && hop > 0) return hop;
  throw new UserError('invalid', `${input.path}: the input needs hop_ms, the milliseconds from one row to the next`);
}

/** A page's rows, each as its bands' means. */
async function bandsOf(array: NpyArray, page: number, width: number): Promise<number[][]> {
  const values = await array.values(page * PAGE_ROWS, Math.min((page + 1) * PAGE_ROWS, array.shape[0] ?? 0));
  const bands = Math.min(width, BANDS);
  const mean = (row: number, band: number): number => {
    const [from, to] = [band, band + 1].map((edge) => row * width + Math.floor((edge * width) / bands));
    const part = values.subarray(from, to);
    return part.reduce((sum, value) => sum + value, 0) / part.length;
  };
  return Array.from({ length: values.length / width }, (_, row) =>
    Array.from({ length: bands }, (_, band) => mean(row, band)),
  );
}

function heatOf(rows: number[][], low: number, high: number): ImageData {
  const image = new ImageData(rows.length, rows[0]?.length ?? 1);
  for (const [x, row] of rows.entries()) {
    for (const [y, value] of row.entries()) {
      const along = clamp((value - low) / (high - low || 1) || 0, 0, 0.999) * (RAMP.length - 1);
      const [from = [], to = []] = RAMP.slice(Math.floor(along));
      image.data.set(
        [...from.map((start, channel) => start + ((to[channel] ?? start) - start) * (along % 1)), 255],
        (y * rows.length + x) * 4,
      );
    }
  }
  return image;
}

/** A heat strip that runs past the playhead, which stands at its middle. */
export const openFeatures: OpenReel = async (host) => {
  const name = host.input.path ?? '';
  const array = await openNpy(await fileOf(host), name);
  const hop = hopOf(host.input);
  const [count = 0, ...rest] = array.shape;
  const width = rest.reduce((product, side) => product * side, 1);
  if (width > MAX_ROW_VALUES)
    throw new UserError(
      'invalid',
      `${name}: with ${width} values a row, these are not features; check the input's type`,
    );
  const last = Math.floor((count - 1) / PAGE_ROWS);

  // One scale for the whole input, from its start, middle and end.
  const probes = await Promise.all([...new Set([0, last >> 1, last])].map((page) => bandsOf(array, page, width)));
  const sorted = Float64Array.from(probes.flat(2).filter(Number.isFinite)).sort();
  const [low = 0, high = 1] = [0.02, 0.98].map((share) => sorted[Math.round(share * (sorted.length - 1))]);
  const pages = new Pages(
    last + 1,
    async (page) => createImageBitmap(heatOf(await bandsOf(array, page, width), low, high)),
    host,
  );
  return {
    paint(context, size, time) {
      const [middle, row] = [size.width / 2, time / hop];
      const [first = 0, final = 0] = [-middle, middle].map((x) => Math.floor((row + x / PIXELS_A_ROW) / PAGE_ROWS));
      context.clearRect(0, 0, size.width, size.height);
      context.imageSmoothingEnabled = false;
      let whole = true;
      for (let page = Math.max(first, 0); page <= Math.min(final, last); page++) {
        const heat = pages.get(page);
        if (heat)
          context.drawImage(
            heat,
            middle + (page * PAGE_ROWS - row) * PIXELS_A_ROW,
            0,
            heat.width * PIXELS_A_ROW,
            size.height,
          );
        else whole = false;
      }
      context.fillStyle = '#ffffff';
      context.fillRect(middle - 1, 0, 1, size.height);
      return whole ? { description: `Row ${Math.floor(row)} of ${count}` } : undefined;
    },
  };
};
