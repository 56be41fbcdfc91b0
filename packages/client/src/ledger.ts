import * as z from 'zod';

const Entry = z.object({ document: z.string(), title: z.string(), count: z.int() });
export type LedgerEntry = z.infer<typeof Entry>;

/**
 * Which documents on this device hold changes without a receipt, and how many. It is in localStorage because that is
 * written synchronously, and each visit has its own key so that tabs never overwrite each other's count.
 */
export class Ledger {
  readonly #prefix: string;

  constructor(prefix: string) {
    this.#prefix = `${prefix}:unsent:`;
  }

  /** By visit. Empty where storage is blocked, since nothing can have been noted there. */
  entries(): Map<string, LedgerEntry> {
    const entries = new Map<string, LedgerEntry>();
    try {
      for (const key of Object.keys(localStorage).filter((name) => name.startsWith(this.#prefix))) {
        const entry = Entry.safeParse(JSON.parse(localStorage.getItem(key) ?? 'null')).data;
        if (entry) entries.set(key.slice(this.#prefix.length), entry);
      }
    } catch (error) {
      console.warn('Touchline cannot read this browser’s storage', error);
    }
    return entries;
  }

  /** False when the browser would not store it. */
  note(visit: string, entry: LedgerEntry): boolean {
    try {
      if (entry.count === 0) localStorage.removeItem(this.#prefix + visit);
      else localStorage.setItem(this.#prefix + visit, JSON.stringify(entry));
      return true;
    } catch {
      return false;
    }
  }
}
