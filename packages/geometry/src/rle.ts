import { type Mask, pushRun, type Size } from './mask.ts';

/*
 * COCO's compressed run lengths. Runs alternate, from one of background. From the fourth on, each is written as its
 * difference from the run two before, in signed groups of five bits, lowest first; the sixth bit says that more follow.
 */

const FIRST_CHARACTER = 48;
const [MORE, SIGN, GROUP] = [32, 16, 32];
const MOST_GROUPS = 8;

export class RleError extends Error {
  override readonly name = 'RleError';
}

function readRuns(rle: string): number[] {
  const runs: number[] = [];
  for (let at = 0; at < rle.length; ) {
    let [value, scale, code] = [0, 1, MORE];
    while (code & MORE) {
      if (at === rle.length) throw new RleError('it is cut short');
      code = rle.charCodeAt(at++) - FIRST_CHARACTER;
      if (code < 0 || code > 63) throw new RleError(`character ${at} cannot be part of one`);
      value += (code % GROUP) * scale;
      scale *= GROUP;
      if (scale > GROUP ** MOST_GROUPS) throw new RleError(`the run that reaches character ${at} is too long`);
    }
    const run = (code & SIGN ? value - scale : value) + (runs.length > 2 ? (runs.at(-2) ?? 0) : 0);
    if (run < 0) throw new RleError(`the run that ends at character ${at} is negative`);
    runs.push(run);
  }
  return runs;
}

/** Throws an `RleError` that says why, if the string is damaged or is for a picture of another size. */
export function decodeRle(rle: string, { width, height }: Size): Mask {
  const edges: number[] = [];
  let pixel = 0;
  for (const [index, run] of readRuns(rle).entries()) {
    if (index % 2 === 1) pushRun(edges, pixel, pixel + run);
    pixel += run;
  }
  if (pixel === width * height) return { width, height, edges };
  throw new RleError(`it covers ${pixel} pixels, and a picture of ${width} × ${height} has ${width * height}`);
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
