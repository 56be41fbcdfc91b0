/** Long enough for the claimant's presence to show in the sample, or for their label to reach the list. */
const CLAIM_MS = 15_000;

/** Which samples have just been handed to whom, so that two people who ask at once are not sent to the same one. */
export class Claims {
  readonly #claims = new Map<string, { person: string; until: number }>();

  /** Gives the sample to this person, unless another has just been given it. */
  take(sample: string, person: string): boolean {
    const now = performance.now();
    for (const [key, { until }] of this.#claims) if (until < now) this.#claims.delete(key);
    if ((this.#claims.get(sample)?.person ?? person) !== person) return false;
    this.#claims.set(sample, { person, until: now + CLAIM_MS });
    return true;
  }
}
