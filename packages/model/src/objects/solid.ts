import {
  type Cuboid,
  combineTurns,
  interpolateCuboid,
  interpolatePoints,
  lengthOf,
  minus,
  ORIGIN,
  plus,
  tidy,
  turnOf,
  type Vec3,
} from '@touchline/geometry';
import type { Millis } from '../time.ts';
import type { Shape } from './records.ts';
import type { Key } from './sighting.ts';
import { type CuboidShape, isSolid, type Solid } from './space.ts';

/** Two people who change an interpolated cuboid at once each make a shape, so every shape of a key has its say. */
function latest<F extends 'moved' | 'resized' | 'turned'>({ shapes }: Key, field: F): Shape[F] | undefined {
  return shapes.findLast((shape) => shape[field] !== undefined)?.[field];
}

/** How far resizing has taken a cuboid's centre. */
function shiftOf(key: Key): Vec3 {
  return latest(key, 'resized')?.shift ?? ORIGIN;
}

/** An untouched one is the record's own, digit for digit. */
export function solidOf(key: Key): Solid | undefined {
  const geometry = key.shapes.at(-1)?.geometry;
  if (geometry?.type !== 'cuboid') return isSolid(geometry) ? geometry : undefined;
  const [moved, resized, turned] = [latest(key, 'moved'), latest(key, 'resized'), latest(key, 'turned')];
  if (!moved && !resized && !turned) return geometry;
  const [center, shift] = [moved ?? geometry.center, shiftOf(key)];
  return {
    type: 'cuboid',
    center: lengthOf(shift) === 0 ? center : tidy(plus(center, shift)),
    size: resized?.size ?? geometry.size,
    rotation: turned ?? geometry.rotation,
  };
}

/** A solid moves evenly to the next key, and stays as it is when there is none of its type. */
export function solidBetween(before: Key, after: Key | undefined, at: Millis): Solid | undefined {
  const [from, to] = [solidOf(before), after && solidOf(after)];
  if (!from || !after || to?.type !== from.type) return from;
  const share = (at - before.at) / (after.at - before.at);
  if (from.type === 'cuboid') return to.type === 'cuboid' ? { ...from, ...interpolateCuboid(from, to, share) } : from;
  return to.type === 'cuboid' ? from : { ...from, points: interpolatePoints(from.points, to.points, share) };
}

/** The fields to write so that a key's cuboid, or an interpolated one, takes these values. Those that it has are left out. */
export function cuboidChange(
  of: Key | CuboidShape,
  wanted: Partial<Cuboid>,
): Pick<Shape, 'moved' | 'resized' | 'turned'> {
  const [now, shift] = 'shapes' in of ? [solidOf(of), shiftOf(of)] : [of, ORIGIN];
  if (now?.type !== 'cuboid') return {};
  const differing = <V extends readonly number[]>(value: V | undefined, old: V): V | undefined =>
    value?.some((part, index) => part !== old[index]) ? value : undefined;
  const [center, size] = [differing(wanted.center, now.center), differing(wanted.size, now.size)];
  const turned = differing(wanted.rotation, now.rotation);
  return {
    ...(size && { resized: { size, shift: center ? tidy(plus(shift, minus(center, now.center))) : shift } }),
    ...(center && !size && { moved: lengthOf(shift) === 0 ? center : tidy(minus(center, shift)) }),
    ...(turned && { turned }),
  };
}

/** What makes a cuboid's left side its front, in the same space as before. */
export function leftAsFront({
  size: [length, width, height],
  rotation,
}: CuboidShape): Pick<CuboidShape, 'size' | 'rotation'> {
  return { size: [width, length, height], rotation: combineTurns(rotation, turnOf({ yaw: Math.PI / 2 })) };
}
