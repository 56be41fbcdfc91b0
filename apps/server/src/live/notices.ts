import type { ServerMessage } from '@touchline/document';
import type { Notice } from '../cluster/news.ts';
import type { Room, RoomMap } from './room.ts';
import { type SeatConnection, tell } from './seat.ts';

function tellThose(room: Room | undefined, meant: (person: string) => boolean, message: ServerMessage): void {
  const connections: SeatConnection[] = room?.document.getConnections() ?? [];
  for (const connection of connections) if (meant(connection.context.seat.member.person.id)) tell(connection, message);
}

/** Passes a notice to those on this server whom it concerns. */
export function deliver(rooms: RoomMap, notice: Exclude<Notice, { type: 'logged' }>): void {
  if (notice.type === 'called') {
    const { document, by } = notice;
    tellThose(rooms.get(document), (person) => person !== by.id, { type: 'called', by });
    return;
  }
  const message: ServerMessage = { type: 'changed', topic: notice.topic };
  if (notice.type === 'changed') {
    rooms.get(notice.document)?.document.broadcastStateless(JSON.stringify(message));
    return;
  }
  const people = new Set(notice.people);
  for (const room of rooms.values()) {
    if (room.address.sample === undefined) tellThose(room, (person) => people.has(person), message);
  }
}
