import type { Millis } from '@touchline/model';
import { firstFrom, type Mark } from '../marks/mark.ts';

/** The width of one bar of density, in pixels. */
export const CELL = 3;
/** Three marks within this many pixels can no longer be told apart. */
const CROWD = 13;

export interface Stretch {
  start: Millis;
  end: Millis;
  msPerPixel: number;
}

/** One thing to draw: a mark by itself or, with `crowd`, the first of so many in the cell that starts at `at`. */
export interface Glyph {
  mark: Mark;
  at: Millis;
  crowd?: number;
  /** The last of the crowd. */
  last?: Mark;
}

/** What to draw for a lane's points. The work depends on the width of the view, not on how many there are. */
export function pointGlyphs(points: readonly Mark[], { start, end, msPerPixel }: Stretch): Glyph[] {
  const cell = CELL * msPerPixel;
  const startOf = (index: number): Millis => points[index]?.start ?? Number.NaN;
  const tight = (index: number): boolean => startOf(index + 2) - startOf(index) < CROWD * msPerPixel;
  const glyphs: Glyph[] = [];
  let index = firstFrom(points, start);
  for (let mark = points[index]; mark && mark.start <= end; mark = points[index]) {
    if (tight(index - 2) || tight(index - 1) || tight(index)) {
      // Cells are fixed in time, so that bars do not shimmer as the view pans.
      const at = Math.floor(mark.start / cell) * cell;
      const next = firstFrom(points, at + cell, index + 1);
      glyphs.push({ mark, at, crowd: next - index, last: points[next - 1] });
      index = next;
    } else {
      glyphs.push({ mark, at: mark.start });
      index++;
    }
  }
  return glyphs;
}

/** The ranges that reach into the view, without those that would add no pixel to a lane that is already crowded. */
export function rangesIn(ranges: readonly Mark[], { start, end, msPerPixel }: Stretch): Mark[] {
  const shown: Mark[] = [];
  let [lastStart, covered] = [-Infinity, -Infinity];
  for (const mark of ranges) {
    if (mark.start > end) break;
    const finish = mark.end ?? mark.start;
    const near = CELL * msPerPixel;
    if (finish < start || (mark.start - lastStart < near && finish - covered < near)) continue;
    shown.push(mark);
    [lastStart, covered] = [mark.start, Math.max(covered, finish)];
  }
  return shown;
}
