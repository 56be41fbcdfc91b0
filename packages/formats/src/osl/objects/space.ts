import type { Quat, Vec3 } from '@touchline/geometry';
import { Placement, Signal, Solid, Turn, Vector } from '@touchline/model';
import { isObject, type Json, type JsonObject, toPlain } from '../../json/value.ts';
import { type Reader, score } from '../fields.ts';

/* The values of a scene in three dimensions. OSL has them under the model's own names. */

/** As plain values, with numbers that stand in strings made numbers. */
function numeric(value: Json): unknown {
  if (Array.isArray(value)) return value.map(numeric);
  if (isObject(value)) return Object.fromEntries(Array.from(value, ([key, item]) => [key, numeric(item)]));
  return score.read(value) ?? value;
}

interface Schema<T> {
  safeParse(value: unknown): { data?: T };
}

function reader<T>(schema: Schema<T | undefined>, expected: string, plain = numeric): Reader<T> {
  return { read: (value) => schema.safeParse(plain(value)).data, expected };
}

export const vector: Reader<Vec3> = reader(Vector, 'three numbers, as [x, y, z]');
export const turn: Reader<Quat> = reader(Turn, 'a quaternion, as [w, x, y, z]');

const POSE = 'a pose; give a "position" as [x, y, z] and a "rotation" as [w, x, y, z]';
export const pose: Reader<NonNullable<Placement['ego']>> = reader(Placement.shape.ego, POSE);
export const lens: Reader<NonNullable<Placement['lens']>> = reader(
  Placement.shape.lens,
  'a lens; give "fx", "fy", "cx" and "cy"',
);
export const signals: Reader<Signal[]> = reader(
  Signal.array(),
  'a list of signals; give each a "name" and "values" as [[ms, value], …]',
  toPlain,
);

export type Line = Exclude<Solid, { type: 'cuboid' }>;

const POINTS_OF: Record<Line['type'], string> = {
  polygon3d: 'three or more points',
  polyline3d: 'two or more points',
  point3d: 'one point',
};

export function isLineType(type: unknown): type is Line['type'] {
  return typeof type === 'string' && Object.hasOwn(POINTS_OF, type);
}

export function line(type: Line['type']): Reader<Solid> {
  return {
    read: (value) => Solid.safeParse({ type, points: numeric(value) }).data,
    expected: `a ${type}; give ${POINTS_OF[type]}, each as [x, y, z]`,
  };
}

/** Without the keys that have no value. */
export function jsonOf(value: unknown): Json {
  if (Array.isArray(value)) return value.map(jsonOf);
  if (typeof value === 'number' || typeof value === 'string' || typeof value === 'boolean') return value;
  return typeof value === 'object' && value !== null ? entriesOf(value) : null;
}

export function entriesOf(value: object): JsonObject {
  const entries: JsonObject = new Map();
  for (const key in value) {
    const item: unknown = Reflect.get(value, key);
    if (item !== undefined) entries.set(key, jsonOf(item));
  }
  return entries;
}
