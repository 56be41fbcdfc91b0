import { LAYOUT_VERSION } from '@touchline/document';
import { randomId } from '@touchline/model';
import * as idb from 'lib0/indexeddb';
import { IndexeddbPersistence, storeState } from 'y-indexeddb';
import type * as Y from 'yjs';
import type { Device, DeviceCopy, Refusal } from './device.ts';
import { Ledger, type LedgerEntry } from './ledger.ts';

const OPEN_TIMEOUT_MS = 10_000;
/** y-indexeddb adds a row on each load, and trims only while someone edits. */
const TRIM_ABOVE_ROWS = 50;

/** Resolves once the transaction, and therefore every earlier write to the same store, has finished. */
function inStore<T>(
  db: IDBDatabase,
  name: string,
  mode: IDBTransactionMode,
  use: (store: IDBObjectStore) => IDBRequest<T>,
): Promise<T> {
  return new Promise((resolve, reject) => {
    const transaction = db.transaction(name, mode);
    const request = use(transaction.objectStore(name));
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
  });
}

/** y-indexeddb never settles when opening fails. */
async function load(name: string, doc: Y.Doc): Promise<IndexeddbPersistence> {
  const persistence = new IndexeddbPersistence(name, doc);
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Error('IndexedDB does not answer')), OPEN_TIMEOUT_MS);
  });
  try {
    return await Promise.race([persistence._db.then(() => persistence.whenSynced), late]);
  } catch (error) {
    persistence.destroy().catch(() => undefined);
    throw error;
  } finally {
    clearTimeout(timer);
  }
}

/** Keeps one account's documents in IndexedDB, through y-indexeddb, and watches for the write errors that it hides. */
export class BrowserDevice implements Device {
  readonly #prefix: string;
  readonly #ledger: Ledger;
  /** This tab's own keys in the ledger. */
  readonly #visits = new Set<string>();
  /** For other tabs' keys, how many of their changes a copy opened here has inherited. */
  readonly #claimed = new Map<string, number>();

  constructor(account: string) {
    this.#prefix = `touchline:${LAYOUT_VERSION}:${account}`;
    this.#ledger = new Ledger(this.#prefix);
  }

  async open(document: string, title: string, doc: Y.Doc): Promise<DeviceCopy | undefined> {
    // Read before loading, so that every change counted here is in what gets loaded.
    const inherited = [...this.#ledger.entries()].filter(([, entry]) => entry.document === document);
    for (const [visit, { count }] of inherited) this.#claimed.set(visit, count);
    try {
      const persistence = await load(this.#databaseOf(document), doc);
      return this.#copy(persistence, await persistence._db, { document, title, count: 0 }, inherited);
    } catch (error) {
      console.warn('Touchline cannot keep changes on this device', error);
      return undefined;
    }
  }

  unsent(): LedgerEntry[] {
    return [...this.#ledger.entries().values()];
  }

  unclaimed(): LedgerEntry[] {
    const entries = this.#ledger.entries();
    // A count that has fallen has had a receipt, so what is counted from then on is new.
    for (const [visit, count] of this.#claimed)
      if ((entries.get(visit)?.count ?? 0) < count) this.#claimed.delete(visit);
    return [...entries].flatMap(([visit, entry]) => {
      const count = this.#visits.has(visit) ? 0 : entry.count - (this.#claimed.get(visit) ?? 0);
      return count > 0 ? { ...entry, count } : [];
    });
  }

  async documents(): Promise<string[]> {
    const names = (await indexedDB.databases()).flatMap(({ name }) => name ?? []);
    const start = this.#databaseOf('');
    return names.filter((name) => name.startsWith(start)).map((name) => name.slice(start.length));
  }

  async remove(document: string): Promise<void> {
    await idb.deleteDB(this.#databaseOf(document));
  }

  refusals(): Promise<Refusal[]> {
    return this.#inRefusals('readonly', (store) => store.getAll());
  }

  async keepRefusal(refusal: Refusal): Promise<void> {
    await this.#inRefusals('readwrite', (store) => store.put(refusal, refusal.id));
  }

  dropRefusal(id: string): Promise<void> {
    return this.#inRefusals('readwrite', (store) => store.delete(id));
  }

  async forget(): Promise<void> {
    const needed = new Set(this.unsent().map(({ document }) => document));
    const spare = (await this.documents()).filter((document) => !needed.has(document));
    await Promise.all(spare.map((document) => this.remove(document)));
  }

  #databaseOf(document: string): string {
    return `${this.#prefix}:document:${document}`;
  }

  async #inRefusals<T>(mode: IDBTransactionMode, use: (store: IDBObjectStore) => IDBRequest<T>): Promise<T> {
    const db = await idb.openDB(`${this.#prefix}:refused`, (fresh) => fresh.createObjectStore('refused'));
    return inStore(db, 'refused', mode, use).finally(() => db.close());
  }

  #copy(
    persistence: IndexeddbPersistence,
    db: IDBDatabase,
    blank: LedgerEntry,
    inherited: [string, LedgerEntry][],
  ): DeviceCopy {
    const { doc } = persistence;
    const visit = randomId();
    this.#visits.add(visit);
    let broken = false;
    const fail = (): void => {
      broken = true;
    };
    const store = (update: Uint8Array, origin: unknown): void => {
      try {
        persistence._storeUpdate(update, origin);
      } catch {
        fail();
      }
    };
    db.addEventListener('abort', fail);
    doc.off('update', persistence._storeUpdate);
    doc.on('update', store);
    inStore(db, 'updates', 'readonly', (updates) => updates.count())
      .then((rows) => (rows > TRIM_ABOVE_ROWS ? storeState(persistence) : undefined))
      .catch(fail);

    const close = (): void => {
      doc.off('update', store);
      persistence.destroy().catch(fail);
    };
    const settleInherited = (): void => {
      const now = this.#ledger.entries();
      // A count that has changed belongs to a tab that is still open, and that tab settles it.
      for (const [key, entry] of inherited) {
        if (now.get(key)?.count !== entry.count) continue;
        this.#ledger.note(key, blank);
        this.#claimed.delete(key);
      }
    };
    return {
      inherited: inherited.reduce((total, [, entry]) => total + entry.count, 0),
      keep: async (count) => {
        const noted = this.#ledger.note(visit, { ...blank, count });
        // The caller hears of an edit before `store` does, and this must queue behind that write.
        await Promise.resolve();
        await inStore(db, 'updates', 'readwrite', (updates) => updates.count()).catch(fail);
        return noted && !broken;
      },
      settleInherited,
      discard: async () => {
        doc.off('update', store);
        await inStore(db, 'updates', 'readwrite', (updates) => updates.clear()).catch(fail);
        this.#ledger.note(visit, blank);
        settleInherited();
        close();
      },
      close,
    };
  }
}
