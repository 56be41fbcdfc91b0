import { parentPort, workerData } from 'node:worker_threads';
import { UserError } from '../../packages/model/src/index.ts';
import { Dice, mutated } from './mutate.ts';
import { TARGETS, type Target } from './targets.ts';

/* It runs in a thread of its own, which can be given a small heap and be stopped in the middle of a case. */

export interface Tally {
  opened: number;
  refused: number;
  findings: string[];
}

export type Progress = { starting: string } | { tallies: Record<string, Tally> };

const MOST_BUFFER_BYTES = 128 * 1024 * 1024;
const MOST_MESSAGE_LENGTH = 1000;

/** The first cases are the seeds as they are. */
async function attempt({ seeds, open }: Target, number: number): Promise<'opened' | 'refused'> {
  const [dice, sound] = [new Dice(Math.imul(number, 0x2c1b3c6d)), number < seeds.length];
  const files = { ...seeds[number % seeds.length] };
  for (let left = sound ? 0 : dice.among([1, 1, 2, 4]); left > 0; left--) {
    const [name, bytes] = dice.among(Object.entries(files));
    files[name] = mutated(bytes, dice);
  }
  const [name = '', first = new Uint8Array()] = Object.entries(files)[0] ?? [];
  try {
    await open(first, name, files, dice);
    return 'opened';
  } catch (error) {
    if (sound || !(error instanceof UserError)) throw error;
    const unclear = error.message.length > MOST_MESSAGE_LENGTH || !/^[^\n]+: \S/.test(error.message);
    if (unclear || /\[object |Cannot read prop/.test(error.message))
      throw new Error(`unclear: ${error.message.slice(0, 200)}`);
    return 'refused';
  }
}

const tell = (progress: Progress): void => parentPort?.postMessage(progress);
const { runs, only }: { runs: number; only: string | undefined } = workerData;
const [chosen, single] = only?.split(':') ?? [];
const tallies: Record<string, Tally> = {};
for (const [name, target] of Object.entries(TARGETS).filter(([name]) => name === (chosen ?? name))) {
  const tally: Tally = { opened: 0, refused: 0, findings: [] };
  const causes = new Set<string>();
  tallies[name] = tally;
  for (const number of single === undefined ? Array(runs).keys() : [Number(single)]) {
    tell({ starting: `${name}:${number}` });
    try {
      const before = process.memoryUsage().arrayBuffers;
      tally[await attempt(target, number)]++;
      const taken = process.memoryUsage().arrayBuffers - before;
      if (taken > MOST_BUFFER_BYTES) throw new Error(`it took ${taken} bytes`);
    } catch (error) {
      const [message = '', ...stack] = String(error instanceof Error ? error.stack : error).split(/\n\s+at /);
      const cause = message.replace(/\s+/g, ' ').slice(0, 400);
      const kind = `${cause.replace(/\d+/g, '').slice(0, 60)} ${stack[0]}`;
      if (!causes.has(kind))
        tally.findings.push(`${name}:${number}: ${cause}\n  at ${stack.slice(0, 3).join('\n  at ')}`);
      causes.add(kind);
    }
  }
}
tell({ tallies });
