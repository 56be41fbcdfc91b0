import type { Millis, RecordId } from '@touchline/model';

/** Cells a second. */
const RATE = 2;
const THRESHOLDS = Array.from({ length: 200 }, (_, k) => k * (1 / 199));
const RECALL_LEVELS = Array.from({ length: 11 }, (_, k) => k / 10);

export interface Spot {
  id: RecordId;
  at: Millis;
  confidence: number;
}

export type Placed = Spot & { cell: number };

/** In time order. Of those in one cell, the last in the file stands. */
export function inCells(spots: readonly Spot[]): Placed[] {
  const cells = new Map(spots.map((spot) => [Math.trunc(RATE * (spot.at / 1000)) + 0, spot]));
  return Array.from(cells, ([cell, spot]) => ({ ...spot, cell })).sort((a, b) => a.cell - b.cell);
}

/** For each truth in turn, the most confident free prediction in its window, the earliest on a tie. */
export function claim(
  truths: readonly Placed[],
  predictions: readonly Placed[],
  seconds: number,
): (Placed | undefined)[] {
  const reach = (seconds * RATE) / 2;
  const taken = new Set<Placed>();
  let first = 0;
  return truths.map(({ cell }) => {
    while ((predictions[first]?.cell ?? Number.POSITIVE_INFINITY) < cell - reach) first++;
    let best: Placed | undefined;
    for (let at = first, one = predictions[at]; one && one.cell <= cell + reach; one = predictions[++at]) {
      if (!taken.has(one) && (!best || one.confidence > best.confidence)) best = one;
    }
    if (best) taken.add(best);
    return best;
  });
}

/** For each threshold, how many of the confidences reach it. */
function reaching(confidences: readonly number[]): number[] {
  const rising = Float64Array.from(confidences).sort();
  let below = 0;
  return THRESHOLDS.map((threshold) => {
    while ((rising[below] ?? Number.POSITIVE_INFINITY) < threshold) below++;
    return rising.length - below;
  });
}

/** The mean, over eleven levels of recall, of the best precision at or above the level. Takes confidences. */
export function averagePrecision(truths: number, predicted: readonly number[], matched: readonly number[]): number {
  const all = reaching(predicted);
  const curve = reaching(matched).map((hits, k) => ({ precision: hits / (all[k] || 1), recall: hits / (truths || 1) }));
  const best = RECALL_LEVELS.map((level) =>
    Math.max(0, ...curve.filter(({ recall }) => recall >= level).map(({ precision }) => precision)),
  );
  return best.reduce((sum, precision) => sum + precision, 0) / best.length;
}

/** The mean of evenly spaced values by the trapezoid rule. */
export function trapezoidMean(values: readonly number[]): number {
  const steps = values.slice(1).map((value, index) => (value + (values[index] ?? 0)) / 2);
  return steps.length === 0 ? (values[0] ?? 0) : steps.reduce((sum, step) => sum + step, 0) / steps.length;
}
