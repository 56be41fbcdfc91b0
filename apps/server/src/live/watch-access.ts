import { setImmediate as breathe, setTimeout as sleep } from 'node:timers/promises';
import type { ServerMessage } from '@touchline/document';
import { accessChanges, accessVersion } from '@touchline/store';
import type { Services } from '../services.ts';
import { admitAgain } from './access.ts';
import type { RoomMap } from './room.ts';
import type { SeatConnection } from './seat.ts';

const LOOK_EVERY_MS = 150;
/** A session that runs out changes nothing in the database. */
const ADMIT_EVERY_MS = 60_000;
/** Of those, so many at a time, so that a real change never waits behind them. */
const ROUTINE_AT_ONCE = 10;
const MEMBERS_CHANGED: ServerMessage = { type: 'changed', topic: 'members' };

/** Keeps the rights of open sockets in step with the database, whichever process changes it. Runs until `signal`. */
export async function watchAccess(
  needs: Pick<Services, 'store' | 'sessions' | 'log'>,
  rooms: RoomMap,
  signal: AbortSignal,
): Promise<void> {
  let known: { version: number; changeOf(person: string): number } = { version: 0, changeOf: () => 0 };
  const look = async (): Promise<void> => {
    const version = await accessVersion(needs.store.db);
    if (version !== known.version) {
      known = { version, changeOf: await accessChanges(needs.store.db) };
      for (const { address, document } of rooms.values()) {
        if (address.sample === undefined) document.broadcastStateless(JSON.stringify(MEMBERS_CHANGED));
      }
    }
    const all: SeatConnection[] = [...rooms.values()].flatMap(({ document }) => document.getConnections());
    const changed = all.filter(
      ({ context: { seat } }) => known.changeOf(seat.member.person.id) > seat.admitted.version,
    );
    const old = all.filter(({ context: { seat } }) => performance.now() - seat.admitted.at > ADMIT_EVERY_MS);
    for (const connection of new Set([...changed, ...old.slice(0, ROUTINE_AT_ONCE)])) {
      await admitAgain(needs, connection, version);
      await breathe();
    }
  };
  let failing = false;
  while (!signal.aborted) {
    try {
      await look();
      failing = false;
    } catch (err) {
      if (!failing && !signal.aborted) needs.log.warn({ err }, 'the rights of open sockets could not be checked');
      failing = true;
    }
    await sleep(LOOK_EVERY_MS);
  }
}
