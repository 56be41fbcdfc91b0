import type { Peer } from '@touchline/client';
import type { Draft } from '@touchline/document';
import { lengthOf, minus, type Point, type Pose, plus, scaled, transform, type Vec3 } from '@touchline/geometry';
import { drawPointer, drawSketch, drawVertex } from '../picture/draw-live.ts';
import { colorOf, WHITE } from '../picture/draw-objects.ts';
import type { Gesture } from '../picture/gestures/gesture.ts';
import type { Pen } from '../picture/pen.ts';
import { SELECT, toolIn } from '../picture/tools.ts';
import { usePreferences } from '../shell/preferences.ts';
import type { Glide } from '../timeline/glide.ts';
import type { OpenSample } from '../workspace/open-sample.ts';
import { type Body, selectedAmong } from './contents.ts';
import { drawSolid, pathOfEdges, wireOf } from './draw-bodies.ts';
import { type Eye, eyeAt } from './eye.ts';
import type { SpaceBoard } from './gestures/board.ts';
import { freeBodies, gripUnder, loneBody } from './gestures/select.ts';
import { bodyAt, gripsOf, inView } from './hit.ts';
import { type Edge, edgesOfLine } from './solids.ts';

/** A longer line is the course of a brush, and has no vertices to show. */
const MOST_VERTICES = 40;

/** `accent` is the colour of the person whose draft it is. */
function drawDraft(
  pen: Pen,
  eye: Eye,
  sample: OpenSample,
  { solids = [], line = [], category }: Draft,
  accent: string,
): void {
  for (const { track, solid } of solids) {
    const own = sample.table.live('track', track ?? '')?.category ?? category;
    drawSolid(pen, eye, solid, { color: accent, width: 1.5 }, colorOf(sample, own));
  }
  const color = category === undefined || accent !== WHITE ? accent : colorOf(sample, category);
  pen.stroke(pathOfEdges(eye, edgesOfLine(line, false)), { color, width: 2 });
  for (const vertex of line.length <= MOST_VERTICES ? line : []) {
    const point = eye.toScreen(vertex);
    if (point) drawVertex(pen, point, accent, 3);
  }
}

/** A small pyramid where they stand, and a line to what they look at. It is left out when their view is mine. */
function drawViewpoint(pen: Pen, eye: Eye, { person, space }: Peer, ego: Pose, color: string): void {
  if (!space) return;
  const theirs = eyeAt(space.viewpoint, ego, eye.sight.rect);
  const { position, forward, up } = theirs.sight;
  if (lengthOf(minus(position, eye.sight.position)) < space.viewpoint.distance * 0.05) return;
  const [target, size] = [transform(ego, space.viewpoint.target), 22 / eye.scaleAt(position)];
  const corners = [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ].map(([x = 0, y = 0]) =>
    plus(position, scaled(plus(forward, plus(scaled(theirs.right, x * 0.6), scaled(up, y * 0.4))), size)),
  );
  const pyramid = [...edgesOfLine(corners, true), ...corners.map((corner): Edge => [position, corner])];
  pen.stroke(pathOfEdges(eye, pyramid), { color, width: 1.5 });
  pen.stroke(pathOfEdges(eye, [[position, target]]), { color, width: 1, dash: [3, 4] });
  const [from, to] = [eye.toScreen(position), eye.toScreen(target)];
  if (to) pen.stroke(pen.disc(to, 5), { color, width: 1.5 });
  const named = [from, to].find((point) => point && eye.holds(point));
  if (named) pen.tag(`${person.name}’s view`, [named[0] + 8, named[1] + 6], color, true);
}

export interface PeerLook {
  color: string;
  glide: Glide;
  /** The vehicle on their frame, if they are in this cloud. */
  ego: Pose | undefined;
  /** Whether that is my frame. */
  here: boolean;
}

/** Another person's selection and viewpoint and, if they are on this frame, their pointer and what they are drawing. */
export function drawPeer(
  pen: Pen,
  eye: Eye,
  sample: OpenSample,
  bodies: readonly Body[],
  peer: Peer,
  { color, glide, ego, here }: PeerLook,
): void {
  const { client, person, selection = [], space } = peer;
  for (const body of bodies) {
    if (!selection.includes(body.id) || !inView(eye, body)) continue;
    // Dashed over what I have selected too, so that both show.
    pen.stroke(wireOf(pen, eye, body.solid), {
      color,
      width: 2,
      dash: sample.state.selection.has(body.id) ? [6, 6] : [],
    });
  }
  if (here && space?.draft) drawDraft(pen, eye, sample, space.draft, color);
  if (eye.flat) return;
  if (ego) drawViewpoint(pen, eye, peer, ego, color);
  const pointer = here ? space?.pointer : undefined;
  if (!pointer) return;
  const part = (axis: 0 | 1 | 2): number => glide.to(`${client}:${axis}`, pointer[axis], 0.3 / eye.scaleAt(pointer));
  const place: Vec3 = [part(0), part(1), part(2)];
  const point = eye.toScreen(place);
  if (point && eye.holds(point)) drawPointer(pen, point, person.name, color);
}

/** My grips, my gesture and my tool's pointer in one view. Gives the cursor to show if the pointer is in it. */
export function drawMine(
  pen: Pen,
  board: SpaceBoard,
  gesture: Gesture | undefined,
  pointer: Point | undefined,
): string {
  const { sample, eye, reach } = board;
  const tool = toolIn(sample);
  const adjusts = tool === SELECT || tool.space.does === 'cuboid';
  const [draft, lone] = [gesture?.draft, adjusts ? loneBody(board) : undefined];
  if (gesture?.sketch) drawSketch(pen, sample, gesture.sketch, [], WHITE);
  else if (draft) drawDraft(pen, eye, sample, draft, WHITE);
  for (const grip of lone && !draft ? gripsOf(eye, lone) : []) {
    const point = eye.toScreen(grip.at);
    if (grip.kind === 'turn') pen.stroke(pathOfEdges(eye, [[grip.from, grip.at]]), { color: WHITE, width: 1 });
    const small = (grip.kind === 'vertex' && grip.middle) || (grip.kind === 'faces' && eye.flat);
    if (point) drawVertex(pen, point, grip.kind === 'turn' ? '#f0b955' : WHITE, small ? 2.75 : 4);
  }
  if (!pointer || !eye.holds(pointer)) return '';
  if (tool.round) pen.edged(pen.disc(pointer, usePreferences.getState().brushSize / 2), { color: WHITE, width: 1 });
  if (gesture) return tool === SELECT ? 'grabbing' : 'crosshair';
  const grip = adjusts ? gripUnder(board, pointer)?.grip : undefined;
  if (grip?.kind === 'faces' && eye.flat) {
    const [[x, y], [across, down]] = [eye.middle, eye.toScreen(grip.at) ?? eye.middle];
    if (grip.faces.length === 2) return (across - x) * (down - y) > 0 ? 'nwse-resize' : 'nesw-resize';
    return Math.abs(across - x) > Math.abs(down - y) ? 'ew-resize' : 'ns-resize';
  }
  if (grip) return 'grab';
  if (tool !== SELECT && !(adjusts && eye.flat)) return 'crosshair';
  if (sample.editable && bodyAt(eye, selectedAmong(sample, board.contents().bodies), pointer, reach)) return 'move';
  const under = bodyAt(eye, freeBodies(board), pointer, reach);
  if (under) pen.stroke(wireOf(pen, eye, under.solid), { color: WHITE, width: 1 });
  return under ? 'pointer' : 'default';
}
