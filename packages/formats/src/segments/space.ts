import { type Cuboid, combineTurns, type Lens, type Pose, type Quat, turnOf, type Vec3 } from '@touchline/geometry';
import { objectIn, objectOf, textIn } from '../hub/values.ts';
import { isObject, type Json, type JsonObject } from '../json/value.ts';
import { lensOfMatrix, matrixOf } from '../objects/placement.ts';
import { type Reader, score } from '../osl/fields.ts';
import { turn, vector } from '../osl/objects/space.ts';

/* Segments.ai's values in three dimensions, which have named parts, in and out. */

const [AXES, TURN_PARTS] = [
  ['x', 'y', 'z'],
  ['qw', 'qx', 'qy', 'qz'],
];

const partsOf = (value: Json | undefined, names: readonly string[]): Json[] =>
  names.map((name) => (isObject(value) ? (value.get(name) ?? null) : null));

export const xyz: Reader<Vec3> = {
  read: (value) => vector.read(partsOf(value, AXES)),
  expected: 'three numbers, as "x", "y" and "z"',
};

export const quaternion: Reader<Quat> = {
  read: (value) => turn.read(partsOf(value, TURN_PARTS)),
  expected: 'a quaternion; give "qx", "qy", "qz" and "qw"',
};

export const xyzEntry = ([x, y, z]: Vec3): JsonObject => objectOf({ x, y, z });
export const quaternionEntry = ([qw, qx, qy, qz]: Quat): JsonObject => objectOf({ qx, qy, qz, qw });

/** An annotation's `rotation`, which only some datasets have, or else its `yaw`. */
export function rotationIn(annotation: JsonObject | undefined): Quat | undefined {
  const [rotation, yaw] = [annotation?.get('rotation') ?? null, score.read(annotation?.get('yaw') ?? 0)];
  if (rotation !== null) return quaternion.read(rotation);
  return yaw === undefined ? undefined : turn.read([...turnOf({ yaw })]);
}

export function cuboidIn(annotation: JsonObject | undefined): Partial<Cuboid> {
  const [center, size] = ['position', 'dimensions'].map((key) => xyz.read(annotation?.get(key) ?? null));
  return { center, size, rotation: rotationIn(annotation) };
}

/** `ego_pose` and `extrinsics` differ in their keys. */
export function poseIn(position: string, rotation: string): Reader<Pose> {
  return {
    read: (value) => {
      const [place, turned] = partsOf(value, [position, rotation]);
      const pose = { position: xyz.read(place ?? null), rotation: quaternion.read(turned ?? null) };
      return pose.position && pose.rotation && { position: pose.position, rotation: pose.rotation };
    },
    expected: `a pose; give a "${position}" with x, y and z, and a "${rotation}" with qx, qy, qz and qw`,
  };
}

/** An OpenGL camera looks along -z with y up: half a turn about x from ours. */
export function mountOf(extrinsics: Pose, image: JsonObject): Pose {
  if (textIn(image, 'camera_convention')?.trim().toLowerCase() === 'opencv') return extrinsics;
  return { position: extrinsics.position, rotation: combineTurns(extrinsics.rotation, [0, 1, 0, 0]) };
}

/** In the order of a lens's `distortion`. */
const COEFFICIENTS = { fisheye: ['k1', 'k2', 'k3', 'k4'], 'brown-conrady': ['k1', 'k2', 'p1', 'p2', 'k3'] };

export function lensIn(image: JsonObject): Lens | undefined {
  const distortion = objectIn(image, 'distortion');
  const fisheye = textIn(distortion, 'model')?.trim().toLowerCase() === 'fisheye';
  const given = partsOf(distortion?.get('coefficients'), COEFFICIENTS[fisheye ? 'fisheye' : 'brown-conrady']);
  const coefficients = given.map((value) => score.read(value) ?? 0);
  const lens = lensOfMatrix(objectIn(image, 'intrinsics')?.get('intrinsic_matrix'), coefficients);
  return lens && fisheye ? { ...lens, fisheye } : lens;
}

export function lensEntries(lens: Lens): JsonObject {
  const model = lens.fisheye ? 'fisheye' : 'brown-conrady';
  const coefficients = new Map(COEFFICIENTS[model].map((name, index) => [name, lens.distortion?.[index] ?? 0]));
  return objectOf({
    intrinsics: objectOf({ intrinsic_matrix: matrixOf(lens) }),
    distortion: lens.distortion || lens.fisheye ? objectOf({ model, coefficients }) : undefined,
  });
}
