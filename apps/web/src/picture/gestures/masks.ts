import { addObject, addToObject, paint } from '@touchline/document';
import {
  brushStroke,
  distance,
  fillPolygon,
  flood,
  intersect,
  type Mask,
  type Point,
  paintMask,
  sameSize,
  subtract,
} from '@touchline/geometry';
import {
  type CategoryView,
  nameOfTrack,
  type RecordId,
  type Stroke,
  strokeOf,
  type Track,
  UserError,
} from '@touchline/model';
import { usePreferences } from '../../shell/preferences.ts';
import type { Item } from '../scene.ts';
import { pictureOf } from '../state.ts';
import { type Begin, type Board, type Gesture, pointing } from './gesture.ts';
import { plotting } from './outlines.ts';
import { categoryFor, targetOf, withCategory } from './target.tsx';

type Painted = Pick<Item, 'id' | 'figure' | 'confidence' | 'locked' | 'hidden'>;
type Masked = Painted & { mask: Mask };

/** What is painted on: a picture, or a cloud's points as a picture one pixel wide. */
interface Canvas extends Pick<Board, 'sample' | 'frame' | 'size' | 'guessed'> {
  items(): readonly Painted[];
}

/** Masks of another size are flagged, and take no part. */
function masksOn({ items, size }: Canvas): Masked[] {
  return items().flatMap((item) =>
    item.figure.type === 'mask' && sameSize(item.figure.mask, size) ? [{ ...item, mask: item.figure.mask }] : [],
  );
}

/** The masks that paint meets: those that it must go around, and those that lose their pixels to it. Predictions are apart. */
function neighbours(board: Canvas, own: RecordId | undefined): { kept: Masked[]; yielding: Masked[] } {
  const others = masksOn(board).filter(({ id, confidence }) => id !== own && confidence === undefined);
  const { protectMasks } = usePreferences.getState();
  const kept = others.filter(({ locked, hidden }) => protectMasks || locked || hidden);
  return { kept, yielding: others.filter((item) => !kept.includes(item)) };
}

/** Only pixels that each has now, so that what a colleague is painting meanwhile stays. */
function erasures(from: readonly Masked[], area: Mask): [RecordId, Stroke][] {
  return from.flatMap(({ id, mask }) => {
    const shared = intersect(mask, area);
    return shared.edges.length > 0 ? [[id, strokeOf(shared, true)]] : [];
  });
}

function checkPaintable({ sample, frame, size, guessed }: Canvas, track: Track | undefined): void {
  if (guessed)
    throw new UserError('invalid', 'A mask needs the size of its picture, which is missing; relink it first');
  if (!track) return;
  const { hidden, locked } = pictureOf(sample);
  const name = nameOfTrack(track, sample.project);
  if (hidden.has(track.id) || locked.has(track.id))
    throw new UserError('invalid', `${name} is hidden or locked, and its category has no other object; free it first`);
  const shapes = sample.table.objects.sighting(track, frame)?.key.shapes ?? [];
  if (!shapes.some(({ geometry }) => geometry?.type === 'mask' && !sameSize(geometry, size))) return;
  throw new UserError(
    'invalid',
    `The mask of ${name} is not ${size.width} × ${size.height}; remove it from this frame first`,
  );
}

/** Adds the pixels that `areaFor` gives to the selected mask, or makes a new object of them. */
export function paintWith(board: Canvas, areaFor: (kept: readonly Masked[]) => Mask): void {
  const { sample, frame } = board;
  const paintOn = (track: Track | undefined, category?: CategoryView): void => {
    checkPaintable(board, track);
    const { kept, yielding } = neighbours(board, track?.id);
    const area = kept.reduce((rest, { mask }) => subtract(rest, mask), areaFor(kept));
    if (area.edges.length === 0) return;
    const [geometry, taken] = [strokeOf(area), erasures(yielding, area)];
    if (category) sample.select([addObject(sample.editor, { category, frame, geometry, taken })]);
    else if (track) {
      const own = sample.project.taxonomy.categories.get(track.category);
      addToObject(sample.editor, { track: track.id, category: own, frame, geometry, taken });
    }
  };
  const onlyOne = ({ hasInstances, number }: CategoryView): Track | undefined =>
    hasInstances ? undefined : sample.table.objects.tracks.find(({ category }) => category === number);
  const target = targetOf(sample, frame, 'mask');
  if (target) paintOn(target);
  else withCategory(sample, (category) => paintOn(onlyOne(category), category));
}

/** From the selected masks or, with none selected, from any. */
export function erase(board: Canvas, area: Mask): void {
  const { sample, frame } = board;
  const masks = masksOn(board);
  const selected = masks.filter(({ id }) => sample.state.selection.has(id));
  const from = selected.length > 0 ? selected : masks.filter(({ confidence }) => confidence === undefined);
  const free = from.filter(({ hidden, locked }) => !hidden && !locked);
  paint(sample.editor, frame, new Map(erasures(free, area)));
}

/** With Alt, the brush and the polygon fill erase. */
export function beginBrush(eraser: boolean): Begin {
  return (board, press) => {
    const erasing = eraser || press.alt;
    const radius = usePreferences.getState().brushSize / 2;
    const category = categoryFor(board.sample, board.frame, 'mask');
    // The finest brush would miss every pixel's centre from most places.
    const placed = ([x, y]: Point): Point => (radius < 1 ? [Math.floor(x) + 0.5, Math.floor(y) + 0.5] : [x, y]);
    const state = (points: readonly Point[]): Gesture => ({
      sketch: { type: erasing ? 'eraser' : 'brush', points, radius, category },
      move: (point) => state(distance(point, points.at(-1) ?? point) < 0.5 ? points : [...points, placed(point)]),
      release: (point) => {
        const area = brushStroke([...points, placed(point)], Math.max(radius, 0.51), board.size);
        if (erasing) erase(board, area);
        else paintWith(board, () => area);
        return undefined;
      },
    });
    return state([placed(press.point)]);
  };
}

export const beginFill: Begin = (board, { point, alt }) => {
  const category = alt ? undefined : categoryFor(board.sample, board.frame, 'mask');
  return plotting(board, point, { type: 'polygon', category }, (points) => {
    const area = fillPolygon(points, board.size);
    if (alt) erase(board, area);
    else paintWith(board, () => area);
  });
};

/** It spreads through pixels of nearly the clicked colour, and stops at paint: so it also fills a drawn outline. */
function flooded(board: Board, start: Point, walls: readonly Masked[]): Mask {
  const { width, height } = board.size;
  const [pixels, blocked] = [board.pixels(), new Uint8Array(width * height)];
  for (const { mask } of walls) paintMask(mask, blocked, 1);
  const seed = (Math.floor(start[1]) * width + Math.floor(start[0])) * 4;
  const tolerance = usePreferences.getState().floodTolerance * 2.55 + 0.01;
  const alike = (at: number, channel: number): boolean =>
    Math.abs((pixels[at + channel] ?? 0) - (pixels[seed + channel] ?? 0)) <= tolerance;
  const passes = (pixel: number): boolean =>
    blocked[pixel] === 0 && alike(pixel * 4, 0) && alike(pixel * 4, 1) && alike(pixel * 4, 2);
  return flood(board.size, start, passes);
}

export const beginFlood: Begin = (board, { point }) => {
  const click = (): void => {
    const target = targetOf(board.sample, board.frame, 'mask');
    const own = masksOn(board).filter(({ id }) => id === target?.id);
    paintWith(board, (kept) => flooded(board, point, [...kept, ...own]));
  };
  return pointing(board, point, () => undefined, click);
};
