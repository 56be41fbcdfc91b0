import type { Jobs } from '@touchline/server';
import { Thread } from '@touchline/server/thread';
import type { StoreLocation } from '@touchline/store';
import { JOB_WORKER } from './installation.ts';

export interface JobRequest {
  name: keyof Jobs;
  args: unknown[];
}

/** Jobs that run on a thread with its own database connection. Each method sends its arguments there. */
export function jobThread(location: StoreLocation): Jobs {
  const thread = new Thread<JobRequest, unknown>(JOB_WORKER, { workerData: location });
  return new Proxy({} as Jobs, {
    get:
      (_, name: keyof Jobs) =>
      (...args: unknown[]) =>
        thread.run({ name, args }),
  });
}
