import { HocuspocusProvider, HocuspocusProviderWebsocket, MessageType } from '@hocuspocus/provider';
import { type ClientMessage, readDenial, readMessage, ServerMessage } from '@touchline/document';
import { UserError } from '@touchline/model';
import { createDecoder, readVarString, readVarUint } from 'lib0/decoding';
import type { Awareness } from 'y-protocols/awareness';
import { messageYjsSyncStep1 } from 'y-protocols/sync';

export interface LinkTarget {
  /** The server's address, as for REST. */
  url: string;
  token: string;
  /** For Node 20, which has none of its own. */
  WebSocket?: unknown;
}

export interface LinkEvents {
  /** The server now has everything that this replica has, so a flush covers all of it. */
  caughtUp(): void;
  synced(): void;
  message(message: ServerMessage): void;
  /** The connection is gone, or was denied. It is tried again until the link is destroyed. */
  down(denial?: UserError): void;
}

const RETRY = { delay: 250, minDelay: 250, maxDelay: 3000, factor: 1.5 };
const RETRY_DENIED_MS = 3000;
/** The server echoes presence, which is renewed every 15 s, so a longer silence is a dead connection. */
const SILENCE_MS = 24_000;
const MESSAGE_TOO_BIG = 1009;

/** Sends no edit until the handshake has: it carries the whole backlog as one update, and earlier ones would overtake it. */
class OrderedProvider extends HocuspocusProvider {
  caughtUp = false;
  /** Updates and states on this connection, so that the server can tell if one has gone missing. */
  sent = 0;

  override documentUpdateHandler(update: Uint8Array, origin: unknown): void {
    if (!this.caughtUp || origin === this) return;
    this.sent++;
    super.documentUpdateHandler(update, origin);
  }

  override onMessage(event: MessageEvent): void {
    super.onMessage(event);
    const decoder = createDecoder(new Uint8Array(event.data));
    readVarString(decoder);
    if (readVarUint(decoder) !== MessageType.Sync || readVarUint(decoder) !== messageYjsSyncStep1) return;
    this.sent++;
    this.caughtUp = true;
    this.emit('caughtUp');
  }
}

/** One document's socket. Each document has its own, so that a proxy can keep a room on one server. */
export class Link {
  readonly #socket: HocuspocusProviderWebsocket;
  readonly #provider: OrderedProvider;
  #retry: ReturnType<typeof setTimeout> | undefined;

  constructor(target: LinkTarget, name: string, awareness: Awareness, events: LinkEvents) {
    this.#socket = new HocuspocusProviderWebsocket({
      url: `${target.url.replace(/^http/, 'ws')}/collab?document=${encodeURIComponent(name)}`,
      WebSocketPolyfill: target.WebSocket,
      messageReconnectTimeout: SILENCE_MS,
      ...RETRY,
    });
    const down = (denial?: UserError): void => {
      this.#provider.caughtUp = false;
      this.#provider.sent = 0;
      // Closing only the document leaves the socket open, and then nothing would ask for it again.
      this.#reconnectIn(denial ? RETRY_DENIED_MS : RETRY.delay);
      events.down(denial);
    };
    this.#provider = new OrderedProvider({
      name,
      token: target.token,
      document: awareness.doc,
      awareness,
      websocketProvider: this.#socket,
      onOpen: () => clearTimeout(this.#retry),
      onSynced: () => events.synced(),
      onAuthenticationFailed: ({ reason }) => down(readDenial(reason)),
      onStateless: ({ payload }) => {
        const message = readMessage(ServerMessage, payload);
        if (message) events.message(message);
      },
    });
    this.#provider.on('caughtUp', () => events.caughtUp());
    // `close` is also the server closing just this document; `disconnect` is also giving up on a silent socket.
    this.#provider.on('close', () => down());
    this.#provider.on('disconnect', ({ event }: { event: { code: number } }) => {
      this.#provider.onClose();
      const limit =
        'The unsent changes are over the limit of a socket message; the operator can raise --max-message-bytes';
      down(event.code === MESSAGE_TOO_BIG ? new UserError('limit', limit) : undefined);
    });
    this.#provider.attach();
  }

  get caughtUp(): boolean {
    return this.#provider.caughtUp;
  }

  send(message: ClientMessage): void {
    const counted = message.type === 'flush' ? { ...message, sent: this.#provider.sent } : message;
    if (this.caughtUp) this.#provider.sendStateless(JSON.stringify(counted));
  }

  /** Drops the socket without waiting for a peer that may never answer, and connects again. */
  reconnect(): void {
    if (this.#socket.status !== 'connected') return;
    this.#socket.onClose({ event: { code: 1000, reason: 'reconnecting' } });
  }

  destroy(): void {
    clearTimeout(this.#retry);
    this.#provider.destroy();
    // `ws` reports closing a socket that is still connecting as an error, after its listeners are gone.
    this.#socket.webSocket?.addEventListener('error', () => undefined);
    this.#socket.destroy();
  }

  #reconnectIn(ms: number): void {
    clearTimeout(this.#retry);
    this.#retry = setTimeout(() => this.reconnect(), ms);
  }
}
