import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { MessageType } from '@hocuspocus/server';
import * as encoding from 'lib0/encoding';
import { WebSocket } from 'ws';
import * as Y from 'yjs';
import type { Site } from './server.ts';

type Part = number | string | Uint8Array;

function encode(...parts: Part[]): Uint8Array {
  return encoding.encode((encoder) => {
    for (const part of parts) {
      if (typeof part === 'number') encoding.writeVarUint(encoder, part);
      else if (typeof part === 'string') encoding.writeVarString(encoder, part);
      else encoding.writeVarUint8Array(encoder, part);
    }
  });
}

function writing(map: string, key: string, value: unknown): Uint8Array {
  const doc = new Y.Doc();
  doc.getMap(map).set(key, JSON.stringify(value));
  return Y.encodeStateAsUpdate(doc);
}

export const sync = {
  ask: [0, encode(0)],
  state: (update: Uint8Array): Part[] => [1, update],
  update: (update: Uint8Array): Part[] => [2, update],
};
export const stateless = (message: object): Part[] => [JSON.stringify(message)];
export const awareness = (state: object): Uint8Array => encode(1, randomInt(2 ** 31), 1, JSON.stringify(state));
export const eventUpdate = (id: string): Uint8Array =>
  writing('records', id, { kind: 'event', label: '@action:shot', time: { at: 5 }, order: 9 });
export const labelUpdate = (name: string): Uint8Array =>
  writing('records', `@action:${name}`, { kind: 'label', color: '#112233', name, order: 9 });

/** One document's socket, frame by frame, with none of a client's manners. */
export class Wire {
  /** What the server has sent, each byte as a character, without the document's name. */
  readonly frames: string[] = [];
  readonly #socket: WebSocket;
  readonly #document: string;
  #flushes = 1000;

  private constructor(socket: WebSocket, document: string) {
    this.#socket = socket;
    this.#document = document;
    socket.on('message', (data: Buffer) => this.frames.push(data.subarray(encode(document).length).toString('latin1')));
  }

  /** Resolves when the server has let it in, or has said no. */
  static async open(
    site: Site,
    document: string,
    { token, browser }: { token?: string; browser?: { id: string; cookie: string } },
  ): Promise<Wire> {
    const headers = browser ? { cookie: browser.cookie } : {};
    const socket = new WebSocket(`${site.url.replace('http', 'ws')}/collab`, { headers });
    const wire = new Wire(socket, document);
    await once(socket, 'open');
    wire.send(MessageType.Auth, 0, token ?? `account:${browser?.id}`);
    await wire.#until(() => wire.frames.length > 0);
    await wire.settled();
    return wire;
  }

  get admitted(): boolean {
    return this.#got(MessageType.Auth, 2);
  }

  get closed(): boolean {
    return this.#got(MessageType.CLOSE);
  }

  heard(text: string): boolean {
    return this.frames.some((frame) => frame.includes(text));
  }

  send(type: number, ...parts: Part[]): void {
    this.#socket.send(encode(this.#document, type, ...parts));
  }

  /** Reads nothing more, as a frozen program would. */
  stall(): void {
    this.#socket.on('error', () => undefined).pause();
  }

  /** Resolves when the server has dealt with all that was sent. */
  async settled(): Promise<void> {
    const n = this.#flushes++;
    this.send(MessageType.Stateless, ...stateless({ type: 'flush', n }));
    this.#socket.ping();
    await once(this.#socket, 'pong');
    await this.#until(() => !this.admitted || this.closed || this.heard('"refused"') || this.heard(`"n":${n}`));
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.#socket.close();
    await once(this.#socket, 'close');
  }

  #got(...start: number[]): boolean {
    return this.frames.some((frame) => frame.startsWith(String.fromCharCode(...start)));
  }

  async #until(done: () => boolean): Promise<void> {
    while (!done()) await once(this.#socket, 'message');
  }
}
