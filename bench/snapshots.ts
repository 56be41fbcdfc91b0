import { Site } from '../e2e/support/server.ts';

/* Times a snapshot after one edit against a full one, on generated matches. Run `npm run build` first. */

const [MATCHES, EVENTS, RUNS] = [500, 1500, 5];

function match(n: number): object {
  const events = Array.from({ length: EVENTS }, (_, e) => ({
    head: 'action',
    label: `label ${e % 12}`,
    position_ms: e * 3600 + n,
  }));
  return { id: `match_${n}`, inputs: [{ type: 'video', path: `match_${n}.mp4` }], events };
}

const site = new Site();
try {
  const labels = Array.from({ length: 12 }, (_, n) => `label ${n}`);
  await site.import('big', {
    labels: { action: { type: 'single_label', labels } },
    data: Array.from({ length: MATCHES }, (_, n) => match(n)),
  });
  const token = await site.token('bench', 'big', 'manager');
  await site.serve('--snapshot-every', 'off');
  const post = async (path: string, body: object): Promise<number> => {
    const began = performance.now();
    const response = await site.api(token, 'POST', `/projects/big${path}`, body);
    const text = await response.text();
    if (!response.ok) throw new Error(`${path}: ${text}`);
    return performance.now() - began;
  };
  const first = await post('/snapshots', {});
  const later: number[] = [];
  while (later.length < RUNS) {
    await post('/samples/match_7/events', { head: 'action', label: 'label 0', position_ms: later.length });
    later.push(await post('/snapshots', {}));
  }
  const median = later.sort((a, b) => a - b)[RUNS >> 1] ?? Number.NaN;
  console.log(
    `The first: ${Math.round(first)} ms. After one edit: ${Math.round(median)} ms, ${(median / first).toFixed(2)} × the first.`,
  );
} finally {
  await site.dispose();
}
