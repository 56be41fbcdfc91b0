import { workerData } from 'node:worker_threads';
import { answerCalls } from '@touchline/server/thread';
import { localCommits, Store } from '@touchline/store';

answerCalls(localCommits(await Store.open(workerData)));
