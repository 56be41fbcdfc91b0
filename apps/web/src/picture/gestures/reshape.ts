import { setOutlines } from '@touchline/document';
import { boundsOf, type Point } from '@touchline/geometry';
import { type Outline, UserError } from '@touchline/model';
import type { Handle } from '../hit.ts';
import { verticesOf } from '../scene.ts';
import { type Board, dragging, type Gesture, inside, type Press, pointing } from './gesture.ts';

export function boxBetween([x0, y0]: Point, [x1, y1]: Point): Outline {
  return {
    type: 'box',
    points: [
      [Math.min(x0, x1), Math.min(y0, y1)],
      [Math.max(x0, x1), Math.max(y0, y1)],
    ],
  };
}

/** The outline with a handle moved. A box's middle handles move a side; those of a line add a vertex. */
function pulled({ outline, index, middle }: Pick<Handle, 'outline' | 'index' | 'middle'>, to: Point): Outline {
  if (outline.type !== 'box') {
    const points = middle ? outline.points.toSpliced(index + 1, 0, to) : outline.points.with(index, to);
    return { type: outline.type, points };
  }
  // The stored numbers, not sums of them, so that the sides that stay do not change in their last digit.
  const corners = boxBetween(outline.points[0] ?? to, outline.points[1] ?? to).points;
  const [[left, top] = to, [right, bottom] = to] = corners;
  const moves = (side: number): boolean => side === index || (!middle && side === (index + 3) % 4);
  return boxBetween(
    [moves(3) ? to[0] : left, moves(0) ? to[1] : top],
    [moves(1) ? to[0] : right, moves(2) ? to[1] : bottom],
  );
}

function commit({ sample, frame }: Board, { item }: Handle, outline: Outline): void {
  const { width, height } = boundsOf(outline.points);
  if (outline.type !== 'box' || width * height > 0) setOutlines(sample.editor, frame, new Map([[item.id, outline]]));
}

export function removeVertex(board: Board, handle: Handle): void {
  const { outline, index, middle } = handle;
  if (middle || outline.type === 'box') return;
  const fewest = outline.type === 'polygon' ? 3 : 2;
  if (verticesOf(outline).length <= fewest)
    throw new UserError('invalid', `A ${outline.type} needs ${fewest} points; delete the object instead`);
  commit(board, handle, { type: outline.type, points: outline.points.toSpliced(index, 1) });
}

export function reshape(board: Board, handle: Handle, { point: from, alt }: Press): Gesture {
  const { id, sighting } = handle.item;
  // The handle keeps its distance from the pointer, so that taking hold of it does not move it.
  const outlineAt = ([x, y]: Point): Outline =>
    pulled(handle, inside(board, [handle.point[0] + x - from[0], handle.point[1] + y - from[1]]));
  const show = (point: Point): Pick<Gesture, 'sketch' | 'replaces'> => ({
    sketch: { ...outlineAt(point), category: sighting.track.category },
    replaces: id,
  });
  const done = (point: Point): void => commit(board, handle, outlineAt(point));
  const click = (): void => {
    if (alt) removeVertex(board, handle);
    else if (handle.middle && handle.outline.type !== 'box') done(from);
  };
  return pointing(board, from, (point) => dragging(point, show, done), click);
}
