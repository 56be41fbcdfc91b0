import { setTimeout as sleep } from 'node:timers/promises';
import type { Store } from '@touchline/store';
import { Courier } from './courier.ts';
import { Schedule, type ScheduleOptions } from './schedule.ts';

const LOOK_EVERY_MS = 500;

/** Takes and delivers snapshots until it is aborted. Several may run on one database. */
export async function runService(store: Store, options: ScheduleOptions & { signal: AbortSignal }): Promise<void> {
  const { everyMs, onError, signal } = options;
  const repeat = async (worker: { step(): Promise<void> }): Promise<void> => {
    while (await sleep(Math.min(everyMs || LOOK_EVERY_MS, LOOK_EVERY_MS), true, { signal }).catch(() => false)) {
      await worker
        .step()
        .catch((error: unknown) => signal.aborted || onError(error, 'the snapshot service cannot use the database'));
    }
  };
  await Promise.all([repeat(new Schedule(store, options)), repeat(new Courier(store, onError))]);
}
