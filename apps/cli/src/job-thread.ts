import { Worker } from 'node:worker_threads';
import { type ErrorKind, UserError } from '@touchline/model';
import type { Jobs } from '@touchline/server';
import { JOB_WORKER } from './installation.ts';

export interface JobRequest {
  id: number;
  name: keyof Jobs;
  args: unknown[];
}

export type JobReply = { id: number; result: unknown } | { id: number; error: Error; kind?: ErrorKind };

/** Runs jobs on a thread with its own database connection. It starts on first use, and again after a crash. */
export class JobThread {
  /** Each method sends its arguments to the thread. */
  readonly jobs = new Proxy({} as Jobs, {
    get:
      (_, name: keyof Jobs) =>
      (...args: unknown[]) =>
        this.#run(name, args),
  });
  readonly #dataFolder: string;
  readonly #pending = new Map<number, PromiseWithResolvers<unknown>>();
  #worker: Worker | undefined;
  #nextId = 0;

  constructor(dataFolder: string) {
    this.#dataFolder = dataFolder;
  }

  #run(name: keyof Jobs, args: unknown[]): Promise<unknown> {
    const request: JobRequest = { id: this.#nextId++, name, args };
    const job = Promise.withResolvers<unknown>();
    this.#worker ??= this.#start();
    this.#worker.postMessage(request);
    this.#pending.set(request.id, job);
    return job.promise;
  }

  #start(): Worker {
    const worker = new Worker(JOB_WORKER, { workerData: this.#dataFolder });
    let failure: unknown = new Error('The job thread has stopped');
    worker.on('message', (reply: JobReply) => {
      const job = this.#pending.get(reply.id);
      this.#pending.delete(reply.id);
      if ('result' in reply) job?.resolve(reply.result);
      else job?.reject(reply.kind ? new UserError(reply.kind, reply.error.message) : reply.error);
    });
    worker.on('error', (error) => {
      failure = error;
    });
    worker.on('exit', () => {
      this.#worker = undefined;
      for (const job of this.#pending.values()) job.reject(failure);
      this.#pending.clear();
    });
    return worker;
  }
}
