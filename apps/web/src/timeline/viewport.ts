import { Signal } from '@touchline/client';
import type { Millis } from '@touchline/model';
import type { Extent } from '../player/index.ts';

/** Room at both ends, so that a mark on the first or the last frame is whole. */
export const MARGIN = 12;
const LEAST_SPAN: Millis = 200;
/** A sample up to this long opens whole; a longer one on a stretch in which marks can be told apart. */
const SHORT_SAMPLE: Millis = 180_000;
const OPENING_SPAN: Millis = 60_000;
const JUMP: Millis = 500;

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(value, most));
}

/** Which stretch of the sample the timeline shows. */
export class Viewport {
  readonly changed = new Signal();
  /** In CSS pixels. */
  width = 1000;
  /** Set during a gesture, when the view must not move under the pointer. */
  held = false;
  #extent: Extent;
  /* Both are kept as asked for and clamped when read, since the extent arrives late and may grow. */
  #start: Millis = 0;
  #span: Millis | undefined;
  #playhead: Millis = 0;

  constructor(extent: Extent) {
    this.#extent = extent;
  }

  get extent(): Extent {
    return this.#extent;
  }

  get span(): Millis {
    const length = Math.max(this.#extent.end - this.#extent.start, 1);
    return Math.min(this.#span ?? (length <= SHORT_SAMPLE ? length : OPENING_SPAN), length);
  }

  get start(): Millis {
    return clamp(this.#start, this.#extent.start, this.#extent.end - this.span);
  }

  get end(): Millis {
    return this.start + this.span;
  }

  get msPerPixel(): number {
    return this.span / this.#inner;
  }

  x(position: Millis): number {
    return MARGIN + (position - this.start) / this.msPerPixel;
  }

  at(x: number): Millis {
    return this.start + (x - MARGIN) * this.msPerPixel;
  }

  /** Like `x`, on the overview strip, which always shows the whole sample. */
  overviewX(position: Millis): number {
    const { start, end } = this.#extent;
    return MARGIN + ((position - start) / Math.max(end - start, 1)) * this.#inner;
  }

  overviewAt(x: number): Millis {
    const { start, end } = this.#extent;
    return start + ((x - MARGIN) / this.#inner) * (end - start);
  }

  setExtent(extent: Extent): void {
    if (extent.start === this.#extent.start && extent.end === this.#extent.end) return;
    this.#extent = extent;
    this.changed.emit();
  }

  /** Above 1 zooms in. `around` stays where it is on screen. */
  zoom(factor: number, around: Millis): void {
    const share = (around - this.start) / this.span;
    const span = Math.max(this.span / factor, LEAST_SPAN);
    this.#span = span >= this.#extent.end - this.#extent.start ? Infinity : span;
    this.panTo(around - share * this.span);
  }

  fit(): void {
    this.#span = Infinity;
    this.changed.emit();
  }

  panTo(start: Millis): void {
    this.#start = start;
    this.changed.emit();
  }

  shows(position: Millis): boolean {
    return position >= this.start && position <= this.end;
  }

  reveal(position: Millis): void {
    if (!this.shows(position)) this.panTo(position - this.span / 2);
  }

  /** Turns the page when the playhead leaves it, but leaves alone a view that was moved away from the playhead. */
  track(position: Millis): void {
    const before = this.#playhead;
    this.#playhead = position;
    if (this.held || this.shows(position)) return;
    if (Math.abs(position - before) > JUMP) this.reveal(position);
    else if (this.shows(before)) this.panTo(position - this.span * (position > before ? 0.1 : 0.9));
  }

  get #inner(): number {
    return Math.max(this.width - 2 * MARGIN, 1);
  }
}
