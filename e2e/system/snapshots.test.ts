import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { event, MATCH, openMatch, positions, servedMatch } from '../support/match.ts';
import type { Site } from '../support/server.ts';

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

test('snapshots taken by the command and the server, while someone edits, each hold every edit saved before', async () => {
  const { site, token } = await servedMatch();
  const match = await openMatch(site.url, token);
  let saved = 1;
  let running = true;
  const editing = (async () => {
    for (; running && saved < 5000; saved++) {
      match.addEvent(event('shot', 1000 + saved));
      await match.saved();
    }
  })();
  const byCommand = async () => readFileSync((await site.cli('snapshot', 'cup')).trim(), 'utf8');
  const byServer = async () => {
    const { id } = await (await site.api(token, 'POST', '/projects/cup/snapshots')).json();
    return (await site.api(token, 'GET', `/projects/cup/snapshots/${id}`)).text();
  };
  for (const _ of [1, 2, 3]) {
    const before = saved;
    for (const text of await Promise.all([byCommand(), byServer(), byServer()])) {
      const found = positions(JSON.parse(text).data[0]);
      expect(found.length).toBeGreaterThanOrEqual(before);
      expect(found).toEqual(found.map((_at, index) => 1000 + index));
    }
  }
  running = false;
  await editing;
  expect(latest(site)).toBe(readFileSync(join(folderOf(site), filesOf(site).sort().at(-1)), 'utf8'));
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
  rmSync(folderOf(site));
  await expect.poll(() => positions(JSON.parse(latest(site)).data[0])).toEqual([5, 1000]);
});
