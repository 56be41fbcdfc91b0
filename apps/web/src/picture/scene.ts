import { type Bounds, boundsOf, cornersOf, maskContours, type Point, type Size } from '@touchline/geometry';
import {
  confidenceOf,
  type Figure,
  type FrameSpan,
  figureBounds,
  figureOf,
  type Input,
  isSolid,
  type Key,
  type Link,
  type Outline,
  type RecordId,
  type Sighting,
} from '@touchline/model';
import type { OpenSample } from '../workspace/open-sample.ts';
import { statedSize } from './frames.ts';
import { pictureOf } from './state.ts';

interface Decoded {
  figure: Figure;
  bounds: Bounds;
  /** In the picture's pixels. */
  path: Path2D;
}

/** An object on a frame, ready to be drawn and picked. */
export interface Item extends Decoded {
  id: RecordId;
  sighting: Sighting;
  /** Only a prediction has one. */
  confidence: number | undefined;
  locked: boolean;
  hidden: boolean;
}

export interface Arrow {
  link: Link;
  from: Item;
  to: Item;
}

/** A box has four here, clockwise from its top left. */
export function verticesOf({ type, points }: Outline): readonly Point[] {
  return type === 'box' ? cornersOf(boundsOf(points)) : points;
}

export function isClosed({ type }: Pick<Figure, 'type'>): boolean {
  return type !== 'polyline' && type !== 'point';
}

export function centreOf({ x, y, width, height }: Bounds): Point {
  return [x + width / 2, y + height / 2];
}

export function pathOf(lines: readonly (readonly Point[])[], closed: boolean): Path2D {
  const path = new Path2D();
  for (const line of lines) {
    for (const [index, [x, y]] of line.entries()) path[index === 0 ? 'moveTo' : 'lineTo'](x, y);
    if (closed) path.closePath();
  }
  return path;
}

export function decode(figure: Figure): Decoded {
  const lines = figure.type === 'mask' ? maskContours(figure.mask) : [verticesOf(figure)];
  return { figure, bounds: figureBounds(figure), path: pathOf(lines, isClosed(figure)) };
}

/** The objects of one view. It holds decoded only the masks of the frame that it was last asked for. */
export class Scene {
  readonly #sample: OpenSample;
  #masks = new Map<Key, Decoded | undefined>();
  #last: { from: readonly unknown[]; items: readonly Item[] } = { from: [], items: [] };

  constructor(sample: OpenSample) {
    this.#sample = sample;
  }

  /** From the back to the front, hidden ones too. The same array until something changes. */
  on(frame: FrameSpan): readonly Item[] {
    const { objects } = this.#sample.table;
    const { hidden, locked } = pictureOf(this.#sample);
    const least = this.#sample.project.filter.confidence;
    const from = [objects, objects.revision, hidden, locked, least, frame.at, frame.until];
    if (from.every((part, index) => part === this.#last.from[index])) return this.#last.items;
    const known = this.#masks;
    this.#masks = new Map();
    const items = objects.on(frame).flatMap((sighting): Item[] => {
      const { key, outline, track } = sighting;
      const confidence = confidenceOf(key);
      if (least > 0 && (confidence ?? 1) < least) return [];
      const fresh = (): Decoded | undefined => {
        const figure = figureOf(sighting);
        return figure && decode(figure);
      };
      const decoded = known.has(key) ? known.get(key) : fresh();
      if (!outline) this.#masks.set(key, decoded);
      if (!decoded || (decoded.figure.type === 'mask' && decoded.bounds.width === 0)) return [];
      const { id } = track;
      return [{ ...decoded, id, sighting, confidence, hidden: hidden.has(id), locked: locked.has(id) }];
    });
    this.#last = { from, items };
    return items;
  }
}

/** The links whose ends can both be seen. */
export function arrowsAmong({ table }: OpenSample, items: readonly Item[]): Arrow[] {
  const seen = new Map<RecordId | undefined, Item>(items.flatMap((item) => (item.hidden ? [] : [[item.id, item]])));
  return table.all('link').flatMap((link) => {
    const [from, to] = [seen.get(link.from), seen.get(link.to)];
    return from && to ? [{ link, from, to }] : [];
  });
}

const BLANK: Size = { width: 1280, height: 720 };
const MOST_BLANKS = 12;

/**
 * The canvas of an input with no picture: the size that the dataset gives, else that of its masks, else the least multiple
 * of 1280 × 720 that holds its outlines, so that drawing does not change it. `known` is false for the last.
 */
export function blankOf({ table: { objects } }: OpenSample, input: Input): { size: Size; known: boolean } {
  const stated = statedSize(input);
  if (stated) return { size: stated, known: true };
  let times = 1;
  for (const { id } of objects.tracks) {
    for (const { geometry } of objects.keysOf(id, input.id).flatMap(({ shapes }) => shapes)) {
      if (geometry?.type === 'mask') return { size: { width: geometry.width, height: geometry.height }, known: true };
      for (const [x, y] of geometry && !isSolid(geometry) ? geometry.points : [])
        times = Math.max(times, x / BLANK.width, y / BLANK.height);
    }
  }
  times = Math.min(Math.ceil(times), MOST_BLANKS);
  return { size: { width: BLANK.width * times, height: BLANK.height * times }, known: false };
}
