import { frameEnd } from '@touchline/media';
import { clamp, type Millis } from '@touchline/model';
import type { Feed } from './feed.ts';

/** A seek is left this long to land before a newer one replaces it, so that scrubbing shows pictures on the way. */
const PATIENCE: Millis = 250;
/** The picture may follow the end of its seek by this much. */
const LANDING: Millis = 60;
const TRIES = 5;
/** No codec shows a frame further from where it is stored than this. */
const REORDERING = 16;

/** `missed` is a seek that ended on another frame, with nothing left to try. */
export type Progress = 'on-the-way' | 'there' | 'missed';

interface Attempt {
  time: Millis;
  aim: Millis;
  tries: number;
  began: number;
  landed?: number;
  /** It starts some frames early, and plays up to the one wanted. */
  runUp: boolean;
}

/** Gets a paused `<video>` to one frame, whatever the browser makes of a seek. */
export class Seeker {
  readonly #video: HTMLVideoElement;
  readonly #feed: Feed;
  readonly #again: () => void;
  readonly #roll: (rate: number) => void;
  #attempt: Attempt | undefined;
  #lastBegan = -Infinity;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** `again` asks for another call to `pursue`; `roll` plays the element in silence. */
  constructor(video: HTMLVideoElement, feed: Feed, again: () => void, roll: (rate: number) => void) {
    this.#video = video;
    this.#feed = feed;
    this.#again = again;
    this.#roll = roll;
  }

  /** Forgets the frame that it was after. */
  rest(): void {
    clearTimeout(this.#timer);
    this.#attempt = undefined;
  }

  /** Whether the element's picture is only a step on the way to the frame at `time`, and not worth showing. */
  isPassing(time: Millis, current: Millis): boolean {
    return this.#attempt?.time === time && current !== time && (this.#attempt.runUp || this.#overshot(time, current));
  }

  /** Takes the next step towards the frame at `time`. `current` is the element's picture; `got`, that we have a copy. */
  pursue(time: Millis, current: Millis | undefined, got: boolean): Progress {
    const video = this.#video;
    const now = performance.now();
    const aim = this.#aim(time);
    const attempt = this.#attempt?.time === time && Math.abs(this.#attempt.aim - aim) < 0.5 ? this.#attempt : undefined;
    clearTimeout(this.#timer);
    if (!attempt) {
      if (got && current === time && !video.seeking) return 'there';
      if (video.seeking && now < this.#lastBegan + PATIENCE) return this.#wait(this.#lastBegan + PATIENCE - now);
      return this.#seek({ time, aim, tries: 1, began: now, runUp: false }, aim);
    }
    if (video.seeking) return 'on-the-way';
    const aimed = Math.abs(video.currentTime * 1000 - Math.min(aim, video.duration * 1000)) < 0.5;
    if (got && (aimed || attempt.runUp)) {
      video.pause();
      return 'there';
    }
    attempt.landed ??= now;
    if (now < attempt.landed + LANDING) return this.#wait(LANDING);
    if (attempt.runUp && (current ?? -Infinity) < time && !video.ended) {
      if (video.paused) this.#roll(clamp(this.#length(time) / (20 * attempt.tries), 0.1, 1));
      return 'on-the-way';
    }
    video.pause();
    const next = { time, aim, tries: attempt.tries + 1, began: now };
    if (next.tries > TRIES) return 'missed';
    // Chromium looks a key frame up by when it is decoded, so in some MP4s the frames just before one cannot be sought.
    if (attempt.runUp || (aimed && current !== undefined && this.#overshot(time, current))) {
      const { frames } = this.#feed;
      return this.#seek({ ...next, runUp: true }, this.#aim(frames.timeOf(frames.frameAt(time) - 2 ** attempt.tries)));
    }
    // Something else has moved the element: hls.js, off a hole in the stream, or the system's media controls.
    if (!aimed) return this.#seek({ ...next, runUp: false }, aim);
    return now < attempt.landed + 2 * PATIENCE ? this.#wait(PATIENCE) : 'missed';
  }

  #seek(attempt: Attempt, to: Millis): Progress {
    this.#attempt = attempt;
    this.#lastBegan = attempt.began;
    this.#video.currentTime = to / 1000;
    return 'on-the-way';
  }

  #wait(ms: Millis): Progress {
    this.#timer = setTimeout(this.#again, ms);
    return 'on-the-way';
  }

  #overshot(time: Millis, current: Millis): boolean {
    const { frames } = this.#feed;
    return current > time && frames.frameAt(current) - frames.frameAt(time) <= REORDERING;
  }

  #length(time: Millis): Millis {
    return frameEnd(this.#feed.frames, this.#feed.frames.frameAt(time)) - time;
  }

  /**
   * Inside the frame, since a seek to its very start often lands on the one before; but nearer to its start than to
   * its end, since Firefox reports the time sought as the picture's timestamp.
   */
  #aim(time: Millis): Millis {
    const start = this.#feed.toMedia(time);
    const length = this.#feed.toMedia(time + this.#length(time)) - start;
    return start + Math.min((length > 0 ? length : this.#length(time)) * 0.4, 16);
  }
}
