import { isMainThread } from 'node:worker_threads';

/* Loaded into a server under test. On SIGUSR2 it collects garbage, and says how much memory is still in use. */
if (isMainThread) {
  process.on('SIGUSR2', () => {
    globalThis.gc();
    const { heapUsed, external } = process.memoryUsage();
    process.stderr.write(`heap ${heapUsed + external}\n`);
  });
}
