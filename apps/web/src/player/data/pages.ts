const KEPT_PAGES = 24;
/** Scrubbing asks for more pages than anyone will see. Only the newest wish waits for a free place. */
const AT_ONCE = 2;

export interface PagesHost {
  loaded(): void;
  failed(error: unknown): void;
}

/** The few pages of a long input that are near the playhead. The rest stays on the server. */
export class Pages<T> {
  readonly #count: number;
  readonly #load: (page: number) => Promise<T>;
  readonly #host: PagesHost;
  readonly #held = new Map<number, T>();
  readonly #loading = new Set<number>();

  constructor(count: number, load: (page: number) => Promise<T>, host: PagesHost) {
    this.#count = count;
    this.#load = load;
    this.#host = host;
  }

  /** Undefined until it has come. Ask again when the host is told that something has loaded. */
  get(page: number): T | undefined {
    const held = this.#held.get(page);
    if (held === undefined) this.want(page);
    else {
      this.#held.delete(page);
      this.#held.set(page, held);
    }
    return held;
  }

  /** Loads a page ahead of its use, if there is room to. */
  want(page: number): void {
    const needless = page < 0 || page >= this.#count || this.#held.has(page) || this.#loading.has(page);
    if (needless || this.#loading.size >= AT_ONCE) return;
    this.#loading.add(page);
    this.#load(page).then((value) => {
      this.#loading.delete(page);
      this.#held.set(page, value);
      for (const old of [...this.#held.keys()].slice(0, -KEPT_PAGES)) this.#held.delete(old);
      this.#host.loaded();
    }, this.#host.failed);
  }
}
