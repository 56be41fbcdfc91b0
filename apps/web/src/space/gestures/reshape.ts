import {
  axesOf,
  combineTurns,
  cross,
  dot,
  minus,
  ORIGIN,
  type Point,
  plus,
  scaled,
  tidy,
  turnAbout,
  type Vec3,
} from '@touchline/geometry';
import { type RecordId, type Solid, UserError } from '@touchline/model';
import { type Gesture, type Press, pointing } from '../../picture/gestures/gesture.ts';
import { type Body, selectedAmong } from '../contents.ts';
import { UP } from '../eye.ts';
import type { Grip } from '../hit.ts';
import { boxAround, pulled, reshape, rounded, shifted } from '../solids.ts';
import { drafting, type SpaceBoard, snapped } from './board.ts';

/** It is applied to each object as it is by then, so that what a colleague did during the drag stays. */
type Change = (solid: Solid, point: Point) => Solid;

function changing(board: SpaceBoard, at: Point, ids: readonly RecordId[], change: Change): Gesture {
  const solids = (point: Point): { track: RecordId; solid: Solid }[] =>
    board
      .contents()
      .bodies.filter(({ id }) => ids.includes(id))
      .map(({ id, solid }) => ({ track: id, solid: change(solid, point) }));
  return drafting(
    at,
    (point) => ({ solids: solids(point) }),
    (point) => reshape(board.sample, board.frame, solids(point)),
  );
}

/** How far the pointer has taken something that was at `held`: in a flat view's plane, or level, or with Alt up and down. */
function travel({ eye }: SpaceBoard, held: Vec3, { point: from, alt }: Press): (point: Point) => Vec3 {
  if (alt && !eye.flat) return (point) => rounded(scaled(UP, eye.along(point, held, UP) - eye.along(from, held, UP)));
  const on = (point: Point): Vec3 | undefined => eye.onPlane(point, held, eye.flat ? eye.sight.forward : UP);
  let last = ORIGIN;
  return (point) => {
    const [start, end] = [on(from), on(point)];
    // Above the horizon it stays where it last was.
    if (start && end) last = rounded(minus(end, start));
    return last;
  };
}

export function moving(board: SpaceBoard, held: Body, press: Press, at: Point): Gesture {
  const by = travel(board, boxAround(held.solid).center, press);
  const ids = selectedAmong(board.sample, board.contents().bodies).map(({ id }) => id);
  return changing(board, at, ids, (solid, point) => shifted(solid, by(point)));
}

function changeBy(board: SpaceBoard, grip: Grip, press: Press, { solid: start }: Body): Change {
  const { eye } = board;
  if (grip.kind === 'faces') {
    const axes = axesOf(boxAround(start).rotation);
    return (solid, point) =>
      grip.faces.reduce((cuboid, [axis, side]) => {
        const by = eye.along(point, grip.at, axes[axis]) - eye.along(press.point, grip.at, axes[axis]);
        return cuboid.type === 'cuboid' ? pulled(cuboid, axis, side, Math.round(by * side * 1000) / 1000) : cuboid;
      }, solid);
  }
  if (grip.kind === 'turn') {
    const spoke = (point: Point): Vec3 => {
      const arm = minus(eye.onPlane(point, grip.at, grip.axis) ?? grip.at, boxAround(start).center);
      return minus(arm, scaled(grip.axis, dot(arm, grip.axis)));
    };
    return (solid, point) => {
      const [from, to] = [spoke(press.point), spoke(point)];
      const turn = turnAbout(grip.axis, Math.atan2(dot(cross(from, to), grip.axis), dot(from, to)));
      return solid.type === 'cuboid' ? { ...solid, rotation: combineTurns(turn, solid.rotation) } : solid;
    };
  }
  const by = travel(board, grip.at, press);
  return (solid, point) => {
    if (solid.type === 'cuboid') return solid;
    const free = tidy(plus(grip.at, by(point)));
    const vertex = (eye.flat || press.alt ? free : snapped(board, point, grip.at[2])) ?? grip.at;
    return { ...solid, points: solid.points.toSpliced(grip.index + Number(grip.middle), Number(!grip.middle), vertex) };
  };
}

export function removeVertex({ sample, frame }: SpaceBoard, { id, solid }: Body, grip: Grip): void {
  if (grip.kind !== 'vertex' || grip.middle || solid.type === 'cuboid' || solid.type === 'point3d') return;
  const [noun, fewest] = solid.type === 'polygon3d' ? ['polygon', 3] : ['polyline', 2];
  if (solid.points.length <= fewest)
    throw new UserError('invalid', `A ${noun} needs ${fewest} points; delete the object instead`);
  reshape(sample, frame, [{ track: id, solid: { ...solid, points: solid.points.toSpliced(grip.index, 1) } }]);
}

export function gripping(board: SpaceBoard, body: Body, grip: Grip, press: Press): Gesture {
  const drag = (at: Point): Gesture => changing(board, at, [body.id], changeBy(board, grip, press, body));
  return pointing(board, press.point, drag, () => press.alt && removeVertex(board, body, grip));
}
