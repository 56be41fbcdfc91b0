import { clockOf, isPrediction, liveRecords, quote, type Sample, type Taxonomy } from '@touchline/model';
import type { Spot } from './matching.ts';

export interface LabelName {
  head: string;
  label: string;
}

/** What the score needs of a sample. */
export interface Spotted {
  name: string;
  paths: string[];
  game?: string;
  half?: number;
  /** In the order of the file. */
  events: (Spot & LabelName & { predicted: boolean })[];
  /** Events without a time or a label. */
  unusable: number;
}

/** The truth or the predictions. */
export interface Side {
  labels: readonly LabelName[];
  samples: readonly Spotted[];
}

export function spotted(
  { name, records }: Sample,
  taxonomy: Taxonomy,
  place?: Pick<Spotted, 'game' | 'half'>,
): Spotted {
  const [clock, all] = [clockOf(records), liveRecords(records, 'event')];
  const events = all.flatMap((event) => {
    if (!event.time || event.label === undefined) return [];
    const { headName: head, name: label } = taxonomy.label(event.label);
    const { id, confidence = 1 } = event;
    return [{ id, head, label, at: clock.position(event.time), confidence, predicted: isPrediction(event) }];
  });
  const paths = liveRecords(records, 'input').flatMap(({ path }) => path ?? []);
  return { name, paths, ...place, events, unusable: all.length - events.length };
}

/** The samples by half, if they are one game. One sample is one game, whatever it is called. */
function halvesOf(samples: readonly Spotted[]): Map<number, Spotted> | undefined {
  const halves = new Map(samples.map((sample) => [sample.half ?? 1, sample]));
  return halves.size === samples.length && new Set(samples.map(({ game }) => game)).size === 1 ? halves : undefined;
}

/** For each sample of the predictions, its truth: by id, else by input path, else by game and half. */
export function pairSamples(truth: Side, predictions: Side, warnings: string[]): Map<Spotted, Spotted> {
  const keysOf = ({ name, paths, game, half = 1 }: Spotted): string[] => [
    `id ${name}`,
    ...paths.map((path) => `path ${path}`),
    ...(game ? [`game ${half} ${game}`] : []),
  ];
  const index = new Map(
    truth.samples.toReversed().flatMap((sample) => keysOf(sample).map((key) => [key, sample] as const)),
  );
  const halves = halvesOf(predictions.samples) && halvesOf(truth.samples);
  const pairs = new Map<Spotted, Spotted>();
  const unpaired: string[] = [];
  for (const [position, sample] of predictions.samples.entries()) {
    // An id made up from the position in the file says nothing, where there is a path.
    const keys = keysOf(sample).slice(sample.name === `sample_${position + 1}` && sample.paths.length > 0 ? 1 : 0);
    const named = keys.map((key) => index.get(key)).find(Boolean);
    const found = sample.half === undefined ? (named ?? halves?.get(1)) : (halves?.get(sample.half) ?? named);
    if (found) pairs.set(sample, found);
    else if (sample.events.length > 0) unpaired.push(sample.name);
  }
  if (unpaired.length > 0) {
    const some = unpaired.slice(0, 3).map(quote).join(', ');
    warnings.push(
      `No sample of the truth has the id or the path of ${some}${unpaired.length > 3 ? ` and ${unpaired.length - 3} more` : ''}, whose predictions are left out`,
    );
  }
  return pairs;
}
