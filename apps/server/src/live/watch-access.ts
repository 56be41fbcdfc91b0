import { setTimeout as sleep } from 'node:timers/promises';
import { accessVersion } from '@touchline/store';
import type { Services } from '../services.ts';
import { admitAgain } from './access.ts';
import type { RoomMap } from './room.ts';
import { type SeatConnection, tell } from './seat.ts';

const LOOK_EVERY_MS = 150;
/** A session that runs out changes nothing in the database. */
const ADMIT_EVERY_MS = 60_000;

/** Keeps the rights of open sockets in step with the database, whichever process changes it. Runs until `signal`. */
export async function watchAccess(
  needs: Pick<Services, 'store' | 'sessions' | 'log'>,
  rooms: RoomMap,
  signal: AbortSignal,
): Promise<void> {
  while (!signal.aborted) {
    try {
      const version = await accessVersion(needs.store.db);
      for (const { address, document } of [...rooms.values()]) {
        const connections: SeatConnection[] = document.getConnections();
        for (const connection of connections) {
          const { admitted } = connection.context.seat;
          const changed = admitted.version !== version;
          if (!changed && performance.now() - admitted.at < ADMIT_EVERY_MS) continue;
          await admitAgain(needs, connection, version);
          if (changed && address.sample === undefined && document.hasConnection(connection)) {
            tell(connection, { type: 'changed', topic: 'members' });
          }
        }
      }
    } catch (err) {
      if (!signal.aborted) needs.log.warn({ err }, 'the rights of open sockets could not be checked');
    }
    await sleep(LOOK_EVERY_MS);
  }
}
