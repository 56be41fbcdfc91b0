import { Editor, generationIn, newDocument, RecordTable, type ServerMessage, Topic } from '@touchline/document';
import { type Limits, type Person, randomId, UserError } from '@touchline/model';
import { Awareness } from 'y-protocols/awareness';
import type * as Y from 'yjs';
import type { Device, DeviceCopy, Refusal } from './device.ts';
import { Link, type LinkTarget } from './link.ts';
import { Peers } from './peers.ts';
import { Receipts } from './receipts.ts';
import type { SaveState } from './save-state.ts';
import { Signal } from './signal.ts';

export interface DocumentHost {
  target: LinkTarget;
  device?: Device;
  limits?: Limits;
  /** Resolves once the refused work is safe elsewhere. */
  keepRefusal(refusal: Refusal): Promise<void>;
}

/** One Yjs document, kept in step with the server and with this device. Its table, editor and peers never change. */
export class LiveDocument {
  readonly name: string;
  /** What messages call it. */
  readonly title: string;
  readonly table = new RecordTable(newDocument());
  readonly editor: Editor;
  readonly peers = new Peers();
  /** `state`, `loaded` or `synced` has changed. */
  readonly changed = new Signal();
  /** Something read through REST is out of date. Sent for every topic after a reconnection too. */
  readonly stale = new Signal<Topic>();
  /** The server took an edit, and has something to say about it. */
  readonly warned = new Signal<string>();
  /** The server is back after having been away. */
  readonly reconnected = new Signal();
  /** Someone asks everyone here to follow them. */
  readonly called = new Signal<Person>();
  readonly #host: DocumentHost;
  readonly #receipts = new Receipts();
  #link: Link | undefined;
  #copy: DeviceCopy | undefined;
  #inherited = 0;
  #kept = { upTo: 0, failed: false };
  #connection: 'connecting' | 'up' | 'down' = 'connecting';
  #denial: UserError | undefined;
  #stall: string | undefined;
  #untoldRefusal: UserError | undefined;
  #synced = false;
  #flushQueued = false;
  #closed = false;

  constructor(name: string, title: string, host: DocumentHost) {
    this.name = name;
    this.title = title;
    this.#host = host;
    this.editor = new Editor(this.table, host.limits);
    this.#countEdits(this.table.doc);
    void this.#start();
  }

  /** It has had the server's state at least once. */
  get synced(): boolean {
    return this.#synced;
  }

  /** There is something to show and edit, from the server or from this device. */
  get loaded(): boolean {
    return this.#synced || this.table.size > 0;
  }

  get closed(): boolean {
    return this.#closed;
  }

  get denial(): UserError | undefined {
    return this.#denial;
  }

  /** The generation that has replaced this one's, once the server has said so. Nothing is sent from then on. */
  get restoredAs(): number | undefined {
    return this.#denial && generationIn(this.#denial);
  }

  get state(): SaveState {
    const { unsent, made } = this.#receipts;
    const safe = this.#kept.failed || !this.#copy ? 'no' : this.#kept.upTo < made ? 'writing' : 'yes';
    const base = { unsent, kept: unsent === 0 ? 'yes' : safe } as const;
    if (this.#denial)
      return { ...base, status: 'denied', problem: { kind: this.#denial.kind, message: this.#denial.message } };
    if (this.#connection === 'down') return { ...base, status: 'offline' };
    if (unsent === 0) return { ...base, status: this.#connection === 'up' ? 'saved' : 'connecting' };
    if (this.#stall) return { ...base, status: 'stalled', problem: { kind: 'unavailable', message: this.#stall } };
    return { ...base, status: 'saving' };
  }

  /** Resolves when every change so far is on the server's disk. Waits while offline; rejects on a refusal. */
  saved(): Promise<void> {
    const refusal = this.restoredAs === undefined ? this.#untoldRefusal : this.#denial;
    this.#untoldRefusal = undefined;
    if (refusal) return Promise.reject(refusal);
    if (this.#closed && this.#receipts.unsent > 0) return Promise.reject(this.#closedError());
    return this.#receipts.wait();
  }

  /** Asks the others here to follow us. */
  call(): void {
    this.#link?.send({ type: 'call' });
  }

  reconnect(): void {
    this.#link?.reconnect();
  }

  close(): void {
    if (this.#closed) return;
    this.#closed = true;
    this.#disconnect();
    this.#copy?.close();
    this.#receipts.fail(this.#closedError());
    this.changed.emit();
  }

  #closedError(): UserError {
    return new UserError('unavailable', `${this.title} was closed with ${this.#receipts.unsent} changes not saved`);
  }

  /** From a document's first moment: an edit made while it is still connecting needs a receipt like any other. */
  #countEdits(doc: Y.Doc): void {
    doc.on('update', (_update: Uint8Array, _origin: unknown, _doc: Y.Doc, { local }: Y.Transaction) => {
      if (local) this.#onEdit();
    });
  }

  async #start(): Promise<void> {
    const { doc } = this.table;
    const copy = await this.#host.device?.open(this.name, this.title, doc);
    if (this.#closed) return copy?.close();
    this.#copy = copy;
    this.#receipts.add(copy?.inherited ?? 0);
    this.#inherited = copy?.inherited ? this.#receipts.made : 0;
    this.#kept = { upTo: this.#receipts.made, failed: false };
    this.#connect(doc);
    this.changed.emit();
  }

  #connect(doc: Y.Doc): void {
    const awareness = new Awareness(doc);
    this.peers.bind(awareness);
    this.#link = new Link(this.#host.target, this.name, awareness, {
      caughtUp: () => this.#link?.send({ type: 'flush', n: this.#receipts.made }),
      synced: () => {
        const again = this.#connection === 'down' || this.#synced;
        [this.#connection, this.#synced, this.#denial] = ['up', true, undefined];
        this.peers.announce();
        this.changed.emit();
        if (!again) return;
        this.reconnected.emit();
        for (const topic of Topic.options) this.stale.emit(topic);
      },
      message: (message) => this.#onMessage(message),
      down: (denial) => {
        [this.#connection, this.#stall] = ['down', undefined];
        this.#denial = denial ?? this.#denial;
        if (denial && denial.kind !== 'unavailable') this.#receipts.fail(denial);
        if (this.#link && this.restoredAs !== undefined) this.#disconnect();
        // Someone who was removed will never be let in, so their browser offers the work as a file. A script keeps it.
        if (denial?.kind === 'forbidden' && this.#host.device && this.#link && this.#receipts.unsent > 0)
          void this.#rebuild(denial);
        this.changed.emit();
      },
    });
  }

  #disconnect(): void {
    this.#link?.destroy();
    this.#link = undefined;
    this.peers.bind(undefined);
  }

  #onEdit(): void {
    this.#receipts.add(1);
    this.#keep();
    this.changed.emit();
    if (this.#flushQueued) return;
    this.#flushQueued = true;
    queueMicrotask(() => {
      this.#flushQueued = false;
      this.#link?.send({ type: 'flush', n: this.#receipts.made });
    });
  }

  #keep(): void {
    const { made, unsent } = this.#receipts;
    void this.#copy?.keep(Math.min(unsent, made - this.#inherited)).then((written) => {
      this.#kept = { upTo: Math.max(made, this.#kept.upTo), failed: !written };
      this.changed.emit();
    });
  }

  #onMessage(message: ServerMessage): void {
    if (message.type === 'changed') this.stale.emit(message.topic);
    if (message.type === 'called') this.called.emit(message.by);
    if (message.type === 'refused') void this.#rebuild(new UserError(message.kind, message.message));
    if (message.type === 'warning') this.warned.emit(message.message);
    if (message.type === 'stalled') this.#stall = message.message;
    if (message.type === 'receipt') {
      this.#stall = undefined;
      this.#receipts.confirm(message.n);
      if (this.#inherited > 0) this.#copy?.settleInherited();
      this.#inherited = 0;
      this.#keep();
    }
    this.changed.emit();
  }

  /** A refused update would be sent again for ever, and blocks all that follow it. So start from the server's state. */
  async #rebuild(error: UserError): Promise<void> {
    this.#disconnect();
    this.#connection = 'connecting';
    const records = this.table.everything();
    // With nothing unsent, it held only an edit of someone else's that a crash took from the server.
    const mine = this.#receipts.unsent > 0;
    if (mine && !this.#receipts.fail(error)) this.#untoldRefusal = error;
    this.#receipts.abandon();
    this.#synced = false;
    const doc = newDocument();
    this.#countEdits(doc);
    this.table.replaceDocument(doc);
    if (mine) {
      await this.#host.keepRefusal({
        id: randomId(),
        document: this.name,
        title: this.title,
        message: error.message,
        records,
      });
    }
    await this.#copy?.discard();
    await this.#start();
  }
}
