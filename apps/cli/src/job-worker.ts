import { workerData } from 'node:worker_threads';
import { answerCalls } from '@touchline/server/thread';
import { Store } from '@touchline/store';
import { localJobs } from './jobs.ts';

answerCalls(localJobs(await Store.open(workerData)));
