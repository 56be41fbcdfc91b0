import { parentPort, workerData } from 'node:worker_threads';
import { UserError } from '@touchline/model';
import { Store } from '@touchline/store';
import type { JobReply, JobRequest } from './job-thread.ts';
import { localJobs } from './jobs.ts';

const jobs = localJobs(await Store.open(workerData));

parentPort?.on('message', async ({ id, name, args }: JobRequest) => {
  const reply = (message: JobReply): void => parentPort?.postMessage(message);
  try {
    reply({ id, result: await Reflect.apply(jobs[name], undefined, args) });
  } catch (error) {
    // Cloning keeps an error's message and stack, but not its class.
    reply({
      id,
      error: error instanceof Error ? error : new Error(String(error)),
      kind: error instanceof UserError ? error.kind : undefined,
    });
  }
});
