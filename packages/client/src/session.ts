import { ACCOUNT_TOKEN_PREFIX, RecordTable, taxonomyOfTable } from '@touchline/document';
import { documentName, type Limits, mainAddress, parseDocumentName, randomId, type Taxonomy } from '@touchline/model';
import * as Y from 'yjs';
import { AfterRestore } from './after-restore.ts';
import type { Api } from './api.ts';
import type { Device, Refusal } from './device.ts';
import { type DocumentHost, LiveDocument } from './live-document.ts';
import type { Outbox } from './outbox.ts';
import { type SaveState, worstState } from './save-state.ts';
import { Signal } from './signal.ts';

/** A tab that is open and online has its receipts well within this time. */
const TAKE_OVER_MS = 1500;

export interface SessionOptions {
  /** In a browser, the id of the signed-in account. */
  account?: string;
  device?: Device;
  /** Its comments count among the changes that are not saved yet. */
  outbox?: Outbox;
  /** The server's, from the account. */
  limits?: Limits;
  WebSocket?: unknown;
}

export interface DocumentHandle {
  document: LiveDocument;
  /** The document stays connected in the background until its changes are saved. */
  release(): void;
}

/** Everything that one person has open on one server, and one save state for all of it. */
export class Session {
  readonly api: Api;
  /** `state` or `refusals` has changed. */
  readonly changed = new Signal();
  readonly #host: DocumentHost;
  readonly #afterRestore: AfterRestore | undefined;
  readonly #outbox: Outbox | undefined;
  readonly #open = new Map<string, { document: LiveDocument; holders: number }>();
  /** Project documents of restored projects, whose earlier copies have been looked through. */
  readonly #reviewed = new Set<string>();
  #state: SaveState = worstState([]);
  #refusals: readonly Refusal[] = [];
  /** How many changes other tabs have left without a receipt. */
  #unclaimed = 0;
  #takeOver: ReturnType<typeof setTimeout> | undefined;

  constructor(api: Api, { account, device, outbox, limits, WebSocket }: SessionOptions = {}) {
    this.api = api;
    this.#outbox = outbox;
    outbox?.changed.on(() => this.#update());
    this.#host = {
      target: { url: api.base, token: api.token ?? ACCOUNT_TOKEN_PREFIX + account, WebSocket },
      device,
      limits,
      keepRefusal: async (refusal) => void (await this.#keep(refusal)),
    };
    this.#afterRestore =
      device &&
      new AfterRestore({
        api,
        device,
        open: (name, title) => this.open(name, title),
        isOpen: (name) => this.#open.has(name),
        keep: (refusal) => this.#keep(refusal),
      });
  }

  /** The same object until it changes. */
  get state(): SaveState {
    return this.#state;
  }

  get refusals(): readonly Refusal[] {
    return this.#refusals;
  }

  /** Opens a project's or a sample's document, as named by REST. `title` is what messages call it. */
  open(name: string, title: string): DocumentHandle {
    return this.#hold(name, name, title);
  }

  /**
   * For when another tab may have changed what is on this device. Its unsent changes count as this session's, which sends
   * them unless that tab soon does: it may have been closed.
   */
  checkOtherTabs(): void {
    const { device } = this.#host;
    this.#unclaimed = this.#countUnclaimed();
    this.#update();
    clearTimeout(this.#takeOver);
    if (this.#unclaimed === 0) return;
    this.#takeOver = setTimeout(() => {
      const left = this.#state.status === 'offline' ? [] : (device?.unclaimed() ?? []);
      // A document that is open here was loaded before those changes were made, so each is loaded again beside it.
      for (const [name, title] of new Map(left.map(({ document, title }) => [document, title])))
        this.#send(randomId(), name, title);
      this.checkOtherTabs();
    }, TAKE_OVER_MS);
  }

  /** Sends what earlier visits left unsent, in samples that nobody has opened again, and recalls refused work. */
  async resume(): Promise<void> {
    const { device } = this.#host;
    void this.#outbox?.send();
    for (const { document: name, title } of device?.unsent() ?? []) this.#send(name, name, title);
    const stored = (await device?.refusals()) ?? [];
    this.#setRefusals([
      ...stored.filter(({ id }) => !this.#refusals.some((known) => known.id === id)),
      ...this.#refusals,
    ]);
  }

  /** The labels that refused work was made with, if this device has them. It needs no server. */
  async taxonomyOf(refusal: Refusal): Promise<Taxonomy | undefined> {
    const address = parseDocumentName(refusal.document);
    if (!address) return undefined;
    const name = documentName(mainAddress({ id: address.project, generation: address.generation }));
    const open = this.#open.get(name)?.document;
    if (open?.loaded) return taxonomyOfTable(open.table);
    const table = new RecordTable(new Y.Doc());
    (await this.#host.device?.open(name, refusal.title, table.doc))?.close();
    return table.size > 0 ? taxonomyOfTable(table) : undefined;
  }

  /** Makes again what a restore took away. False if some of it could not be made, and it then stays on offer. */
  async applyAgain(refusal: Refusal): Promise<boolean> {
    const whole = (await this.#afterRestore?.apply(refusal)) ?? false;
    if (whole) await this.dismissRefusal(refusal.id);
    return whole;
  }

  async dismissRefusal(id: string): Promise<void> {
    this.#setRefusals(this.#refusals.filter((refusal) => refusal.id !== id));
    await this.#host.device?.dropRefusal(id);
  }

  /** For when the network has changed, and open sockets may be dead without knowing it. */
  reconnect(): void {
    for (const { document } of this.#open.values()) document.reconnect();
  }

  close(): void {
    clearTimeout(this.#takeOver);
    this.#outbox?.close();
    for (const { document } of this.#open.values()) document.close();
    this.#open.clear();
    this.#update();
  }

  #hold(key: string, name: string, title: string): DocumentHandle {
    const entry = this.#open.get(key) ?? { document: this.#create(name, title), holders: 0 };
    this.#open.set(key, entry);
    entry.holders++;
    this.#update();
    let released = false;
    const release = (): void => {
      if (released) return;
      released = true;
      entry.holders--;
      this.#update();
    };
    return { document: entry.document, release };
  }

  /** Keeps a document open until the server has what this device's copy holds. */
  #send(key: string, name: string, title: string): void {
    const { document, release } = this.#hold(key, name, title);
    const turnedAway = (): boolean => document.denial?.kind === 'forbidden' && document.state.unsent === 0;
    document.changed.on(() => (document.synced || document.restoredAs !== undefined || turnedAway()) && release());
  }

  #create(name: string, title: string): LiveDocument {
    const document = new LiveDocument(name, title, this.#host);
    document.changed.on(() => this.#update());
    const address = parseDocumentName(name);
    if (address && address.sample === undefined && address.generation > 1) {
      const stop = document.changed.on(() => {
        if (!document.synced) return;
        stop();
        if (!this.#reviewed.has(name)) this.#afterRestore?.review(address.project, address.generation);
        this.#reviewed.add(name);
      });
    }
    return document;
  }

  async #keep(refusal: Refusal): Promise<boolean> {
    this.#setRefusals([...this.#refusals.filter(({ id }) => id !== refusal.id), refusal]);
    try {
      await this.#host.device?.keepRefusal(refusal);
      return true;
    } catch (error) {
      console.warn('Refused work is only in memory', error);
      return false;
    }
  }

  /** Whether a document that nobody holds can be closed. One that a restore has replaced is first handed on. */
  #letGo(document: LiveDocument): boolean {
    const [{ restoredAs }, project] = [document, parseDocumentName(document.name)?.project];
    if (restoredAs === undefined || project === undefined || !this.#afterRestore)
      return document.closed || document.state.unsent === 0;
    this.#afterRestore.remember(document.name, document.title, document.table.doc);
    this.#afterRestore.review(project, restoredAs);
    return true;
  }

  #countUnclaimed(): number {
    return this.#host.device?.unclaimed().reduce((total, { count }) => total + count, 0) ?? 0;
  }

  #setRefusals(refusals: readonly Refusal[]): void {
    this.#refusals = refusals;
    this.changed.emit();
  }

  #update(): void {
    for (const [name, { document, holders }] of this.#open) {
      if (holders > 0 || !this.#letGo(document)) continue;
      this.#open.delete(name);
      document.close();
    }
    const states = [...this.#open.values()].map(({ document }) => document.state);
    // Opening a document takes over its unclaimed changes.
    if (this.#unclaimed > 0) this.#unclaimed = this.#countUnclaimed();
    if (this.#unclaimed > 0) states.push({ status: 'saving', unsent: this.#unclaimed, kept: 'yes' });
    const state = worstState(this.#outbox ? [this.#outbox.state, ...states] : states);
    if (JSON.stringify(state) === JSON.stringify(this.#state)) return;
    this.#state = state;
    this.changed.emit();
  }
}
