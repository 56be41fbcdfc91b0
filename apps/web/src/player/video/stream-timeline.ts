import {
  type Anchor,
  type Frames,
  lastPassing,
  type NewAnchor,
  nearestFrame,
  type Piece,
  StreamPlaylist,
  steadyFrames,
  streamFrames,
} from '@touchline/media';
import type { Millis } from '@touchline/model';

/** A loaded segment. `media` holds the element's timestamp for each of its `times`. */
interface Placed extends Piece {
  media: readonly Millis[];
}

/** Where all viewers of a stream agree on its times. `add` answers with the anchors stored by then. */
export interface AnchorStore {
  anchors: readonly Anchor[];
  add(proposal: NewAnchor): Promise<readonly Anchor[]>;
}

/** Gives the pictures of an HLS stream their times, segment by segment as they are loaded. */
export class StreamTimeline {
  readonly playlist = new StreamPlaylist();
  frames: Frames = steadyFrames(25, 1);
  /** The end of the playlist, in the input's time. */
  end: Millis = 0;
  readonly #store: AnchorStore;
  #stored: readonly Anchor[];
  /** Anchors that need no storing, or that this member may not store. */
  readonly #own: Anchor[] = [];
  #pieces: Placed[] = [];
  #whole: Frames | undefined;

  constructor(store: AnchorStore) {
    this.#store = store;
    this.#stored = store.anchors;
  }

  get ready(): boolean {
    return this.#pieces.length > 0;
  }

  /** Takes in a segment: its pictures' timestamps in the stream, and in the element. One call at a time. */
  async add(sequence: number, stamps: readonly Millis[], media: readonly Millis[], live: boolean): Promise<void> {
    const [stamp] = stamps;
    if (stamp === undefined) return;
    const start = await this.#place(sequence, stamp, live);
    const piece = { sequence, media, times: stamps.map((other) => start + other - stamp) };
    this.#pieces = [...this.#pieces.filter((other) => other.sequence !== sequence), piece];
    this.#pieces.sort((a, b) => a.sequence - b.sequence);
    this.#check(piece);
  }

  /** The index of a whole recording knows the frames of the segments that have not been loaded. */
  adoptIndex(frames: Frames): void {
    this.#whole = frames;
    for (const piece of this.#pieces) this.#check(piece);
  }

  /** Works out `frames` anew. Segments that have left the playlist stay for as long as the browser holds them. */
  refresh(held: (timestamp: Millis) => boolean): void {
    const { first, last } = this.playlist.window;
    const newest = this.#pieces.at(-1);
    this.#pieces = this.#pieces.filter(
      (piece) => piece === newest || piece.sequence >= first || held(piece.media.at(-1) ?? 0),
    );
    const [oldest] = this.#pieces;
    if (!oldest || !newest) return;
    const start = (oldest.times[0] ?? 0) - Math.max(this.playlist.between(first, oldest.sequence), 0);
    this.end = (newest.times[0] ?? 0) + this.playlist.between(newest.sequence, last) + this.playlist.duration(last);
    this.frames =
      this.#whole ?? streamFrames(this.#pieces, { start, end: newest.sequence === last ? -Infinity : this.end });
  }

  toMedia(time: Millis): Millis {
    const at = lastPassing(0, this.#pieces.length - 1, (index) => (this.#pieces[index]?.times[0] ?? 0) <= time + 0.01);
    const { times = [], media = [] } = this.#pieces[at] ?? {};
    const index = lastPassing(0, times.length - 1, (index) => (times[index] ?? 0) <= time + 0.01);
    return time + (media[index] ?? 0) - (times[index] ?? 0);
  }

  fromMedia(timestamp: Millis): Millis | undefined {
    // The margins allow for a decoder that rounds, and for one that reports a time a little way into the picture.
    const near = timestamp + 1;
    const piece = this.#pieces.findLast(({ media }) => near >= (media[0] ?? 0) && near <= (media.at(-1) ?? 0) + 18);
    return piece?.times[lastPassing(0, piece.media.length - 1, (index) => (piece.media[index] ?? 0) <= near)];
  }

  #check({ times }: Piece): void {
    const whole = this.#whole;
    if (whole && times.some((time) => Math.abs(whole.timeOf(nearestFrame(whole, time)) - time) > 0.1))
      this.#whole = undefined;
  }

  async #place(sequence: number, stamp: Millis, live: boolean): Promise<Millis> {
    for (;;) {
      const anchors = [...this.#own, ...this.#stored];
      const known = this.playlist.timeOf(sequence, stamp, anchors);
      if (known !== undefined) return known;
      const near = this.#pieces.findLast((piece) => piece.sequence < sequence) ?? this.#pieces[0];
      const anchor = this.playlist.propose(
        sequence,
        stamp,
        anchors,
        near && { sequence: near.sequence, time: near.times[0] ?? 0 },
      );
      // Everyone finds the first picture of an unbroken recording at 0 without being told.
      const opens = anchors.length === 0 && sequence === this.playlist.window.first;
      const obvious = opens && !live && !this.playlist.hasDiscontinuity;
      const after = this.#stored.length;
      if (!obvious) this.#stored = await this.#store.add({ anchor, after });
      if (this.#stored.length === after) {
        this.#own.push(anchor);
        return anchor.time_ms;
      }
      const stored = this.#stored[after];
      if (stored?.sequence === sequence && stored.timestamp_ms === stamp) return stored.time_ms;
    }
  }
}
