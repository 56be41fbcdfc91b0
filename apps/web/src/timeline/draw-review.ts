import { headOf } from '@touchline/model';
import type { Mark } from '../marks/mark.ts';
import { ON_PERSON_COLOR } from '../presence/palette.ts';
import type { Brush } from './brush.ts';
import { bandLane } from './lanes.ts';
import { LANE_HEIGHT } from './scene.ts';
import { clamp } from './viewport.ts';

/** Each share is a named bar, and a wash of its colour behind the lanes that it covers. */
export function drawBands(brush: Brush): void {
  const { scene, context } = brush;
  const { viewport } = scene.sample;
  const xOf = (position: number): number =>
    clamp(viewport.x(clamp(position, viewport.extent.start, viewport.extent.end)), -4, viewport.width + 4);
  const lanes = scene.lanesBetween().filter(({ lane }) => lane.kind !== 'shares');
  brush.font(11, 600);
  for (const { row, start, end, heads, text, color } of scene.bands) {
    const [left, width] = [xOf(start), xOf(end) - xOf(start)];
    if (width < 2) continue;
    for (const { lane, y } of lanes) {
      const covered = heads.length === 0 || heads.includes(lane.kind === 'label' ? headOf(lane.id) : lane.id);
      if (covered) brush.box(color, left, y - LANE_HEIGHT / 2, width, LANE_HEIGHT, 0.08);
    }
    const y = scene.middle(bandLane(row).id) ?? 0;
    context.beginPath();
    context.roundRect(left + 0.5, y - 8, width - 1, 16, 4);
    brush.fill(color, 0.9);
    if (width > 30) brush.text(ON_PERSON_COLOR, brush.shorten(text, width - 16), Math.max(left, 0) + 7, y + 0.5);
  }
  brush.font(11, 500);
}

/** A tick or a flag at a mark's shoulder, dim once the mark has changed. */
export function drawVerdict(brush: Brush, mark: Mark, y: number): void {
  const { context, theme, scene } = brush;
  const review = scene.sample.verdicts.reviewOf(mark.id);
  if (!review) return;
  const x = scene.sample.viewport.x(mark.start) + 7;
  const flagged = review.endsWith('flagged');
  const corners = flagged
    ? [
        [0, 0],
        [0, -9],
        [6, -6.5],
        [0, -4],
      ]
    : [
        [-1, -6],
        [1.5, -3.5],
        [6, -9],
      ];
  context.beginPath();
  for (const [right = 0, down = 0] of corners) context.lineTo(x + right, y + down);
  brush.stroke(theme.panel, 4);
  brush.stroke(review === 'accepted' ? theme.ok : review === 'flagged' ? theme.danger : theme.dim, 1.6);
  if (review === 'flagged') brush.fill(theme.danger);
}
