import { combineTurns, invertTurn, type Quat, rotate, UNTURNED } from './rotation.ts';
import { ORIGIN, plus, scaled, type Vec3 } from './vector.ts';

/** Where something stands in the space around it. It takes a point from its own coordinates to those of that space. */
export interface Pose {
  position: Vec3;
  rotation: Quat;
}

export const AT_ORIGIN: Pose = { position: ORIGIN, rotation: UNTURNED };

export function transform({ position, rotation }: Pose, point: Vec3): Vec3 {
  return plus(rotate(rotation, point), position);
}

/** `inner` first, then `outer`: a vehicle's pose and a sensor's on it give the sensor's in the world. */
export function combinePoses(outer: Pose, inner: Pose): Pose {
  return { position: transform(outer, inner.position), rotation: combineTurns(outer.rotation, inner.rotation) };
}

export function invertPose({ position, rotation }: Pose): Pose {
  const back = invertTurn(rotation);
  return { position: scaled(rotate(back, position), -1), rotation: back };
}
