import { type Presence, StampedPresence } from '@touchline/document';
import type { Awareness } from 'y-protocols/awareness';
import { Signal } from './signal.ts';

export interface Peer extends StampedPresence {
  /** One per tab: a person can be here twice. */
  client: number;
  /** When this playhead arrived, by `performance.now()`. While playing it has since moved on at `rate`. */
  playheadSince: number;
}

const SEND_EVERY_MS = 50;

/** Who else has a document open, and what we show them. */
export class Peers {
  readonly changed = new Signal();
  /** A newcomer knows only where a moving playhead started: show it again. */
  readonly joined = new Signal();
  #awareness: Awareness | undefined;
  #peers = new Map<number, Peer>();
  #list: readonly Peer[] = [];
  #mine: Presence = {};
  #timer: ReturnType<typeof setTimeout> | undefined;
  #waiting = false;

  /** The same array until someone changes. */
  get list(): readonly Peer[] {
    return this.#list;
  }

  /** For bindings that keep a field of their own in it, such as a text editor's caret. */
  get awareness(): Awareness | undefined {
    return this.#awareness;
  }

  /** Changes some fields of our own presence; `undefined` clears one. Sent at most 20 times a second. */
  show(presence: Presence): void {
    this.#mine = { ...this.#mine, ...presence };
    if (this.#timer === undefined) this.announce();
    else this.#waiting = true;
  }

  /** Needed after each reconnection: the server ignores a state whose clock it has already seen. */
  announce(): void {
    this.#awareness?.setLocalState({ ...this.#awareness.getLocalState(), ...this.#mine });
    this.#waiting = false;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#timer = undefined;
      if (this.#waiting) this.announce();
    }, SEND_EVERY_MS);
  }

  bind(awareness: Awareness | undefined): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#awareness = awareness;
    this.#peers = new Map();
    this.#publish();
    awareness?.on('change', ({ added, updated, removed }: Record<'added' | 'updated' | 'removed', number[]>) => {
      const others = [...added, ...updated, ...removed].filter((client) => client !== awareness.clientID);
      if (others.length === 0 || awareness !== this.#awareness) return;
      for (const client of others) this.#read(awareness, client);
      this.#publish();
      if (added.some((client) => client !== awareness.clientID)) this.joined.emit();
    });
  }

  #read(awareness: Awareness, client: number): void {
    const state = StampedPresence.safeParse(awareness.getStates().get(client)).data;
    if (!state) {
      this.#peers.delete(client);
      // Forget their clock too, or their unchanged state is ignored when we reconnect.
      if (!awareness.getStates().has(client)) awareness.meta.delete(client);
      return;
    }
    const old = this.#peers.get(client);
    const same = old?.playhead?.at === state.playhead?.at && old?.playhead?.rate === state.playhead?.rate;
    this.#peers.set(client, { ...state, client, playheadSince: old && same ? old.playheadSince : performance.now() });
  }

  #publish(): void {
    this.#list = [...this.#peers.values()];
    this.changed.emit();
  }
}
