import { UserError } from '@touchline/model';

export const WINDOW_MS = 15 * 60_000;
/** Keeps memory bounded whatever is sent. */
const MOST_COUNTERS = 100_000;

export class Throttled extends UserError {
  readonly seconds: number;

  constructor(seconds: number) {
    const minutes = Math.ceil(seconds / 60);
    const wait = minutes === 1 ? 'a minute' : `${minutes} minutes`;
    super('throttled', `Too many attempts; try again in ${wait}. The operator can raise --max-sign-in-attempts`);
    this.seconds = seconds;
  }
}

export interface Allowance {
  key: string;
  most: number;
}

type TakeBack = () => void | Promise<void>;

export interface Counting {
  spend(allowances: readonly Allowance[]): TakeBack | Promise<TakeBack>;
}

/** Counts attempts in memory. Each count starts with its first attempt, and is forgotten 15 minutes later. */
export class Attempts implements Counting {
  /** Oldest first, which is also the order in which they end. */
  readonly #counters = new Map<string, { count: number; ends: number }>();

  /**
   * Counts one attempt against every allowance or, if one is used up, against none. It is counted before its outcome is
   * known, so that a thousand sent at once are not all tried. Returns the way to take it back.
   */
  spend(allowances: readonly Allowance[], now = performance.now()): () => void {
    for (const [key, { ends }] of this.#counters) {
      if (ends > now && this.#counters.size < MOST_COUNTERS) break;
      this.#counters.delete(key);
    }
    const counters = allowances.map((allowance) => ({
      ...allowance,
      counter: this.#counters.get(allowance.key) ?? { count: 0, ends: now + WINDOW_MS },
    }));
    const waits = counters.flatMap(({ counter, most }) => (counter.count >= most ? [counter.ends - now] : []));
    if (waits.length > 0) throw new Throttled(Math.ceil(Math.max(...waits) / 1000));
    for (const { key, counter } of counters) {
      counter.count++;
      this.#counters.set(key, counter);
    }
    return () => {
      for (const { counter } of counters) counter.count--;
    };
  }
}
