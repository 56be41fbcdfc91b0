import type { Connection } from '@hocuspocus/server';
import type { ServerMessage } from '@touchline/document';
import type { Member } from '../accounts/caller.ts';

/** One person's connection to one document. */
export interface Seat {
  member: Member;
  /**
   * `behind`: one of their updates could not be applied yet, and they have been asked for their whole state.
   * `refused`: one was refused, and nothing that follows it can be applied. Only `good` earns receipts.
   */
  standing: 'good' | 'behind' | 'refused';
  /** How many updates and states have arrived. */
  received: number;
  /** Flushes that are waiting for a commit. */
  waiting: number;
  /** What they came in with, so that they can be admitted again. */
  ticket: { headers: Headers; token: string };
  /** The access version that was current before they were last admitted, and when that was. */
  admitted: { version: number; at: number };
  /** When they last called everyone. */
  calledAt?: number;
}

export interface SeatContext {
  seat: Seat;
}

export type SeatConnection = Connection<SeatContext>;

export function tell(connection: SeatConnection, message: ServerMessage): void {
  connection.sendStateless(JSON.stringify(message));
}
