import { execFile, spawnSync } from 'node:child_process';
import { copyFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { Api, Session } from '@touchline/client';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { event } from '../support/match.ts';
import { ROOT, Site } from '../support/server.ts';

const site = new Site();
const node = process.env.npm_node_execpath ?? process.execPath;
const hasPython = spawnSync('python3', ['--version']).status === 0;
let token = '';

const run = async (program: string, script: string, ...more: string[]) => {
  const env = { ...process.env, URL: site.url, TOKEN: token, no_proxy: '127.0.0.1' };
  return (await promisify(execFile)(program, [script, 'demo', 'demo-match', ...more], { env, cwd: ROOT })).stdout;
};
const events = async () => (await (await site.api(token, 'GET', '/projects/demo/samples/demo-match')).json()).events;

beforeAll(async () => {
  await site.serve();
  token = await site.token('Spotter', 'demo');
});
afterAll(() => site.dispose());

test.skipIf(!hasPython)('the Python example adds, pages, confirms and rejects', async () => {
  expect(await run('python3', 'examples/review_predictions.py')).toMatch(/^added 3\s+confirmed 2\s+$/);
  const by = { inference_model_id: 'example' };
  const own = (await events()).filter((one) => one.inference_model_id === 'example');
  expect(own).toEqual([event('Pass', 40_000, by), event('Goal', 50_000, by)]);
});

test('the streaming example is in the room by name, with a playhead, and its predictions come one by one', async () => {
  const session = new Session(new Api(site.url, token));
  onTestFinished(() => session.close());
  const { document } = session.open((await session.api.sample('demo', 'demo-match')).document, 'demo');
  await expect.poll(() => document.synced).toBe(true);
  const [playheads, arrivals] = [new Set<string>(), [] as number[]];
  document.peers.changed.on(() => {
    for (const { person, playhead } of document.peers.list)
      if (playhead) playheads.add(`${person.name} ×${playhead.rate}`);
  });
  document.table.onChange(({ ids }) => arrivals.push(ids.size));
  await run(node, 'examples/stream-predictions.mjs', '16');
  await expect.poll(() => arrivals).toEqual([1, 1, 1, 1]);
  expect([...playheads]).toEqual(['Spotter ×16']);
  expect(await events()).toContainEqual(event('Save', 56_000, { confidence_score: 0.6 }));
  await expect.poll(() => document.peers.list).toEqual([]);
});

test('the Yjs example reads and writes by the documented layout', async () => {
  const script = join(site.folder, 'yjs-client.mjs');
  copyFileSync(join(ROOT, 'examples/yjs-client.mjs'), script);
  symlinkSync(join(ROOT, 'e2e/node_modules'), join(site.folder, 'node_modules'));
  const before = await events();
  const lines = (await run(node, script)).trim().split('\n');
  expect(lines.slice(0, -1).toSorted()).toEqual(
    before.map((one) => `@action:${one.label} at ${one.position_ms} ms`).toSorted(),
  );
  expect(await events()).toContainEqual(event('Corner', 41_000));
});
