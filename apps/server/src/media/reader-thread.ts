import { Worker } from 'node:worker_threads';
import { messageOf, UserError } from '@touchline/model';
import type { Conversion } from './ffmpeg.ts';
import type { Report, Task } from './worker.ts';

/** In the bundle, the worker is a file of its own beside this one. */
const SCRIPT = new URL(import.meta.url.endsWith('.ts') ? './worker.ts' : './media-worker.mjs', import.meta.url);

type Pending = PromiseWithResolvers<string> & { progress?: ((share: number) => void) | undefined };

/** Hands tasks to `worker.ts`, which it starts when needed and again after a crash. */
export class ReaderThread {
  #worker: Worker | undefined;
  #tasks = 0;
  readonly #pending = new Map<number, Pending>();

  run(task: Task, progress?: (share: number) => void): Promise<string> {
    const id = this.#tasks++;
    const pending: Pending = { ...Promise.withResolvers(), progress };
    this.#pending.set(id, pending);
    this.#worker ??= this.#start();
    this.#worker.postMessage({ id, task });
    return pending.promise.finally(() => this.#pending.delete(id));
  }

  async close(): Promise<void> {
    await this.#worker?.terminate();
  }

  #start(): Worker {
    const worker = new Worker(SCRIPT, { resourceLimits: { maxOldGenerationSizeMb: 2048 } });
    let cause = 'it was stopped';
    worker.on('message', (report: Report) => {
      const pending = this.#pending.get(report.id);
      if ('progress' in report) pending?.progress?.(report.progress);
      else if ('json' in report) pending?.resolve(report.json);
      else pending?.reject(report.kind ? new UserError(report.kind, report.error) : new Error(report.error));
    });
    worker.on('error', (error) => {
      cause = messageOf(error);
    });
    worker.on('exit', () => {
      this.#worker = undefined;
      const error = new UserError('unavailable', `Reading the file ended early (${cause}); try again`);
      for (const pending of this.#pending.values()) pending.reject(error);
    });
    return worker;
  }
}

/** On a thread of its own, which cancelling ends. */
export async function makeRemux({ source, target, signal, progress }: Conversion): Promise<void> {
  signal.throwIfAborted();
  const thread = new ReaderThread();
  signal.addEventListener('abort', () => void thread.close());
  await thread.run({ do: 'remux', source, target }, progress).finally(() => thread.close());
}
