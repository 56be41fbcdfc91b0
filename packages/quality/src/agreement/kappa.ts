/** Agreement beyond chance. It is undefined where chance alone agrees every time, as when only one label was used. */
function kappa(observed: number, chance: number): number | undefined {
  return chance >= 1 - 1e-12 ? undefined : (observed - chance) / (1 - chance);
}

function tally(labels: readonly string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const label of labels) counts.set(label, (counts.get(label) ?? 0) + 1);
  return counts;
}

function sum(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

/** Cohen's kappa of two people, from what each said of every item. */
export function cohenKappa(items: readonly (readonly [string, string])[]): number | undefined {
  if (items.length === 0) return undefined;
  const [first, second] = [tally(items.map(([a]) => a)), tally(items.map(([, b]) => b))];
  const chance = sum([...first].map(([label, count]) => count * (second.get(label) ?? 0))) / items.length ** 2;
  return kappa(items.filter(([a, b]) => a === b).length / items.length, chance);
}

/** Fleiss' kappa, from the labels that each item was given. Items may have different raters, two or more each. */
export function fleissKappa(items: readonly (readonly string[])[]): number | undefined {
  if (items.length === 0) return undefined;
  const agreeingPairs = (labels: readonly string[]): number =>
    sum([...tally(labels).values()].map((n) => n * (n - 1))) / (labels.length * (labels.length - 1));
  const all = items.flat();
  const chance = sum([...tally(all).values()].map((count) => (count / all.length) ** 2));
  return kappa(sum(items.map(agreeingPairs)) / items.length, chance);
}
