import { spawnSync } from 'node:child_process';

export interface Cost {
  seconds: number;
  /** The most that was resident. */
  mb: number;
}

/** Makes a process say its peak memory as it ends, on a descriptor of its own. */
const SAY_PEAK = `data:text/javascript,import{writeSync}from'node:fs';import{isMainThread}from'node:worker_threads';
  if(isMainThread)process.on('exit',()=>writeSync(3,String(process.resourceUsage().maxRSS)))`;

/** Runs Node in a fresh process, from its start to its end. */
export function costOf(cwd: string, ...args: string[]): Cost {
  const began = performance.now();
  const { status, stderr, output } = spawnSync(process.execPath, ['--import', SAY_PEAK, ...args], {
    cwd,
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
  });
  if (status !== 0) throw new Error(`${args.join(' ')}: ${stderr}`);
  return { seconds: (performance.now() - began) / 1000, mb: Number(output[3]) / 1024 };
}
