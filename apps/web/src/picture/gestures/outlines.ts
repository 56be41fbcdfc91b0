import type { Sketch } from '@touchline/document';
import { boundsOf, distance, type Point } from '@touchline/geometry';
import type { Outline } from '@touchline/model';
import { handleAt } from '../hit.ts';
import { type Begin, type Board, dragging, type Gesture, inside, pointing, selectedItems } from './gesture.ts';
import { boxBetween, reshape } from './reshape.ts';
import { categoryFor, draw } from './target.tsx';

export const beginBox: Begin = (board, press) => {
  const boxes = selectedItems(board).filter(({ figure }) => figure.type === 'box');
  const handle = handleAt(boxes, press.point, board.reach);
  if (handle) return reshape(board, handle, press);
  const [from, category] = [inside(board, press.point), categoryFor(board.sample, board.frame, 'box')];
  const box = (point: Point): Outline => boxBetween(from, inside(board, point));
  const done = (point: Point): void => {
    const { width, height } = boundsOf(box(point).points);
    if (width > 0 && height > 0) draw(board, box(point));
  };
  return pointing(board, press.point, (at) => dragging(at, (point) => ({ sketch: { ...box(point), category } }), done));
};

export const beginPoint: Begin = (board, press) => {
  const category = categoryFor(board.sample, board.frame, 'point');
  const outline = (point: Point): Outline => ({ type: 'point', points: [inside(board, point)] });
  return dragging(
    press.point,
    (point) => ({ sketch: { ...outline(point), category } }),
    (point) => draw(board, outline(point)),
  );
};

/** While the button is held, a vertex is laid every so many reaches. */
const TRACE_EVERY = 2;

/** Takes vertices, click by click or by tracing, until the first or the last is clicked again. */
export function plotting(
  board: Board,
  first: Point,
  look: Pick<Sketch, 'category'> & { type: 'polygon' | 'polyline' },
  done: (points: readonly Point[]) => void,
): Gesture {
  const fewest = look.type === 'polygon' ? 3 : 2;
  const state = (points: readonly Point[], pointer: Point, held: boolean): Gesture => {
    const near = (vertex: Point | undefined, point: Point, reaches = 1): boolean =>
      vertex !== undefined && distance(vertex, inside(board, point)) < board.reach * reaches;
    const added = (point: Point): Gesture => state([...points, inside(board, point)], point, true);
    const finish = (): Gesture | undefined =>
      points.length < fewest ? state(points, pointer, false) : void done(points);
    return {
      sketch: { ...look, points: [...points, inside(board, pointer)] },
      move: (point) => (held && !near(points.at(-1), point, TRACE_EVERY) ? added(point) : state(points, point, held)),
      release: (point) => state(points, point, false),
      press: (point) =>
        near(points.at(-1), point, 0.75) || (look.type === 'polygon' && near(points[0], point))
          ? finish()
          : added(point),
      finish,
      back: () => (points.length > 1 ? state(points.slice(0, -1), pointer, false) : undefined),
    };
  };
  return state([inside(board, first)], first, true);
}

export function beginLine(type: 'polygon' | 'polyline'): Begin {
  return (board, { point }) => {
    const category = categoryFor(board.sample, board.frame, type);
    return plotting(board, point, { type, category }, (points) => draw(board, { type, points }));
  };
}
