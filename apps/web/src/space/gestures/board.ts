import type { Draft } from '@touchline/document';
import type { Point, Vec3 } from '@touchline/geometry';
import { type FrameSpan, UserError } from '@touchline/model';
import type { Gesture, Press } from '../../picture/gestures/gesture.ts';
import type { OpenSample } from '../../workspace/open-sample.ts';
import { pointOf } from '../clouds/survey.ts';
import type { OnFrame } from '../contents.ts';
import { type Eye, type PlacedCloud, UP } from '../eye.ts';
import { pointAt } from '../hit.ts';
import { rounded } from '../solids.ts';
import { groundOf, type Shown } from '../state.ts';

/** The frame and the view that a gesture in a cloud works in. Its points are on screen, from the pane's top left corner. */
export interface SpaceBoard {
  sample: OpenSample;
  frame: FrameSpan;
  shown: Shown;
  /** How near the pointer must come to take hold of something. */
  reach: number;
  /** The height in the world below which points are hidden. */
  floor: number;
  /** As it is now, since the view may be turned between the clicks of a polygon. */
  readonly eye: Eye;
  /** As they are now, since others may be drawing too. */
  contents(): OnFrame;
}

export type BeginInSpace = (board: SpaceBoard, press: Press) => Gesture | undefined;

export function cloudOf({ shown }: Pick<SpaceBoard, 'shown'>): PlacedCloud {
  if (!shown.placed) throw new UserError('invalid', 'This needs the points of the cloud, which is not there');
  return shown.placed;
}

/** Under the pointer: on a level plane, by default the ground, or in a flat view on the plane that it shows. */
export function placeUnder({ eye, shown }: SpaceBoard, point: Point, height = groundOf(shown)): Vec3 | undefined {
  const { position, forward } = eye.sight;
  const place = eye.flat ? eye.onPlane(point, position, forward) : eye.onPlane(point, [0, 0, height], UP);
  return place && rounded(place);
}

/** The cloud's point that is near the pointer, or else the place under it. */
export function snapped(board: SpaceBoard, point: Point, height?: number): Vec3 | undefined {
  const { placed } = board.shown;
  const index = placed && pointAt(board.eye, placed, board.floor, point, board.reach);
  return placed && index !== undefined ? rounded(pointOf(placed, index)) : placeUnder(board, point, height);
}

/** A drag that is shown by a draft. That is worked out when it is asked for, so it follows what others do meanwhile. */
export function drafting(at: Point, draft: (point: Point) => Draft, done: (point: Point) => void): Gesture {
  return {
    get draft() {
      return draft(at);
    },
    move: (point) => drafting(point, draft, done),
    release: (point) => void done(point),
  };
}
