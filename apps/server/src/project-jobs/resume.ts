import { setTimeout as sleep } from 'node:timers/promises';
import { runningJobs } from '@touchline/store';
import type { Services } from '../services.ts';

/** A job that has not moved for this long has lost its server. Two servers on one job would only share its work. */
const STALLED_MS = 15_000;

/** Finishes the restores and relinks that a stop cut short, here or on another server. Runs until `signal`. */
export async function resumeJobs({ store, jobs, config, log }: Services, signal: AbortSignal): Promise<void> {
  const resume = async (stalledFor: number): Promise<void> => {
    for (const [project, { kind, done, total, updated_at }] of await runningJobs(store.db)) {
      if (Date.now() - Date.parse(updated_at) < stalledFor) continue;
      log.warn({ project, done, total }, `going on with a ${kind} that was cut short`);
      await jobs.finishJob(project, config.limits);
    }
  };
  for (let stalledFor = Number.NEGATIVE_INFINITY; !signal.aborted; stalledFor = STALLED_MS) {
    await resume(stalledFor).catch((err: unknown) => signal.aborted || log.warn({ err }, 'a job could not be resumed'));
    await sleep(STALLED_MS, undefined, { signal }).catch(() => undefined);
  }
}
