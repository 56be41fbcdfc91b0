import { boundsOf, interpolateOutline, type Point, type Size } from '@touchline/geometry';
import { type Extra, type RecordId, withExtra } from '../record.ts';
import type { Millis } from '../time.ts';
import { type Figure, maskOf } from './figure.ts';
import type { Outline, Shape, Track } from './records.ts';
import { isSolid, type Solid } from './space.ts';

/** One frame of one input, in that input's time. With `until`, the next frame's time, what lies between counts as on it. */
export interface FrameSpan {
  input?: RecordId;
  at: Millis;
  until?: Millis;
  /** The size of a video's frame, where it is on screen. Outlines that are drawn on it note that. */
  picture?: Size;
}

/** A track's shapes on one frame, in their order. Immutable. */
export interface Key {
  at: Millis;
  shapes: readonly Shape[];
}

/** A track as it appears on one frame. */
export interface Sighting {
  track: Track;
  frame: FrameSpan;
  /** The key on this frame or, where `own` is false, the one that it follows from. */
  key: Key;
  own: boolean;
  /** Unset for a mask, which `figureOf` decodes, and for a shape that cannot be read. */
  outline: Outline | undefined;
  /** In place of an outline, on a point cloud. */
  solid?: Solid;
}

export function outlineOf({ shapes }: Key): Outline | undefined {
  const geometry = shapes.at(-1)?.geometry;
  return geometry?.type === 'mask' || isSolid(geometry) ? undefined : geometry;
}

/** Whether the track goes on after this key without another. A mask is only ever on its own frame. */
export function continues(key: Key): boolean {
  const shape = key.shapes.at(-1);
  return shape?.geometry !== undefined && shape.geometry.type !== 'mask' && !shape.last;
}

/** What is interpolated, in the picture or in space: anything but a mask. */
export function vectorOf({ outline, solid }: Pick<Sighting, 'outline' | 'solid'>): Outline | Solid | undefined {
  return outline ?? solid;
}

export function isKeyframe({ own, key }: Pick<Sighting, 'own' | 'key'>): boolean {
  return own && key.shapes.some((shape) => !shape.between);
}

function pointsOf({ type, points }: Outline): readonly Point[] {
  if (type !== 'box') return points;
  const { x, y, width, height } = boundsOf(points);
  return [
    [x, y],
    [x + width, y + height],
  ];
}

/** An outline moves evenly to the next key, and stays as it is when there is none of its type. */
export function outlineBetween(before: Key, after: Key | undefined, at: Millis): Outline | undefined {
  const [from, to] = [outlineOf(before), after && outlineOf(after)];
  if (!from || !after || to?.type !== from.type) return from;
  const points = interpolateOutline(
    pointsOf(from),
    pointsOf(to),
    from.type === 'polygon',
    (at - before.at) / (after.at - before.at),
  );
  return { type: from.type, points: points.map(([x, y]) => [Math.round(x * 100) / 100, Math.round(y * 100) / 100]) };
}

/** Decodes a mask each time: keep the result by `key` for as long as it is in view. */
export function figureOf({ outline, key }: Pick<Sighting, 'outline' | 'key'>): Figure | undefined {
  const mask = outline ? undefined : maskOf(key.shapes);
  return outline ?? (mask && { type: 'mask', mask });
}

/** The values that belong to the frame. */
export function frameAttributes({ shapes }: Key): Extra {
  return shapes
    .flatMap(({ extra }) => extra ?? [])
    .reduce<Extra>((all, [name, value]) => withExtra(all, name, value), []);
}

/** The track's values, and over them the frame's. */
export function attributesOf({ track, key }: Pick<Sighting, 'track' | 'key'>): Extra {
  return frameAttributes(key).reduce((all, [name, value]) => withExtra(all, name, value), track.extra ?? []);
}

/** A prediction stays one until it is confirmed or edited. */
export function confidenceOf({ shapes }: Key): number | undefined {
  return shapes.every(({ confidence }) => confidence !== undefined) ? shapes.at(-1)?.confidence : undefined;
}
