import { Site } from '../e2e/support/server.ts';
import { median, report } from './support/figures.ts';
import { residentMb } from './support/usage.ts';

/* The sample list's requests on 100,000 samples, against a tenth as many. */

const SAMPLES = 100_000;
const BATCH = 1000;
const REPEATS = 9;
const NAMES = Array.from({ length: 10 }, (_, n) => `label ${n}`);

const requests = (samples: number): Record<string, string> => ({
  'The first page': '/samples',
  'The last page': `/samples?offset=${samples - 100}`,
  'A search': '/samples?search=_9999',
  Unlabelled: '/samples?status=unlabelled',
  'With a label': '/samples?head=action&label=label+3',
  'Unlabelled under a head': '/samples?head=action&status=unlabelled',
  'Next unlabelled under a head': `/samples/clip_${samples - 10}/next-unlabelled?head=action`,
  'Question suggestions': '/questions',
  'To do': '/samples?stage=todo',
  Approved: '/samples?stage=approved',
  'My next sample': '/next?after=clip_0',
  'Reopened samples': '/reopened',
  'The dashboard': '/progress',
});

function sample(n: number): object {
  const bare = { id: `clip_${n}`, inputs: [{ type: 'video', path: `clip_${n}.mp4` }] };
  if (n % 10 === 9) return bare;
  return {
    ...bare,
    labels: { action: { label: NAMES[n % 9], confidence_score: n % 10 === 8 ? 0.5 : undefined } },
    events: [{ head: 'action', label: NAMES[n % 7], position_ms: n }],
    answers: n % 5 === 0 ? [{ question: `Question ${n % 500}`, answers: ['Yes'] }] : [],
  };
}

/** Milliseconds by request, and the server's megabytes after them all. */
async function measure(count: number): Promise<{ times: Map<string, number>; mb: number }> {
  const site = new Site();
  try {
    const data = Array.from({ length: count }, (_, n) => sample(n));
    await site.import('big', { labels: { action: { type: 'single_label', labels: NAMES } }, data });
    const token = await site.token('bench', 'big', 'manager');
    await site.serve('--snapshot-every', 'off');
    const call = async (path: string, body?: object): Promise<number> => {
      const began = performance.now();
      const response = await site.api(token, body ? 'POST' : 'GET', `/projects/big${path}`, body);
      const text = await response.text();
      if (!response.ok) throw new Error(`${path}: ${text}`);
      return performance.now() - began;
    };
    // The first half is assigned and approved.
    for (let first = 0; first < count / 2; first += BATCH) {
      const samples = Array.from({ length: BATCH }, (_, n) => `clip_${first + n}`);
      await call('/batch/assign', { samples, people: ['bench'] });
      await call('/batch/stage', { samples, stage: 'approved' });
    }
    const times = new Map<string, number>();
    for (const [title, path] of Object.entries(requests(count))) {
      const all: number[] = [];
      while (all.length < REPEATS) all.push(await call(path));
      times.set(title, median(all));
    }
    return { times, mb: residentMb(site.pid) };
  } finally {
    await site.dispose();
  }
}

const [all, tenth, growth] = [await measure(SAMPLES), await measure(SAMPLES / 10), { against: 'a tenth', target: 12 }];
report([
  ...Array.from(all.times, ([work, ours]) => ({
    ...growth,
    work,
    unit: 'ms',
    ours,
    baseline: tenth.times.get(work) ?? 0,
  })),
  { ...growth, work: 'The server’s memory after these', unit: 'MB', ours: all.mb, baseline: tenth.mb },
]);
