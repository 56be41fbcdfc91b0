import type { Cloud } from '@touchline/media/clouds';
import { UserError } from '@touchline/model';
import type { Delivery, Order } from './read.worker.ts';

/** Reads clouds on a thread of its own, which is started when it is first needed and ends with `signal`. */
export function cloudReader(
  encoding: string | undefined,
  signal: AbortSignal,
): (name: string, file: Response) => Promise<Cloud> {
  const waiting = new Map<number, (delivery: Omit<Delivery, 'id'>) => void>();
  let worker: Worker | undefined;
  let next = 0;
  const stop = (): void => {
    worker?.terminate();
    worker = undefined;
    for (const deliver of waiting.values()) deliver({ error: 'The reader of clouds stopped; try again' });
  };
  const start = (): Worker => {
    const started = new Worker(new URL('./read.worker.ts', import.meta.url), { type: 'module' });
    started.addEventListener('message', ({ data }: MessageEvent<Delivery>) => waiting.get(data.id)?.(data));
    started.addEventListener('error', stop);
    return started;
  };
  signal.addEventListener('abort', stop);
  return async (name, file) => {
    const [id, bytes] = [next++, await file.arrayBuffer()];
    signal.throwIfAborted();
    const { cloud, error = '' } = await new Promise<Omit<Delivery, 'id'>>((deliver) => {
      waiting.set(id, deliver);
      worker ??= start();
      worker.postMessage({ id, bytes, name, encoding } satisfies Order, [bytes]);
    });
    waiting.delete(id);
    if (!cloud) throw new UserError('invalid', error);
    return cloud;
  };
}
