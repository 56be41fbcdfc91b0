import type { Extension } from '@hocuspocus/server';
import { ClientMessage, readMessage } from '@touchline/document';
import { can } from '@touchline/model';
import { type SeatConnection, type SeatContext, tell } from './seat.ts';

/** A key that is held down makes one call. */
const PAUSE_MS = 1000;

/** Passes on "follow me" to the others in a document, in the name of whoever is connected. */
export function calls(): Extension<SeatContext> {
  return {
    async onStateless({ connection, document, payload }): Promise<void> {
      const { seat }: SeatContext = connection.context;
      if (readMessage(ClientMessage, payload)?.type !== 'call' || !can(seat.member, 'call')) return;
      if (performance.now() - (seat.calledAt ?? -Infinity) < PAUSE_MS) return;
      seat.calledAt = performance.now();
      const by = seat.member.person;
      const others: SeatConnection[] = document.getConnections();
      for (const other of others)
        if (other.context.seat.member.person.id !== by.id) tell(other, { type: 'called', by });
    },
  };
}
