import { type Bounds, boundsOverlap, cuboidCorners, type Point, type Vec3 } from '@touchline/geometry';
import { isKeyframe, nameOfTrack, type Solid } from '@touchline/model';
import { type Pen, TAG_HEIGHT } from '../picture/pen.ts';
import type { OpenSample } from '../workspace/open-sample.ts';
import type { Body } from './contents.ts';
import type { Eye } from './eye.ts';
import { gripsOf } from './hit.ts';
import { boxAround } from './solids.ts';

/** Above a shape on screen, and above its `grips`. Undefined if the shape's top is out of view. */
export function placeAbove(eye: Eye, solid: Solid, grips: readonly Vec3[] = []): Point | undefined {
  const highest = (points: readonly Vec3[]): Point | undefined =>
    points
      .map((point) => eye.toScreen(point))
      .filter((point) => point !== undefined)
      .sort((a, b) => a[1] - b[1])[0];
  const top = highest(solid.type === 'cuboid' ? cuboidCorners(solid) : solid.points);
  if (!top || !eye.holds(top)) return undefined;
  return [top[0] + 4, Math.min(top[1], (highest(grips)?.[1] ?? Infinity) - 2) - TAG_HEIGHT - 4];
}

/** Where two names would cover each other, the selected object has its own, or else the nearer. */
export function drawNames(pen: Pen, eye: Eye, { state, project }: OpenSample, bodies: readonly Body[]): void {
  const rank = ({ id, solid }: Body): number => (state.selection.has(id) ? 0 : eye.depthOf(boxAround(solid).center));
  const taken: Bounds[] = [];
  for (const body of bodies.toSorted((a, b) => rank(a) - rank(b))) {
    const { id, sighting, solid, confidence, locked, color } = body;
    const notes = [confidence?.toFixed(2), locked && 'locked'].filter(Boolean).map((note) => ` · ${note}`);
    const text = `${isKeyframe(sighting) ? '' : '~ '}${nameOfTrack(sighting.track, project)}${notes.join('')}`;
    const place = placeAbove(eye, solid, state.selection.has(id) ? gripsOf(eye, body).map(({ at }) => at) : []);
    const bounds = place && pen.boundsOfTag(text, place);
    if (!place || !bounds || taken.some((other) => boundsOverlap(other, bounds) > 0)) continue;
    taken.push(bounds);
    pen.tag(text, place, color, confidence !== undefined);
  }
}
