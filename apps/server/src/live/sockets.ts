import type { IncomingMessage, Server } from 'node:http';
import type { Writable } from 'node:stream';
import type { WebSocketLike } from '@hocuspocus/server';
import { type WebSocket, WebSocketServer } from 'ws';
import { isCrossOrigin } from '../http/origin.ts';
import type { Services } from '../services.ts';
import { YJS_PREFIX, yjsOpener } from '../yjs/open.ts';
import { framed } from './framing.ts';
import { Intake } from './intake.ts';
import type { SocketHandler } from './lines.ts';

const PING_EVERY_MS = 10_000;
const SERVICE_RESTART = 1012;

function requestOf({ headers: given }: IncomingMessage, { config }: Services): Request {
  const headers = new Headers();
  for (const name of ['host', 'origin', 'cookie'] as const) if (given[name]) headers.set(name, given[name]);
  // No same-origin rule covers sockets, so another site's page gets in only with a token.
  if (isCrossOrigin(headers, config)) headers.delete('cookie');
  return new Request('http://touchline.invalid/collab', { headers });
}

/** A reader who has stalled is dropped, and syncs again on return. Otherwise their queue would grow without end. */
function bounded(socket: WebSocket, stream: Writable, maxBytes: number): WebSocketLike {
  return {
    get readyState() {
      return socket.readyState;
    },
    send(data) {
      if (stream.writableLength > maxBytes) socket.terminate();
      else if (socket.readyState === socket.OPEN) stream.write(framed(data as Uint8Array));
    },
    close: (code, reason) => socket.close(code, reason),
  };
}

export type SocketOpener = (socket: WebSocketLike) => SocketHandler;

async function openerFor(request: IncomingMessage, services: Services): Promise<SocketOpener | undefined> {
  const url = URL.parse(request.url ?? '', 'http://touchline.invalid');
  if (url?.pathname.startsWith(YJS_PREFIX)) return yjsOpener(url, services);
  if (url?.pathname !== '/collab') return undefined;
  return (socket) => services.rooms.connect(socket, requestOf(request, services));
}

function serve(socket: WebSocket, request: IncomingMessage, open: SocketOpener, { config, log }: Services): void {
  const connection = open(bounded(socket, request.socket, config.limits.messageBytes));
  const intake = new Intake(socket, connection, config.limits);
  let silentPings = 0;
  const heard = (): void => {
    silentPings = 0;
    connection.touch();
  };
  const pings = setInterval(() => {
    // Its silence is ours while we do not read it. If it is dead, the ping fails.
    if (socket.isPaused) heard();
    if (++silentPings > 2) socket.terminate();
    else socket.ping();
  }, PING_EVERY_MS);
  // Any byte counts: on a slow line, a pong waits behind a large update.
  request.socket.on('data', heard);
  socket.on('message', (data) => {
    if (Buffer.isBuffer(data)) intake.push(data);
  });
  socket.on('error', (err) => log.info({ err }, 'socket error'));
  socket.on('close', (code, reason) => {
    clearInterval(pings);
    intake.close(() => connection.handleClose({ code, reason: reason.toString() }));
  });
}

/** Serves `/collab` and `/yjs`, and returns a function that closes every socket. Hocuspocus's own server cannot shut down cleanly. */
export function acceptSockets(http: Server, services: Services): () => void {
  const sockets = new WebSocketServer({ noServer: true, maxPayload: services.config.limits.messageBytes });
  http.on('upgrade', (request, stream, head) => {
    stream.on('error', () => stream.destroy());
    void openerFor(request, services).then((open) => {
      if (open) sockets.handleUpgrade(request, stream, head, (socket) => serve(socket, request, open, services));
      else stream.end('HTTP/1.1 404 Not Found\r\nConnection: close\r\n\r\n');
    });
  });
  return () => {
    sockets.close();
    for (const socket of sockets.clients) socket.close(SERVICE_RESTART, 'The server is stopping');
  };
}
