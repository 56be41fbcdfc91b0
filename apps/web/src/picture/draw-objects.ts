import type { Sketch } from '@touchline/document';
import { cornersOf, type Point } from '@touchline/geometry';
import { type FrameSpan, figureOf, isKeyframe, nameOfTrack } from '@touchline/model';
import { usePreferences } from '../shell/preferences.ts';
import type { OpenSample } from '../workspace/open-sample.ts';
import { type Pen, TAG_HEIGHT } from './pen.ts';
import { arrowsAmong, centreOf, decode, type Item, isClosed, pathOf } from './scene.ts';
import type { Candidate } from './state.ts';

export const WHITE = '#ffffff';
const LINK_COLOR = '#f2e8c9';
const PREDICTED = [5, 4];
/** With more objects than this in view, names would hide the picture, so only the selected have one. */
const MOST_NAMED = 30;

export function shiftOf(sketch: Sketch | undefined): Point | undefined {
  const [from, to] = sketch?.type === 'move' ? sketch.points : [];
  return from && to && [to[0] - from[0], to[1] - from[1]];
}

/** An object's border on screen. A keypoint's is a ring. */
export function borderOf(
  pen: Pen,
  { figure, path, bounds }: Pick<Item, 'figure' | 'path' | 'bounds'>,
  by: Point = [0, 0],
): Path2D {
  return figure.type === 'point' ? pen.disc([bounds.x + by[0], bounds.y + by[1]], 4.5) : pen.place(path, by);
}

export function drawFigure(
  pen: Pen,
  item: Pick<Item, 'figure' | 'path' | 'bounds'> & Partial<Item>,
  color: string,
  by?: Point,
): void {
  const { type } = item.figure;
  const predicted = item.confidence !== undefined;
  const border = borderOf(pen, item, by);
  const opacity = (usePreferences.getState().objectOpacity / 100) * (predicted ? 0.4 : 1);
  if (type === 'point' && !predicted) pen.fill(border, color);
  else if (isClosed(item.figure)) pen.fill(border, color, type === 'box' ? opacity / 4 : opacity);
  const line = { color, width: type === 'mask' ? 1 : 2, dash: predicted && type !== 'point' ? PREDICTED : [] };
  if (type === 'mask') pen.stroke(border, line);
  else pen.edged(border, line);
}

export function colorOf({ project }: OpenSample, category: number | undefined): string {
  return project.taxonomy.categories.get(category).color;
}

function drawName(pen: Pen, sample: OpenSample, { sighting, bounds, confidence, locked, figure }: Item): void {
  const [x, y] = pen.camera.toScreen([bounds.x, bounds.y]);
  const [right, bottom] = pen.camera.toScreen([bounds.x + bounds.width, bounds.y + bounds.height]);
  if (right < 0 || bottom < 0 || x > pen.camera.pane.width) return;
  const notes = [confidence?.toFixed(2), locked && 'locked'].filter(Boolean).map((note) => ` · ${note}`);
  const sign = figure.type === 'mask' || isKeyframe(sighting) ? '' : '~ ';
  const text = `${sign}${nameOfTrack(sighting.track, sample.project)}${notes.join('')}`;
  const place = [figure.type === 'point' ? x + 7 : x - 1, y - TAG_HEIGHT - 3] as const;
  pen.tag(text, place, colorOf(sample, sighting.track.category), confidence !== undefined);
}

/** The chosen one is filled and in front. The names are stacked below, since the figures may all but coincide. */
export function drawCandidates(pen: Pen, sample: OpenSample, candidates: readonly Candidate[], frame: FrameSpan): void {
  const shown = candidates.flatMap(({ objects, ...candidate }) =>
    objects.on(frame).flatMap((sighting) => {
      const figure = figureOf(sighting);
      return figure ? [{ ...candidate, ...decode(figure), color: colorOf(sample, sighting.track.category) }] : [];
    }),
  );
  for (const one of shown.toSorted((a, b) => Number(a.chosen) - Number(b.chosen))) {
    if (one.chosen) drawFigure(pen, one, one.color);
    pen.edged(borderOf(pen, one), { color: one.chosen ? WHITE : one.color, width: 1.5 });
  }
  const row = TAG_HEIGHT + 2;
  const bottom = Math.max(...shown.map(({ bounds: { x, y, height } }) => pen.camera.toScreen([x, y + height])[1]));
  const top = Math.min(bottom + 6, pen.camera.pane.height - shown.length * row);
  for (const [index, { author, bounds, color, chosen }] of shown.entries()) {
    const [left] = pen.camera.toScreen([bounds.x, bounds.y]);
    pen.tag(author, [left, top + index * row], chosen ? WHITE : color);
  }
}

/** The ground of a frame that has no picture. */
export function drawBlank(pen: Pen): void {
  const whole = pen.place(pathOf([cornersOf({ x: 0, y: 0, ...pen.camera.size })], true));
  pen.fill(whole, '#808896', 0.14);
  pen.stroke(whole, { color: '#808896', width: 1, dash: [2, 4] });
}

/** What changes only with the frame, an edit, the selection or the camera. `lifted` are drawn by my gesture instead. */
export function drawObjects(pen: Pen, sample: OpenSample, items: readonly Item[], lifted: readonly string[]): void {
  const { selection } = sample.state;
  const shown = items.filter(({ id, hidden }) => !hidden && !lifted.includes(id));
  for (const item of shown) drawFigure(pen, item, colorOf(sample, item.sighting.track.category));
  const selected = shown.filter(({ id }) => selection.has(id));
  for (const item of selected) {
    const dash = item.confidence === undefined ? [] : PREDICTED;
    pen.edged(borderOf(pen, item), { color: WHITE, width: 1.5, dash });
  }
  for (const { link, from, to } of arrowsAmong(sample, shown)) {
    const line = selection.has(link.id) ? { color: WHITE, width: 3 } : { color: LINK_COLOR, width: 1.5 };
    pen.arrow(centreOf(from.bounds), centreOf(to.bounds), line);
  }
  const all = usePreferences.getState().objectNames && shown.length <= MOST_NAMED;
  for (const item of all ? shown : selected) drawName(pen, sample, item);
}
