/** In metres. In a scene, z is up. */
export type Vec3 = readonly [x: number, y: number, z: number];

export const ORIGIN: Vec3 = [0, 0, 0];

export function plus(a: Vec3, b: Vec3): Vec3 {
  return [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
}

export function minus(a: Vec3, b: Vec3): Vec3 {
  return [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
}

export function scaled([x, y, z]: Vec3, factor: number): Vec3 {
  return [x * factor, y * factor, z * factor];
}

export function dot(a: Vec3, b: Vec3): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

export function cross(a: Vec3, b: Vec3): Vec3 {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export function lengthOf(vector: Vec3): number {
  return Math.sqrt(dot(vector, vector));
}

export function mix(from: Vec3, to: Vec3, share: number): Vec3 {
  return plus(from, scaled(minus(to, from), share));
}

/** To the nanometre, which drops the noise of sums and nothing else. */
export function tidy([x, y, z]: Vec3): Vec3 {
  const round = (value: number): number => Math.round(value * 1e9) / 1e9 + 0;
  return [round(x), round(y), round(z)];
}

/** The line that is `share` of the way from one to another, vertex by vertex. The shorter repeats vertices, spread evenly. */
export function interpolatePoints(from: readonly Vec3[], to: readonly Vec3[], share: number): Vec3[] {
  const count = Math.max(from.length, to.length);
  const vertex = (points: readonly Vec3[], index: number): Vec3 =>
    points[Math.round((index * (points.length - 1)) / Math.max(count - 1, 1))] ?? ORIGIN;
  return Array.from({ length: count }, (_, index) => tidy(mix(vertex(from, index), vertex(to, index), share)));
}
