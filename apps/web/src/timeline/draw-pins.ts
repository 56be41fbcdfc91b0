import { firstFrom, LANES } from '../marks/mark.ts';
import type { Brush } from './brush.ts';
import { pilesOf } from './pin-piles.ts';

/** Half a pin, in pixels: a nearer one would cover its number. */
const OVERLAP = 8;

/** They go over the playheads, since a playhead so often rests on one. */
export function drawPins(brush: Brush): void {
  const { context, scene, theme } = brush;
  const { viewport, state } = scene.sample;
  const y = scene.middle(LANES.comments) ?? 0;
  for (const { start, end = start, resolved } of scene.pins) {
    const [from, to] = [Math.max(start, viewport.at(-10)), Math.min(end, viewport.end)];
    if (to <= from) continue;
    context.beginPath();
    context.roundRect(viewport.x(from), y + 6, viewport.x(to) - viewport.x(from), 3, 1.5);
    brush.fill(resolved ? theme.dim : theme.accent);
  }
  brush.font(10, 700);
  const shown = scene.pins.slice(firstFrom(scene.pins, viewport.at(-10)), firstFrom(scene.pins, viewport.end + 1));
  for (const pin of pilesOf(shown, OVERLAP * viewport.msPerPixel)) {
    const x = viewport.x(pin.start);
    const open = pin.ids.some((id) => id === state.thread);
    context.beginPath();
    context.roundRect(x - 8, y - 9, 16, 14, 4);
    context.moveTo(x + 4, y + 4);
    context.lineTo(x, y + 9);
    context.lineTo(x - 4, y + 4);
    brush.stroke(theme.panel, 2);
    brush.fill(open ? theme.text : pin.resolved ? theme.dim : theme.accent);
    const size = pin.size > 9 ? '9+' : String(pin.size);
    const text = pin.resolved ? '✓' : size;
    brush.text(theme.panel, text, x - context.measureText(text).width / 2, y - 1.5);
  }
  brush.font(11, 600);
}
