import { cuboidOverlap, dot, lengthOf, minus, plus, scaled, type Vec3 } from '@touchline/geometry';
import {
  clamp,
  figureOf,
  figureOverlap,
  type ObjectAgreement,
  ObjectIndex,
  oncePer,
  type Sighting,
  type Solid,
  type Track,
} from '@touchline/model';
import type { Claim } from './claims.ts';
import type { Pairing } from './pairing.ts';

/** The least overlap at which two people have drawn one object. */
const LEAST_OVERLAP = 0.5;

const indexOf = oncePer((claim: Claim) => new ObjectIndex(claim.records));

/** In metres. A line in space has no volume, so it overlaps another by the share of their vertices that lie this near the other. */
const NEAR = 0.25;

function distanceTo(point: Vec3, { type, points }: Exclude<Solid, { type: 'cuboid' }>): number {
  return points.reduce((least, from, index) => {
    const along = minus(points[index + 1] ?? (type === 'polygon3d' ? points[0] : undefined) ?? from, from);
    const share = clamp(dot(minus(point, from), along) / (dot(along, along) || 1), 0, 1);
    return Math.min(least, lengthOf(minus(point, plus(from, scaled(along, share)))));
  }, Number.POSITIVE_INFINITY);
}

function solidOverlap(a: Solid, b: Solid): number {
  if (a.type === 'cuboid' || b.type === 'cuboid')
    return a.type === 'cuboid' && b.type === 'cuboid' ? cuboidOverlap(a, b) : 0;
  const distances = [
    ...a.points.map((point) => distanceTo(point, b)),
    ...b.points.map((point) => distanceTo(point, a)),
  ];
  return distances.filter((distance) => distance <= NEAR).length / distances.length;
}

function overlapOf(a: Sighting, b: Sighting): number {
  if (a.solid || b.solid) return a.solid && b.solid ? solidOverlap(a.solid, b.solid) : 0;
  const [one, other] = [figureOf(a), figureOf(b)];
  return one && other ? figureOverlap(one, other) : 0;
}

/** Mean intersection over union on the frames where either has a shape of its own. A frame that one lacks counts as 0. */
function trackOverlap(a: Claim, b: Claim): number {
  const sides = [a, b].flatMap((claim) =>
    indexOf(claim).tracks.map((track): [ObjectIndex, Track] => [indexOf(claim), track]),
  );
  const times = [a, b].flatMap(({ records }) =>
    records.flatMap((record) => (record.kind === 'shape' ? record.time : [])),
  );
  const frames = [...new Map(times.map((time) => [`${time.input} ${time.at}`, time])).values()];
  let sum = 0;
  for (const [n, frame] of frames.entries()) {
    // Most pairs are different objects, which shows long before their last frame.
    if (sum + frames.length - n < LEAST_OVERLAP * frames.length) return 0;
    const seen = sides.flatMap(([index, track]) => index.sighting(track, frame) ?? []);
    const [one, other] = seen;
    if (one && other) sum += overlapOf(one, other);
  }
  return sum / Math.max(frames.length, 1);
}

/** Pairs objects that overlap enough, whatever their category: the best pair first, then the best of the rest. */
export function pairByOverlap<A>(
  one: readonly A[],
  other: readonly Claim[],
  claimOf: (item: A) => Claim,
): Pairing<A, Claim> & { overlaps: number[] } {
  const candidates = one
    .flatMap((a) => other.map((b) => ({ a, b, overlap: trackOverlap(claimOf(a), b) })))
    .filter(({ overlap }) => overlap >= LEAST_OVERLAP)
    .sort((x, y) => y.overlap - x.overlap);
  const [as, bs] = [new Set(one), new Set(other)];
  const chosen = candidates.filter(({ a, b }) => as.has(a) && bs.has(b) && as.delete(a) && bs.delete(b));
  return {
    pairs: chosen.map(({ a, b }) => [a, b]),
    overlaps: chosen.map(({ overlap }) => overlap),
    left: [[...as], [...bs]],
  };
}

/** How two people's objects compare, added up over samples. */
export class ObjectTally {
  readonly #overlaps: number[] = [];
  readonly #cells = new Map<string, ObjectAgreement['confusion'][number]>();

  add(first: readonly Claim[], second: readonly Claim[]): void {
    const objectsOf = (claims: readonly Claim[]): Claim[] => claims.filter(({ type }) => type === 'object');
    const { pairs, overlaps, left } = pairByOverlap(objectsOf(first), objectsOf(second), (claim) => claim);
    this.#overlaps.push(...overlaps);
    for (const [a, b] of pairs) this.#count(a.value, b.value);
    for (const { value } of left[0]) this.#count(value, null);
    for (const { value } of left[1]) this.#count(null, value);
  }

  result(): ObjectAgreement {
    const confusion = [...this.#cells.values()];
    const total = (counts: (cell: (typeof confusion)[number]) => boolean): number =>
      confusion.filter(counts).reduce((sum, { count }) => sum + count, 0);
    const [first, second] = [total((cell) => cell.first !== null), total((cell) => cell.second !== null)];
    const matched = total((cell) => cell.first === cell.second);
    const overlaps = this.#overlaps;
    const mean_iou = overlaps.length === 0 ? null : overlaps.reduce((a, b) => a + b) / overlaps.length;
    return {
      first,
      second,
      matched,
      f1: first + second === 0 ? null : (2 * matched) / (first + second),
      mean_iou,
      confusion,
    };
  }

  #count(first: string | null, second: string | null): void {
    const key = JSON.stringify([first, second]);
    this.#cells.set(key, { first, second, count: (this.#cells.get(key)?.count ?? 0) + 1 });
  }
}
