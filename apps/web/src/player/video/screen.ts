import { nearestFrame } from '@touchline/media';
import type { Millis } from '@touchline/model';
import type { Motor, Pace } from '../source.ts';
import type { Feed } from './feed.ts';
import type { Painter } from './painter.ts';
import { type Progress, Seeker } from './seeker.ts';

interface Run {
  until: Millis;
  rate: number;
  pace: Pace;
}

/** A `hold` with a `run` is on its way to the frame that it will play from. */
type Task = { kind: 'hold'; time: Millis; run?: Run } | { kind: 'lead'; run: Run } | { kind: 'follow' };

/** A following view that is further out than this jumps; a nearer one changes speed. */
const DRIFT_LIMIT: Millis = 400;

export interface ScreenEvents {
  /** Whether the picture on the canvas is the one asked for. */
  progress(progress: Progress): void;
  /** The frame at this time has just been put on the canvas. */
  painted?(time: Millis): void;
  failed(error: unknown): void;
}

/** Holds, plays and paints a `<video>`. Times here are the input's, since a stream may renumber its frames. */
export class Screen implements Motor {
  readonly #video: HTMLVideoElement;
  readonly #feed: Feed;
  readonly #painter: Painter;
  readonly #events: ScreenEvents;
  readonly #seeker: Seeker;
  #task: Task | undefined;
  #painted: Millis | undefined;
  #volume = 0;
  #seekTook: Millis = 0;

  constructor(video: HTMLVideoElement, feed: Feed, painter: Painter, events: ScreenEvents, signal: AbortSignal) {
    this.#video = video;
    this.#feed = feed;
    this.#painter = painter;
    this.#events = events;
    this.#seeker = new Seeker(
      video,
      feed,
      () => this.refresh(),
      (rate) => this.#play(rate),
    );
    const on = (event: string, listener: () => void): void => video.addEventListener(event, listener, { signal });
    on('seeked', () => this.refresh());
    on('waiting', () => this.#task?.kind !== 'hold' && events.progress('on-the-way'));
    on('pause', () => {
      if (this.#task?.kind !== 'lead' || !video.paused) return;
      if (video.ended) this.#task.run.pace.ended();
      else this.#task.run.pace.stopped();
    });
    // A media key may start the element behind the playhead's back.
    on('play', () => this.#task?.kind === 'hold' && this.#isPainted(this.#task.time) && video.pause());
    signal.addEventListener('abort', () => {
      this.#task = undefined;
      this.#seeker.rest();
    });
  }

  setVolume(volume: number): void {
    this.#volume = volume;
    Object.assign(this.#video, { volume, muted: volume === 0 });
  }

  show(frame: number): void {
    this.#hold(this.#feed.frames.timeOf(frame));
  }

  lead(frame: number, last: number, rate: number, pace: Pace): void {
    const { frames, liveEdge } = this.#feed;
    const run = { until: liveEdge === undefined ? frames.timeOf(last) : Infinity, rate, pace };
    if (this.#task?.kind === 'lead' && this.#isPainted(frames.timeOf(frame))) {
      this.#task = { kind: 'lead', run };
      this.#video.playbackRate = rate;
    } else {
      this.#hold(frames.timeOf(frame), run);
    }
  }

  follow(time: Millis, rate: number): void {
    const video = this.#video;
    const target = this.#feed.toMedia(time);
    const drift = video.currentTime * 1000 - target;
    this.#task = { kind: 'follow' };
    this.#seeker.rest();
    if (video.seeking) return;
    if (Math.abs(drift) > DRIFT_LIMIT * Math.max(rate, 1)) {
      // The leader runs on during the seek. Aiming at where it is now would never catch it, if seeks are slow.
      const began = performance.now();
      video.currentTime = (target + this.#seekTook * rate) / 1000;
      const landed = (): void => {
        this.#seekTook = Math.min(performance.now() - began, 5 * DRIFT_LIMIT);
      };
      video.addEventListener('seeked', landed, { once: true });
    }
    if (!video.ended) this.#play(rate * (Math.abs(drift) < 30 * rate ? 1 : drift > 0 ? 0.85 : 1.15));
  }

  /** Looks at what the element holds now. Called for each new picture, after a seek, and when the frames change. */
  refresh(): void {
    const task = this.#task;
    const decoded = this.#video.readyState >= HTMLMediaElement.HAVE_CURRENT_DATA;
    const current = decoded ? this.#timeAt(this.#painter.current()) : undefined;
    const fresh = current !== undefined && current !== this.#painted;
    if (task?.kind === 'hold') {
      // Once the wanted frame is up, a straggler from before a pause must not replace it.
      if (fresh && !this.#isPainted(task.time) && !this.#seeker.isPassing(task.time, current)) this.#paint();
      const progress = this.#seeker.pursue(task.time, current, this.#isPainted(task.time));
      this.#events.progress(this.#isPainted(task.time) ? 'there' : progress);
      if (task.run && progress !== 'on-the-way') this.#setOff(task.time, task.run);
    } else if (task && fresh) {
      const run = task.kind === 'lead' ? task.run : undefined;
      const until = run?.until ?? Infinity;
      const shown = current <= until ? this.#paint() : undefined;
      this.#events.progress('there');
      if (shown !== undefined && shown <= until) run?.pace.shown(this.#feed.frames.frameAt(shown));
      if (Math.max(current, shown ?? current) >= until) run?.pace.ended();
    }
  }

  #hold(time: Millis, run?: Run): void {
    if (this.#task && this.#task.kind !== 'hold' && this.#painter.doubt()) this.#painted = undefined;
    const same = this.#task?.kind === 'hold' && this.#task.time === time;
    this.#task = run ? { kind: 'hold', time, run } : { kind: 'hold', time };
    if (same && !run) return;
    if (!same) {
      this.#video.pause();
      this.#seeker.rest();
    }
    this.refresh();
  }

  #setOff(from: Millis, run: Run): void {
    this.#task = { kind: 'lead', run };
    this.#seeker.rest();
    // An element that is played at its end starts again from the top.
    if (from >= run.until || this.#video.ended) run.pace.ended();
    else this.#play(run.rate);
  }

  #isPainted(time: Millis): boolean {
    return this.#painted !== undefined && Math.abs(this.#painted - time) < 0.2;
  }

  #timeAt(timestamp: Millis | undefined): Millis | undefined {
    const time = timestamp === undefined ? undefined : this.#feed.fromMedia(timestamp);
    return time === undefined ? undefined : this.#feed.frames.timeOf(nearestFrame(this.#feed.frames, time));
  }

  #paint(): Millis | undefined {
    this.#painted = this.#timeAt(this.#painter.paint());
    if (this.#painted !== undefined) this.#events.painted?.(this.#painted);
    return this.#painted;
  }

  #play(rate: number): void {
    const video = this.#video;
    if (video.playbackRate !== rate) video.playbackRate = rate;
    video.muted = this.#volume === 0 || this.#task?.kind === 'hold';
    if (!video.paused) return;
    video.play().catch((error: unknown) => {
      const name = error instanceof DOMException ? error.name : '';
      // A pause cuts a play short, and sound may need a click first. The element itself reports media that fails.
      if (name === 'NotAllowedError' && this.#task?.kind === 'lead') this.#task.run.pace.stopped();
      else if (!['AbortError', 'NotAllowedError', 'NotSupportedError'].includes(name)) this.#events.failed(error);
    });
  }
}
