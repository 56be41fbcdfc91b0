import { ACCOUNT_TOKEN_PREFIX, RecordTable, taxonomyOfTable } from '@touchline/document';
import { documentName, type Limits, mainAddress, parseDocumentName, type Taxonomy } from '@touchline/model';
import * as Y from 'yjs';
import type { Api } from './api.ts';
import type { Device, Refusal } from './device.ts';
import { type DocumentHost, LiveDocument } from './live-document.ts';
import type { Outbox } from './outbox.ts';
import { type SaveState, worstState } from './save-state.ts';
import { Signal } from './signal.ts';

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
  readonly #outbox: Outbox | undefined;
  readonly #open = new Map<string, { document: LiveDocument; holders: number }>();
  #state: SaveState = worstState([]);
  #refusals: readonly Refusal[] = [];

  constructor(api: Api, { account, device, outbox, limits, WebSocket }: SessionOptions = {}) {
    this.api = api;
    this.#outbox = outbox;
    outbox?.changed.on(() => this.#update());
    this.#host = {
      target: { url: api.base, token: api.token ?? ACCOUNT_TOKEN_PREFIX + account, WebSocket },
      device,
      limits,
      keepRefusal: async (refusal) => {
        this.#setRefusals([...this.#refusals, refusal]);
        await device?.keepRefusal(refusal).catch((error) => console.warn('Refused work is only in memory', error));
      },
    };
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
    const entry = this.#open.get(name) ?? { document: this.#create(name, title), holders: 0 };
    this.#open.set(name, entry);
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

  /** Sends what earlier visits left unsent, in samples that nobody has opened again, and recalls refused work. */
  async resume(): Promise<void> {
    const { device } = this.#host;
    void this.#outbox?.send();
    for (const { document: name, title } of device?.unsent() ?? []) {
      const { document, release } = this.open(name, title);
      const turnedAway = (): boolean => document.denial?.kind === 'forbidden' && document.state.unsent === 0;
      document.changed.on(() => (document.synced || turnedAway()) && release());
    }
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

  async dismissRefusal(id: string): Promise<void> {
    this.#setRefusals(this.#refusals.filter((refusal) => refusal.id !== id));
    await this.#host.device?.dropRefusal(id);
  }

  /** For when the network has changed, and open sockets may be dead without knowing it. */
  reconnect(): void {
    for (const { document } of this.#open.values()) document.reconnect();
  }

  close(): void {
    this.#outbox?.close();
    for (const { document } of this.#open.values()) document.close();
    this.#open.clear();
    this.#update();
  }

  #create(name: string, title: string): LiveDocument {
    const document = new LiveDocument(name, title, this.#host);
    document.changed.on(() => this.#update());
    return document;
  }

  #setRefusals(refusals: readonly Refusal[]): void {
    this.#refusals = refusals;
    this.changed.emit();
  }

  #update(): void {
    for (const [name, { document, holders }] of this.#open) {
      if (holders > 0 || document.state.unsent > 0) continue;
      this.#open.delete(name);
      document.close();
    }
    const states = [...this.#open.values()].map(({ document }) => document.state);
    const state = worstState(this.#outbox ? [this.#outbox.state, ...states] : states);
    if (JSON.stringify(state) === JSON.stringify(this.#state)) return;
    this.#state = state;
    this.changed.emit();
  }
}
