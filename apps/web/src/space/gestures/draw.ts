import { combineTurns, distance, type Point, turnOf, type Vec3 } from '@touchline/geometry';
import type { CategoryView, CuboidShape, Solid } from '@touchline/model';
import { type Gesture, type Press, pointing } from '../../picture/gestures/gesture.ts';
import { categoryFor, draw } from '../../picture/gestures/target.tsx';
import { drawnBetween, placedAt } from '../placing.ts';
import { THINNEST } from '../solids.ts';
import { spaceOf } from '../state.ts';
import { type BeginInSpace, drafting, placeUnder, type SpaceBoard, snapped } from './board.ts';
import { gripping } from './reshape.ts';
import { beginSelect, gripUnder } from './select.ts';

function categoryView({ sample, frame }: SpaceBoard, type: Solid['type']): CategoryView {
  return sample.project.taxonomy.categories.get(categoryFor(sample, frame, type));
}

/** A drag over the ground from corner to corner. The cuboid's sides lie along those of the view. */
export function spanning(
  board: SpaceBoard,
  press: Press,
  at: Point,
  done: (cuboid: CuboidShape) => void,
): Gesture | undefined {
  const { shown, sample } = board;
  const from = placeUnder(board, press.point);
  if (!from) return undefined;
  const category = categoryView(board, 'cuboid');
  const facing = combineTurns(shown.ego.rotation, turnOf({ yaw: spaceOf(sample).viewpoint.azimuth }));
  let last: { point?: Point; solid: CuboidShape } = { solid: drawnBetween(shown, category, [from, from], facing) };
  const cuboid = (point: Point): CuboidShape => {
    const to = point === last.point ? undefined : placeUnder(board, point);
    if (to) last = { point, solid: drawnBetween(shown, category, [from, to], facing) };
    return last.solid;
  };
  return drafting(
    at,
    (point) => ({ solids: [{ solid: cuboid(point) }], category: category.number }),
    (point) => cuboid(point).size[1] >= THINNEST && done(cuboid(point)),
  );
}

/** A click places one of the category's dimensions, and a drag draws one. The side views go on adjusting the selected one. */
export const beginCuboid: BeginInSpace = (board, press) => {
  if (board.eye.flat) return beginSelect(board, press);
  const held = gripUnder(board, press.point);
  if (held) return gripping(board, held.body, held.grip, press);
  const click = (): void => {
    const place = snapped(board, press.point);
    if (place) draw(board, placedAt(board.shown, categoryView(board, 'cuboid'), place));
  };
  return pointing(board, press.point, (at) => spanning(board, press, at, (cuboid) => draw(board, cuboid)), click);
};

export const beginPoint: BeginInSpace = (board, press) => {
  const { number: category } = categoryView(board, 'point3d');
  const solids = (point: Point): Solid[] => {
    const place = snapped(board, point);
    return place ? [{ type: 'point3d', points: [place] }] : [];
  };
  return drafting(
    press.point,
    (point) => ({ solids: solids(point).map((solid) => ({ solid })), category }),
    (point) => solids(point).map((solid) => draw(board, solid)),
  );
};

/** Takes vertices click by click, each on the cloud's point that is near, until the first or the last is clicked again. */
export function beginLine(type: 'polygon3d' | 'polyline3d'): BeginInSpace {
  return (board, press) => {
    const { number: category } = categoryView(board, type);
    const fewest = type === 'polygon3d' ? 3 : 2;
    const state = (points: readonly Vec3[], pointer: Point): Gesture => {
      const height = points.at(-1)?.[2];
      const near = (vertex: Vec3 | undefined, point: Point): boolean =>
        distance((vertex && board.eye.toScreen(vertex)) ?? [Infinity, 0], point) < board.reach;
      const finish = (): Gesture | undefined =>
        points.length < fewest ? state(points, pointer) : void draw(board, { type, points });
      const next = placeUnder(board, pointer, height);
      return {
        draft: { line: next ? [...points, next] : points, category },
        move: (point) => state(points, point),
        release: (point) => state(points, point),
        press: (point) => {
          if (near(points.at(-1), point) || (type === 'polygon3d' && near(points[0], point))) return finish();
          const vertex = board.eye.holds(point) ? snapped(board, point, height) : undefined;
          return state(vertex ? [...points, vertex] : points, point);
        },
        finish,
        back: () => (points.length > 1 ? state(points.slice(0, -1), pointer) : undefined),
      };
    };
    const first = snapped(board, press.point);
    return first && state([first], press.point);
  };
}
