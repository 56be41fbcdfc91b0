import { setTimeout as sleep } from 'node:timers/promises';
import type { Store } from '@touchline/store';
import type { Logger } from 'pino';

const LOOK_MS = 3000;
const [WITH, WITHOUT] = ['server-with-redis', 'server-without-redis'];

/**
 * Says so when servers share a database but not Redis, which nobody would otherwise notice but by an empty room. One
 * server of each kind holds a lock, and the others look for it.
 */
export async function watchForStrangers(store: Store, joined: boolean, log: Logger, stop: AbortSignal): Promise<void> {
  const [own, other] = joined ? [WITH, WITHOUT] : [WITHOUT, WITH];
  const who = joined ? 'Another server on this database has' : 'Another server uses this database, and this one has';
  let said = false;
  const note = (apart: boolean): void => {
    if (apart && !said)
      log.error(`${who} no --redis. Edits cross, but presence and new comments do not; give all the same --redis`);
    said = apart;
  };
  const hold = async (lost: AbortSignal): Promise<void> => {
    while (!lost.aborted) {
      note(await store.isRunning(other));
      await sleep(LOOK_MS, undefined, { signal: stop });
    }
  };
  const look = async (): Promise<void> => {
    if (!(await store.alone(own, hold))) note(!joined || (await store.isRunning(other)));
  };
  while (!stop.aborted) {
    // The database's absence is logged by those who need it more.
    await Promise.allSettled([look()]);
    await sleep(LOOK_MS, undefined, { ref: false });
  }
}
