import { distance, maskArea, maskHolds, nearestOnOutline, type Point, polygonHolds } from '@touchline/geometry';
import type { Outline } from '@touchline/model';
import { type Arrow, centreOf, type Item, isClosed, verticesOf } from './scene.ts';

/** A place by which an outline is reshaped: a vertex, or the middle of the edge that follows it. */
export interface Handle {
  item: Item;
  outline: Outline;
  index: number;
  middle: boolean;
  point: Point;
}

/** `reach` is how near the pointer must come. An edge that is too short to leave room has no handle in its middle. */
export function handlesOf(item: Item, reach: number): Handle[] {
  const outline = item.figure;
  if (outline.type === 'mask' || outline.type === 'point' || item.locked || item.hidden) return [];
  const vertices = verticesOf(outline);
  return vertices.flatMap((point, index) => {
    const next = vertices[index + 1] ?? (isClosed(outline) ? vertices[0] : undefined);
    const own = { item, outline, index, middle: false, point };
    if (!next || distance(point, next) < 4 * reach) return [own];
    return [own, { ...own, middle: true, point: [(point[0] + next[0]) / 2, (point[1] + next[1]) / 2] as const }];
  });
}

function least<T>(all: readonly T[], measure: (one: T) => number, limit: number): T | undefined {
  let best: { one?: T; value: number } = { value: limit };
  for (const one of all) {
    const value = measure(one);
    if (value <= best.value) best = { one, value };
  }
  return best.one;
}

export function handleAt(items: readonly Item[], point: Point, reach: number): Handle | undefined {
  const handles = items.flatMap((item) => handlesOf(item, reach));
  return least(handles, (handle) => distance(handle.point, point), reach);
}

/** A line or a point near the pointer comes first, then the smallest area under it, so that nothing is out of reach. */
export function itemAt(items: readonly Item[], point: Point, reach: number): Item | undefined {
  const free = items.filter(({ hidden, locked }) => !hidden && !locked);
  const away = ({ figure }: Item): number =>
    figure.type === 'mask' ? Infinity : nearestOnOutline(verticesOf(figure), isClosed(figure), point).distance;
  const area = ({ figure, bounds }: Item): number => {
    if (figure.type === 'mask') return maskHolds(figure.mask, ...point) ? maskArea(figure.mask) : Infinity;
    return isClosed(figure) && polygonHolds(verticesOf(figure), point) ? bounds.width * bounds.height : Infinity;
  };
  const keypoints = free.filter(({ figure }) => figure.type === 'point');
  return least(keypoints, away, reach) ?? least(free, away, reach) ?? least(free, area, Number.MAX_VALUE);
}

/** A link is picked by its middle, since its ends lie on its objects. */
export function arrowAt(arrows: readonly Arrow[], point: Point, reach: number): Arrow | undefined {
  const away = ({ from, to }: Arrow): number => {
    const [[x0, y0], [x1, y1]] = [centreOf(from.bounds), centreOf(to.bounds)];
    const part = [0.3, 0.7].map((share): Point => [x0 + (x1 - x0) * share, y0 + (y1 - y0) * share]);
    return nearestOnOutline(part, false, point).distance;
  };
  return least(arrows, away, reach / 2);
}
