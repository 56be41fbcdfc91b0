import { headOf, type Millis } from '@touchline/model';
import type { Band } from '../workflow/bands.ts';
import type { OpenSample } from '../workspace/open-sample.ts';
import type { Lane } from './lanes.ts';

export const OVERVIEW_HEIGHT = 30;
export const RULER_HEIGHT = 24;
export const LANES_TOP = OVERVIEW_HEIGHT + RULER_HEIGHT;
export const LANE_HEIGHT = 22;

export interface Point {
  x: number;
  y: number;
}

/** A thread of comments on the timeline. */
export interface Pin {
  id: string;
  start: Millis;
  /** For a thread about a range. */
  end?: Millis;
  resolved: boolean;
  size: number;
  text: string;
}

/** Everything that the timeline shows, and where. Drawing and pointing both read it. */
export class Scene {
  readonly sample: OpenSample;
  /** In time order. */
  pins: readonly Pin[] = [];
  bands: readonly Band[] = [];
  scrollTop = 0;
  height = 0;
  /** The corners of a selection being drawn. */
  marquee: [Point, Point] | undefined;
  #lanes: readonly Lane[] = [];
  #rows = new Map<string, number>();

  constructor(sample: OpenSample) {
    this.sample = sample;
  }

  get lanes(): readonly Lane[] {
    return this.#lanes;
  }

  set lanes(lanes: readonly Lane[]) {
    this.#lanes = lanes;
    this.#rows = new Map(lanes.map(({ id }, row) => [id, row]));
  }

  /** The lanes from one height to another, by default all that are in view, each with the height of its middle. */
  lanesBetween(top = LANES_TOP, bottom = this.height): { lane: Lane; y: number }[] {
    const first = Math.max(this.#rowAt(top), 0);
    const lanes = this.#lanes.slice(first, Math.max(this.#rowAt(bottom) + 1, 0));
    return lanes.map((lane, n) => ({ lane, y: this.#middleOf(first + n) }));
  }

  laneAt(y: number): Lane | undefined {
    return y < LANES_TOP ? undefined : this.#lanes[this.#rowAt(y)];
  }

  /** The height of a lane's middle or, for a label of a folded head, of that head's. */
  middle(lane: string): number | undefined {
    const row = this.#rows.get(lane) ?? (lane.includes(':') ? this.#rows.get(headOf(lane)) : undefined);
    return row === undefined ? undefined : this.#middleOf(row);
  }

  #rowAt(y: number): number {
    return Math.floor((y - LANES_TOP + this.scrollTop) / LANE_HEIGHT);
  }

  #middleOf(row: number): number {
    return LANES_TOP - this.scrollTop + (row + 0.5) * LANE_HEIGHT;
  }
}
