import type { FrameInRow } from '@touchline/document';
import type { Size } from '@touchline/geometry';
import { storedTime } from '@touchline/media';
import type { FrameSpan, Input, Millis } from '@touchline/model';
import { frameOn } from '../player/frame-grid.ts';
import type { Playback } from '../player/index.ts';
import { isStill, typeOf } from '../player/views/registry.ts';

export function statedSize({ width, height }: Input): Size | undefined {
  return width !== undefined && height !== undefined ? { width, height } : undefined;
}

/**
 * The frame of an input that is at the playhead, with those beside it. Given `number`, it is that frame of the input.
 * A still has one frame, whatever the time.
 */
export function rowOf(playback: Playback, input: Input | undefined, number?: number): FrameInRow {
  if (input && isStill(input)) return { frame: { input: input.id, at: 0 } };
  const track = playback.trackOf(input?.id);
  const { frames } = track;
  // A sequence's shapes are at its frames' own times, which need not be whole milliseconds.
  const listed = playback.source(input?.id) && input?.frames;
  const timeOf = (frame: number): Millis => listed?.[frame]?.at ?? storedTime(frames, frame);
  const picture =
    input && typeOf(input) === 'video' ? (statedSize(input) ?? playback.source(input.id)?.size) : undefined;
  const spanOf = (frame: number): FrameSpan | undefined => {
    if (frame < track.first || frame > track.last) return undefined;
    const until = frame < frames.last ? timeOf(frame + 1) : frames.end;
    return { input: input?.id, at: timeOf(frame), until, ...(picture && { picture }) };
  };
  const here = number ?? frameOn(track, playback.position);
  return {
    previous: spanOf(here - 1),
    frame: spanOf(here) ?? { input: input?.id, at: timeOf(here) },
    next: spanOf(here + 1),
  };
}

export function sameFrame(a: FrameSpan | undefined, b: FrameSpan | undefined): boolean {
  return a?.input === b?.input && a?.at === b?.at;
}
