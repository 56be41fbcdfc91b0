import type { Peer } from '@touchline/client';
import type { Sketch } from '@touchline/document';
import { boundsOf, cornersOf, type Point } from '@touchline/geometry';
import { usePreferences } from '../shell/preferences.ts';
import type { Glide } from '../timeline/glide.ts';
import type { OpenSample } from '../workspace/open-sample.ts';
import { borderOf, colorOf, drawFigure, shiftOf, WHITE } from './draw-objects.ts';
import { type Board, type Gesture, selectedItems } from './gestures/gesture.ts';
import { handleAt, handlesOf, itemAt } from './hit.ts';
import type { Pen } from './pen.ts';
import { arrowsAmong, centreOf, decode, type Item, pathOf } from './scene.ts';
import { SELECT, toolIn } from './tools.ts';

const GUIDE = { color: 'rgb(255 255 255 / 45%)', width: 1 };

export function drawVertex(pen: Pen, point: Point, color: string, radius = 3.5): void {
  const disc = pen.disc(point, radius);
  pen.fill(disc, color);
  pen.stroke(disc, { color: '#10131a', width: 1 });
}

/** `accent` is the colour of the person whose sketch it is, and `moved` is what they have selected. */
export function drawSketch(pen: Pen, sample: OpenSample, sketch: Sketch, moved: readonly Item[], accent: string): void {
  const { type, points, radius = 1, category } = sketch;
  const [first, last] = [points[0], points.at(-1)];
  if (!first || !last) return;
  const color = category === undefined ? accent : colorOf(sample, category);
  if (type === 'move') {
    for (const item of moved) {
      drawFigure(pen, item, colorOf(sample, item.sighting.track.category), shiftOf(sketch));
      pen.stroke(borderOf(pen, item, shiftOf(sketch)), { color: accent, width: 1.5 });
    }
  } else if (type === 'brush' || type === 'eraser') {
    // A line of no length would not be drawn.
    const trail = pathOf([[[first[0] - 0.01, first[1]], ...points]], false);
    pen.trail(trail, radius, type === 'brush' ? color : WHITE, 0.55);
  } else if (type === 'link') {
    pen.arrow(first, last, { color: accent, width: 2 });
  } else if (type === 'frame') {
    pen.edged(pen.place(pathOf([cornersOf(boundsOf(points))], true)), { color: accent, width: 1, dash: [4, 3] });
  } else {
    drawFigure(pen, decode({ type, points }), color);
    if (type !== 'point') for (const point of points) drawVertex(pen, point, accent, 3);
  }
}

/** Another person's selection and, if they are on this frame, their pointer and what they are drawing. */
export function drawPeer(
  pen: Pen,
  sample: OpenSample,
  items: readonly Item[],
  { client, person, selection = [], picture }: Peer,
  { color, glide }: { color: string; glide: Glide },
): void {
  const selected = items.filter(({ id, hidden }) => !hidden && selection.includes(id));
  for (const item of selected) pen.stroke(borderOf(pen, item), { color, width: 2.5 });
  for (const { link, from, to } of arrowsAmong(sample, items)) {
    if (selection.includes(link.id)) pen.arrow(centreOf(from.bounds), centreOf(to.bounds), { color, width: 2 });
  }
  if (picture?.sketch) drawSketch(pen, sample, picture.sketch, selected, color);
  if (!picture?.pointer) return;
  const near = 0.3 / pen.camera.scale[0];
  const [across, down] = picture.pointer;
  const [x, y] = pen.camera.toScreen([glide.to(`${client}x`, across, near), glide.to(`${client}y`, down, near)]);
  const { width, height } = pen.camera.pane;
  if (x < 0 || y < 0 || x > width || y > height) return;
  drawPointer(pen, [x, y], person.name, color);
}

/** At a place on screen. */
export function drawPointer(pen: Pen, [x, y]: Point, name: string, color: string): void {
  const arrow = new Path2D(`M${x} ${y}l0 14l4 -4l6 0z`);
  pen.stroke(arrow, { color: '#10131a', width: 2 });
  pen.fill(arrow, color);
  pen.tag(name, [x + 9, y + 13], color);
}

/** My handles, my gesture and my tool's pointer. Gives the cursor to show. */
export function drawMine(pen: Pen, board: Board, gesture: Gesture | undefined, pointer: Point | undefined): string {
  const { sample, reach, size } = board;
  const tool = toolIn(sample);
  const selected = selectedItems(board);
  const reshapable = selected.filter(
    ({ figure }) => tool === SELECT || (tool.draws === 'box' && figure.type === 'box'),
  );
  const handled = sample.editable && !gesture?.sketch ? reshapable : [];
  for (const { point, middle } of handled.flatMap((item) => handlesOf(item, reach)))
    drawVertex(pen, point, middle ? '#b9c0cc' : WHITE, middle ? 2.75 : 4);
  if (gesture?.sketch) drawSketch(pen, sample, gesture.sketch, selected, WHITE);
  if (!pointer) return 'default';
  const handle = handleAt(handled, pointer, reach);
  if (handle?.outline.type === 'box')
    return `${(handle.middle ? ['ns', 'ew'] : ['nwse', 'nesw'])[handle.index % 2]}-resize`;
  if (handle) return handle.middle ? 'copy' : 'grab';
  if (tool.round) {
    const radius = (usePreferences.getState().brushSize / 2) * pen.camera.scale[0];
    pen.edged(pen.disc(pointer, radius), { color: WHITE, width: 1 });
  } else if (tool.draws === 'box') {
    const [x, y] = pointer;
    pen.stroke(pen.place(new Path2D(`M0 ${y}H${size.width}M${x} 0V${size.height}`)), GUIDE);
  }
  if (tool !== SELECT) return 'crosshair';
  const under = gesture?.sketch ? undefined : itemAt(board.items(), pointer, reach);
  if (under && !selected.includes(under)) pen.stroke(borderOf(pen, under), { color: WHITE, width: 1 });
  return gesture?.sketch?.type === 'move' || (under && sample.editable) ? 'move' : 'default';
}
