import { count, type Metric, type Mistake, quote, type Score, TOLERANCES, UserError } from '@touchline/model';
import { averagePrecision, claim, inCells, type Placed, type Spot, trapezoidMean } from './matching.ts';
import { type LabelName, pairSamples, type Side, type Spotted } from './sides.ts';

/** One class in one sample. */
interface Heat {
  sample: Spotted;
  truths: Placed[];
  predictions: Placed[];
}

const keyOf = ({ head, label }: LabelName): string => JSON.stringify([head, label]);

/** Every label of the heads that the truth's events use, listed or not. */
function classesOf({ labels, samples }: Side): Map<string, LabelName> {
  const used = samples.flatMap(({ events }) => events.filter(({ predicted }) => !predicted));
  const heads = new Set(used.map(({ head }) => head));
  const all = [...labels.filter(({ head }) => heads.has(head)), ...used];
  return new Map(all.map(({ head, label }) => [keyOf({ head, label }), { head, label }]));
}

/** Predictions set against the truth, class by class: SoccerNet's measure of action spotting. */
export class Contest {
  readonly #classes: (LabelName & { heats: Heat[] })[];
  readonly #warnings: string[] = [];
  readonly #order: Map<string, number>;

  constructor(truth: Side, predictions: Side) {
    const classes = classesOf(truth);
    if (classes.size === 0) {
      throw new UserError('invalid', 'The truth has no confirmed events, so there is nothing to score against');
    }
    this.#order = new Map(truth.samples.map(({ name }, index) => [name, index]));
    const spots = new Map(Array.from(classes.keys(), (key) => [key, new Map<Spotted, [Spot[], Spot[]]>()]));
    const enter = (key: string, sample: Spotted, side: 0 | 1, spot: Spot): void => {
      const lists = spots.get(key)?.get(sample) ?? [[], []];
      spots.get(key)?.set(sample, lists);
      lists[side].push(spot);
    };
    for (const sample of truth.samples) {
      for (const event of sample.events) if (!event.predicted) enter(keyOf(event), sample, 0, event);
    }
    // Most formats have no heads, so a label under a head that is not scored goes by its name alone.
    const heads = new Set(Array.from(classes.values(), ({ head }) => head));
    const byLabel = new Map([...classes].toReversed().map(([key, { label }]) => [label, key]));
    const marked =
      truth === predictions || predictions.samples.some(({ events }) => events.some((one) => one.predicted));
    const pairs =
      truth === predictions
        ? truth.samples.map((one) => [one, one] as const)
        : pairSamples(truth, predictions, this.#warnings);
    const strangers = new Set<string>();
    for (const [{ events }, sample] of pairs) {
      for (const event of events.filter(({ predicted }) => predicted || !marked)) {
        const key = heads.has(event.head) ? keyOf(event) : byLabel.get(event.label);
        if (key !== undefined && classes.has(key)) enter(key, sample, 1, event);
        else strangers.add(event.label);
      }
    }
    this.#classes = Array.from(classes, ([key, name]) => ({
      ...name,
      heats: Array.from(spots.get(key) ?? [], ([sample, lists]) => ({
        sample,
        truths: inCells(lists[0]),
        predictions: inCells(lists[1]),
      })),
    }));
    const unusable = [...new Set([...truth.samples, ...predictions.samples])].reduce(
      (sum, one) => sum + one.unusable,
      0,
    );
    if (unusable > 0) this.#warnings.push(`Left out for lack of a time or a label: ${count(unusable, 'event')}`);
    if (strangers.size > 0) {
      this.#warnings.push(
        `Left out, since the truth has no such class: ${[...strangers].slice(0, 10).map(quote).join(', ')}`,
      );
    }
  }

  score(metric: Metric): Score {
    const tolerances = [...TOLERANCES[metric]];
    const confidences = (spots: readonly (Spot | undefined)[]): number[] =>
      spots.flatMap((spot) => spot?.confidence ?? []);
    const classes = this.#classes.map(({ head, label, heats }) => {
      const truths = heats.reduce((sum, heat) => sum + heat.truths.length, 0);
      const predicted = confidences(heats.flatMap((heat) => heat.predictions));
      const ap = tolerances.map((seconds) => {
        const matched = heats.flatMap((heat) => claim(heat.truths, heat.predictions, seconds));
        return averagePrecision(truths, predicted, confidences(matched));
      });
      return { head, label, truths, predictions: predicted.length, average_ap: trapezoidMean(ap), ap };
    });
    const map = tolerances.map(
      (_, index) => classes.reduce((sum, { ap }) => sum + (ap[index] ?? 0), 0) / classes.length,
    );
    return {
      metric,
      average_map: trapezoidMean(map),
      tolerances_s: tolerances,
      map,
      classes,
      warnings: this.#warnings,
    };
  }

  /** At one tolerance and one threshold of confidence, by sample and time. */
  mistakes(seconds: number, threshold: number): Mistake[] {
    const all = this.#classes.flatMap(({ head, label, heats }) =>
      heats.flatMap(({ sample, truths, predictions }) => {
        const claims = claim(truths, predictions, seconds);
        const claimed = new Set(claims);
        const mistake = (type: Mistake['type'], { id, at }: Spot, confidence: number | undefined): Mistake => {
          return { type, sample: sample.name, head, label, position_ms: at, id, confidence };
        };
        const misses = truths.flatMap((one, index) => {
          const confidence = claims[index]?.confidence;
          return confidence !== undefined && confidence >= threshold ? [] : [mistake('miss', one, confidence)];
        });
        const alarms = predictions.filter((one) => !claimed.has(one) && one.confidence >= threshold);
        return [...misses, ...alarms.map((one) => mistake('false_alarm', one, one.confidence))];
      }),
    );
    const rank = ({ sample }: Mistake): number => this.#order.get(sample) ?? 0;
    return all.sort((a, b) => rank(a) - rank(b) || a.position_ms - b.position_ms);
  }
}
