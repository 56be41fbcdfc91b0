import { isPrediction } from '@touchline/model';
import { colorOf, nameOf } from '../marks/describe.ts';
import { firstFrom, type Mark } from '../marks/mark.ts';
import type { Brush } from './brush.ts';
import { drawBands, drawVerdict } from './draw-review.ts';
import { drawOverview, drawRuler } from './draw-scale.ts';
import { drawTrack } from './draw-tracks.ts';
import { CELL, pointGlyphs, rangesIn, type Stretch } from './glyphs.ts';
import type { Lane } from './lanes.ts';
import { LANE_HEIGHT } from './scene.ts';
import { drawPlot } from './signals.ts';
import type { Viewport } from './viewport.ts';

/** Up to this many selected marks are outlined one by one on the live layer. More are tinted here. */
export const MOST_OUTLINED = 300;

function stretchOf(viewport: Viewport): Stretch {
  return { start: viewport.at(-10), end: viewport.at(viewport.width + 10), msPerPixel: viewport.msPerPixel };
}

function inkOf({ scene, theme }: Brush, mark: Mark): string {
  const { selection } = scene.sample.state;
  const tinted = selection.size > MOST_OUTLINED && selection.has(mark.id);
  return tinted ? theme.text : colorOf(mark.record, scene.sample.project.taxonomy);
}

/** A prediction is hollow, so that colour is never the only signal. */
function drawMark(brush: Brush, mark: Mark, y: number): void {
  const color = inkOf(brush, mark);
  const predicted = isPrediction(mark.record);
  const range = mark.end !== undefined;
  brush.shape(mark, y, predicted && !range ? -0.7 : 0);
  if (predicted || range) {
    brush.fill(brush.theme.panel, range ? 0.5 : 1);
    if (!predicted) brush.fill(color, 0.42);
    brush.stroke(color, range ? 1 : 1.5, predicted && range);
  } else {
    brush.stroke(brush.theme.panel, 2);
    brush.fill(color);
  }
  drawVerdict(brush, mark, y);
}

/** A caption's or a question's words, in the room that there is before `until`. */
function drawWords(brush: Brush, mark: Mark, y: number, until: number): void {
  const { viewport, project } = brush.scene.sample;
  const left = Math.max(viewport.x(mark.start) + (mark.end === undefined ? 11 : 6), 4);
  const room = Math.min(viewport.x(until), viewport.width) - left - 8;
  if (mark.record.kind === 'event' || room < 24) return;
  brush.text(brush.theme.text, brush.shorten(nameOf(mark.record, project.taxonomy), room), left, y + 0.5);
}

function drawMarks(brush: Brush, lane: Lane, y: number): void {
  const { viewport, marks } = brush.scene.sample;
  const { points, ranges } = marks.run(lane.id);
  const stretch = stretchOf(viewport);
  const nextStart = ({ start }: Mark): number =>
    Math.min(...[points, ranges].map((list) => list[firstFrom(list, start + 1)]?.start ?? Infinity));
  const worded = lane.kind === 'other';

  for (const mark of rangesIn(ranges, stretch)) {
    drawMark(brush, mark, y);
    if (worded) drawWords(brush, mark, y, Math.min(mark.end ?? Infinity, nextStart(mark)));
  }
  const glyphs = pointGlyphs(points, stretch);
  const most = Math.max(4, ...glyphs.map(({ crowd = 0 }) => crowd));
  for (const { mark, at, crowd, last = mark } of glyphs) {
    if (crowd === undefined) {
      drawMark(brush, mark, y);
      if (worded) drawWords(brush, mark, y, nextStart(mark));
    } else {
      const height = 4 + (13 * crowd) / most;
      brush.box(
        inkOf(brush, mark),
        viewport.x(at),
        y - height / 2,
        CELL - 1,
        height,
        isPrediction(mark.record) && isPrediction(last.record) ? 0.4 : 1,
      );
    }
  }
}

/** The layer that changes only with an edit or with the view. */
export function drawStill(brush: Brush): void {
  const { scene, theme } = brush;
  const { width } = scene.sample.viewport;
  const lanes = scene.lanesBetween();
  brush.inLanes(() => {
    for (const { lane, y } of lanes) {
      if (lane.kind === 'open' || lane.kind === 'folded')
        brush.box(theme.raised, 0, y - LANE_HEIGHT / 2, width, LANE_HEIGHT);
      brush.box(theme.border, 0, y + LANE_HEIGHT / 2 - 1, width, 1, 0.6);
    }
  });
  drawOverview(brush);
  drawRuler(brush);
  brush.inLanes(() => {
    drawBands(brush);
    for (const { lane, y } of lanes) {
      if (lane.track !== undefined) drawTrack(brush, lane.track, y);
      else if (lane.plot) drawPlot(brush, lane.plot, y);
      else if (lane.kind !== 'open') drawMarks(brush, lane, y);
    }
  });
}
