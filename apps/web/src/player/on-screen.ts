import { Signal } from '@touchline/client';
import type { Millis, RecordId } from '@touchline/model';

export interface Showing {
  /** In the input's own time. */
  time: Millis;
  /** It holds the picture and nothing else. Unset where the frame has none. */
  canvas: HTMLCanvasElement | undefined;
}

/** The frame that each view really shows, which after a seek, or in a view that follows another, is not the playhead's. */
export class OnScreen {
  /** Fires in the task that painted the picture, so that what is drawn over it reaches the screen with it. */
  readonly changed = new Signal<RecordId>();
  readonly #showing = new Map<RecordId, Showing | undefined>();

  get(input: RecordId): Showing | undefined {
    return this.#showing.get(input);
  }

  set(input: RecordId, showing: Showing | undefined): void {
    this.#showing.set(input, showing);
    this.changed.emit(input);
  }
}
