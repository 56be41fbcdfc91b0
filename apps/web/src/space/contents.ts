import type { Mask } from '@touchline/geometry';
import {
  confidenceOf,
  type FrameSpan,
  type Key,
  maskOf,
  type RecordId,
  type Sighting,
  type Solid,
} from '@touchline/model';
import { pictureOf } from '../picture/state.ts';
import type { OpenSample } from '../workspace/open-sample.ts';

interface Seen {
  id: RecordId;
  sighting: Sighting;
  color: string;
  /** Only a prediction has one. */
  confidence: number | undefined;
  locked: boolean;
  hidden: boolean;
}

/** An object with a shape in space. */
export interface Body extends Seen {
  solid: Solid;
}

/** An object that is some of a cloud's points. */
export interface Label extends Seen {
  figure: { type: 'mask'; mask: Mask };
}

export interface OnFrame {
  bodies: readonly Body[];
  labels: readonly Label[];
}

/** The objects on one cloud. It holds decoded only the labels of the frame that it was last asked for. */
export class Contents {
  readonly #sample: OpenSample;
  #masks = new Map<Key, Mask | undefined>();
  #from: readonly unknown[] = [];
  #last: OnFrame = { bodies: [], labels: [] };

  constructor(sample: OpenSample) {
    this.#sample = sample;
  }

  /** Hidden ones too. The same until something changes. */
  on(frame: FrameSpan): OnFrame {
    const { table, project } = this.#sample;
    const { hidden, locked } = pictureOf(this.#sample);
    const [{ objects }, { categories }, least] = [table, project.taxonomy, project.filter.confidence];
    const from = [objects, objects.revision, categories, hidden, locked, least, frame.at, frame.until];
    if (from.every((part, index) => part === this.#from[index])) return this.#last;
    const [bodies, labels, known]: [Body[], Label[], Map<Key, Mask | undefined>] = [[], [], this.#masks];
    this.#masks = new Map();
    for (const sighting of objects.on(frame)) {
      const { key, solid, track } = sighting;
      const [{ id }, confidence] = [track, confidenceOf(key)];
      if (least > 0 && (confidence ?? 1) < least) continue;
      const { color } = categories.get(track.category);
      const seen = { id, sighting, color, confidence, hidden: hidden.has(id), locked: locked.has(id) };
      if (solid) bodies.push({ ...seen, solid });
      const mask = solid ? undefined : (known.get(key) ?? maskOf(key.shapes));
      this.#masks.set(key, mask);
      if (mask && mask.edges.length > 0) labels.push({ ...seen, figure: { type: 'mask', mask } });
    }
    [this.#from, this.#last] = [from, { bodies, labels }];
    return this.#last;
  }
}

/** Those that the pointer and the keys may change. */
export function selectedAmong<T extends Seen>({ state }: OpenSample, all: readonly T[]): T[] {
  return all.filter(({ id, hidden, locked }) => state.selection.has(id) && !hidden && !locked);
}
