import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Api, SnapshotsApi } from '@touchline/client';
import { update } from '@touchline/document';
import { readDataset } from '@touchline/formats';
import { expect, test } from 'vitest';
import { event, MATCH, newSite, openMatch, positions, servedMatch } from '../support/match.ts';
import { COMMAND, type Site } from '../support/server.ts';
import { openLive } from '../support/session.ts';

const folderOf = (site: Site, project = 'cup') => join(site.data, 'snapshots', project);
const filesOf = (site: Site, project = 'cup') =>
  existsSync(folderOf(site, project))
    ? readdirSync(folderOf(site, project)).filter((name) => /^\d{8}T\d{9}Z\.json$/.test(name))
    : [];
const latest = (site: Site) => readFileSync(join(folderOf(site), 'latest.json'), 'utf8');

test('the schedule writes a project when it has changed, and only then', async () => {
  const { site, token } = await servedMatch('--snapshot-every', '100ms');
  await expect.poll(() => filesOf(site)).toHaveLength(1);
  const match = await openMatch(site.url, token);
  // Another project's snapshot shows that a later turn has come and gone.
  await site.import('other', MATCH);
  await expect.poll(() => filesOf(site, 'other')).toHaveLength(1);
  expect(filesOf(site)).toHaveLength(1);

  const id = match.addEvent(event('shot', 5));
  await expect.poll(() => positions(JSON.parse(latest(site)).data[0])).toEqual([5, 1000]);
  expect(latest(site)).toBe(await site.cli('export', 'cup'));

  const { snapshots } = await (await site.api(token, 'GET', '/projects/cup/snapshots')).json();
  expect(snapshots.map((snapshot) => `${snapshot.id}.json`)).toEqual(filesOf(site).sort().reverse());
  expect(snapshots[0]).toMatchObject({
    samples: 2,
    annotations: 2,
    sha256: createHash('sha256').update(latest(site)).digest('hex'),
  });
  expect(await (await site.api(token, 'GET', `/projects/cup/snapshots/${snapshots[0].id}`)).text()).toBe(latest(site));
  expect(
    JSON.parse(readFileSync(join(folderOf(site), `${snapshots[0].id}.ids`), 'utf8')).samples[0].ids.events[0],
  ).toBe(id);
});

test('with ten clients editing and a label being renamed, every snapshot is valid and holds every saved edit', async () => {
  const { site, token } = await servedMatch('--snapshot-every', '100ms');
  const manager = await openLive(site.url, await site.token('eva', 'cup', 'manager'));
  const project = manager.session.open((await manager.session.api.project('cup')).document, 'cup').document;
  await expect.poll(() => project.synced).toBe(true);
  const clients = await Promise.all(Array.from({ length: 10 }, () => openLive(site.url, token)));
  const saved = [1000];
  let [running, renames] = [true, 0];
  const repeat = async (step) => {
    for (let n = 1; running && n <= 2000; n++) await Promise.all([step(n), sleep(25)]);
  };
  const working = [
    ...clients.map(({ tag, document }, client) =>
      repeat(async (n) => {
        tag(10_000 * (client + 1) + n);
        await document.saved();
        saved.push(10_000 * (client + 1) + n);
      }),
    ),
    repeat(async (n) => {
      project.editor.apply('Rename', [update(project.table.get('@action:pass'), { name: `pass ${n}` })]);
      await project.saved();
      renames = n;
    }),
  ];
  const byCommand = async () => readFileSync((await site.cli('snapshot', 'cup')).trim(), 'utf8');
  const byServer = async () => {
    const { id } = await (await site.api(token, 'POST', '/projects/cup/snapshots')).json();
    return (await site.api(token, 'GET', `/projects/cup/snapshots/${id}`)).text();
  };
  for (const _ of [1, 2, 3]) {
    await expect.poll(() => saved.length > 10 && renames > 0).toBe(true);
    const [before, renamed] = [[...saved], renames];
    for (const text of await Promise.all([byCommand(), byServer(), byServer()])) {
      const { labels, data } = JSON.parse(text);
      const found = new Set(positions(data[0]));
      expect(before.filter((position) => !found.has(position))).toEqual([]);
      expect(Number(labels.action.labels[0].slice('pass '.length))).toBeGreaterThanOrEqual(renamed);
    }
  }
  running = false;
  await Promise.all(working);
  await expect.poll(() => positions(JSON.parse(latest(site)).data[0]).length).toBe(saved.length);
  await site.cli('snapshot', 'cup');
  await site.stop();
  for (const name of filesOf(site)) {
    const bytes = readFileSync(join(folderOf(site), name));
    // An event under a label that its own file does not list would be a note.
    expect(readDataset(name, bytes).notes).toEqual([]);
    const manifest = JSON.parse(readFileSync(join(folderOf(site), name.replace('.json', '.manifest')), 'utf8'));
    expect(manifest.sha256).toBe(createHash('sha256').update(bytes).digest('hex'));
  }
  expect(latest(site)).toBe(await site.cli('export', 'cup'));
  expect(readdirSync(folderOf(site)).filter((name) => name.startsWith('.'))).toEqual([]);
});

test('a snapshot that cannot be written says why, and the schedule recovers', async () => {
  const { site, token } = await servedMatch('--snapshot-every', '100ms');
  const match = await openMatch(site.url, token);
  await expect
    .poll(async () => (await (await site.api(token, 'GET', '/projects/cup/snapshots')).json()).snapshots)
    .toHaveLength(1);
  renameSync(folderOf(site), `${folderOf(site)}.away`);
  writeFileSync(folderOf(site), 'in the way');
  match.addEvent(event('shot', 5));
  expect(await site.run('snapshot', 'cup')).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^error: The snapshot of "cup" cannot be written to .*\n$/),
  });
  await expect.poll(() => site.log).toContain('a scheduled snapshot failed');
  const snapshots = new SnapshotsApi(new Api(site.url, await site.token('eva', 'cup', 'manager')), 'cup');
  expect((await snapshots.status()).failure).toMatch(/cannot be written to/);
  rmSync(folderOf(site));
  await expect.poll(() => positions(JSON.parse(latest(site)).data[0])).toEqual([5, 1000]);
});

test('a disk that fills up leaves no partial file, and the last good snapshot as it was', async () => {
  const site = newSite();
  const big = {
    ...MATCH,
    data: [{ ...MATCH.data[0], events: Array.from({ length: 9000 }, (_, n) => event('pass', n)) }],
  };
  await site.import('cup', big);
  const good = readFileSync((await site.cli('snapshot', 'cup', '--split', 'none')).trim(), 'utf8');
  const before = readdirSync(folderOf(site));
  // A limit on the size of files fails a write halfway, as a full disk does.
  const script = `trap '' XFSZ; ulimit -f 400; exec "$0" "$@"`;
  const { status, stderr } = spawnSync(
    'sh',
    ['-c', script, process.execPath, COMMAND, 'snapshot', 'cup', '--data', site.data],
    { encoding: 'utf8', env: { ...process.env, ...(await site.variables()) } },
  );
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/^error: The snapshot of "cup" cannot be written .*EFBIG/),
  ]);
  expect(readdirSync(folderOf(site))).toEqual(before);
  expect(readFileSync(join(folderOf(site), filesOf(site)[0]), 'utf8')).toBe(good);
});

test('names, filters, manifests, approval and cron; comparing, and restoring', async () => {
  const site = newSite();
  const [h1, h2] = MATCH.data;
  const predicted = event('shot', 2000, { confidence_score: 0.5 });
  await site.import('cup', {
    ...MATCH,
    data: [{ ...h1, metadata: { split: 'train' }, events: [...h1.events, predicted] }, h2],
  });
  const token = await site.token('eva', 'cup', 'manager');
  await site.serve('--snapshot-every', 'off');
  const snapshots = new SnapshotsApi(new Api(site.url, token), 'cup');
  const file = async (which) => (await site.api(token, 'GET', `/projects/cup/snapshots/${which}`)).text();

  const first = await snapshots.take();
  expect(await snapshots.take({ name: 'v1' })).toMatchObject({
    id: first.id,
    name: 'v1',
    annotations: 2,
    predictions: 1,
  });
  await expect(snapshots.take({ name: 'v1' })).rejects.toThrow(/already named "v1"/);
  await snapshots.take({ name: 'train', filter: { split: 'train', without_predictions: true } });
  expect(JSON.parse(await file('train')).data).toEqual([{ ...h1, metadata: { split: 'train' } }]);
  expect([await file('latest'), latest(site), filesOf(site).length]).toEqual([await file('v1'), await file('v1'), 2]);

  const match = await openMatch(site.url, token);
  match.updateEvent(match.toOsl({ ids: true }).events[0].touchline.id, { position_ms: 1040 });
  await match.saved();
  await site.api(token, 'POST', '/projects/cup/batch/remove', { samples: [h2.id] });
  await site.api(token, 'POST', '/projects/cup/samples', { samples: [{ id: 'h3', inputs: [{ path: 'h3.mp4' }] }] });
  await site.api(token, 'PATCH', '/projects/cup/samples/h1', { id: 'first' });
  for (const [schedule, cause] of [
    [{ cron: '61 * * * *', time_zone: 'UTC' }, /cron: .* cannot be read/],
    [{ cron: '* * * * *', time_zone: 'Paris' }, /no time zone/],
  ]) {
    await expect(snapshots.configure({ schedule: { type: 'cron', ...schedule } })).rejects.toThrow(cause);
  }
  await snapshots.configure({ schedule: { type: 'cron', cron: '* * * * * *', time_zone: 'Asia/Tokyo' } });
  await expect
    .poll(async () => (await snapshots.list())[0])
    .toMatchObject({ reason: 'schedule', contributors: [{ name: 'eva', edits: 1 }] });
  const changed = latest(site);
  expect(
    (await snapshots.difference('v1', 'latest')).samples.map(({ id, state, summary }) => [id, state, summary]),
  ).toEqual([
    ['first', 'changed', 'renamed from “h1”; moved pass from 00:01.000 to 00:01.040'],
    ['h3', 'added', ''],
    [h2.id, 'removed', ''],
  ]);

  await snapshots.configure({ on_approval: true, filter: { approved: true } });
  const { before } = await snapshots.restore('v1');
  expect(await site.cli('export', 'cup')).toBe(await file('v1'));
  await snapshots.restore(before);
  expect(await site.cli('export', 'cup')).toBe(changed);
  expect((await site.api(token, 'PUT', '/projects/cup/samples/h3/stage', { stage: 'approved' })).status).toBeLessThan(
    300,
  );
  await expect.poll(async () => (await snapshots.list())[0]).toMatchObject({ reason: 'approval', samples: 1 });
  expect(latest(site)).toBe(await site.cli('export', 'cup', '--approved'));
});

test('a restore that the server’s death cuts short goes on when it is back', async () => {
  const site = newSite();
  const ids = Array.from({ length: 600 }, (_, n) => `c${n}`);
  await site.import('cup', { ...MATCH, data: ids.map((id) => ({ id, inputs: [{ type: 'video', path: 'a.mp4' }] })) });
  const token = await site.token('eva', 'cup', 'manager');
  await site.serve('--snapshot-every', 'off');
  const call = async (method, path, body?) => (await site.api(token, method, `/projects/cup${path}`, body)).json();
  const first = await call('POST', '/snapshots', {});
  await call('POST', '/batch/label', { samples: ids, head: 'action', label: 'shot' });

  const restoring = call('POST', `/snapshots/${first.id}/restore`, {}).catch(() => 'cut short');
  await expect
    .poll(async () => (await call('GET', '/job')).job?.state, { interval: 1, timeout: 30_000 })
    .toBe('running');
  await site.stop('SIGKILL');
  expect(await restoring).toBe('cut short');
  await site.serve('--snapshot-every', 'off');
  await expect
    .poll(() => call('GET', '/job'), { timeout: 30_000 })
    .toMatchObject({ job: { state: 'done', changed: 600 } });
  expect(await call('GET', '/export')).toEqual(await call('GET', `/snapshots/${first.id}`));
  expect(site.log).toContain('going on with a restore that was cut short');
});
