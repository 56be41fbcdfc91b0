import { Thread } from '../thread.ts';
import type { Conversion } from './ffmpeg.ts';
import type { Task } from './worker.ts';

/** In the bundle, the worker is a file of its own beside this one. */
const SCRIPT = new URL(import.meta.url.endsWith('.ts') ? './worker.ts' : './media-worker.mjs', import.meta.url);

/** Hands tasks to `worker.ts`, which answers in JSON. */
export class ReaderThread extends Thread<Task, string> {
  constructor() {
    super(SCRIPT, { resourceLimits: { maxOldGenerationSizeMb: 2048 } });
  }
}

/** On a thread of its own, which cancelling ends. */
export async function makeRemux({ source, target, signal, progress }: Conversion): Promise<void> {
  signal.throwIfAborted();
  const thread = new ReaderThread();
  signal.addEventListener('abort', () => void thread.close());
  await thread.run({ do: 'remux', source, target }, progress).finally(() => thread.close());
}
