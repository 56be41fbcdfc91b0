/** Counts a replica's changes against the server's receipts. Only a receipt makes a change saved. */
export class Receipts {
  /** Changes are numbered from 1, those of earlier visits first. */
  #made = 0;
  #confirmed = 0;
  #waiters: { n: number; resolve: () => void; reject: (error: Error) => void }[] = [];

  get made(): number {
    return this.#made;
  }

  get unsent(): number {
    return this.#made - this.#confirmed;
  }

  add(count: number): void {
    this.#made += count;
  }

  confirm(n: number): void {
    this.#confirmed = Math.max(this.#confirmed, Math.min(n, this.#made));
    const done = this.#waiters.filter((waiter) => waiter.n <= this.#confirmed);
    this.#waiters = this.#waiters.filter((waiter) => waiter.n > this.#confirmed);
    for (const waiter of done) waiter.resolve();
  }

  /** Resolves when every change made so far has its receipt. */
  wait(): Promise<void> {
    if (this.unsent === 0) return Promise.resolve();
    return new Promise((resolve, reject) => this.#waiters.push({ n: this.#made, resolve, reject }));
  }

  /** Tells those who wait, and returns whether there were any. */
  fail(error: Error): boolean {
    const waiters = this.#waiters.splice(0);
    for (const waiter of waiters) waiter.reject(error);
    return waiters.length > 0;
  }

  /** The unsent changes were refused, and no longer exist. */
  abandon(): void {
    this.#confirmed = this.#made;
  }
}
