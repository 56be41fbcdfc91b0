import { parentPort, Worker, type WorkerOptions } from 'node:worker_threads';
import { type ErrorKind, messageOf, UserError } from '@touchline/model';

/* Calls from one thread to another. This file imports little, since every worker loads it. */

export type Progress = (share: number) => void;

/** Cloning keeps an error's message and stack but not its class, so a `UserError`'s kind travels beside it. */
type Report<Result> = { id: number } & ({ progress: number } | { result: Result } | { error: Error; kind?: ErrorKind });

/** Hands tasks to a script that calls `answerTasks`. It is started when needed, and again after a crash. */
export class Thread<Task, Result> {
  readonly #script: URL | string;
  readonly #options: WorkerOptions;
  readonly #pending = new Map<number, PromiseWithResolvers<Result> & { progress: Progress | undefined }>();
  #worker: Worker | undefined;
  #tasks = 0;

  constructor(script: URL | string, options: WorkerOptions) {
    this.#script = script;
    this.#options = options;
  }

  run(task: Task, progress?: Progress): Promise<Result> {
    const [id, pending] = [this.#tasks++, { ...Promise.withResolvers<Result>(), progress }];
    this.start().#worker?.postMessage({ id, task });
    this.#pending.set(id, pending);
    return pending.promise.finally(() => this.#pending.delete(id));
  }

  /** For when the first task must not wait for the script to load. */
  start(): this {
    this.#worker ??= this.#spawn();
    return this;
  }

  async close(): Promise<void> {
    await this.#worker?.terminate();
  }

  #spawn(): Worker {
    const worker = new Worker(this.#script, this.#options);
    let cause: unknown = 'it was stopped';
    worker.on('message', (report: Report<Result>) => {
      const pending = this.#pending.get(report.id);
      if ('progress' in report) pending?.progress?.(report.progress);
      else if ('result' in report) pending?.resolve(report.result);
      else pending?.reject(report.kind ? new UserError(report.kind, report.error.message) : report.error);
    });
    worker.on('error', (error) => {
      cause = error;
    });
    worker.on('exit', () => {
      this.#worker = undefined;
      const error = new UserError('unavailable', `The work ended early (${messageOf(cause)}); try again`, { cause });
      for (const pending of this.#pending.values()) pending.reject(error);
    });
    return worker;
  }
}

const LEAST_STEP = 0.005;

export function answerTasks<Task, Result>(perform: (task: Task, progress: Progress) => Promise<Result>): void {
  parentPort?.on('message', async ({ id, task }: { id: number; task: Task }) => {
    const send = (report: Report<Result>): void => parentPort?.postMessage(report);
    let sent = -1;
    const progress = (share: number): void => {
      if (share - sent < LEAST_STEP) return;
      sent = share;
      send({ id, progress: share });
    };
    try {
      send({ id, result: await perform(task, progress) });
    } catch (error) {
      send({
        id,
        error: error instanceof Error ? error : new Error(String(error)),
        kind: error instanceof UserError ? error.kind : undefined,
      });
    }
  });
}

export interface Call {
  name: string;
  args: unknown[];
}

/** Stands in for the object that the thread's script gave to `answerCalls`. */
export function callsTo<Methods extends object>(thread: Thread<Call, unknown>): Methods {
  return new Proxy({} as Methods, {
    get:
      (_, name: string) =>
      (...args: unknown[]) =>
        thread.run({ name, args }),
  });
}

export function answerCalls(methods: object): void {
  answerTasks(({ name, args }: Call) => Reflect.get(methods, name)(...args));
}
