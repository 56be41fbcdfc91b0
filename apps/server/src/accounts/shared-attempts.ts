import { countAttempt, hashSecret, type Store, uncountAttempt } from '@touchline/store';
import { type Allowance, type Counting, Throttled, WINDOW_MS } from './attempts.ts';

/** Counts attempts in PostgreSQL, so that each further server does not allow as many again. */
export class SharedAttempts implements Counting {
  readonly #store: Store;

  constructor(store: Store) {
    this.#store = store;
  }

  async spend(given: readonly Allowance[]): Promise<() => Promise<void>> {
    // Hashed, so that no address is stored.
    const allowances = given.map(({ key, most }) => ({ key: hashSecret(key), most }));
    const usedUp = (until: number): Error => new Throttled(Math.ceil((until - Date.now()) / 1000));
    await this.#store.write((db) => countAttempt(db, allowances, WINDOW_MS, usedUp));
    const keys = allowances.map(({ key }) => key);
    return () => this.#store.write((db) => uncountAttempt(db, keys));
  }
}
