import type { Extension } from '@hocuspocus/server';
import { ClientMessage, readMessage } from '@touchline/document';
import { can, type Person } from '@touchline/model';
import type { SeatContext } from './seat.ts';

/** A key that is held down makes one call. */
const PAUSE_MS = 1000;

/** Passes on "follow me" to the others in a document, in the name of whoever is connected. */
export function calls(passOn: (document: string, by: Person) => void): Extension<SeatContext> {
  return {
    async onStateless({ connection, document, payload }): Promise<void> {
      const { seat }: SeatContext = connection.context;
      if (readMessage(ClientMessage, payload)?.type !== 'call' || !can(seat.member, 'call')) return;
      if (performance.now() - (seat.calledAt ?? -Infinity) < PAUSE_MS) return;
      seat.calledAt = performance.now();
      passOn(document.name, seat.member.person);
    },
  };
}
