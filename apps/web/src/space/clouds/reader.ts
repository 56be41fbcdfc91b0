import { type Cloud, readCloud } from '@touchline/media/clouds';
import { UserError } from '@touchline/model';
import type { Delivery, Order } from './read.worker.ts';

/**
 * Reads clouds on a thread of its own, which is started when it is first needed and ends with `signal`. Where that thread
 * does not start, the page reads them itself.
 */
export function cloudReader(
  encoding: string | undefined,
  signal: AbortSignal,
): (name: string, file: Response) => Promise<Cloud> {
  const waiting = new Map<number, (delivery: Omit<Delivery, 'id'>) => void>();
  let thread: Promise<Worker | undefined> | undefined;
  let next = 0;
  const start = (): Promise<Worker | undefined> =>
    new Promise((started) => {
      const worker = new Worker(new URL('./read.worker.ts', import.meta.url), { type: 'module' });
      let ran = false;
      const stop = (): void => {
        worker.terminate();
        started(undefined);
        if (ran) thread = undefined;
        for (const deliver of waiting.values()) deliver({ error: 'The reader of clouds stopped; try again' });
      };
      worker.addEventListener('message', ({ data }: MessageEvent<Delivery | 'ready'>) => {
        ran = true;
        if (data === 'ready') started(worker);
        else waiting.get(data.id)?.(data);
      });
      worker.addEventListener('error', stop);
      signal.addEventListener('abort', stop);
    });
  return async (name, file) => {
    const [id, bytes] = [next++, await file.arrayBuffer()];
    signal.throwIfAborted();
    thread ??= start();
    // Bytes that are handed over are gone, so they wait until the thread is known to run.
    const worker = await thread;
    signal.throwIfAborted();
    if (!worker) return readCloud(new Uint8Array(bytes), name, encoding);
    const { cloud, error = '' } = await new Promise<Omit<Delivery, 'id'>>((deliver) => {
      waiting.set(id, deliver);
      worker.postMessage({ id, bytes, name, encoding } satisfies Order, [bytes]);
    });
    waiting.delete(id);
    if (!cloud) throw new UserError('invalid', error);
    return cloud;
  };
}
