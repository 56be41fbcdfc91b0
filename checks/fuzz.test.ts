import { Worker } from 'node:worker_threads';
import { expect, test } from 'vitest';

/* FUZZ_RUNS sets the cases for each parser. FUZZ_ONLY takes a parser, such as `t4`, or one case, such as `t4:17`. */

const [runs, only] = [Number(process.env.FUZZ_RUNS ?? 150), process.env.FUZZ_ONLY];
/** A case takes milliseconds. This only tells one that never ends. */
const HANG_MS = 30_000;
const HEAP_MB = 512;

function fuzz() {
  const worker = new Worker(new URL('fuzz/worker.ts', import.meta.url), {
    workerData: { runs, only },
    resourceLimits: { maxOldGenerationSizeMb: HEAP_MB },
  });
  let [current, timer] = ['the start', undefined];
  return new Promise((resolve, reject) => {
    worker.on('error', (cause) => reject(new Error(`${current}: ${cause.message}`, { cause })));
    worker.on('message', ({ starting, tallies }) => {
      clearTimeout(timer);
      if (tallies) return resolve(tallies);
      current = starting;
      timer = setTimeout(() => reject(new Error(`${current} hangs`)), HANG_MS);
    });
  }).finally(() => {
    clearTimeout(timer);
    return worker.terminate();
  });
}

test('a damaged file gives a clear error or a result that can be stored and exported', { timeout: 0 }, async () => {
  const tallies = Object.entries(await fuzz());
  if (process.env.FUZZ_RUNS)
    console.log(
      tallies.map(([name, { opened, refused }]) => `${name}: ${opened} opened, ${refused} refused`).join('\n'),
    );
  expect(tallies.flatMap(([, { findings }]) => findings).join('\n')).toBe('');
  // Mutations that all fail at the door, or that change nothing, would prove little.
  const onesided = tallies.filter(([, { opened, refused }]) => Math.min(opened, refused) < runs / 100);
  expect(only?.includes(':') ? [] : onesided).toEqual([]);
});
