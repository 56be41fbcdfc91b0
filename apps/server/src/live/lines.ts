import { type Extension, type Hocuspocus, MessageType, type WebSocketLike } from '@hocuspocus/server';
import * as decoding from 'lib0/decoding';
import type { Room, RoomMap } from './room.ts';
import { type SeatConnection, type SeatContext, tell } from './seat.ts';

/** What speaks with a socket: Hocuspocus, or a bridge to it. */
export interface SocketHandler {
  touch(): void;
  handleMessage(frame: Uint8Array): void;
  handleClose(event: { code: number; reason: string }): void;
  /** Resolves when the messages so far have been dealt with. */
  handled(): Promise<unknown>;
  warn(message: string): void;
}

export type Connect = (socket: WebSocketLike, request: Request) => SocketHandler;

/** The documents that one socket has open, by the address on their frames. */
interface Line {
  seats: Map<string, { connection: SeatConnection; room: Room }>;
  /** The last presence that came while its sender was still being let in. */
  early?: { address: string; update: Uint8Array };
}

/** Undefined for any other frame. */
function presenceIn(frame: Uint8Array): Line['early'] {
  const decoder = decoding.createDecoder(frame);
  const address = decoding.readVarString(decoder);
  if (decoding.readVarUint(decoder) !== MessageType.Awareness) return undefined;
  return { address, update: decoding.readVarUint8Array(decoder) };
}

/** Connects sockets to Hocuspocus, and takes their presence straight to the room instead. */
export class Lines implements Extension<SeatContext> {
  readonly #rooms: RoomMap;
  readonly #lines = new WeakMap<WebSocketLike, Line>();

  constructor(rooms: RoomMap) {
    this.#rooms = rooms;
  }

  readonly connected: Extension<SeatContext>['connected'] = async ({ connection, documentName }) => {
    const [line, room] = [this.#lines.get(connection.webSocket), this.#rooms.get(documentName)];
    if (!line || !room?.document.hasConnection(connection)) return;
    const address = connection.messageAddress;
    line.seats.set(address, { connection, room });
    connection.onClose(() => {
      line.seats.delete(address);
      room.presences.leave(connection);
    });
    room.presences.greet(connection);
    if (line.early?.address === address) this.#show(line, connection.webSocket, () => line.early);
  };

  connect(hocuspocus: Hocuspocus<SeatContext>, socket: WebSocketLike, request: Request): SocketHandler {
    const line: Line = { seats: new Map() };
    this.#lines.set(socket, line);
    const inner = hocuspocus.handleConnection(socket, request);
    const connections = (): SeatConnection[] => Array.from(line.seats.values(), ({ connection }) => connection);
    return {
      touch: () => inner.touch(),
      handleClose: (event) => inner.handleClose(event),
      handleMessage: (frame) => {
        if (!this.#show(line, socket, () => presenceIn(frame))) inner.handleMessage(frame);
      },
      handled: () => Promise.all(connections().map((connection) => connection.waitForPendingMessages())),
      warn(message) {
        for (const connection of connections()) tell(connection, { type: 'warning', message });
      },
    };
  }

  /** False if there was no presence to read. A frame that cannot be read ends the socket. */
  #show(line: Line, socket: WebSocketLike, read: () => Line['early']): boolean {
    try {
      const presence = read();
      if (!presence) return false;
      const seat = line.seats.get(presence.address);
      line.early = seat ? undefined : presence;
      seat?.room.presences.take(seat.connection, presence.update);
    } catch {
      socket.close(1007, 'A message could not be read');
    }
    return true;
  }
}
