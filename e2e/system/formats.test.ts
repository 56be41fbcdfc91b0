import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { Site } from '../support/server.ts';

const site = new Site();
afterAll(() => site.dispose());

const game = (name: string) => ({
  UrlLocal: `cup/${name}/`,
  annotations: [{ gameTime: '2 - 00:10', label: 'Goal', position: '10000', team: 'home' }],
});
const RESULTS = {
  UrlLocal: 'cup/North v South',
  predictions: [{ gameTime: '2 - 0:10', label: 'Goal', position: '10400', half: '2', confidence: '0.9' }],
};

test('a tree of games goes through the store, and leaves as a folder or a zip', async () => {
  for (const name of ['North v South', 'East v West']) {
    mkdirSync(join(site.folder, 'games/cup', name), { recursive: true });
    site.file(`games/cup/${name}/Labels-v2.json`, game(name));
  }
  await site.cli('import', 'games', '--project', 'cup');
  expect(await site.run('export', 'cup', '--to', 'soccernet')).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining('-o DIR'),
  });
  await site.cli('export', 'cup', '--to', 'soccernet', '-o', 'out');
  expect(JSON.parse(readFileSync(join(site.folder, 'out/cup/East v West/Labels-v2.json'), 'utf8'))).toEqual(
    game('East v West'),
  );
  expect((await site.run('export', 'cup', '--to', 'vtt')).stderr).toContain('not kept in this format: events: 2');

  const [token] = await Promise.all([site.token('script', 'cup', 'viewer'), site.serve()]);
  const zip = await site.api(token, 'GET', '/projects/cup/export?to=soccernet');
  expect([zip.headers.get('content-type'), zip.headers.get('touchline-losses')]).toEqual(['application/zip', null]);
  const again = JSON.parse(await site.cli('convert', site.file('cup.zip', new Uint8Array(await zip.arrayBuffer()))));
  expect(again.data).toEqual((await site.export('cup')).data);
  const lossy = await site.api(token, 'GET', '/projects/cup/export?to=vtt');
  expect(JSON.parse(lossy.headers.get('touchline-losses') ?? '')).toContainEqual({ what: 'events', count: 2 });
  expect((await site.api(token, 'GET', '/projects/cup/export?to=srt')).status).toBe(400);

  // One goal of two is found: precision 1 at six levels of recall of eleven, in one class of 17.
  const scored = await (await site.api(token, 'POST', '/projects/cup/score', RESULTS)).json();
  expect(scored).toMatchObject({
    average_map: expect.closeTo(6 / 11 / 17, 12),
    mistakes: [{ type: 'miss', sample: 'cup/East v West/2' }],
  });
  expect(await site.cli('score', 'games', site.file('results.json', RESULTS))).toMatch(
    /^average mAP \(tight\): 0\.032086\n/,
  );
});

test('predictions in any format join the sample and the head that they mean, once', async () => {
  await site.import('own', {
    labels: { play: { type: 'single_label', labels: ['Goal'] } },
    data: [
      { id: 'second', inputs: [{ path: 'media/North_v_South/2_720p.mp4' }] },
      { id: 'friendly', inputs: [{ path: 'media/derby.mov' }] },
    ],
  });
  const add = (name: string, content: unknown, ...options: string[]) =>
    site.cli('import', site.file(name, content), '--project', 'own', '--predictions', ...options);
  await add('results.json', RESULTS);
  await add('derby.model.csv', 'what,ms,confidence\nGoal,900,0.4\n', '--map', 'label=what');
  await add('derby.model.csv', 'what,ms,confidence\nGoal,900,0.4\nGoal,500,0.3\n', '--map', 'label=what');
  await add(
    'derby.xml',
    '<file><ALL_INSTANCES><instance><start>2</start><end>3</end><code>Goal</code></instance></ALL_INSTANCES></file>',
  );
  await add('friendly.srt', '1\n00:00:01,000 --> 00:00:02,000\nHello\n');
  const { labels, data } = await site.export('own');
  const goal = (position_ms: number, confidence_score: number) => ({
    head: 'play',
    label: 'Goal',
    position_ms,
    confidence_score,
  });
  expect(labels).toEqual({ play: { type: 'single_label', labels: ['Goal'] } });
  expect(data).toMatchObject([
    { events: [goal(10_400, 0.9)] },
    {
      events: [goal(500, 0.3), goal(900, 0.4), goal(2000, 1)],
      dense_captions: [{ text: 'Hello', confidence_score: 1 }],
    },
  ]);
});
