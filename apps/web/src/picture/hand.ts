import { Signal } from '@touchline/client';
import { MAX_SKETCH_POINTS, type Sketch } from '@touchline/document';
import type { Point } from '@touchline/geometry';
import type { FrameSpan, RecordId } from '@touchline/model';
import { attempt } from '../ui/index.ts';
import type { OpenSample } from '../workspace/open-sample.ts';
import { Camera } from './camera.ts';
import type { Gesture } from './gestures/gesture.ts';
import { pictureOf } from './state.ts';

function coarse([x, y]: Point): Point {
  const tenth = (value: number): number => Math.round(Math.min(Math.max(value, -9999), 99_999) * 10) / 10;
  return [tenth(x), tenth(y)];
}

/** However long a stroke grows, it fits in a presence. Its ends stay. */
export function thinned(sketch: Sketch): Sketch {
  const { points } = sketch;
  // By a power of two, so that the points that are kept do not change with each new one.
  const every = 2 ** Math.max(Math.ceil(Math.log2(points.length / (MAX_SKETCH_POINTS - 1))), 0);
  return { ...sketch, points: points.filter((_, n) => n % every === 0 || n === points.length - 1).map(coarse) };
}

/** My pointer and my unfinished gesture in a sample's pictures, which the others see too, and how I have zoomed them. */
export class Hand {
  readonly changed = new Signal();
  readonly zoomed = new Signal();
  readonly #sample: OpenSample;
  readonly #cameras = new Map<RecordId | undefined, Camera>();
  #gesture: Gesture | undefined;
  #place: { frame: FrameSpan; pointer: Point | undefined } | undefined;

  constructor(sample: OpenSample) {
    this.#sample = sample;
    const picture = pictureOf(sample);
    // What was begun on one picture must not end up on another.
    picture.moved.on(() => {
      const { frame } = picture.row;
      if (this.#place?.frame.input === frame.input) this.#place &&= { ...this.#place, frame };
      if (this.#gesture || this.#place?.pointer) this.set(undefined);
    });
    let { editable } = sample;
    sample.changed.on(() => {
      if (editable && !sample.editable) this.set(undefined);
      editable = sample.editable;
    });
  }

  get gesture(): Gesture | undefined {
    return this.#gesture;
  }

  pointerOn(input: RecordId): Point | undefined {
    return this.#place?.frame.input === input ? this.#place.pointer : undefined;
  }

  /** By default, the active input's. */
  camera(input = pictureOf(this.#sample).input?.id): Camera {
    const camera = this.#cameras.get(input) ?? new Camera();
    this.#cameras.set(input, camera);
    return camera;
  }

  zoomBy(factor: number): void {
    this.camera().zoomBy(factor);
    this.zoomed.emit();
  }

  point(frame: FrameSpan, pointer: Point | undefined): void {
    this.#place = { frame, pointer };
    this.#show();
  }

  set(gesture: Gesture | undefined): void {
    this.#gesture = gesture;
    this.#show();
  }

  /** Moves the gesture to its next state. One whose edit is refused ends, and says why. */
  advance(step: (gesture: Gesture) => Gesture | undefined): void {
    const gesture = this.#gesture;
    if (!gesture) return;
    this.#gesture = undefined;
    attempt(() => {
      this.#gesture = step(gesture);
    });
    this.#show();
  }

  #show(): void {
    const { frame, pointer } = this.#place ?? {};
    const sketch = this.#gesture?.sketch;
    const shared = { pointer: pointer && coarse(pointer), sketch: sketch && thinned(sketch) };
    const there = (pointer || sketch) && !this.#sample.past;
    const picture = there && frame?.input !== undefined ? { input: frame.input, at: frame.at, ...shared } : undefined;
    this.#sample.document.peers.show({ picture });
    this.changed.emit();
  }
}

const hands = new WeakMap<OpenSample, Hand>();

export function handOf(sample: OpenSample): Hand {
  const hand = hands.get(sample) ?? new Hand(sample);
  hands.set(sample, hand);
  return hand;
}
