import { WebSocket } from 'ws';
import { WebsocketProvider } from 'y-websocket';
import * as Y from 'yjs';
import type { Site } from './server.ts';

/** The real y-websocket client, in a room of `/yjs`. */
export class StockClient {
  readonly doc = new Y.Doc();
  readonly provider: WebsocketProvider;
  /** True once it has synced; false if it is turned away first. */
  readonly opened: Promise<boolean>;
  /** Set when it has given up. */
  closed: { code: number; reason: string } | undefined;
  /** The server's whole message, which the client would print. */
  told = '';

  constructor(site: Site, room: string, params: Record<string, string>, cookie?: string) {
    class Socket extends WebSocket {
      constructor(url: string) {
        super(url, { headers: cookie ? { cookie } : {} });
      }
    }
    const options = { params, disableBc: true, WebSocketPolyfill: Socket, maxBackoffTime: 200 };
    this.provider = Reflect.construct(WebsocketProvider, [
      `${site.url.replace('http', 'ws')}/yjs`,
      room,
      this.doc,
      options,
    ]);
    this.provider.messageHandlers[2] = (_encoder, { arr }) => {
      this.told = Buffer.from(arr).toString();
    };
    this.opened = new Promise((resolve) => {
      this.provider.once('sync', () => resolve(true));
      this.provider.once('closed', (event) => {
        this.closed = event;
        resolve(false);
      });
    });
  }

  [Symbol.dispose](): void {
    this.provider.destroy();
    this.doc.destroy();
  }
}
