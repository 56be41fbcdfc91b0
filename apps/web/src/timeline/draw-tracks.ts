import { confidenceOf, continues, isKeyframe, type Key, keyIndex, type Millis, type RecordId } from '@touchline/model';
import type { OpenSample } from '../workspace/open-sample.ts';
import type { Brush } from './brush.ts';
import { LANE_HEIGHT } from './scene.ts';

/** Keys closer than this many pixels are drawn as one, so that a lane costs its width and not its length. */
const STEP = 3;
/** A keyframe with this much room gets a diamond. */
const ROOM = 9;
const REACH = 6;

function drawKeys(brush: Brush, keys: readonly Key[], offset: Millis, color: string, y: number): void {
  const { viewport, playback } = brush.scene.sample;
  const xOf = (at: Millis): number => Math.min(Math.max(viewport.x(at + offset), -20), viewport.width + 20);
  const end = xOf(playback.getState().extent.end - offset);
  const diamonds: Key[] = [];
  let index = Math.max(keyIndex(keys, viewport.at(-10) - offset) - 1, 0);
  for (let key = keys[index], lastX = -ROOM; key && xOf(key.at) <= viewport.width; key = keys[index]) {
    const x = xOf(key.at);
    index = Math.max(keyIndex(keys, key.at + STEP * viewport.msPerPixel), index + 1);
    const [next, before] = [keys[index], keys[index - 1] ?? key];
    const nextX = next ? xOf(next.at) : Math.max(end, x);
    if (continues(before)) brush.box(color, x, y - 3, nextX - x, 6, 0.4);
    const alone = x - lastX >= ROOM && before === key && (!next || nextX - x >= ROOM);
    if (isKeyframe({ own: true, key })) {
      if (alone) diamonds.push(key);
      else brush.box(color, x - 1, y - 6, STEP, 12, confidenceOf(key) === undefined ? 1 : 0.45);
      lastX = x;
    } else if (!continues(key)) brush.box(color, x - 1, y - 3, STEP, 6, 0.4);
  }
  for (const key of diamonds) {
    brush.shape({ start: key.at + offset }, y, -1);
    brush.fill(confidenceOf(key) === undefined ? color : brush.theme.panel);
    brush.stroke(color, 1.5);
  }
}

/** A bar where the object is interpolated, and a mark on each keyframe. */
export function drawTrack(brush: Brush, id: RecordId, y: number): void {
  const { table, project, playback, state, viewport } = brush.scene.sample;
  const { color } = project.taxonomy.categories.get(table.live('track', id)?.category);
  if (state.selection.has(id)) brush.box(brush.theme.accent, 0, y - LANE_HEIGHT / 2, viewport.width, LANE_HEIGHT, 0.16);
  for (const input of table.objects.inputsOf(id))
    drawKeys(brush, table.objects.keysOf(id, input), playback.clock.offset(input), color, y);
}

/** Where a click in a track's lane leads: to the key that is near, or else to that very place. */
export function placeInTrack({ table, playback, viewport }: OpenSample, id: RecordId, x: number): Millis {
  const at = viewport.at(x);
  const near = table.objects.inputsOf(id).flatMap((input) => {
    const [keys, offset] = [table.objects.keysOf(id, input), playback.clock.offset(input)];
    const index = keyIndex(keys, at - offset);
    return keys.slice(Math.max(index - 1, 0), index + 1).map((key) => key.at + offset);
  });
  const [nearest] = near.sort((a, b) => Math.abs(a - at) - Math.abs(b - at));
  return nearest !== undefined && Math.abs(nearest - at) <= REACH * viewport.msPerPixel ? nearest : at;
}
