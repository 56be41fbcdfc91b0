import { formatTime, type Millis } from '@touchline/model';
import { firstFrom } from '../marks/mark.ts';
import type { Brush } from './brush.ts';
import { LANES_TOP, OVERVIEW_HEIGHT, RULER_HEIGHT } from './scene.ts';
import { MARGIN } from './viewport.ts';

const SECONDS = [0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600];
const TICK_APART = 84;
/** Frames are drawn once each is this many pixels wide. */
const FRAME_WIDTH = 12;

function tickStep(msPerPixel: number): Millis {
  const least = TICK_APART * msPerPixel;
  return (SECONDS.find((step) => step * 1000 >= least) ?? Math.ceil(least / 3_600_000) * 3600) * 1000;
}

export function drawOverview(brush: Brush): void {
  const { viewport, marks } = brush.scene.sample;
  const { theme } = brush;
  const [top, height] = [6, OVERVIEW_HEIGHT - 12];
  brush.context.beginPath();
  brush.context.roundRect(MARGIN, top, viewport.width - 2 * MARGIN, height, 3);
  brush.fill(theme.raised);

  const counts: number[] = [];
  for (let x = MARGIN, index = 0; x < viewport.width - MARGIN; x += 3) {
    const next = firstFrom(marks.all, viewport.overviewAt(x + 3), index);
    counts.push(next - index);
    index = next;
  }
  const most = Math.max(...counts, 2);
  counts.forEach((count, cell) => {
    const bar = 2 + ((height - 5) * count) / most;
    if (count > 0) brush.box(theme.dim, MARGIN + cell * 3, top + height - 1 - bar, 2, bar, 0.6);
  });

  const left = viewport.overviewX(viewport.start);
  brush.context.beginPath();
  brush.context.roundRect(left, top - 1.5, Math.max(viewport.overviewX(viewport.end) - left, 4), height + 3, 3);
  const whole = viewport.span >= viewport.extent.end - viewport.extent.start;
  if (!whole) brush.fill(theme.accent, 0.18);
  brush.stroke(whole ? theme.line : theme.accent);
}

function drawFrames(brush: Brush): void {
  const { viewport, playback } = brush.scene.sample;
  let at = playback.snap(viewport.at(0));
  if (playback.moveBy(at, 8) - at < 8 * FRAME_WIDTH * viewport.msPerPixel) return;
  for (let left = viewport.width; left > 0 && at < viewport.at(viewport.width); left--) {
    const next = playback.moveBy(at, 1);
    if (next === at) return;
    const [x, width] = [viewport.x(at), (next - at) / viewport.msPerPixel];
    if (playback.frameAt(at) % 2 === 0) brush.box(brush.theme.text, x, LANES_TOP, width, brush.scene.height, 0.035);
    at = next;
  }
}

export function drawRuler(brush: Brush): void {
  const { theme, scene } = brush;
  const { viewport } = scene.sample;
  const step = tickStep(viewport.msPerPixel);
  drawFrames(brush);
  brush.box(theme.border, 0, OVERVIEW_HEIGHT, viewport.width, 1);
  brush.box(theme.border, 0, LANES_TOP - 1, viewport.width, 1);
  for (let at = Math.floor(viewport.at(0) / step) * step; viewport.x(at) < viewport.width; at += step) {
    const x = Math.round(viewport.x(at));
    brush.box(theme.line, x, OVERVIEW_HEIGHT + 8, 1, RULER_HEIGHT - 8);
    brush.box(theme.border, x, LANES_TOP, 1, scene.height, 0.7);
    for (let part = 1; part < 5; part++) {
      brush.box(theme.line, Math.round(viewport.x(at + (step * part) / 5)), LANES_TOP - 4, 1, 3);
    }
    const text = step < 1000 ? formatTime(at) : formatTime(at).slice(0, -4);
    if (x >= 0 && x + brush.tagWidth(text) <= viewport.width) brush.text(theme.dim, text, x + 5, OVERVIEW_HEIGHT + 12);
  }
}
