import type { Sketch } from '@touchline/document';
import {
  brushStroke,
  type Cuboid,
  distance,
  fillPolygon,
  type Mask,
  maskHolds,
  type Point,
  pointsInside,
  pushRun,
  type Size,
  type Vec3,
} from '@touchline/geometry';
import { UserError } from '@touchline/model';
import { type Gesture, pointing } from '../../picture/gestures/gesture.ts';
import { erase, paintWith } from '../../picture/gestures/masks.ts';
import { categoryFor } from '../../picture/gestures/target.tsx';
import { usePreferences } from '../../shell/preferences.ts';
import { pointOf } from '../clouds/survey.ts';
import { bodyAt } from '../hit.ts';
import { type BeginInSpace, cloudOf, placeUnder, type SpaceBoard } from './board.ts';
import { spanning } from './draw.ts';

/** Labels are masks one pixel wide, so they merge, yield and undo as paint does. `indexes` rise. */
function label(board: SpaceBoard, indexes: readonly number[], erasing: boolean): void {
  const { count, warning } = cloudOf(board).cloud;
  if (warning)
    throw new UserError('invalid', 'Points are labelled by their place in the file, which is damaged; mend it first');
  const { labels } = board.contents();
  const stray = labels.find(({ figure }) => figure.mask.height !== count);
  if (stray) {
    const words = `This frame has labels for ${stray.figure.mask.height} points, and its cloud has ${count}`;
    throw new UserError('invalid', `${words}; relink the cloud, or take them off this frame`);
  }
  const edges: number[] = [];
  for (const index of indexes) pushRun(edges, index, index + 1);
  if (edges.length === 0) return;
  const size = { width: 1, height: count };
  const canvas = { sample: board.sample, frame: board.frame, size, guessed: false, items: () => labels };
  if (erasing) erase(canvas, { ...size, edges });
  else paintWith(canvas, () => ({ ...size, edges }));
}

/** Follows the pointer until it lets go, and labels every point that is shown within `areaOf` its course, however deep. */
function tracing(
  board: SpaceBoard,
  first: Point,
  look: Omit<Sketch, 'points'>,
  erasing: boolean,
  areaOf: (points: readonly Point[], size: Size) => Mask,
): Gesture {
  const { eye } = board;
  const { x, y, width, height } = eye.sight.rect;
  const category = erasing ? undefined : categoryFor(board.sample, board.frame, 'mask');
  const under = (point: Point): Vec3[] => [placeUnder(board, point)].filter((place) => place !== undefined);
  const state = (points: readonly Point[], line: readonly Vec3[]): Gesture => ({
    sketch: { ...look, points, category },
    draft: { line, category },
    move: (point) =>
      distance(point, points.at(-1) ?? point) < 2
        ? state(points, line)
        : state([...points, point], [...line, ...under(point)]),
    release: (point) => {
      const area = areaOf([...points, point], { width: Math.ceil(x + width), height: Math.ceil(y + height) });
      const indexes: number[] = [];
      eye.eachPoint(cloudOf(board), board.floor, (index, across, down) => {
        if (maskHolds(area, across, down)) indexes.push(index);
      });
      return void label(board, indexes, erasing);
    },
  });
  return state([first], under(first));
}

/** With Alt, the brush, the lasso and the cuboid erase. */
export function beginBrush(eraser: boolean): BeginInSpace {
  return (board, { point, alt }) => {
    const [erasing, radius] = [eraser || alt, Math.max(usePreferences.getState().brushSize / 2, 1)];
    const look = { type: erasing ? 'eraser' : 'brush', radius } as const;
    return tracing(board, point, look, erasing, (points, size) => brushStroke(points, radius, size));
  };
}

export const beginLasso: BeginInSpace = (board, { point, alt }) =>
  tracing(board, point, { type: 'polygon' }, alt, fillPolygon);

/** The points in the cuboid that is clicked, or in one that is dragged out and not kept. */
export const beginBoxful: BeginInSpace = (board, press) => {
  const fill = (cuboid: Cuboid): void => {
    const placed = cloudOf(board);
    const inside = pointsInside(cuboid, placed.cloud.positions, placed.pose);
    label(
      board,
      inside.filter((index) => pointOf(placed, index)[2] >= board.floor),
      press.alt,
    );
  };
  const click = (): void => {
    const cuboids = board.contents().bodies.filter(({ solid }) => solid.type === 'cuboid');
    const solid = bodyAt(board.eye, cuboids, press.point, board.reach)?.solid;
    if (solid?.type === 'cuboid') fill(solid);
  };
  return pointing(board, press.point, (at) => (board.eye.flat ? undefined : spanning(board, press, at, fill)), click);
};
