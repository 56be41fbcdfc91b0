const KEPT_PAGES = 24;
/** Scrubbing asks for more pages than anyone will see. Only the newest wish waits for a free place. */
const AT_ONCE = 2;

export interface PagesHost {
  loaded(): void;
  failed(error: unknown): void;
}

/** For pages that are large. */
interface Keeper<T> {
  /** How many to keep. */
  kept?(): number;
  dropped?(value: T): void;
}

/** The few pages of a long input that are near the playhead. The rest stays on the server. */
export class Pages<T> {
  readonly #count: number;
  readonly #load: (page: number) => Promise<T>;
  readonly #host: PagesHost & Keeper<T>;
  readonly #held = new Map<number, T>();
  readonly #loading = new Set<number>();

  constructor(count: number, load: (page: number) => Promise<T>, host: PagesHost & Keeper<T>) {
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

  forget(which: (value: T, page: number) => boolean): void {
    for (const [page, value] of this.#held) {
      if (!which(value, page)) continue;
      this.#held.delete(page);
      this.#host.dropped?.(value);
    }
  }

  /** Loads a page ahead of its use, if there is room to. */
  want(page: number): void {
    const needless = page < 0 || page >= this.#count || this.#held.has(page) || this.#loading.has(page);
    if (needless || this.#loading.size >= AT_ONCE) return;
    this.#loading.add(page);
    this.#load(page).then((value) => {
      this.#loading.delete(page);
      this.#held.set(page, value);
      const old = [...this.#held.keys()].slice(0, -(this.#host.kept?.() ?? KEPT_PAGES));
      this.forget((_, held) => old.includes(held));
      this.#host.loaded();
    }, this.#host.failed);
  }
}
