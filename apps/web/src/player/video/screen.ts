import { type Frames, frameEnd, nearestFrame } from '@touchline/media';
import type { Millis } from '@touchline/model';
import type { Motor, Pace } from '../source.ts';
import type { Feed } from './feed.ts';
import type { Painter } from './painter.ts';

type Task =
  | { kind: 'hold'; time: Millis }
  | { kind: 'lead'; time: Millis; until: Millis; pace: Pace; under: 'seeking' | 'way' }
  | { kind: 'follow' };

/** A seek is left this long to land before a newer one replaces it, so that scrubbing shows pictures on the way. */
const PATIENCE: Millis = 250;
const SEEK_TRIES = 3;
/** A following view that is further out than this jumps; a nearer one changes speed. */
const DRIFT_LIMIT: Millis = 400;

export interface ScreenEvents {
  /** Whether the picture on the canvas is not yet the one asked for. */
  waiting(waiting: boolean): void;
  failed(error: unknown): void;
}

/** Drives a `<video>` to exact frames. Times here are the input's, since a stream may renumber its frames. */
export class Screen implements Motor {
  readonly #video: HTMLVideoElement;
  readonly #feed: Feed;
  readonly #painter: Painter;
  readonly #events: ScreenEvents;
  #task: Task | undefined;
  #painted: Millis | undefined;
  #seek: { task?: Task; aim?: Millis; tries: number; began: number } = { tries: 0, began: -Infinity };
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(video: HTMLVideoElement, feed: Feed, painter: Painter, events: ScreenEvents, signal: AbortSignal) {
    this.#video = video;
    this.#feed = feed;
    this.#painter = painter;
    this.#events = events;
    const on = (event: string, listener: () => void): void => video.addEventListener(event, listener, { signal });
    on('seeked', () => this.refresh());
    on('waiting', () => this.#task?.kind !== 'hold' && events.waiting(true));
    on('ended', () => this.#task?.kind === 'lead' && video.ended && this.#task.pace.ended());
    on(
      'pause',
      () =>
        this.#task?.kind === 'lead' &&
        video.paused &&
        !video.ended &&
        this.#task.under === 'way' &&
        this.#task.pace.stopped(),
    );
    // A media key may start the element behind the playhead's back.
    on('play', () => this.#task?.kind === 'hold' && video.pause());
    signal.addEventListener('abort', () => {
      this.#task = undefined;
      clearTimeout(this.#timer);
    });
  }

  get #frames(): Frames {
    return this.#feed.frames;
  }

  show(frame: number): void {
    const time = this.#frames.timeOf(frame);
    if (this.#task?.kind === 'hold' && this.#task.time === time) return;
    this.#task = { kind: 'hold', time };
    this.#video.pause();
    this.refresh();
  }

  lead(frame: number, last: number, rate: number, pace: Pace): void {
    const time = this.#frames.timeOf(frame);
    const before = this.#task;
    const running = before?.kind === 'lead' && (before.under === 'way' ? this.#isPainted(time) : before.time === time);
    const until = this.#feed.liveEdge === undefined ? this.#frames.timeOf(last) : Infinity;
    this.#task = { kind: 'lead', time, until, pace, under: running ? before.under : 'seeking' };
    this.#video.playbackRate = rate;
    if (running) return;
    this.#video.pause();
    this.refresh();
  }

  follow(time: Millis, rate: number): void {
    const video = this.#video;
    const target = this.#feed.toMedia(time);
    const drift = video.currentTime * 1000 - target;
    this.#task = { kind: 'follow' };
    if (video.seeking) return;
    if (Math.abs(drift) > DRIFT_LIMIT * Math.max(rate, 1)) video.currentTime = target / 1000;
    const speed = rate * (Math.abs(drift) < 30 * rate ? 1 : drift > 0 ? 0.85 : 1.15);
    if (video.playbackRate !== speed) video.playbackRate = speed;
    if (video.paused && !video.ended) this.#play();
  }

  /** Looks at what the element holds now. Called for each new picture, after a seek, and when the frames change. */
  refresh(): void {
    const task = this.#task;
    const decoded = this.#video.readyState >= HTMLMediaElement.HAVE_CURRENT_DATA;
    const current = decoded ? this.#timeAt(this.#painter.current()) : undefined;
    const fresh = current !== undefined && current !== this.#painted;
    if (task?.kind === 'hold' || (task?.kind === 'lead' && task.under === 'seeking')) {
      // Once the wanted frame is up, a straggler from before a pause must not replace it.
      if (fresh && !this.#isPainted(task.time)) this.#paint();
      this.#events.waiting(!this.#isPainted(task.time));
      this.#pursue(task, current);
    } else if (task && fresh) {
      const until = task.kind === 'lead' ? task.until : Infinity;
      const shown = current <= until ? this.#paint() : undefined;
      this.#events.waiting(false);
      if (task.kind !== 'lead') return;
      if (shown !== undefined && shown <= until) task.pace.shown(this.#frames.frameAt(shown));
      if (Math.max(current, shown ?? current) >= until) task.pace.ended();
    }
  }

  /** Gets the element to a task's frame, and sets it going if the task is to play. */
  #pursue(task: Exclude<Task, { kind: 'follow' }>, current: Millis | undefined): void {
    const video = this.#video;
    const aim = Math.min(this.#aim(task.time), video.duration * 1000 || Infinity);
    const aimed = Math.abs(video.currentTime * 1000 - aim) < 0.5;
    const wait = this.#seek.began + PATIENCE - performance.now();
    // hls.js moves the element off a hole in the stream each time that we put it there.
    const tries = this.#seek.task === task && this.#seek.aim === aim ? this.#seek.tries : 0;
    clearTimeout(this.#timer);
    if (video.seeking && !aimed && wait > 0) {
      this.#timer = setTimeout(() => this.refresh(), wait);
    } else if (!aimed && (video.seeking || current !== task.time) && tries < SEEK_TRIES) {
      this.#seek = { task, aim, tries: tries + 1, began: performance.now() };
      video.currentTime = aim / 1000;
    } else if (task.kind === 'lead' && !video.seeking) {
      // The picture may follow the end of its seek by a moment; one that is not there at all is not waited for.
      if (!this.#isPainted(task.time) && wait > -PATIENCE) {
        this.#timer = setTimeout(() => this.refresh(), PATIENCE);
        return;
      }
      task.under = 'way';
      if (task.time >= task.until) task.pace.ended();
      else this.#play();
    }
  }

  /** Inside the frame: a seek to its very start often lands on the one before. */
  #aim(time: Millis): Millis {
    const start = this.#feed.toMedia(time);
    const end = frameEnd(this.#frames, this.#frames.frameAt(time));
    const length = this.#feed.toMedia(end) - start;
    return start + Math.min((length > 0 ? length : end - time) / 2, 20);
  }

  #isPainted(time: Millis): boolean {
    return this.#painted !== undefined && Math.abs(this.#painted - time) < 0.2;
  }

  #timeAt(timestamp: Millis | undefined): Millis | undefined {
    const time = timestamp === undefined ? undefined : this.#feed.fromMedia(timestamp);
    return time === undefined ? undefined : this.#frames.timeOf(nearestFrame(this.#frames, time));
  }

  #paint(): Millis | undefined {
    this.#painted = this.#timeAt(this.#painter.paint());
    return this.#painted;
  }

  #play(): void {
    this.#video.play().catch((error: unknown) => {
      const name = error instanceof DOMException ? error.name : undefined;
      // A pause cuts a play short, and sound may need a click first. The element itself reports media that fails.
      if (name === 'NotAllowedError' && this.#task?.kind === 'lead') this.#task.pace.stopped();
      else if (!['AbortError', 'NotAllowedError', 'NotSupportedError'].includes(name ?? '')) this.#events.failed(error);
    });
  }
}
