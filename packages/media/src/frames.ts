import type { Millis } from '@touchline/model';

/** When each picture of an input is shown, in milliseconds from its first picture. Frames count from 0. */
export interface Frames {
  /** The first frame that can be shown. It is 0 except in a live stream, which forgets its past. */
  readonly first: number;
  readonly last: number;
  /** When the last frame stops being shown. */
  readonly end: Millis;
  /** A frame's exact timestamp, to the microsecond. */
  timeOf(frame: number): Millis;
  /** The frame that a stored time shows: the last one whose timestamp is at most half a millisecond after it. */
  frameAt(time: Millis): number;
}

/** What a tag on a frame stores. `frames.frameAt` turns it back into that frame. */
export function storedTime(frames: Frames, frame: number): Millis {
  return Math.round(frames.timeOf(frame)) + 0;
}

/** When a frame gives way to the next. */
export function frameEnd(frames: Frames, frame: number): Millis {
  return frame >= frames.last ? frames.end : frames.timeOf(frame + 1);
}

/** The last of `first..last` that passes a test which holds up to some point, or `first` if none does. */
export function lastPassing(first: number, last: number, passes: (index: number) => boolean): number {
  let [low, high] = [first, last];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (passes(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Whole microseconds, so that a frame at 500.5 ms rounds the same way whichever container it came in. */
export function toMicrosecond(time: Millis): Millis {
  return Math.round(time * 1000) / 1000 + 0;
}

/** Frames from any rising function of the frame number. */
export function framesOf(first: number, last: number, end: Millis, time: (frame: number) => Millis): Frames {
  const timeOf = (frame: number): Millis => toMicrosecond(time(Math.min(Math.max(frame, first), last)));
  const frameAt = (at: Millis): number => lastPassing(first, last, (frame) => timeOf(frame) <= at + 0.5) + 0;
  return { first, last, end: toMicrosecond(end), timeOf, frameAt };
}

/** Frames at their listed times, which must rise. */
export function listedFrames(times: ArrayLike<Millis>, end: Millis): Frames {
  return framesOf(0, times.length - 1, end, (frame) => times[frame] ?? 0);
}

const ENDLESS = 2 ** 40;

/** Frames at a steady rate, for an input with no index. Without a count they run on in both directions. */
export function steadyFrames(fps: number, count?: number): Frames {
  const time = (frame: number): Millis => (frame * 1000) / fps;
  return framesOf(count === undefined ? -ENDLESS : 0, (count ?? ENDLESS) - 1, time(count ?? ENDLESS), time);
}

/** The frame whose timestamp is nearest, for a time read back from a decoder that rounds. */
export function nearestFrame(frames: Frames, time: Millis): number {
  const frame = frames.frameAt(time);
  return frame < frames.last && frames.timeOf(frame + 1) - time < time - frames.timeOf(frame) ? frame + 1 : frame;
}
