import { type Frames, listedFrames } from '@touchline/media';
import { type Input, type Millis, SEQUENCE_FPS } from '@touchline/model';
import { Pages } from '../data/pages.ts';
import type { Motor, Pace, Source } from '../source.ts';

const [AHEAD, BEHIND] = [5, 1];
/** What the prefetch needs. */
export const FEWEST_KEPT = AHEAD + BEHIND + 3;

/** The last frame lasts as long as the one before it. */
export function framesOfSequence({ frames = [], fps = SEQUENCE_FPS }: Input): Frames {
  const times = frames.length > 0 ? frames.map(({ at }) => at) : [0];
  const [last = 0, before = last - 1000 / fps] = [times.at(-1), times.at(-2)];
  return listedFrames(times, last + Math.max(last - before, 1));
}

export interface FlipbookHost<T> {
  load(frame: number): Promise<T>;
  paint(frame: number, picture: T): void;
  /** Whether the picture on the canvas is not yet the one asked for. */
  busy(busy: boolean): void;
  failed(error: unknown): void;
  /** How many frames to keep. */
  kept(): number;
  dropped?(picture: T): void;
}

/** Steps and plays separate pictures or clouds. In play it sets the pace, so the playhead never runs ahead of what has loaded. */
export class Flipbook<T> implements Source, Motor {
  readonly frames: Frames;
  readonly motor: Motor = this;
  readonly #host: FlipbookHost<T>;
  readonly #pages: Pages<T>;
  #wanted: number | undefined;
  #painted: number | undefined;
  #direction = 1;
  #timer: number | undefined;

  constructor(frames: Frames, host: FlipbookHost<T>) {
    this.frames = frames;
    this.#host = host;
    this.#pages = new Pages(frames.last + 1, host.load, { ...host, loaded: () => this.#refresh() });
  }

  show(frame: number): void {
    this.#stop();
    this.#want(frame);
  }

  follow(time: Millis): void {
    this.show(this.frames.frameAt(time));
  }

  lead(frame: number, last: number, rate: number, pace: Pace): void {
    const { frames } = this;
    this.show(frame);
    let [at, time, before] = [frame, frames.timeOf(frame), performance.now()];
    const tick = (): void => {
      this.#timer = requestAnimationFrame(tick);
      const now = performance.now();
      if (this.#painted === at) time += (now - before) * rate;
      before = now;
      const [from, due] = [at, Math.min(frames.frameAt(time), last)];
      while (at < due && this.#pages.get(at + 1) !== undefined) at++;
      if (at < due) time = frames.timeOf(at + 1);
      if (at > from) {
        this.#want(at);
        pace.shown(at);
      }
      if (at < last || this.#painted !== at) return;
      this.#stop();
      pace.ended();
    };
    this.#timer = requestAnimationFrame(tick);
  }

  /** Tries again the frames that could not be loaded, or those that are named. */
  retry(which = (picture: T): boolean => picture instanceof Error): void {
    this.#pages.forget(which);
    this.#painted = undefined;
    this.#refresh();
  }

  close(): void {
    this.#stop();
    this.#wanted = undefined;
    this.#pages.forget(() => true);
  }

  #stop(): void {
    if (this.#timer !== undefined) cancelAnimationFrame(this.#timer);
    this.#timer = undefined;
  }

  #want(frame: number): void {
    if (frame === this.#wanted) return;
    this.#direction = frame < (this.#wanted ?? 0) ? -1 : 1;
    this.#wanted = frame;
    this.#refresh();
  }

  #refresh(): void {
    const frame = this.#wanted;
    if (frame === undefined) return;
    const picture = this.#pages.get(frame);
    if (picture !== undefined && frame !== this.#painted) {
      this.#painted = frame;
      this.#host.paint(frame, picture);
    }
    this.#host.busy(frame !== this.#painted);
    // While scrubbing, the next wish should find a free place.
    if (picture === undefined) return;
    const forward = this.#timer === undefined ? this.#direction : 1;
    for (let step = 1; step <= AHEAD; step++) this.#pages.want(frame + step * forward);
    for (let step = 1; step <= BEHIND; step++) this.#pages.want(frame - step * forward);
  }
}
