/** How often each thing is measured. Figures are the median. */
export const RUNS: number = Number(process.env.BENCH_RUNS ?? 3);

export function percentile(values: readonly number[], share: number): number {
  const sorted = Float64Array.from(values).sort();
  return sorted[Math.min(Math.floor(sorted.length * share), sorted.length - 1)] ?? Number.NaN;
}

export function median(values: readonly number[]): number {
  return percentile(values, 0.5);
}

/** Measures each side in turn, `RUNS` times over, so that a slow minute falls on all. Gives the median of every figure. */
export async function inTurns<S extends string, F extends Record<keyof F, number>>(
  sides: Record<S, () => Promise<F>>,
): Promise<Record<S, F>> {
  const results = new Map(
    Object.entries<() => Promise<F>>(sides).map(([name, run]) => [name, { run, all: [] as F[] }]),
  );
  for (let round = 0; round < RUNS; round++) for (const { run, all } of results.values()) all.push(await run());
  const medians = (all: F[]): object =>
    Object.fromEntries(Object.keys(all[0] ?? {}).map((key) => [key, median(all.map((one) => one[key as keyof F]))]));
  return Object.fromEntries(Array.from(results, ([name, { all }]) => [name, medians(all)])) as Record<S, F>;
}

export interface Row {
  work: string;
  unit: string;
  ours: number;
  baseline: number;
  /** What the baseline is. */
  against: string;
  /** The highest ratio that meets the target, if there is one. */
  target?: number;
}

export function rounded(value: number): string {
  return value.toLocaleString('en', value < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 });
}

/** As a Markdown table, ready for docs/performance.md. */
export function report(rows: readonly Row[]): void {
  console.log('| Work | Touchline | Baseline | Ratio | Target |\n|---|---|---|---|---|');
  for (const { work, unit, ours, baseline, against, target } of rows) {
    const ratio = ours / baseline;
    const verdict = target === undefined ? '' : `≤ ${rounded(target)}${ratio <= target ? '' : ', **missed**'}`;
    const cells = [`${rounded(ours)} ${unit}`, `${against} ${rounded(baseline)} ${unit}`, rounded(ratio), verdict];
    console.log(`| ${work} | ${cells.join(' | ')} |`);
  }
}
