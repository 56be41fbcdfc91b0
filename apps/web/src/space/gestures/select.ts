import { addLink, type Draft } from '@touchline/document';
import { boundsOf, type Point } from '@touchline/geometry';
import type { RecordId } from '@touchline/model';
import { dragging, type Gesture, type Press, pointing } from '../../picture/gestures/gesture.ts';
import { type Body, selectedAmong } from '../contents.ts';
import { bodyAt, type Grip, gripAt, inView, labelOfPoint, pointAt } from '../hit.ts';
import { boxAround } from '../solids.ts';
import { spaceOf } from '../state.ts';
import { type BeginInSpace, drafting, placeUnder, type SpaceBoard } from './board.ts';
import { gripping, moving } from './reshape.ts';

/** Radians to a pixel. */
export const ORBIT_PACE = 0.006;

/** Only an object that is selected alone has grips. */
export function loneBody({ sample, contents }: Pick<SpaceBoard, 'sample' | 'contents'>): Body | undefined {
  const [body, other] = selectedAmong(sample, contents().bodies);
  return other || !sample.editable ? undefined : body;
}

export function gripUnder(board: SpaceBoard, point: Point): { body: Body; grip: Grip } | undefined {
  const body = loneBody(board);
  const grip = body && gripAt(board.eye, body, point, board.reach);
  return body && grip && { body, grip };
}

export function freeBodies({ contents }: SpaceBoard): Body[] {
  return contents().bodies.filter(({ locked }) => !locked);
}

function labelUnder({ eye, shown, floor, reach, contents }: SpaceBoard, point: Point): RecordId | undefined {
  const free = contents().labels.filter(({ locked }) => !locked);
  if (free.length === 0 || !shown.placed) return undefined;
  return labelOfPoint(free, pointAt(eye, shown.placed, floor, point, reach))?.id;
}

function orbiting(board: SpaceBoard, from: Point): Gesture {
  return {
    move: (to) => {
      spaceOf(board.sample).orbit((from[0] - to[0]) * ORBIT_PACE, (to[1] - from[1]) * ORBIT_PACE);
      return orbiting(board, to);
    },
    release: () => undefined,
  };
}

/** Adds to the selection what has its middle inside a rectangle. */
function framing(board: SpaceBoard, from: Point, at: Point): Gesture {
  const { sample, eye } = board;
  const done = (point: Point): void => {
    const { x, y, width, height } = boundsOf([from, point]);
    const held = freeBodies(board).filter((body) => {
      const [across = -1, down = -1] = eye.toScreen(boxAround(body.solid).center) ?? [];
      return inView(eye, body) && across >= x && across <= x + width && down >= y && down <= y + height;
    });
    sample.select([...sample.state.selection, ...held.map(({ id }) => id)]);
  };
  return dragging(at, (point) => ({ sketch: { type: 'frame', points: [from, point] } }), done);
}

export const beginSelect: BeginInSpace = (board, press: Press) => {
  const { sample, reach, eye } = board;
  const { point, shift } = press;
  const held = shift ? undefined : gripUnder(board, point);
  if (held) return gripping(board, held.body, held.grip, press);
  const body = bodyAt(eye, freeBodies(board), point, reach);
  const click = (): void => {
    const id = body?.id ?? labelUnder(board, point);
    if (shift && id !== undefined) sample.toggle(id);
    // A click beside the selection in a side view would take those views away from it.
    else if (!shift && (id !== undefined || !eye.flat)) sample.select(id === undefined ? [] : [id]);
  };
  const drag = (at: Point): Gesture | undefined => {
    if (shift) return framing(board, point, at);
    // In a crowded scene most presses land on something, so only what is selected moves.
    const moved = sample.editable && bodyAt(eye, selectedAmong(sample, board.contents().bodies), point, reach);
    if (moved) return moving(board, moved, press, at);
    return eye.flat ? undefined : orbiting(board, point).move(at);
  };
  return pointing(board, point, drag, click);
};

export const beginLink: BeginInSpace = (board, press) => {
  const { sample, reach } = board;
  const endAt = (point: Point, besides?: Body): Body | undefined =>
    bodyAt(
      board.eye,
      board.contents().bodies.filter(({ id }) => id !== besides?.id),
      point,
      reach,
    );
  const from = endAt(press.point);
  if (!from) return undefined;
  const start = boxAround(from.solid).center;
  const draft = (point: Point): Draft => {
    const to = endAt(point, from);
    return { line: [start, to ? boxAround(to.solid).center : (placeUnder(board, point, start[2]) ?? start)] };
  };
  const done = (point: Point): void => {
    const to = endAt(point, from);
    if (to) sample.select([addLink(sample.editor, sample.project.taxonomy.categories, from.id, to.id)]);
  };
  return pointing(board, press.point, (at) => drafting(at, draft, done));
};
