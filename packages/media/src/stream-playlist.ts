import type { Millis } from '@touchline/model';
import type { Anchor } from './api.ts';
import { unwrap } from './segment-times.ts';

export interface ListedSegment {
  sequence: number;
  discontinuity: number;
  duration: Millis;
  date?: Millis | undefined;
}

/** `start` adds up the durations from the first segment that this viewer saw. */
type Seen = ListedSegment & { start: Millis };

/** Every segment that a playlist has listed to one viewer, and how anchors give each its time. */
export class StreamPlaylist {
  readonly #seen = new Map<number, Seen>();
  readonly #runs = new Map<number, { first: number; last: number }>();
  #oldest: Seen | undefined;
  #newest: Seen | undefined;

  /** Takes in the playlist as it is now. */
  update(segments: readonly ListedSegment[]): void {
    for (const segment of segments) {
      const before = this.#newest;
      if (before && segment.sequence <= before.sequence) continue;
      const start = before ? before.start + before.duration * (segment.sequence - before.sequence) : 0;
      this.#newest = { ...segment, start };
      this.#seen.set(segment.sequence, this.#newest);
      const first = this.#runs.get(segment.discontinuity)?.first ?? segment.sequence;
      this.#runs.set(segment.discontinuity, { first, last: segment.sequence });
    }
    this.#oldest = this.#seen.get(segments[0]?.sequence ?? Number.NaN) ?? this.#oldest;
  }

  /** The sequence numbers now listed. */
  get window(): { first: number; last: number } {
    return { first: this.#oldest?.sequence ?? 0, last: this.#newest?.sequence ?? 0 };
  }

  get hasDiscontinuity(): boolean {
    return this.#runs.size > 1;
  }

  duration(sequence: number): Millis {
    return this.#seen.get(sequence)?.duration ?? 0;
  }

  /** From the start of one segment to that of another, by the playlist's rounded durations. */
  between(from: number, to: number): Millis {
    const [a, b] = [this.#seen.get(from), this.#seen.get(to)];
    if (a && b) return b.start - a.start;
    const span = (this.#newest?.start ?? 0) + (this.#newest?.duration ?? 0) - (this.#oldest?.start ?? 0);
    return ((to - from) * span) / (this.window.last - this.window.first + 1);
  }

  /**
   * The time of a segment's first picture, if an anchor belongs to its run. It is measured in the stream's own
   * timestamps, so it is the same for every viewer, whatever part of the playlist they have seen.
   */
  timeOf(sequence: number, timestamp: Millis, anchors: readonly Anchor[]): Millis | undefined {
    const segment = this.#seen.get(sequence);
    const run = segment && this.#runs.get(segment.discontinuity);
    if (!segment || !run) return undefined;
    const ended = this.#runs.has(segment.discontinuity + 1);
    const sawStart = this.#seen.has(run.first - 1);
    const inRun = anchors.filter(
      (anchor) =>
        (!ended || anchor.run_start <= run.last) &&
        (anchor.sequence >= run.first || (!sawStart && anchor.discontinuity >= segment.discontinuity)),
    );
    // Not every packager counts the discontinuities that have left its playlist, so the latest run to begin wins.
    const rank = (anchor: Anchor): number =>
      anchor.run_start <= sequence ? sequence - anchor.run_start : Number.MAX_SAFE_INTEGER;
    for (const anchor of inRun.sort((a, b) => rank(a) - rank(b))) {
      const { expected, slack } = this.#since(anchor, segment);
      const elapsed = unwrap(timestamp - anchor.timestamp_ms, expected);
      if (Math.abs(elapsed - expected) <= slack) return anchor.time_ms + elapsed;
    }
    return undefined;
  }

  /** An anchor for a segment that has none, placed by the playlist after `neighbour`, or else after the last anchor. */
  propose(
    sequence: number,
    timestamp: Millis,
    anchors: readonly Anchor[],
    neighbour?: { sequence: number; time: Millis },
  ): Anchor {
    const segment = this.#seen.get(sequence) ?? { sequence, discontinuity: 0, duration: 0, start: 0 };
    const last = anchors.at(-1);
    const byAnchor = last ? last.time_ms + this.#since(last, segment).expected : segment.start;
    const time = neighbour ? neighbour.time + this.between(neighbour.sequence, sequence) : byAnchor;
    return {
      sequence,
      run_start: this.#runs.get(segment.discontinuity)?.first ?? sequence,
      discontinuity: segment.discontinuity,
      timestamp_ms: timestamp,
      time_ms: time,
      ...(segment.date === undefined ? {} : { date_ms: segment.date }),
    };
  }

  /** About how long after an anchor a segment comes, and by how much that may be wrong. */
  #since(anchor: Anchor, segment: Seen): { expected: Millis; slack: Millis } {
    const dated =
      anchor.date_ms === undefined || segment.date === undefined ? undefined : segment.date - anchor.date_ms;
    const expected = dated ?? this.between(anchor.sequence, segment.sequence);
    const guessed = dated === undefined && !this.#seen.has(anchor.sequence);
    return { expected, slack: 5000 + Math.abs(expected) * (guessed ? 0.75 : 0.25) };
  }
}
