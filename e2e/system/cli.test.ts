import { existsSync, mkdirSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { event, H1, MATCH, newSite, positions, servedMatch } from '../support/match.ts';
import { type Outcome, ROOT, run, type Site } from '../support/server.ts';

function expectOneLine({ code, stdout, stderr }: Outcome, exit: number, cause: RegExp) {
  expect({ code, stdout, lines: stderr.trimEnd().split('\n') }).toEqual({
    code: exit,
    stdout: '',
    lines: [expect.stringMatching(cause)],
  });
}

const projectsOf = async (site: Site) =>
  (await (await site.api(await site.ownerCookie(), 'GET', '/projects')).json()).projects;

test('convert gives what import and export give, on standard output and with -o', async () => {
  const site = newSite();
  await site.import('cup', MATCH);
  expect(await site.cli('convert', 'cup.json')).toBe(await site.cli('export', 'cup'));
  await site.cli('convert', 'cup.json', '-o', 'out/a.json');
  await site.cli('export', 'cup', '--to', 'osl', '-o', 'out/b.json');
  const [converted, exported] = ['a', 'b'].map((name) => readFileSync(join(site.folder, `out/${name}.json`), 'utf8'));
  expect(converted).toBe(exported);
  expect(JSON.parse(exported).data[0].inputs[0].path).toBe('../h1.mp4');
});

test('check names each flaw with its place; only an unreadable file fails, unless strict', async () => {
  const site = newSite();
  site.file('m.json', { ...MATCH, data: [{ inputs: [], events: [event('pass', '12:3x')] }] });
  expect(await site.run('check', 'm.json')).toEqual({
    code: 0,
    stderr: '',
    stdout:
      'm.json: data[0].events[0].position_ms: "12:3x" is not a time; use milliseconds, such as 12300\nm.json: 1 sample, 1 annotation, 1 warning\n',
  });
  const strict = await site.run('check', 'm.json', '--json', '--strict');
  expect([strict.code, JSON.parse(strict.stdout)]).toMatchObject([
    1,
    { readable: true, problems: [{ place: 'data[0].events[0].position_ms' }] },
  ]);
  const broken = await site.run('check', site.file('b.json', '{'), '--json');
  expect([broken.code, JSON.parse(broken.stdout).readable]).toEqual([1, false]);
});

test('check lists the problems that the editor would, against the length of the video beside the file', async () => {
  const site = newSite();
  const inputs = [{ type: 'video', path: join(ROOT, 'apps/cli/demo/match.mp4') }];
  const events = [event('pass', 1400), event('dive', 5000), event('pass', 1000), event('shot', 61_000)];
  site.file('m.json', { ...MATCH, data: [{ id: 'a', inputs, events, captions: [{ text: ' ' }] }] });
  expect((await site.cli('check', 'm.json')).split('\n')).toEqual([
    'm.json: data[0].events[1].label: "dive" is not a label of "action"; add it under "labels"',
    'm.json: data[0].captions[0]: The caption has no text',
    'm.json: data[0].events[0]: "pass" is also tagged 400 ms earlier',
    'm.json: data[0].events[3]: It is at 01:01.000, after the media ends at 01:00.000',
    'm.json: 1 sample, 5 annotations, 3 warnings, 1 hint',
    '',
  ]);
  site.file('m.json', { ...MATCH, data: [{ id: 'a', inputs, events: [events[0], events[2]] }] });
  const { problems } = JSON.parse(await site.cli('check', 'm.json', '--strict', '--json'));
  expect(problems).toMatchObject([{ severity: 'hint', check: 'near-duplicate' }]);
});

test.each([
  ['invalid JSON', '{"data": [}', /bad\.json: line 1, column 11: not valid JSON/],
  ['an empty file', '', /bad\.json: the file is empty/],
  ['a missing data', '{}', /bad\.json: data: is missing/],
  ['no file', undefined, /bad\.json: there is no such file/],
])('%s: one line, exit 1, and nothing stored', async (_name, content, cause) => {
  const site = newSite();
  if (content !== undefined) site.file('bad.json', content);
  const calls = [
    ['import', 'bad.json', '--project', 'p'],
    ['convert', 'bad.json', '-o', 'out.json'],
    ['bad.json', '--port', '0'],
  ];
  for (const args of calls) expectOneLine(await site.run(...args), 1, cause);
  expect([site.data, join(site.folder, 'out.json')].filter(existsSync)).toEqual([]);
});

test('a port in use, an unwritable data folder and unknown names each get one line', async () => {
  const { site } = await servedMatch();
  const other = newSite();
  expectOneLine(await other.run(other.file('m.json', MATCH), '--port', new URL(site.url).port), 1, /is in use.*--port/);
  expectOneLine(await other.run('export', 'cup'), 1, /holds no Touchline data/);
  expect(existsSync(other.data)).toBe(false);
  expectOneLine(await other.run('--port', '0', '--data', 'm.json/data'), 1, /Cannot write to the data folder.*--data/);
  expectOneLine(await other.run('--port', '0', '--media', 'nowhere'), 1, /--media nowhere/);
  expectOneLine(await site.run('export', 'nope'), 1, /no project named "nope"; the projects are "cup"/);
  expectOneLine(await site.run('import', 'cup.json', '--project', '../up'), 1, /project name/);
  expectOneLine(await site.run('export', 'cup', '-o', 'cup.json/x'), 1, /cannot be written/);
});

test.each([
  [['import', 'a.json'], /--project/],
  [['export', 'p', '--to', 'pdf'], /osl/],
  [['--port', 'http'], /whole number/],
  [['--snapshot-every', '5'], /such as 30s/],
  [['token', 'create', '--user', 'a', '--project', 'p', '--role', 'boss'], /viewer, annotator/],
  [['exprot', 'p'], /neither a command nor a file/],
])('the wrong call %j exits with 2', async (args, cause) => {
  expectOneLine(await newSite().run(...args), 2, cause);
});

test('every option is also a variable', async () => {
  const site = newSite();
  const env = { TOUCHLINE_DATA: site.data, TOUCHLINE_PROJECT: 'cup', TOUCHLINE_JSON: 'false' };
  const file = site.file('m.json', MATCH);
  expect((await run(['import', file], { env })).stderr).toBe('Imported 2 samples and 1 annotation as "cup".\n');
  expect((await run(['check', file], { env })).stdout).toContain('no problems');
  expectOneLine(await run(['check', file], { env: { TOUCHLINE_MAX_FILE_BYTES: '10' } }), 1, /--max-file-bytes/);
});

test('with no arguments it opens on the demo, once', async () => {
  const site = newSite();
  for (const _ of [1, 2]) {
    await site.serve();
    expect((await fetch(site.link, { redirect: 'manual' })).headers.get('location')).toBe('/edit/?project=demo');
    expect(await projectsOf(site)).toMatchObject([{ name: 'demo', samples: 1 }]);
    await site.stop();
  }
});

test('a file is imported on the first start only, also after it has changed', async () => {
  const site = newSite();
  await site.serve(site.file('cup.json', MATCH));
  await site.api(await site.ownerCookie(), 'POST', `${H1}/events`, event('shot', 5));
  await site.stop();
  site.file('cup.json', { ...MATCH, description: 'changed' });
  await site.serve('./cup.json');
  expect(site.log).toContain('has changed since it was imported');
  expect(await projectsOf(site)).toMatchObject([{ name: 'cup', samples: 2 }]);
  expect(positions((await site.export('cup')).data[0])).toEqual([5, 1000]);
});

test('a dataset that was moved opens its project, with the media in the new place', async () => {
  const site = newSite();
  mkdirSync(join(site.folder, 'old'));
  await site.cli('import', site.file('old/a.json', MATCH), '--project', 'cup');
  renameSync(join(site.folder, 'old'), join(site.folder, 'new'));
  await site.serve('new/a.json');
  expect(await projectsOf(site)).toMatchObject([{ name: 'cup' }]);
  await site.cli('export', 'cup', '-o', 'out.json');
  expect(readFileSync(join(site.folder, 'out.json'), 'utf8')).toContain('"new/h1.mp4"');
});

test('a video, or a folder of them, starts an empty project', async () => {
  const site = newSite();
  mkdirSync(join(site.folder, 'clips/live'), { recursive: true });
  for (const name of ['10.mp4', '2.mp4', 'notes.txt', 'live/0.ts', 'live/low.m3u8']) site.file(`clips/${name}`, '');
  site.file('clips/live/index.m3u8', '#EXTM3U\nlow.m3u8\n');
  expect(JSON.parse(await site.cli('convert', 'clips')).data.map(({ id }) => id)).toEqual(['2', '10', 'live/index']);
  await site.serve('clips/2.mp4');
  expect(site.log).toContain('2.mp4: this is not a readable video');
  expect(await site.export('2')).toMatchObject({
    labels: {},
    data: [{ id: '2', inputs: [{ type: 'video', path: '2.mp4' }] }],
  });
});
