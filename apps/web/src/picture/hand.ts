import { Signal } from '@touchline/client';
import type { Point } from '@touchline/geometry';
import { type FrameSpan, oncePer, type RecordId } from '@touchline/model';
import { inSpace, spaceOf } from '../space/state.ts';
import { attempt } from '../ui/index.ts';
import type { OpenSample } from '../workspace/open-sample.ts';
import { Camera } from './camera.ts';
import type { Gesture } from './gestures/gesture.ts';
import { pictureOf } from './state.ts';
import { coarse, thinned } from './thinning.ts';

/** A stroke is sent whole each time, and so less often than a pointer. */
const STROKE_EVERY_MS = 150;

/** My pointer and my unfinished gesture in a sample's pictures, which the others see too, and how I have zoomed them. */
class Hand {
  readonly changed = new Signal();
  readonly zoomed = new Signal();
  readonly #sample: OpenSample;
  readonly #cameras = new Map<RecordId | undefined, Camera>();
  #gesture: Gesture | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #shared = false;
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
    (inSpace(this.#sample) ? spaceOf(this.#sample) : this.camera()).zoomBy(factor);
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
    this.changed.emit();
    const sketch = this.#gesture?.sketch;
    if (sketch && this.#timer !== undefined) return;
    clearTimeout(this.#timer);
    this.#timer = sketch && setTimeout(() => this.#share(), sketch.radius === undefined ? 0 : STROKE_EVERY_MS);
    if (!sketch) this.#share();
  }

  #share(): void {
    this.#timer = undefined;
    const { past, playback, document } = this.#sample;
    const { frame, pointer } = this.#place ?? {};
    const sketch = inSpace(this.#sample) ? undefined : this.#gesture?.sketch;
    const there = (pointer || sketch) && !past && !playback.getState().playing;
    if (there && frame?.input !== undefined) {
      const shown = { pointer: pointer && coarse(pointer), sketch: sketch && thinned(sketch) };
      document.peers.show({ picture: { input: frame.input, at: frame.at, ...shown } });
    } else if (this.#shared) document.peers.show({ picture: undefined });
    this.#shared = Boolean(there);
  }
}

export const handOf = oncePer((sample: OpenSample) => new Hand(sample));
