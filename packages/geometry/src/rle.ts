import { type Mask, pushRun, type Size } from './mask.ts';

/*
 * COCO's compressed run lengths. Runs alternate, from one of background. From the fourth on, each is written as its
 * difference from the run two before, in signed groups of five bits, lowest first; the sixth bit says that more follow.
 */

const FIRST_CHARACTER = 48;
const [MORE, SIGN, GROUP] = [32, 16, 32];
const LARGEST_SCALE = GROUP ** 8;

export class RleError extends Error {
  override readonly name = 'RleError';
}

/** Calls `visit` with each run of the mask's own pixels. */
function readRuns(rle: string, { width, height }: Size, visit?: (start: number, end: number) => void): void {
  let [pixel, runs, last, beforeLast] = [0, 0, 0, 0];
  for (let at = 0; at < rle.length; runs++) {
    let value = 0;
    let scale = 1;
    let code = MORE;
    while (code & MORE) {
      if (at === rle.length) throw new RleError('it is cut short');
      code = rle.charCodeAt(at++) - FIRST_CHARACTER;
      if (code < 0 || code > 63) throw new RleError(`character ${at} cannot be part of one`);
      value += (code % GROUP) * scale;
      scale *= GROUP;
      if (scale > LARGEST_SCALE) throw new RleError(`the run that reaches character ${at} is too long`);
    }
    const run = (code & SIGN ? value - scale : value) + (runs > 2 ? beforeLast : 0);
    if (run < 0) throw new RleError(`the run that ends at character ${at} is negative`);
    if (runs % 2 === 1) visit?.(pixel, pixel + run);
    pixel += run;
    beforeLast = last;
    last = run;
  }
  if (pixel === width * height) return;
  throw new RleError(`it covers ${pixel} pixels, and a picture of ${width} × ${height} has ${width * height}`);
}

/** Throws an `RleError` that says why, if the string is damaged or is for a picture of another size. */
export function decodeRle(rle: string, size: Size): Mask {
  const edges: number[] = [];
  readRuns(rle, size, (start, end) => pushRun(edges, start, end));
  return { width: size.width, height: size.height, edges };
}

/** Why `decodeRle` would fail. It builds no mask, so all of a long sequence's can be checked. */
export function rleFault(rle: string, size: Size): string | undefined {
  try {
    readRuns(rle, size);
    return undefined;
  } catch (error) {
    if (error instanceof RleError) return error.message;
    throw error;
  }
}

export function encodeRle({ edges, width, height }: Mask): string {
  const ends = edges.at(-1) === width * height ? edges : [...edges, width * height];
  const runs = ends.map((end, index) => end - (ends[index - 1] ?? 0));
  let rle = '';
  for (const [index, run] of runs.entries()) {
    for (let rest = run - (index > 2 ? (runs[index - 2] ?? 0) : 0), more = true; more; ) {
      const group = rest - Math.floor(rest / GROUP) * GROUP;
      rest = Math.floor(rest / GROUP);
      more = rest !== (group & SIGN ? -1 : 0);
      rle += String.fromCharCode(FIRST_CHARACTER + group + (more ? MORE : 0));
    }
  }
  return rle;
}
