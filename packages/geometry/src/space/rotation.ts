import { cross, lengthOf, plus, scaled, type Vec3 } from './vector.ts';

/** A quaternion. Files round theirs, so it need not be of unit length. */
export type Quat = readonly [w: number, x: number, y: number, z: number];

export const UNTURNED: Quat = [1, 0, 0, 0];

/** One of all zeros, which files have for "none", turns nothing. */
export function normalised([w, x, y, z]: Quat): Quat {
  const length = Math.sqrt(w * w + x * x + y * y + z * z);
  return length > 0 ? [w / length, x / length, y / length, z / length] : UNTURNED;
}

/** `inner` first, then `outer`. */
export function combineTurns(outer: Quat, inner: Quat): Quat {
  const [[a, b, c, d], [w, x, y, z]] = [normalised(outer), normalised(inner)];
  return [
    a * w - b * x - c * y - d * z,
    a * x + b * w + c * z - d * y,
    a * y - b * z + c * w + d * x,
    a * z + b * y - c * x + d * w,
  ];
}

export function invertTurn([w, x, y, z]: Quat): Quat {
  return [w, -x, -y, -z];
}

export function rotate(turn: Quat, vector: Vec3): Vec3 {
  const [w, x, y, z] = normalised(turn);
  const twice = scaled(cross([x, y, z], vector), 2);
  return plus(plus(vector, scaled(twice, w)), cross([x, y, z], twice));
}

/** Where a turn takes the x, y and z axes. */
export function axesOf(turn: Quat): readonly [Vec3, Vec3, Vec3] {
  return [rotate(turn, [1, 0, 0]), rotate(turn, [0, 1, 0]), rotate(turn, [0, 0, 1])];
}

/** In radians, anticlockwise as seen from the axis's tip. */
export function turnAbout(axis: Vec3, angle: number): Quat {
  return [Math.cos(angle / 2), ...scaled(axis, Math.sin(angle / 2) / (lengthOf(axis) || 1))];
}

/** In radians: roll about x, then pitch about y, then yaw about z. */
export interface Angles {
  roll: number;
  pitch: number;
  yaw: number;
}

export function turnOf({ roll = 0, pitch = 0, yaw = 0 }: Partial<Angles>): Quat {
  return combineTurns(turnAbout([0, 0, 1], yaw), combineTurns(turnAbout([0, 1, 0], pitch), turnAbout([1, 0, 0], roll)));
}

export function anglesOf(turn: Quat): Angles {
  const [x, y, z] = axesOf(turn);
  const level = Math.hypot(x[0], x[1]);
  const pitch = Math.atan2(-x[2], level) + 0;
  // Pointing straight up or down, roll and yaw are one.
  if (level < 1e-9) return { roll: 0, pitch, yaw: Math.atan2(-y[0], y[1]) };
  return { roll: Math.atan2(y[2], z[2]), pitch, yaw: Math.atan2(x[1], x[0]) };
}

/** At an even pace, the short way round. */
export function interpolateTurn(from: Quat, to: Quat, share: number): Quat {
  const [w, x, y, z] = combineTurns(invertTurn(from), to);
  const axis = scaled([x, y, z], w < 0 ? -1 : 1);
  return combineTurns(from, turnAbout(axis, 2 * Math.atan2(lengthOf(axis), Math.abs(w)) * share));
}
