import { once } from 'node:events';
import { MessageType } from '@hocuspocus/server';
import * as encoding from 'lib0/encoding';
import { WebSocket } from 'ws';
import { messageYjsUpdate } from 'y-protocols/sync';
import * as Y from 'yjs';
import type { Venue } from './venues.ts';

/** What a crowd has measured, in milliseconds. Only what was sent between `from` and `to` counts. */
export class Tally {
  from = Infinity;
  to = Infinity;
  readonly toPeer: number[] = [];
  readonly toReceipt: number[] = [];
  readonly cursorAges: number[] = [];
  /** When each edit was made, by its number. */
  readonly made: number[] = [];
  /** Edits that watchers have yet to get, and receipts that are yet to come. */
  awaited = 0;

  counts(sent: number): boolean {
    return sent >= this.from && sent < this.to;
  }
}

function encode(...parts: (number | string | Uint8Array)[]): Uint8Array {
  return encoding.encode((encoder) => {
    for (const part of parts) {
      if (typeof part === 'number') encoding.writeVarUint(encoder, part);
      else if (typeof part === 'string') encoding.writeVarString(encoder, part);
      else encoding.writeVarUint8Array(encoder, part);
    }
  });
}

/** A light client. It speaks the real protocol, but keeps only its own edits, and reads others' only if it is a watcher. */
export class Editor {
  readonly #venue: Venue;
  readonly #name: string;
  readonly #tally: Tally;
  readonly #socket: WebSocket;
  readonly #doc = new Y.Doc();
  readonly #own = new Set<number>();
  readonly #cursors = new Map<string, number>();
  #clock = 0;

  constructor(venue: Venue, url: string, name: string, tally: Tally, watches: boolean) {
    [this.#venue, this.#name, this.#tally] = [venue, name, tally];
    this.#socket = new WebSocket(url);
    this.#doc.on('update', (update: Uint8Array) => this.#send(MessageType.Sync, messageYjsUpdate, update));
    const start = encode(name).length;
    this.#socket.on('message', (frame: Buffer) => {
      if (frame[start] === MessageType.Stateless) this.#onReceipt(frame.toString('latin1', start));
      else if (watches && frame[start] === MessageType.Sync) this.#onEdits(frame.toString('latin1', start));
      else if (watches && frame[start] === MessageType.Awareness) this.#onCursors(frame.toString('latin1', start));
    });
  }

  async join(): Promise<void> {
    await once(this.#socket, 'open');
    if (this.#venue.kind === 'relay') return;
    this.#send(MessageType.Auth, 0, this.#venue.token);
    await once(this.#socket, 'message');
  }

  /** `watchers` is how many others will note its arrival. */
  edit(watchers: number): void {
    const tally = this.#tally;
    const n = tally.made.push(performance.now()) - 1;
    const record = { kind: 'event', label: '@action:pass', time: { at: n * 40 }, order: n };
    this.#own.add(n);
    this.#doc.getMap('records').set(crypto.randomUUID().slice(-14), JSON.stringify(record));
    tally.awaited += watchers;
    if (this.#venue.kind !== 'touchline') return;
    tally.awaited++;
    this.#send(MessageType.Stateless, JSON.stringify({ type: 'flush', n }));
  }

  moveCursor(): void {
    const { clientID } = this.#doc;
    const state = JSON.stringify({ pointer: { lane: String(clientID), at: Math.round(performance.now()) } });
    this.#send(MessageType.Awareness, encode(1, clientID, ++this.#clock, state));
  }

  leave(): void {
    this.#socket.terminate();
  }

  #send(...parts: Parameters<typeof encode>): void {
    this.#socket.send(encode(this.#name, ...parts));
  }

  #arrived(n: number, times: number[]): void {
    const made = this.#tally.made[n] ?? Number.NaN;
    this.#tally.awaited--;
    if (this.#tally.counts(made)) times.push(performance.now() - made);
  }

  #onReceipt(text: string): void {
    const n = /"receipt","n":(\d+)/.exec(text)?.[1];
    if (n !== undefined) this.#arrived(Number(n), this.#tally.toReceipt);
  }

  #onEdits(text: string): void {
    for (const [, n] of text.matchAll(/"order":(\d+)/g))
      if (!this.#own.has(Number(n))) this.#arrived(Number(n), this.#tally.toPeer);
  }

  /** A cursor is at its oldest just before the next replaces it. */
  #onCursors(text: string): void {
    for (const [, who = '', at] of text.matchAll(/"lane":"(\d+)","at":(\d+)/g)) {
      const shown = this.#cursors.get(who);
      if (shown !== undefined && this.#tally.counts(shown)) this.#tally.cursorAges.push(performance.now() - shown);
      this.#cursors.set(who, Number(at));
    }
  }
}
