import { type Frames, frameEnd, steadyFrames, storedTime } from '@touchline/media';
import { ASSUMED_FPS, type Clock, type Input, type Millis, type RecordId } from '@touchline/model';

export interface Extent {
  start: Millis;
  end: Millis;
}

/** An input's frames, placed on the sample's clock and cut to its trims. */
export interface Track extends Extent {
  input: RecordId | undefined;
  frames: Frames;
  offset: Millis;
  first: number;
  last: number;
}

const LENGTH_WITHOUT_MEDIA: Millis = 60_000;

export function placeTrack(input: Input, frames: Frames, clock: Clock): Track {
  const offset = clock.offset(input.id);
  const start = Math.max(storedTime(frames, frames.first), Math.ceil(input.trimStart ?? -Infinity));
  const end = Math.min(frames.end, input.trimEnd ?? Infinity);
  const first = frames.frameAt(start);
  // A trim's end is the first instant left out.
  const last = end < frames.end ? Math.max(first, frames.frameAt(end - 1)) : frames.last;
  return { input: input.id, frames, offset, first, last, start: start + offset, end: Math.ceil(end) + offset };
}

export function covers(track: Extent, position: Millis): boolean {
  return position >= track.start && position <= track.end;
}

export function frameOn(track: Track, position: Millis): number {
  return Math.min(Math.max(track.frames.frameAt(position - track.offset), track.first), track.last);
}

export function positionOf(track: Track, frame: number): Millis {
  return Math.max(storedTime(track.frames, frame) + track.offset, track.start);
}

/** Which frames lie where on a sample's clock: the watched input's, else another's, else a steady beat. */
export class FrameGrid {
  readonly extent: Extent;
  /** The watched one first. */
  readonly tracks: readonly Track[];
  readonly #beat: Track;

  constructor(tracks: readonly Track[], watched: Input | undefined, clock: Clock, cover: Extent | undefined) {
    this.tracks = tracks.filter((track) => track.end > track.start);
    const offset = clock.offset(watched?.id);
    const stated = watched?.trimEnd === undefined ? 0 : watched.trimEnd + offset;
    const spans: Extent[] =
      this.tracks.length > 0 ? [...this.tracks] : [{ start: 0, end: stated > 0 ? stated : LENGTH_WITHOUT_MEDIA }];
    if (cover) spans.push(cover);
    this.extent = {
      start: Math.min(...spans.map((span) => span.start)),
      end: Math.max(...spans.map((span) => span.end)),
    };
    const frames = steadyFrames(Math.min(watched?.fps ?? ASSUMED_FPS, 1000));
    this.#beat = { input: watched?.id, frames, offset, first: frames.first, last: frames.last, ...this.extent };
  }

  trackAt(position: Millis): Track {
    return this.tracks.find((track) => covers(track, position)) ?? this.#beat;
  }

  trackOf(input: RecordId | undefined): Track {
    return this.tracks.find((track) => track.input === input) ?? { ...this.#beat, first: 0 };
  }

  snap(position: Millis): Millis {
    const inside = Math.min(Math.max(position, this.extent.start), this.extent.end);
    const track = this.trackAt(inside);
    const snapped = positionOf(track, frameOn(track, inside));
    // A frame that began while another track still had the say is not stopped at.
    const ends = this.#above(track).flatMap(({ end }) => (end >= snapped && end < inside ? [end] : []));
    return ends.length > 0 ? this.snap(Math.max(...ends)) : snapped;
  }

  move(position: Millis, frames: number): Millis {
    let at = this.snap(position);
    for (let left = Math.abs(Math.trunc(frames)); left > 0; left--) {
      const next = frames > 0 ? this.#next(at) : this.#previous(at);
      if (next === at) break;
      at = next;
    }
    return at;
  }

  #previous(from: Millis): Millis {
    const before = this.snap(from - 1);
    // A timestamp that ends in .5 is also shown by the millisecond below its own.
    return before < from ? before : this.snap(from - 2);
  }

  #above(track: Track): readonly Track[] {
    return track === this.#beat ? this.tracks : this.tracks.slice(0, this.tracks.indexOf(track));
  }

  #next(from: Millis): Millis {
    for (let at = from; at < this.extent.end; ) {
      const track = this.trackAt(at);
      const starts = this.#above(track)
        .map((other) => other.start)
        .filter((start) => start > at);
      const boundary = Math.round(frameEnd(track.frames, frameOn(track, at))) + track.offset;
      at = Math.max(at + 1, Math.min(boundary, track.end, ...starts));
      const snapped = this.snap(at);
      if (snapped > from) return snapped;
    }
    return from;
  }
}
