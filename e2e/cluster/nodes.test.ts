import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { dirname, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { connect } from '@touchline/client/sdk';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { makeClip, toHls } from '../clips/clips.ts';
import { inputUrls } from '../clips/project.ts';
import { event, H1, MATCH, newSite, openMatch, positions } from '../support/match.ts';
import { ModelService } from '../support/model-service.ts';
import { twoSites, upload } from '../support/nodes.ts';
import { cookieOf, ROOT, run, type Site } from '../support/server.ts';
import { freePort, type Service, startRedis, startS3, storageEnv } from '../support/services.ts';
import { openLive } from '../support/session.ts';

/* Two servers with nothing in common but PostgreSQL, Redis and a bucket. */

const video = readFileSync(join(ROOT, 'apps/cli/demo/match.mp4'));
const models = await ModelService.start();
let [redis, s3]: Service[] = [];
let [a, b]: Site[] = [];
let [boss, ana] = ['', ''];

const serve = (site: Site) =>
  site.serve('--model-service', models.url, '--snapshot-every', '200ms', '--max-sign-in-attempts', '4');
const json = async (site: Site, method: string, path: string, body?: unknown) =>
  (await site.api(boss, method, path, body)).json();
const get = (url: string, headers = {}) => fetch(url, { headers: { authorization: `Bearer ${boss}`, ...headers } });
const bytesOf = async (response: Response) => Buffer.from(await response.arrayBuffer());
const mediaOf = async (site: Site, sample: string) =>
  `${site.url}/api/v1${(await inputUrls(site, boss, 'cup'))[sample]}`;

beforeAll(async () => {
  [redis, s3] = await Promise.all([startRedis(), startS3()]);
  [a, b] = await twoSites(process.env.TEST_DATABASE, { redis, s3 });
  const sample = (id: string, path: string) => ({ id, inputs: [{ type: 'video', path }] });
  const data = [
    MATCH.data[0],
    sample('clip', 'día 1/a+b & c%.mp4'),
    sample('large', 'large.mp4'),
    sample('stream', 'hls/index.m3u8'),
  ];
  await a.import('cup', {
    ...MATCH,
    touchline: { objects: { version: 1, categories: [{ id: 1, name: 'ball' }] } },
    data,
  });
  [boss, ana] = await Promise.all([a.token('boss', 'cup', 'manager'), b.token('ana', 'cup')]);
  await Promise.all([a, b].map(serve));
});

afterAll(async () => {
  models[Symbol.dispose]();
  await Promise.all([a, b, redis, s3].map((one) => one?.dispose()));
});

test('edits, presence, calls, comments, the inbox and revocations cross servers', async () => {
  const [here, there] = [await openLive(a.url, boss), await openLive(b.url, ana)];
  const project = there.session.open((await there.session.api.project('cup')).document, 'cup').document;
  const heard: string[] = [];
  await expect.poll(() => project.synced).toBe(true);
  const names = ({ document }) => document.peers.list.map(({ person, playhead }) => [person.name, playhead?.at]);
  here.document.peers.show({ playhead: { at: 42, rate: 0 } });
  await expect.poll(() => [names(here), names(there)]).toEqual([[['ana', undefined]], [['boss', 42]]]);

  for (const document of [project, there.document]) document.stale.on((topic) => heard.push(topic));
  there.document.called.on(({ name }) => heard.push(name));
  here.document.call();
  await json(a, 'POST', `${H1}/comments`, { text: '@ana look' });
  await expect.poll(() => heard).toEqual(expect.arrayContaining(['boss', 'comments', 'inbox']));

  for (const at of [1, 2, 3, 4]) {
    await json(at % 2 ? a : b, 'POST', `${H1}/events`, event('shot', at));
    expect(positions(await json(at % 2 ? b : a, 'GET', H1))).toContain(at);
  }
  there.tag(5);
  await expect.poll(() => here.document.table.all('event')).toHaveLength(6);

  const { members } = await json(a, 'GET', '/projects/cup/members');
  await a.api(boss, 'DELETE', `/projects/cup/members/${members.find(({ name }) => name === 'ana').id}`);
  await expect.poll(() => [there.document.state.status, names(here)]).toEqual(['denied', []]);
});

test('objects drawn at once on two servers get different numbers', async () => {
  const both = await Promise.all([a, b].map(({ url }) => openLive(url, boss)));
  const drawers = await Promise.all([a, b].map(({ url }) => openMatch(url, boss)));
  for (const match of drawers) match.addObject('ball', { type: 'point', points: [[1, 1]], position_ms: 0 });
  const numbers = () =>
    both.map(({ document }) =>
      document.table
        .all('track')
        .map(({ number }) => number)
        .sort(),
    );
  await expect.poll(numbers).toEqual([
    [1, 2],
    [1, 2],
  ]);
});

test('wrong passwords are counted across servers', async () => {
  const tries = [a, b, a, b, a, b, a, b].map((site) =>
    site.api(undefined, 'POST', '/session', { name: 'boss', password: 'wrong' }),
  );
  expect((await Promise.all(tries)).map(({ status }) => status).sort()).toEqual([
    401, 401, 401, 401, 429, 429, 429, 429,
  ]);
});

const signsIn = async (site: Site, link: string) =>
  cookieOf(await fetch(site.url + link.slice(new URL(link).origin.length), { redirect: 'manual' })) !== '';

test('the link that one server printed signs in on the other', async () => {
  expect([await signsIn(b, a.link), await signsIn(a, b.link), await signsIn(b, `${a.link}x`)]).toEqual([
    true,
    true,
    false,
  ]);
});

test('an upload goes through both servers, and either plays it, by range and with its frames', async () => {
  expect(await upload([a, b], boss, 'día 1/a+b & c%.mp4', video, 400_000)).toBe('día 1/a+b & c%.mp4');
  expect(await upload([b, a], boss, 'día 1/a+b & c%.mp4', video.subarray(0, 9), 4)).toBe('día 1/a+b & c%__2.mp4');
  // In several parts.
  const large = Buffer.concat([video, randomBytes(17 * 1024 * 1024)]);
  await upload([a], boss, 'large.mp4', large, 9_000_000);
  expect((await bytesOf(await get(await mediaOf(b, 'large')))).equals(large)).toBe(true);

  for (const site of [a, b]) rmSync(join(site.data, 'uploads'), { recursive: true });
  const { folders } = await json(b, 'GET', '/projects/cup/files');
  const uploads = encodeURIComponent(folders.find(({ name }) => name === 'Uploads').folder);
  const { files } = await json(b, 'GET', `/projects/cup/files?deep=true&folder=${uploads}`);
  expect(files.map(({ path }) => path).sort()).toEqual(['día 1/a+b & c%.mp4', 'día 1/a+b & c%__2.mp4', 'large.mp4']);

  const urls = [await mediaOf(a, 'clip'), await mediaOf(b, 'clip')];
  const etag = (await get(urls[0], { range: 'bytes=0-0' })).headers.get('etag');
  const part = await get(urls[1], { range: 'bytes=1000-1999', 'if-range': etag });
  expect([part.status, await bytesOf(part)]).toEqual([206, video.subarray(1000, 2000)]);
  const indexes = await Promise.all(urls.map(async (url) => (await get(`${url}/index`)).json()));
  expect(indexes[0]).toEqual(indexes[1]);
  expect(indexes[0]).toMatchObject({ width: expect.any(Number) });

  await fetch(`${urls[0]}/copies/remux`, { method: 'POST', headers: { authorization: `Bearer ${boss}` } });
  await expect.poll(async () => (await get(`${urls[1]}/copies/remux`)).json()).toEqual({ state: 'ready' });
  expect((await get(`${urls[1]}/index?copy=remux`)).status).toBe(200);
});

test('an uploaded stream is indexed and played by a server that has none of its files', async () => {
  const clip = await makeClip(join(a.folder, 'clip.mp4'), { frames: 50 });
  const folder = dirname((await toHls(clip, join(a.folder, 'hls'), 'fmp4')).path);
  for (const name of readdirSync(folder)) await upload([a], boss, `hls/${name}`, readFileSync(join(folder, name)));
  const [here, there] = [await mediaOf(a, 'stream'), await mediaOf(b, 'stream')];
  const index = await get(`${there}/index`);
  expect([index.status, await index.json()]).toEqual([200, await (await get(`${here}/index`)).json()]);
  const segment = (await (await get(here)).text()).split('\n').findLast((line) => line.startsWith('media?'));
  expect((await get(new URL(segment, there).href)).status).toBe(200);
});

test('servers that start together on an empty database add one demo, which both play', async () => {
  const sites = await twoSites(process.env.TEST_DATABASE, { redis, s3 });
  for (const site of sites) onTestFinished(() => site.dispose());
  await Promise.all(sites.map((site) => site.serve()));
  const cookie = await sites[0].ownerCookie();
  for (const site of sites) {
    const read = async (path: string) => (await site.api(cookie, 'GET', path)).json();
    expect((await read('/projects')).projects).toMatchObject([{ name: 'demo' }]);
    const [path] = Object.values(await inputUrls(site, cookie, 'demo'));
    expect(await read(`${path}/status`)).toMatchObject({ found: true, size: video.length });
  }
});

test('a scheduled snapshot is taken once and delivered once, and either server has its files', async () => {
  const delivered: string[] = [];
  const hook = createServer(async (request, response) => {
    delivered.push(JSON.parse(String(await buffer(request))).data.id);
    response.end();
  }).listen(0, '127.0.0.1');
  await once(hook, 'listening');
  onTestFinished(() => void hook.close());
  await a.cli('target', 'add', 'hook', `http://127.0.0.1:${hook.address().port}/`);
  const settings = await a.api(boss, 'PUT', '/projects/cup/snapshot-settings', { targets: ['hook'] });
  expect(settings.status).toBe(200);
  for (const at of [11, 12, 13]) {
    await json(at % 2 ? a : b, 'POST', `${H1}/events`, event('shot', at));
    await expect.poll(() => delivered).toHaveLength(at - 10);
  }
  const { snapshots } = await json(a, 'GET', '/projects/cup/snapshots');
  expect(snapshots.slice(0, 3).map(({ id }) => id)).toEqual(delivered.toReversed());
  expect(new Set(snapshots.map(({ sha256 }) => sha256)).size).toBe(snapshots.length);
  for (const site of [a, b]) {
    rmSync(join(site.data, 'snapshots'), { recursive: true, force: true });
    expect(await json(site, 'GET', '/projects/cup/snapshots/latest')).toEqual(await a.export('cup'));
    const difference = await json(site, 'GET', `/projects/cup/snapshots/latest/difference?from=${delivered[0]}`);
    expect(difference.samples).toMatchObject([{ id: 'h1' }]);
  }
});

test('a model run is seen through once, by the other server if its own dies, and either cancels it', async () => {
  const runs = '/projects/cup/samples/clip/runs';
  const latest = async () => (await json(b, 'GET', runs)).runs[0];
  const start = async () => {
    await json(a, 'POST', runs, { model_id: 'localization', task: 'localization', parameters: { head: 'action' } });
    await expect.poll(latest).toMatchObject({ state: 'running' });
  };
  await start();
  await b.api(boss, 'DELETE', `${runs}/${(await latest()).id}`);
  await expect.poll(() => models.jobs.map(({ status }) => status)).toEqual(['cancelled']);

  await start();
  await a.stop('SIGKILL');
  models.jobs[1].item = { events: [{ label: 'shot', position_ms: 3500, confidence: 0.9 }] };
  await expect.poll(latest).toMatchObject({ state: 'succeeded', added: 1 });
  expect(await signsIn(b, a.link)).toBe(false);
  expect([models.count('POST /jobs'), positions(await json(b, 'GET', '/projects/cup/samples/clip'))]).toEqual([
    2,
    [3500],
  ]);
});

test('a team moves from PostgreSQL and a bucket to SQLite and a folder, and back', async () => {
  const exported = await b.export('cup');
  const [small, big] = [newSite(null), newSite()];
  big.storage = storageEnv(s3);
  await small.cli('restore', (await b.cli('backup', 'backup')).trim());
  await big.cli('restore', (await small.cli('backup', 'backup')).trim());
  expect(existsSync(join(big.data, 'uploads'))).toBe(false);
  for (const site of await Promise.all([small.serve(), big.serve()])) {
    expect(await json(site, 'GET', '/projects/cup/export?to=osl')).toEqual(exported);
    expect(await json(site, 'GET', '/projects/cup/snapshots/latest')).toHaveProperty('data');
    expect((await bytesOf(await get(await mediaOf(site, 'clip')))).equals(video)).toBe(true);
    expect(await json(site, 'GET', `${H1}/comments`)).toEqual(await json(b, 'GET', `${H1}/comments`));
    await (await connect({ url: site.url, token: boss })).close();
  }
});

test('what would miss the bucket is refused, but not the same bucket by another address', async () => {
  const stray = newSite(b.database);
  const home = b.storage.TOUCHLINE_STORAGE;
  const commands = [['backup', 'backup'], ['serve', '--port', '0'], ['snapshot', 'cup'], ['snapshot-service']];
  for (const storage of [{}, { ...b.storage, TOUCHLINE_STORAGE: `${home}-typo` }]) {
    stray.storage = storage;
    for (const outcome of await Promise.all(commands.map((command) => stray.run(...command))))
      expect(outcome).toMatchObject({ code: 1, stderr: expect.stringContaining(`are in ${home}, not in`) });
  }
  expect(existsSync(join(stray.folder, 'backup'))).toBe(false);
  stray.storage = { ...b.storage, TOUCHLINE_STORAGE: `${home}/` };
  const backup = (await stray.cli('backup', 'backup')).trim();
  expect(readdirSync(backup)).toContain('uploads');

  // A restore is how files move, so it is only warned.
  const moving = newSite();
  moving.storage = storageEnv(s3);
  await moving.cli('restore', backup);
  moving.storage = {};
  expect((await moving.run('backup', 'backup')).code).toBe(1);
  expect((await moving.run('restore', backup)).stderr).toContain(`and are now in ${moving.data}`);
  await moving.cli('backup', 'backup');
});

test('a server without Redis is named in its own log and in the others’', async () => {
  expect(b.log).not.toContain('--redis');
  const stray = Object.assign(newSite(b.database), { storage: b.storage });
  await stray.serve();
  await expect.poll(() => stray.log).toContain('this one has no --redis');
  await expect.poll(() => b.log).toContain('Another server on this database has no --redis');
});

test('a wrong address or key is one line that holds no secret', async () => {
  const [closed, { data }] = [await freePort(), newSite(null)];
  const wrongPassword = Object.assign(new URL(b.database), { password: 'hush-hush' }).href;
  const cases: [Record<string, string>, string][] = [
    [{ TOUCHLINE_DATABASE: wrongPassword }, 'password authentication failed'],
    [{ TOUCHLINE_DATABASE: wrongPassword.replace(':hush-hush', '') }, 'asks for a password'],
    [{ TOUCHLINE_DATABASE: `postgres://me:hush-hush@127.0.0.1:${closed}/x?password=hush-hush` }, 'ECONNREFUSED'],
    [{ TOUCHLINE_DATABASE: 'postgres://127.0.0.1:1/hush-hush@127.0.0.1/x' }, 'URL-encoded'],
    [{ TOUCHLINE_REDIS: 'redis://:hush-hush@' }, '--redis: give an address'],
    [{ ...b.storage, TOUCHLINE_STORAGE_SECRET: 'hush-hush' }, '403 SignatureDoesNotMatch; check --storage'],
    [{ ...b.storage, TOUCHLINE_STORAGE_SECRET: '' }, 'TOUCHLINE_STORAGE_SECRET'],
  ];
  const outcomes = await Promise.all(cases.map(([env]) => run(['serve', '--port', '0', '--data', data], { env })));
  for (const [n, { code, stderr }] of outcomes.entries()) {
    expect([code, stderr]).toEqual([1, expect.stringContaining(cases[n][1])]);
    expect(stderr).not.toMatch(/hush|\n./);
  }
});
