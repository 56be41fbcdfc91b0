import { storedTime } from '@touchline/media';
import { formatUtc, type Millis, type RecordId, type UtcMicros } from '@touchline/model';
import type { Playback } from './playback.ts';

/** The instant of each view's first picture, while a manager is still matching them. */
export type Starts = ReadonlyMap<RecordId, UtcMicros>;

/** Stands in where no view says when it was filmed. Only the differences matter for alignment. */
const UNKNOWN_DAY: UtcMicros = BigInt(Date.UTC(2000, 0, 1)) * 1000n;

function instant(playback: Playback, position: Millis): UtcMicros {
  return (playback.clock.origin ?? UNKNOWN_DAY) + BigInt(Math.round(position * 1000));
}

/** Starts that keep the views as they are lined up now. */
export function currentStarts(playback: Playback, stated: (input: RecordId) => UtcMicros | undefined): Starts {
  const playable = playback.getState().inputs.filter(({ id }) => playback.source(id));
  return new Map(playable.map(({ id }) => [id, stated(id) ?? instant(playback, playback.clock.offset(id))]));
}

/** Slides one view so that a later or an earlier frame of it falls exactly on the playhead. */
export function slide(
  playback: Playback,
  starts: Starts,
  input: RecordId,
  by: { frames?: number; ms?: Millis },
): Starts {
  const frames = playback.source(input)?.frames;
  if (!frames) return starts;
  const frame = frames.frameAt(playback.position - playback.clock.offset(input) + (by.ms ?? 0)) + (by.frames ?? 0);
  return new Map(starts).set(input, instant(playback, playback.position - storedTime(frames, frame)));
}

/** Gives one view its true start, and moves the others with it. */
export function redate(starts: Starts, input: RecordId, start: UtcMicros): Starts {
  const shift = start - (starts.get(input) ?? start);
  return new Map([...starts].map(([id, old]) => [id, old + shift]));
}

export function changesOf(starts: Starts): { input: RecordId; utcStart: string }[] {
  return [...starts].map(([input, start]) => ({ input, utcStart: formatUtc(start) }));
}
