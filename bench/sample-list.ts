import { Site } from '../e2e/support/server.ts';

/* Times the sample list's requests on a generated project. Run `npm run build` first. */

const SAMPLES = 100_000;
const BATCH = 1000;
const RUNS = 9;
const NAMES = Array.from({ length: 10 }, (_, n) => `label ${n}`);
const LATE = `/samples/clip_${SAMPLES - 10}`;

const REQUESTS = {
  'The first page': '/samples',
  'The last page': `/samples?offset=${SAMPLES - 100}`,
  'A search': '/samples?search=_9999',
  Unlabelled: '/samples?status=unlabelled',
  'With a label': '/samples?head=action&label=label+3',
  'Unlabelled under a head': '/samples?head=action&status=unlabelled',
  'Next unlabelled under a head': `${LATE}/next-unlabelled?head=action`,
  'Question suggestions': '/questions',
  'To do': '/samples?stage=todo',
  Approved: '/samples?stage=approved',
  'My next sample': '/next?after=clip_0',
  'Reopened samples': '/reopened',
  'The dashboard': '/progress',
};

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

const site = new Site();
try {
  const data = Array.from({ length: SAMPLES }, (_, n) => sample(n));
  await site.import('big', { labels: { action: { type: 'single_label', labels: NAMES } }, data });
  const token = await site.token('bench', 'big', 'manager');
  await site.serve('--snapshot-every', 'off');
  const post = async (path: string, body: object): Promise<void> => {
    const response = await site.api(token, 'POST', `/projects/big${path}`, body);
    if (!response.ok) throw new Error(`${path}: ${await response.text()}`);
  };
  // The first half is assigned and approved.
  for (let first = 0; first < SAMPLES / 2; first += BATCH) {
    const samples = Array.from({ length: BATCH }, (_, n) => `clip_${first + n}`);
    await post('/batch/assign', { samples, people: ['bench'] });
    await post('/batch/stage', { samples, stage: 'approved' });
  }
  console.log('| Request | Median, ms | Fastest, ms |\n|---|---|---|');
  for (const [title, path] of Object.entries(REQUESTS)) {
    const times: number[] = [];
    while (times.length < RUNS) {
      const began = performance.now();
      const response = await site.api(token, 'GET', `/projects/big${path}`);
      const body = await response.text();
      if (!response.ok) throw new Error(`${path}: ${body}`);
      times.push(Math.round(performance.now() - began));
    }
    times.sort((a, b) => a - b);
    console.log(`| ${title} | ${times[Math.floor(RUNS / 2)]} | ${times[0]} |`);
  }
} finally {
  await site.dispose();
}
