import type { Millis } from '@touchline/model';
import { type Frames, framesOf, lastPassing } from './frames.ts';

/** The pictures of a segment that has been loaded. */
export interface Piece {
  sequence: number;
  /** Rising, in the input's time. */
  times: readonly Millis[];
}

/** How far the stream reaches before its first loaded piece and after its last. */
export interface Reach {
  start: Millis;
  end: Millis;
}

interface Stretch {
  first: number;
  timeAt(index: number): Millis;
}

/** The mean time from one frame to the next, leaving out dropped frames. A few segments tell it well enough. */
function usualDuration(pieces: readonly Piece[]): Millis {
  const steps = pieces
    .slice(0, 8)
    .flatMap(({ times }) => times.slice(1).map((time, index) => time - (times[index] ?? 0)));
  const median = steps.sort((a, b) => a - b)[steps.length >> 1];
  if (!median) return 40;
  const regular = steps.filter((step) => step < median * 1.5);
  return regular.reduce((sum, step) => sum + step) / regular.length;
}

/**
 * The frames of a stream of which only some segments have been read, given in order. Those are exact;
 * the others are spread evenly, which is exact too at a steady rate.
 */
export function streamFrames(pieces: readonly Piece[], reach: Reach): Frames {
  const usual = usualDuration(pieces);
  const opening = pieces[0]?.times[0] ?? 0;
  const before = Math.max(Math.round((opening - reach.start) / usual), 0);
  const first = Math.round(opening / usual) - before + 0;
  const stretches: Stretch[] = [];
  let next = first;
  const add = (count: number, timeAt: Stretch['timeAt']): void => {
    if (count <= 0) return;
    stretches.push({ first: next, timeAt });
    next += count;
  };
  add(before, (index) => opening - (before - index) * usual);
  let end = opening;
  for (const [place, { sequence, times }] of pieces.entries()) {
    const following = pieces[place + 1];
    const limit = following?.times[0] ?? Infinity;
    // After a discontinuity, the playlist's rounding can start a run a moment before the last one ends.
    const count = lastPassing(0, times.length - 1, (index) => (times[index] ?? 0) < limit - 1) + 1;
    const last = times[count - 1] ?? 0;
    add(count, (index) => times[index] ?? 0);
    if (following?.sequence === sequence + 1) continue;
    const steps = Math.max(Math.round(((following ? limit : reach.end) - last) / usual), 1);
    const step = following ? (limit - last) / steps : usual;
    add(steps - 1, (index) => last + (index + 1) * step);
    end = last + steps * step;
  }
  return framesOf(first, next - 1, end, (frame) => {
    const stretch = stretches[lastPassing(0, stretches.length - 1, (index) => (stretches[index]?.first ?? 0) <= frame)];
    return stretch?.timeAt(frame - stretch.first) ?? 0;
  });
}
