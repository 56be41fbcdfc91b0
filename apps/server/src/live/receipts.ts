import type { Extension } from '@hocuspocus/server';
import { ClientMessage, readMessage } from '@touchline/document';
import type { LogWriter } from '@touchline/store';
import type { Metrics } from '../operations/metrics.ts';
import { type SeatConnection, type SeatContext, tell } from './seat.ts';

export function stallMessage(cause: string): string {
  return `The server cannot write to its database (${cause})`;
}

export function tellOfStall(connection: SeatConnection, cause: string | undefined): void {
  if (cause === undefined || connection.context.seat.waiting === 0) return;
  tell(connection, { type: 'stalled', message: stallMessage(cause) });
}

/** Answers a flush once all that came before it is on disk. A connection's messages are handled in order. */
export function receipts(writer: LogWriter, metrics: Metrics): Extension<SeatContext> {
  return {
    async onStateless({ connection, payload }): Promise<void> {
      const { seat }: SeatContext = connection.context;
      const flush = readMessage(ClientMessage, payload);
      if (flush?.type !== 'flush' || seat.standing === 'refused') return;
      if ((flush.sent ?? 0) > seat.received) {
        // Something between us has lost a message. They keep the edit, and bring it again when they reconnect.
        seat.standing = 'refused';
        return connection.close();
      }
      if (seat.standing === 'behind') return;
      seat.waiting++;
      tellOfStall(connection, writer.stall);
      const note = metrics.receipts.startTimer();
      await writer.committed();
      note();
      seat.waiting--;
      if (!writer.isGone(connection.document.name)) tell(connection, { type: 'receipt', n: flush.n });
    },
  };
}
