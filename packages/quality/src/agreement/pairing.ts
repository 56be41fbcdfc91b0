import type { Millis } from '@touchline/model';

export interface Timed {
  start: Millis;
}

export interface Pairing<A, B> {
  pairs: [A, B][];
  /** What is left of each list, in time order. */
  left: [A[], B[]];
}

interface Chain<A, B> {
  pair: [A, B];
  size: number;
  distance: Millis;
  before: Chain<A, B> | undefined;
}

function better<A, B>(a: Chain<A, B> | undefined, b: Chain<A, B> | undefined): Chain<A, B> | undefined {
  if (!a || !b) return a ?? b;
  return b.size > a.size || (b.size === a.size && b.distance < a.distance) ? b : a;
}

export function inTimeOrder<T extends Timed>(items: readonly T[]): T[] {
  return items.toSorted((a, b) => a.start - b.start);
}

/**
 * Pairs items that are at most `tolerance` apart: as many pairs as can be, and of those ways the closest. Pairs that
 * cross in time are never needed for either, so one sweep finds it.
 */
export function pairByTime<A extends Timed, B extends Timed>(
  one: readonly A[],
  other: readonly B[],
  tolerance: Millis,
): Pairing<A, B> {
  const [as, bs] = [inTimeOrder(one), inTimeOrder(other)];
  // The best chain among the items of `as` so far and the items of `bs` up to this index.
  const best: (Chain<A, B> | undefined)[] = [];
  let low = 0;
  for (const a of as) {
    while ((bs[low]?.start ?? Number.POSITIVE_INFINITY) < a.start - tolerance) low++;
    while (best.length < low) best.push(best.at(-1));
    const last = best.at(-1);
    let before = best[low - 1];
    for (let index = low, b = bs[index]; b && b.start <= a.start + tolerance; b = bs[++index]) {
      const without = index < best.length ? best[index] : last;
      const distance = (before?.distance ?? 0) + Math.abs(a.start - b.start);
      best[index] = better(better(without, best[index - 1]), {
        pair: [a, b],
        size: (before?.size ?? 0) + 1,
        distance,
        before,
      });
      before = without;
    }
  }
  const pairs: [A, B][] = [];
  for (let link = best.at(-1); link; link = link.before) pairs.push(link.pair);
  const [pairedAs, pairedBs] = [new Set(pairs.map(([a]) => a)), new Set(pairs.map(([, b]) => b))];
  return { pairs: pairs.reverse(), left: [as.filter((a) => !pairedAs.has(a)), bs.filter((b) => !pairedBs.has(b))] };
}

/** The same, within each group that `key` makes. */
export function pairWithin<T extends Timed, U extends Timed>(
  one: readonly T[],
  other: readonly U[],
  key: (item: T | U) => string,
  tolerance: Millis,
): Pairing<T, U> {
  const [ones, others] = [Map.groupBy(one, key), Map.groupBy(other, key)];
  const groups = [...new Set([...ones.keys(), ...others.keys()])].map((name) =>
    pairByTime(ones.get(name) ?? [], others.get(name) ?? [], tolerance),
  );
  return {
    pairs: groups.flatMap(({ pairs }) => pairs),
    left: [groups.flatMap(({ left }) => left[0]), groups.flatMap(({ left }) => left[1])],
  };
}
