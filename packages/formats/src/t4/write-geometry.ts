import { type Bounds, type Cuboid, emptyMask, maskBounds, pointsInside, type Size } from '@touchline/geometry';
import {
  figureAsMask,
  figureBounds,
  placementOf,
  readStroke,
  type Stroke,
  sensorPose,
  strokeOf,
} from '@touchline/model';
import { objectIn, textIn } from '../hub/values.ts';
import type { JsonObject } from '../json/value.ts';
import { digestOf } from '../objects/digest.ts';
import { type ObjectOutlet, withRest } from '../objects/outlet.ts';
import { type Appearance, framePath, type Reel, type ReelFrame } from '../objects/reel.ts';
import { box, cuboidIn } from './annotation-values.ts';
import { maskEntry } from './masks.ts';

/* An annotation's figure, as columns. What has not been edited keeps its digits. */

const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** Counts the points in cuboids on one frame, whose cloud it reads once and only if asked. */
export function counterFor(reel: Reel, frame: ReelFrame, outlet: ObjectOutlet): (cuboid: Cuboid) => number | undefined {
  let read: { positions: ArrayLike<number> | undefined } | undefined;
  return (cuboid) => {
    const path = framePath(reel, frame);
    if (!read) {
      const cloud = path === undefined ? undefined : outlet.options.cloudAt?.(path, reel.input.encoding);
      // A count in what is left of a cloud would pass for the whole.
      read = { positions: cloud?.warning ? undefined : cloud?.positions };
    }
    outlet.lose(
      'counts of the points in new or edited cuboids, whose clouds could not be read',
      Number(!read.positions),
    );
    return (
      read.positions && pointsInside(cuboid, read.positions, sensorPose(placementOf(reel.input, frame.index))).length
    );
  };
}

export function putCuboid(row: JsonObject, cuboid: Cuboid, count: (cuboid: Cuboid) => number | undefined): void {
  const before = cuboidIn(row);
  const { center, size, rotation } = cuboid;
  if (same([before?.center, before?.size, before?.rotation], [center, size, rotation])) return;
  if (!same(before?.center, center)) row.set('translation', [...center]);
  if (!same(before?.size, size)) row.set('size', [size[1], size[0], size[2]]);
  if (!same(before?.rotation, rotation)) row.set('rotation', [...rotation]);
  row.set('num_lidar_pts', count(cuboid) ?? row.get('num_lidar_pts') ?? 0);
  row.set('num_radar_pts', row.get('num_radar_pts') ?? 0);
}

function putBox(row: JsonObject, { x, y, width, height }: Bounds): void {
  row.set(
    'bbox',
    [x, y, x + width, y + height].map((value) => Math.round(value) + 0),
  );
}

function putMask(row: JsonObject, stroke: Stroke | undefined): void {
  row.set('mask', (stroke && maskEntry(stroke)) ?? null);
}

/** A polygon becomes a mask. A box has a mask without pixels, as in T4's own datasets of boxes. */
export function putFigure(
  row: JsonObject,
  boxed: boolean,
  { shape, outline }: Appearance,
  kept: JsonObject | undefined,
  size: Size,
): void {
  if (outline?.type === 'box') {
    const untouched = !kept?.has('mask') && same(box.read(row.get('bbox') ?? null)?.points, outline.points);
    if (untouched) return;
    putBox(row, figureBounds(outline));
    if (kept?.has('mask') || !row.has('mask')) putMask(row, strokeOf(emptyMask(size)));
    return;
  }
  const stroke = outline ? strokeOf(figureAsMask(outline, size)) : shape?.geometry;
  if (stroke?.type !== 'mask') return;
  const given = objectIn(row, 'mask');
  if (given && textIn(kept, 'mask') === digestOf(stroke.rle)) {
    row.set('mask', withRest(given, maskEntry(stroke)));
    if (!boxed || row.has('bbox')) return;
  } else putMask(row, stroke);
  const pixels = readStroke(stroke);
  if (boxed && !(pixels instanceof Error)) putBox(row, maskBounds(pixels));
}
