import { partition, type Span } from '@touchline/model';
import { firstFrom, type Mark } from '../marks/mark.ts';
import type { Lane } from './lanes.ts';
import { LANES_TOP, OVERVIEW_HEIGHT, type Pin, type Point, type Scene } from './scene.ts';

export type Hit =
  | { on: 'overview' }
  | { on: 'ruler' }
  | { on: 'pin'; pin: Pin }
  | { on: 'mark'; mark: Mark; edge?: 'start' | 'end' }
  | { on: 'lane'; lane: Lane | undefined };

const REACH = 8;
const EDGE = 4;

function nearest<T extends Span>(list: readonly T[], at: number, reach: number): T | undefined {
  const index = firstFrom(list, at);
  const away = (item: T): number => Math.abs(item.start - at);
  return list
    .slice(Math.max(index - 1, 0), index + 1)
    .filter((item) => away(item) <= reach)
    .sort((a, b) => away(a) - away(b))[0];
}

function hitMark({ sample }: Scene, lane: Lane, x: number): Hit | undefined {
  const { viewport, marks, state } = sample;
  const [at, { msPerPixel }] = [viewport.at(x), viewport];
  const { points, ranges } = marks.run(lane.id);
  const closest = nearest(points, at, REACH * msPerPixel);
  if (closest) {
    // Of marks on one frame, the selected one is the one to drag.
    const twins = points.slice(
      firstFrom(points, closest.start),
      partition(points, ({ start }) => start <= closest.start),
    );
    return { on: 'mark', mark: twins.find(({ id }) => state.selection.has(id)) ?? closest };
  }
  const slack = EDGE * msPerPixel;
  const mark = ranges.findLast(({ start, end = start }) => at >= start - slack && at <= end + slack);
  if (mark?.end === undefined) return undefined;
  const wide = mark.end - mark.start > 3 * slack;
  const edge = at < mark.start + (wide ? slack : 0) ? 'start' : at > mark.end - (wide ? slack : 0) ? 'end' : undefined;
  return { on: 'mark', mark, edge };
}

export function hitTest(scene: Scene, { x, y }: Point): Hit {
  if (y < LANES_TOP) return { on: y < OVERVIEW_HEIGHT ? 'overview' : 'ruler' };
  const { viewport } = scene.sample;
  const lane = scene.laneAt(y);
  const pin = lane?.kind === 'comments' && nearest(scene.pins, viewport.at(x), REACH * viewport.msPerPixel);
  if (pin) return { on: 'pin', pin };
  return (lane && lane.kind !== 'open' && hitMark(scene, lane, x)) || { on: 'lane', lane };
}

/** The marks that a rectangle touches. */
export function marksWithin(scene: Scene, a: Point, b: Point): Mark[] {
  const { viewport, marks } = scene.sample;
  const [from, to] = [viewport.at(Math.min(a.x, b.x)), viewport.at(Math.max(a.x, b.x))];
  return scene.lanesBetween(Math.min(a.y, b.y), Math.max(a.y, b.y)).flatMap(({ lane }) => {
    if (lane.kind === 'open') return [];
    const { points, ranges } = marks.run(lane.id);
    const inside = points.slice(firstFrom(points, from), firstFrom(points, to));
    return inside.concat(ranges.filter(({ start, end = start }) => start <= to && end >= from));
  });
}
