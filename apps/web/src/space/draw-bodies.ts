import { cuboidCorners, type Point, type Pose, transform, type Vec3 } from '@touchline/geometry';
import { extraValue, type Input, type RecordId, type Solid } from '@touchline/model';
import { colorOf, WHITE } from '../picture/draw-objects.ts';
import { type Line, type Pen, TAG_HEIGHT } from '../picture/pen.ts';
import { pathOf } from '../picture/scene.ts';
import type { Candidate } from '../picture/state.ts';
import { usePreferences } from '../shell/preferences.ts';
import type { OpenSample } from '../workspace/open-sample.ts';
import type { Body } from './contents.ts';
import { drawNames, placeAbove } from './draw-names.ts';
import type { Eye } from './eye.ts';
import { inView } from './hit.ts';
import { boxAround, type Edge, edgesOf, edgesOfLine } from './solids.ts';
import { groundOf, type Shown } from './state.ts';

export const PREDICTED = [5, 4];
const LINK_COLOR = '#f2e8c9';
const GUIDE = '#8d97a8';
/** With more objects than this, names would hide the cloud, so only the selected have one. */
const MOST_NAMED = 30;

/** Draws within one view, and not on those beside it. */
export function inEye(pen: Pen, { sight: { rect } }: Eye, draw: () => void): void {
  const { context, room } = pen;
  pen.room = rect;
  context.save();
  context.beginPath();
  context.rect(rect.x, rect.y, rect.width, rect.height);
  context.clip();
  draw();
  context.restore();
  pen.room = room;
}

export function pathOfEdges(eye: Eye, edges: readonly Edge[]): Path2D {
  return pathOf(
    edges.map(([from, to]) => eye.segment(from, to) ?? []),
    false,
  );
}

/** Its edges on screen. A point's are a ring. */
export function wireOf(pen: Pen, eye: Eye, solid: Solid): Path2D {
  const lone = solid.type === 'point3d' ? eye.toScreen(boxAround(solid).center) : undefined;
  return lone ? pen.disc(lone, 4.5) : pathOfEdges(eye, edgesOf(solid));
}

/** A polygon's inside, or a cuboid's front. */
function faceOf(eye: Eye, solid: Solid): Path2D {
  const corners = solid.type === 'cuboid' ? cuboidCorners(solid) : solid.points;
  const around = solid.type === 'cuboid' ? [1, 3, 7, 5].flatMap((index) => corners.slice(index, index + 1)) : corners;
  return pathOf([edgesOfLine(around, true).flatMap(([from, to]) => eye.segment(from, to) ?? [])], true);
}

export function drawSolid(pen: Pen, eye: Eye, solid: Solid, line: Line, fill = line.color): void {
  const wire = wireOf(pen, eye, solid);
  if (solid.type === 'point3d') pen.fill(wire, fill);
  else if (solid.type !== 'polyline3d')
    pen.fill(faceOf(eye, solid), fill, usePreferences.getState().objectOpacity / 200);
  pen.stroke(wire, line);
}

function circle(ego: Pose, radius: number, height: number): Vec3[] {
  return Array.from({ length: 96 }, (_, step) => {
    const angle = (step / 96) * 2 * Math.PI;
    return transform(ego, [radius * Math.cos(angle), radius * Math.sin(angle), height]);
  });
}

/** The vehicle, its course through the frames, and the ring within which objects are to be labelled. */
export function drawVehicle(pen: Pen, eye: Eye, { project }: OpenSample, input: Input, shown: Shown): void {
  const { ego } = shown;
  const height = groundOf(shown) - ego.position[2];
  const course = (input.frames ?? []).flatMap((frame): Vec3[] =>
    frame.ego ? [transform({ ...ego, position: frame.ego.position }, [0, 0, height])] : [],
  );
  pen.stroke(pathOfEdges(eye, edgesOfLine(course, false)), { color: GUIDE, width: 1.5, dash: [1, 3] });
  const radius = Number(extraValue(project.taxonomy.categories.configuration, 'circle_radius'));
  if (radius > 0 && radius < 1e6) {
    pen.stroke(pathOfEdges(eye, edgesOfLine(circle(ego, radius, height), true)), { color: '#f0b955', width: 1 });
    const ahead = eye.flat ? undefined : eye.toScreen(transform(ego, [radius, 0, height]));
    if (ahead && eye.holds(ahead)) pen.tag(`${radius} m`, ahead, '#f0b955', true);
  }
  const size = 9 / eye.scaleAt(ego.position);
  const arrow = [
    [1.2, 0],
    [-0.8, 0.8],
    [-0.3, 0],
    [-0.8, -0.8],
  ].map(([x = 0, y = 0]) => transform(ego, [x * size, y * size, height]));
  const path = faceOf(eye, { type: 'polygon3d', points: arrow });
  pen.fill(path, WHITE, 0.85);
  pen.stroke(path, { color: '#10131a', width: 1 });
}

/** What changes only with the frame, an edit, the selection or the view. `lifted` are drawn by my gesture instead. */
export function drawBodies(
  pen: Pen,
  eye: Eye,
  sample: OpenSample,
  bodies: readonly Body[],
  lifted: readonly RecordId[],
): void {
  const { selection } = sample.state;
  const shown = bodies.filter((body) => inView(eye, body) && !lifted.includes(body.id));
  const selected = shown.filter(({ id }) => selection.has(id));
  for (const { id, solid, color, confidence } of [...shown.filter(({ id }) => !selection.has(id)), ...selected]) {
    const dash = confidence === undefined ? [] : PREDICTED;
    drawSolid(pen, eye, solid, { color: selection.has(id) ? WHITE : color, width: 1.5, dash }, color);
  }
  if (eye.flat) return;
  const middles = new Map<RecordId | undefined, Point | undefined>(
    shown.map(({ id, solid }) => [id, eye.toScreen(boxAround(solid).center)]),
  );
  for (const link of sample.table.all('link')) {
    const [from, to] = [middles.get(link.from), middles.get(link.to)];
    if (from && to)
      pen.arrow(from, to, selection.has(link.id) ? { color: WHITE, width: 3 } : { color: LINK_COLOR, width: 1.5 });
  }
  const all = usePreferences.getState().objectNames && shown.length <= MOST_NAMED;
  drawNames(pen, eye, sample, all ? shown : selected);
}

/** The objects of people's passes that a reviewer is deciding on. */
export function drawCandidates(
  pen: Pen,
  eye: Eye,
  sample: OpenSample,
  candidates: readonly Candidate[],
  { frame }: Shown,
): void {
  for (const [index, { objects, author, chosen }] of candidates.entries()) {
    for (const { solid, track } of objects.on(frame)) {
      if (!solid) continue;
      const color = chosen ? WHITE : colorOf(sample, track.category);
      drawSolid(pen, eye, solid, { color, width: chosen ? 2 : 1 });
      const place = eye.flat ? undefined : placeAbove(eye, solid);
      if (place) pen.tag(author, [place[0], place[1] - index * (TAG_HEIGHT + 2)], color);
    }
  }
}

/** A side view's border and name. */
export function drawFrame(pen: Pen, { sight: { rect } }: Eye, name: string): void {
  const border = new Path2D();
  border.rect(rect.x + 0.5, rect.y + 0.5, rect.width, rect.height);
  pen.stroke(border, { color: '#3a414d', width: 1 });
  pen.context.fillStyle = '#b9c0cc';
  pen.context.fillText(name, rect.x + 6, rect.y + 11);
}
