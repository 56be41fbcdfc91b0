import { workerData } from 'node:worker_threads';
import { answerTasks } from '@touchline/server/thread';
import { Store } from '@touchline/store';
import type { JobRequest } from './job-thread.ts';
import { localJobs } from './jobs.ts';

const jobs = localJobs(await Store.open(workerData));

answerTasks(({ name, args }: JobRequest) => Reflect.apply(jobs[name], undefined, args));
