import { addLink, type Drawings, moveObjects } from '@touchline/document';
import { boundsOf, type Point, shiftMask, subtract } from '@touchline/geometry';
import { type Figure, type FrameSpan, type RecordId, strokeOf } from '@touchline/model';
import { spaceOf } from '../../space/state.ts';
import type { OpenSample } from '../../workspace/open-sample.ts';
import { arrowAt, handleAt, itemAt } from '../hit.ts';
import { arrowsAmong, centreOf } from '../scene.ts';
import { moveWithin } from '../within.ts';
import { type Begin, type Board, dragging, type Gesture, inside, pointing, rounded, selectedItems } from './gesture.ts';
import { reshape } from './reshape.ts';

/** Masks go by whole pixels. */
export function moveBy(
  { editor }: OpenSample,
  frame: FrameSpan,
  items: readonly { id: RecordId; figure: Figure }[],
  [across, down]: Point,
): void {
  const moved = items.flatMap(({ id, figure }): Drawings => {
    if (figure.type !== 'mask') {
      const points = figure.points.map(([x, y]): Point => [rounded(x + across), rounded(y + down)]);
      return [[id, { type: figure.type, points }]];
    }
    const mask = shiftMask(figure.mask, Math.round(across), Math.round(down));
    const left = subtract(figure.mask, mask);
    if (left.edges.length === 0) return [];
    return [strokeOf(left, true), strokeOf(mask)].map((stroke) => [id, stroke]);
  });
  moveObjects(editor, frame, moved);
}

function moving(board: Board, start: Point, at: Point): Gesture {
  const from = inside(board, start);
  const moveTo = (point: Point): Point => {
    const [x, y] = inside(board, point);
    return moveWithin(
      selectedItems(board).map(({ bounds }) => bounds),
      board.size,
      [x - from[0], y - from[1]],
    );
  };
  const show = (point: Point): Pick<Gesture, 'sketch'> => {
    const [across, down] = moveTo(point);
    return { sketch: { type: 'move', points: [from, [rounded(from[0] + across), rounded(from[1] + down)]] } };
  };
  return dragging(at, show, (point) => moveBy(board.sample, board.frame, selectedItems(board), moveTo(point)));
}

/** Selects what lies wholly inside a rectangle. */
function framing(board: Board, from: Point, at: Point, kept: readonly RecordId[]): Gesture {
  const done = (point: Point): void => {
    const { x, y, width, height } = boundsOf([from, point]);
    const held = board.items().filter(({ bounds: own, hidden, locked }) => {
      const across = own.x >= x && own.x + own.width <= x + width;
      return !hidden && !locked && across && own.y >= y && own.y + own.height <= y + height;
    });
    board.sample.select([...kept, ...held.map(({ id }) => id)]);
  };
  return dragging(at, (point) => ({ sketch: { type: 'frame', points: [from, point] } }), done);
}

export const beginSelect: Begin = (board, press) => {
  const { sample, reach } = board;
  const { point, shift } = press;
  const { selection } = sample.state;
  const handle = sample.editable && !shift ? handleAt(selectedItems(board), point, reach) : undefined;
  if (handle) return reshape(board, handle, press);
  const item = itemAt(board.items(), point, reach);
  const id =
    arrowAt(arrowsAmong(sample, board.items()), point, reach)?.link.id ??
    item?.id ??
    spaceOf(sample).projected.get(board.frame.input ?? '')?.(point);
  const click = (): void => {
    if (!shift) sample.select(id === undefined ? [] : [id]);
    else if (id !== undefined) sample.toggle(id);
  };
  const drag = (at: Point): Gesture => {
    if (!item || shift || !sample.editable) return framing(board, point, at, shift ? [...selection] : []);
    // What is selected can be dragged from under a smaller object.
    if (!itemAt(selectedItems(board), point, reach)) sample.select([item.id]);
    return moving(board, point, at);
  };
  return pointing(board, point, drag, click);
};

export const beginLink: Begin = (board, press) => {
  const { sample } = board;
  // A link changes neither of its ends, so locked objects take part.
  const endAt = (point: Point, besides?: RecordId): ReturnType<typeof itemAt> => {
    const others = board.items().flatMap((item) => (item.id === besides ? [] : [{ ...item, locked: false }]));
    return itemAt(others, point, board.reach);
  };
  const from = endAt(press.point);
  if (!from) return undefined;
  const show = (point: Point): Pick<Gesture, 'sketch'> => {
    const to = endAt(point, from.id);
    return { sketch: { type: 'link', points: [centreOf(from.bounds), to ? centreOf(to.bounds) : point] } };
  };
  const done = (point: Point): void => {
    const to = endAt(point, from.id);
    if (to) sample.select([addLink(sample.editor, sample.project.taxonomy.categories, from.id, to.id)]);
  };
  return pointing(board, press.point, (at) => dragging(at, show, done));
};
