import type { Draft, Sketch } from '@touchline/document';
import { distance, type Point, type Size } from '@touchline/geometry';
import { clamp, type FrameSpan, type RecordId } from '@touchline/model';
import type { OpenSample } from '../../workspace/open-sample.ts';
import type { Item } from '../scene.ts';

/** The frame that a gesture works on. */
export interface Board {
  sample: OpenSample;
  frame: FrameSpan;
  size: Size;
  /** The picture is missing, and nothing says how large it is. */
  guessed: boolean;
  /** How near the pointer must come to take hold of something, in the picture's pixels. */
  readonly reach: number;
  /** As they are now, since others may be drawing too. */
  items(): readonly Item[];
  /** The picture's RGBA values, row by row. */
  pixels(): Uint8ClampedArray;
}

export interface Press {
  /** It may lie outside the picture. */
  point: Point;
  shift: boolean;
  alt: boolean;
}

/** One state of a gesture. Each handler gives the next, or nothing when it is over. To cancel it, drop it. */
export interface Gesture {
  sketch?: Sketch;
  /** In a cloud. A sketch beside it is on screen, and mine alone. */
  readonly draft?: Draft;
  /** The sketch stands in for this object. */
  replaces?: RecordId;
  move(point: Point): Gesture | undefined;
  release(point: Point): Gesture | undefined;
  /** These are for a gesture of several clicks, which goes on while no button is down. */
  press?(point: Point): Gesture | undefined;
  finish?(): Gesture | undefined;
  back?(): Gesture | undefined;
}

export type Begin = (board: Board, press: Press) => Gesture | undefined;

export function rounded(value: number): number {
  return Math.round(value * 100) / 100 + 0;
}

/** The nearest place in the picture, to a hundredth of a pixel. */
export function inside({ size }: Board, [x, y]: Point): Point {
  return [rounded(clamp(x, 0, size.width)), rounded(clamp(y, 0, size.height))];
}

/** A drag that is shown by where the pointer is now, and is done where it lets go. */
export function dragging(
  at: Point,
  show: (point: Point) => Pick<Gesture, 'sketch' | 'replaces'>,
  done: (point: Point) => void,
): Gesture {
  return {
    ...show(at),
    move: (point) => dragging(point, show, done),
    release: (point) => void done(point),
  };
}

/** The button is down, and it is not yet known whether this is a click or a drag. */
export function pointing(
  board: Pick<Board, 'reach'>,
  from: Point,
  drag: (point: Point) => Gesture | undefined,
  click?: () => void,
): Gesture {
  const state: Gesture = {
    move: (point) => (distance(point, from) < board.reach / 2 ? state : drag(point)),
    release: () => void click?.(),
  };
  return state;
}

export function selectedItems({ sample, items }: Pick<Board, 'sample' | 'items'>): Item[] {
  return items().filter(({ id, hidden, locked }) => sample.state.selection.has(id) && !hidden && !locked);
}
