import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { setImmediate as breathe, setTimeout as sleep } from 'node:timers/promises';
import { MessageType } from '@hocuspocus/server';
import pg from 'pg';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import * as Y from 'yjs';
import { inDatabase } from '../support/database.ts';
import { event, H1, MATCH, newSite, positions } from '../support/match.ts';
import { twoSites } from '../support/nodes.ts';
import type { Site } from '../support/server.ts';
import { type Service, startPostgres, startRedis } from '../support/services.ts';
import { openLive } from '../support/session.ts';
import { sync, Wire } from '../support/wire.ts';
import { Crowd, seeded, shownBy } from './crowd.ts';
import { Switchboard } from './switchboard.ts';

/* Twenty clients edit through two servers, while one thing after another goes wrong. docs/faults.md has the figures. */

const LONG = process.env.TEST_FAULTS === 'long';
const SIZE = LONG
  ? { kills: 200, restarts: 5, redisDownMs: 60_000, cuts: 100, corruptions: 2000, moves: 100_000, misses: 1000 }
  : { kills: 2, restarts: 1, redisDownMs: 0, cuts: 10, corruptions: 200, moves: 20_000, misses: 200 };
const PATIENCE = LONG ? 3_600_000 : undefined;
const SIDE = '/projects/cup/samples/side';

const random = seeded(20_261_224);
const crowd = new Crowd(random, LONG ? 4000 : 600);
let [postgres, redis]: Service[] = [];
let [a, b]: Site[] = [];
let board: Switchboard;
let token = '';

const serve = (site: Site) => site.serve('--snapshot-every', LONG ? '5s' : '2s', '--metrics-token', 'test-scraper');
const json = async (site: Site, path: string) => (await site.api(token, 'GET', path)).json();
const documentOf = async (path: string) => (await json(a, path)).document;

beforeAll(async () => {
  [postgres, redis] = await Promise.all([startPostgres(), startRedis()]);
  [a, b] = await twoSites(postgres.url, { redis });
  for (const { env } of [a, b]) env.NODE_OPTIONS = `--expose-gc --import ${import.meta.resolve('./heap-probe.mjs')}`;
  const others = ['side', 'broken', ...Array.from({ length: 50 }, (_, n) => `clip${n}`)];
  await a.import('cup', { ...MATCH, data: [MATCH.data[0], ...others.map((id) => ({ ...MATCH.data[0], id }))] });
  token = await a.token('ana', 'cup', 'manager');
  await Promise.all([a, b].map(serve));
  board = await Switchboard.to([a.url, b.url], random);
  (await crowd.join(board.url, token)).start();
});

afterAll(async () => {
  await crowd.close();
  board?.close();
  await Promise.all([a, b, postgres, redis].map((one) => one?.dispose()));
  console.info(`${crowd.present.size + 2 * crowd.absent.size} edits with a receipt`);
});

/** The others must do without it before it comes back. */
async function kill(site: Site, meanwhile?: () => Promise<unknown>): Promise<number> {
  await site.stop('SIGKILL');
  await meanwhile?.();
  const took = await crowd.carriesOn();
  await serve(site);
  return took;
}

/** Stops a server's transaction at its write to a table, and kills that server there. */
async function killWriting(table: string, cause: () => Promise<unknown>): Promise<void> {
  const holder = new pg.Client(a.database);
  await holder.connect();
  await holder.query(`begin; lock table ${table} in share mode`);
  const caused = cause().catch(() => undefined);
  const waiting = `select application_name as name from pg_stat_activity where wait_event = 'relation' and application_name in ('a', 'b')`;
  await expect.poll(() => inDatabase(a, waiting)).not.toEqual([]);
  const [{ name }] = await inDatabase(a, waiting);
  await kill(name === 'a' ? a : b, () => holder.end());
  await caused;
}

test('servers are killed during edits', { timeout: PATIENCE }, async () => {
  const waits: number[] = [];
  for (let n = 0; n < SIZE.kills; n++) {
    await sleep(random() * 500);
    // Everyone went to the other at the last kill, so each kill takes all the clients' server.
    waits.push(await kill(n % 2 ? b : a));
  }
  await crowd.expectAgreement(a);
  await crowd.expectPresence();
  const [median, most] = [0.5, 1].map((share) => waits.toSorted((x, y) => x - y)[Math.ceil(share * waits.length) - 1]);
  console.info(
    `${SIZE.kills} kills: all twenty saved again after ${median.toFixed(0)} ms, at most ${most.toFixed(0)} ms`,
  );
});

test('a server is killed in the middle of a compaction, an import and a snapshot', async () => {
  const side = await openLive(a.url, token, 'side');
  side.tag(7);
  await side.document.saved();
  await killWriting('documents', async () => side.session.close());
  expect(positions(await json(b, SIDE))).toEqual([7, 1000]);

  const body = JSON.stringify({ ...MATCH, data: [{ id: 'side', events: [event('shot', 8)] }, { id: 'new' }] });
  const send = (site: Site) =>
    fetch(`${site.url}/api/v1/projects/cup/imports?file=more.json`, {
      method: 'POST',
      headers: { authorization: `Bearer ${token}` },
      body,
    });
  const imported = async () => [positions(await json(b, SIDE)), (await json(b, '/projects/cup')).samples];
  await killWriting('import_steps', () => send(b));
  expect(await imported()).toEqual([[7, 1000], 53]);
  expect((await send(a)).ok).toBe(true);
  expect(await imported()).toEqual([[7, 8, 1000], 54]);

  const newest = async () => (await json(a, '/projects/cup/snapshots?limit=1')).snapshots[0]?.id;
  await killWriting('snapshots', async () => undefined);
  const before = await newest();
  await expect.poll(newest).not.toBe(before);
  await crowd.expectAgreement(b);
});

async function expectNotSaved(people: Crowd): Promise<void> {
  await expect.poll(() => people.statuses).toEqual(['stalled']);
  const mark = people.mark;
  await expect.poll(() => people.mark).toBeGreaterThan(mark + 20);
  expect([...people.present].filter((at) => at >= mark)).toEqual([]);
}

test('PostgreSQL crashes and comes back', { timeout: PATIENCE }, async () => {
  for (let n = 0; n < SIZE.restarts; n++) {
    await postgres.kill();
    await expectNotSaved(crowd);
    expect((await a.api(token, 'POST', `${H1}/events`, event('shot', 1))).status).toBe(503);
    await postgres.start();
    await crowd.carriesOn();
  }
  await crowd.expectAgreement(a);
  expect(a.log + b.log).not.toContain(new URL(postgres.url).password);
});

/** A limit on the size of files makes the kernel refuse a running process's writes, as a full disk does. */
function limitFiles(pid: number, bytes: number | 'unlimited', as?: { uid?: number; gid?: number }): void {
  execFileSync('prlimit', ['--pid', String(pid), `--fsize=${bytes}:`], as);
}

test('PostgreSQL’s disk is full', async () => {
  limitFiles(postgres.pid, 1, postgres.user);
  // New connections inherit the limit. The database dies on it, and is started again as a supervisor would.
  await inDatabase(
    a,
    `select pg_terminate_backend(pid) from pg_stat_activity where application_name in ('a', 'b')`,
  ).catch(() => []);
  await expect.poll(() => postgres.log).toContain('File too large');
  await expectNotSaved(crowd);
  await postgres.kill();
  await postgres.start();
  await crowd.carriesOn();
  await crowd.expectAgreement(a);
});

test('the disk is full under one server on SQLite', async () => {
  await crowd.pause();
  onTestFinished(() => crowd.start());
  const site = newSite(null);
  await site.import('cup', MATCH);
  const own = await site.token('ana', 'cup');
  const people = await new Crowd(random).join((await site.serve()).url, own);
  onTestFinished(() => people.close());
  people.start();
  await people.carriesOn();
  limitFiles(site.pid, 1);
  await expectNotSaved(people);
  limitFiles(site.pid, 'unlimited');
  await people.carriesOn();
  await people.expectAgreement(site);
});

test('Redis is down, and edits and comments still cross servers', { timeout: PATIENCE }, async () => {
  board.cut();
  const there = await openLive(b.url, token, 'side');
  await redis.kill();
  await crowd.carriesOn();
  await sleep(SIZE.redisDownMs);
  let told = false;
  await a.api(token, 'POST', `${SIDE}/comments`, { text: 'Can you hear me?' });
  there.document.stale.on((topic) => {
    told ||= topic === 'comments';
  });
  await crowd.expectAgreement(a);
  await expect.poll(() => told).toBe(true);
  const metrics = async () =>
    (await fetch(`${a.url}/metrics`, { headers: { authorization: 'Bearer test-scraper' } })).text();
  await expect.poll(metrics).toContain('touchline_redis_down 1');
  await redis.start();
  await crowd.expectPresence();
  await expect.poll(metrics).toContain('touchline_redis_down 0');
});

test('a document fails to load, and no blank one takes its place', async () => {
  const [{ id }] = await inDatabase(a, `select id from samples where name = 'broken'`);
  const opened = await openLive(a.url, token, 'broken');
  opened.session.close();
  const [{ origin }] = await inDatabase(a, `select origin from documents where sample_id = '${id}'`);
  const setOrigin = (bytes) => inDatabase(a, `update documents set origin = $1 where sample_id = '${id}'`, bytes);
  await setOrigin(origin.subarray(0, 40));
  const { document } = await openLive(b.url, token, 'broken');
  expect([document.synced, document.denial?.message]).toEqual([false, expect.stringContaining('cannot load')]);
  await setOrigin(origin);
  await expect.poll(() => shownBy(document)).toEqual([1000]);
});

test('connections are cut and messages lost at random', { timeout: PATIENCE }, async () => {
  board.loss = 0.03;
  onTestFinished(() => {
    board.loss = 0;
  });
  for (let n = 0; n < SIZE.cuts; n++) {
    await sleep(random() * 500);
    board.cut(0.1);
  }
  // A receipt is a promise now, and not only once the client has come back with the edit.
  const promised = [...crowd.present];
  const stored = new Set(positions((await a.export('cup')).data[0]));
  expect(promised.filter((at) => !stored.has(at) && crowd.present.has(at))).toEqual([]);
  board.loss = 0;
  board.cut();
  console.info(`${board.lost} messages lost`);
  expect(board.lost).toBeGreaterThan(20);
  await crowd.expectAgreement(a);
  await crowd.expectPresence();
});

test('corrupted updates are refused or harmless', { timeout: PATIENCE }, async () => {
  const name = await documentOf(`${SIDE}/entry`);
  const outcomes = { refused: 0, harmless: 0 };
  const send = async (n: number): Promise<void> => {
    const doc = new Y.Doc();
    doc.clientID = 1000 + n * 131_071;
    const record = { kind: 'event', label: '@action:shot', time: { at: n }, order: n };
    doc.getMap('records').set(`corrupt${n}`, JSON.stringify(record));
    const update = Y.encodeStateAsUpdate(doc);
    update[Math.floor(random() * update.length)] ^= 1 + Math.floor(random() * 255);
    await using wire = await Wire.open(n % 2 ? a : b, name, { token });
    // As its whole state, which is also what an update with a gap would be asked for.
    wire.send(MessageType.Sync, ...sync.state(n % 5 ? update : update.subarray(0, n % update.length)));
    await wire.settled();
    outcomes[wire.heard('"refused"') || wire.closed ? 'refused' : 'harmless']++;
  };
  const watcher = await openLive(a.url, token, 'side');
  for (let n = 0; n < SIZE.corruptions; n += 10) await Promise.all(Array.from({ length: 10 }, (_, k) => send(n + k)));
  console.info(outcomes);
  expect(outcomes.refused).toBeGreaterThan(SIZE.corruptions / 2);
  // The command loads it afresh from the log.
  const reloaded = (await a.export('cup')).data.find(({ id }) => id === 'side');
  for (const site of [a, b]) expect(await json(site, SIDE)).toEqual(reloaded);
  await expect.poll(() => shownBy(watcher.document)).toEqual(positions(reloaded));
  await crowd.expectAgreement(a);
});

async function megabytesOf(site: Site): Promise<number> {
  const from = site.log.length;
  process.kill(site.pid, 'SIGUSR2');
  await expect.poll(() => site.log.slice(from)).toMatch(/heap \d+\n/);
  return Number(/heap (\d+)/.exec(site.log.slice(from))?.[1]) / 1e6;
}

test('memory returns to its level after cursor moves, missing samples and quick switches', {
  timeout: PATIENCE,
}, async () => {
  const { samples } = await json(a, '/projects/cup/samples?search=clip&limit=50');
  // Edits take memory that is not to come back.
  await crowd.pause();
  onTestFinished(() => crowd.start());
  const before = await Promise.all([a, b].map(megabytesOf));
  for (let n = 0; n < SIZE.moves; n++) {
    crowd.clients[n % 20].document.peers.awareness.setLocalStateField('pointer', { at: n, lane: 'x'.repeat(1000) });
    if (n % 20 === 0) await breathe();
  }
  const [project] = samples[0].document.split('/');
  for (let n = 0; n < SIZE.misses; n++) {
    await using wire = await Wire.open(n % 2 ? a : b, `${project}/missing${n}/main/0/1`, { token });
    expect(wire.admitted).toBe(false);
  }
  for (const { document, id } of samples) {
    const { release } = crowd.clients[0].session.open(document, id);
    await sleep(random() * 40);
    release();
  }
  await crowd.expectPresence();
  // Keeping each move alone would take 1 kB.
  let after = before;
  const growth = async () => {
    after = await Promise.all([a, b].map(megabytesOf));
    return Math.max(after[0] - before[0], after[1] - before[1]);
  };
  await expect.poll(growth, { interval: 500 }).toBeLessThan(4);
  console.info(`Memory in MB: ${before.map((mb) => mb.toFixed(1))} before, ${after.map((mb) => mb.toFixed(1))} after`);
});

test('a backup is taken and restored while everyone edits, and what they hold is neither merged nor wiped', async () => {
  const earlier = [...crowd.present];
  const manifest = JSON.parse(readFileSync(`${(await a.cli('backup', 'backup')).trim()}/backup.json`, 'utf8'));
  const [mark, kept] = [crowd.mark, earlier.filter((at) => crowd.present.has(at))];
  expect(manifest.projects).toEqual(['cup']);
  await crowd.carriesOn();
  await a.cli('restore', 'backup');
  await expect.poll(() => crowd.clients.map(({ document }) => document.restoredAs)).toEqual(crowd.clients.map(() => 2));
  await crowd.pause();
  for (const { document } of crowd.clients) expect(shownBy(document).at(-1)).toBeGreaterThan(mark);

  for (const site of [a, b]) expect((await site.api(token, 'POST', `${H1}/events`, event('shot', 5))).status).toBe(201);
  const restored = new Set(positions((await a.export('cup')).data[0]));
  expect(kept.filter((at) => !restored.has(at))).toEqual([]);
  expect([...restored].filter((at) => at >= mark)).toEqual([]);
});
