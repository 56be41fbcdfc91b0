import type { Document, Extension } from '@hocuspocus/server';
import type { SeatConnection, SeatContext } from './seat.ts';

const MAX_STATE_CHARACTERS = 16 * 1024;

/** Whether a connection may speak for an awareness client. If so, it is the one whose leaving removes that client. */
function claim(document: Document, connection: SeatConnection, client: number): boolean {
  const own = document.getClients(connection);
  if (own.has(client)) return true;
  if (own.size > 0 || !document.hasConnection(connection)) return false;
  const holder: SeatConnection | undefined = document
    .getConnections()
    .find((other) => document.getClients(other).has(client));
  // The same person is back before their old socket has been found dead.
  if (holder && holder.context.seat.member.person.id !== connection.context.seat.member.person.id) return false;
  if (holder) document.getClients(holder).delete(client);
  own.add(client);
  return true;
}

/** Stamps who each presence belongs to, and drops what a connection says about anyone else. */
export function presence(): Extension<SeatContext> {
  return {
    async beforeHandleAwareness({ document, connection, states, removedClients }): Promise<void> {
      if (!connection) return;
      for (const client of removedClients)
        if (!document.getClients(connection).has(client)) removedClients.delete(client);
      for (const [client, state] of states) {
        if (JSON.stringify(state).length > MAX_STATE_CHARACTERS || !claim(document, connection, client))
          states.delete(client);
        else states.set(client, { ...state, person: connection.context.seat.member.person });
      }
    },
  };
}
