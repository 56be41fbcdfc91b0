import { hash } from 'node:crypto';
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { expect, test } from 'vitest';
import { event, H1, MATCH, newSite, openMatch, positions } from '../support/match.ts';
import { upload } from '../support/nodes.ts';
import { cookieOf, PASSWORD, ROOT } from '../support/server.ts';

test('a backup holds everything, and restores elsewhere; a damaged or newer one is refused with nothing touched', async () => {
  const [site, moved] = [newSite(null), newSite()];
  await site.import('cup', MATCH);
  const boss = await site.token('boss', 'cup', 'manager');
  await site.serve();
  const { cookie } = await site.join('Zoë', 'cup');
  const video = Buffer.from('\0\0\0\x08ftyp');
  await upload([site], boss, 'h1.mp4', video);
  const { id } = await (await site.api(cookie, 'POST', `${H1}/comments`, { text: 'A \0 and a thread' })).json();
  await site.api(boss, 'POST', `${H1}/comments`, { text: 'Reply', reply_to: id });
  await site.api(boss, 'POST', `${H1}/events`, event('shot', 5));
  await site.api(boss, 'POST', '/projects/cup/snapshots', {});
  const backup = (await site.cli('backup', 'new/backup')).trim();
  expect((await site.run('backup', backup)).stderr).toContain('is not empty');

  const copy = join(moved.folder, 'copy');
  const manifest = readFileSync(join(backup, 'backup.json'), 'utf8');
  const harms: [string, string | undefined, string][] = [
    ['backup.json', undefined, 'not a finished backup'],
    ['backup.json', manifest.replace('"version": 1', '"version": 2'), 'newer Touchline'],
    ['backup.json', manifest.replace('"uploads/', '"uploads/../../'), 'is not a file of a backup'],
    ['touchline.db', 'cut short', '"touchline.db" has changed'],
  ];
  for (const [name, content, message] of harms) {
    cpSync(backup, copy, { recursive: true });
    if (content === undefined) rmSync(join(copy, name));
    else writeFileSync(join(copy, name), content);
    expect(await moved.run('restore', copy)).toMatchObject({ code: 1, stderr: expect.stringContaining(message) });
    expect(existsSync(moved.data)).toBe(false);
  }

  expect((await moved.run('restore', backup)).stderr).toMatch(/^Restored 1 project and 4 files .* generation 2\.\n$/);
  await moved.serve();
  for (const path of [
    '/projects/cup/export?to=osl',
    `${H1}/comments`,
    `${H1}/history`,
    '/projects/cup/snapshots',
    '/inbox',
  ]) {
    const [was, is] = await Promise.all([site, moved].map((one) => one.api(cookie, 'GET', path)));
    expect([is.status, await is.json()]).toEqual([200, await was.json()]);
  }
  expect(cookieOf(await moved.api(undefined, 'POST', '/session', { name: 'zoë', password: PASSWORD, ROOT }))).not.toBe(
    '',
  );
  const media = await moved.api(cookie, 'GET', `${H1}/inputs/0/media`);
  expect([...(await media.bytes())]).toEqual([...video]);
  const latest = ({ data }) => readFileSync(join(data, 'snapshots/cup/latest.json'), 'utf8');
  expect(latest(moved)).toBe(latest(site));
  // People may have worked in generation 2, so no other restore of it gives that out again.
  expect((await newSite().run('restore', backup)).stderr).toContain('generation 3');
});

test('scripts that hold newer state than a restore are told, and choose; what was replaced can be restored', async () => {
  const site = newSite();
  await site.import('cup', MATCH);
  const token = await site.token('ana', 'cup');
  // From before the sample has a document, which is then made a second time.
  await site.cli('backup', 'backup');
  await site.serve();
  const [keeper, dropper] = [await openMatch(site.url, token), await openMatch(site.url, token)];
  const stored = async () => positions(await (await site.api(token, 'GET', H1)).json());
  keeper.updateEvent(keeper.toOsl({ ids: true }).events[0].touchline.id, { position_ms: 1100 });
  keeper.addEvent(event('shot', 2000));
  await keeper.saved();

  const told = Promise.all([keeper, dropper].map((match) => new Promise((resolve) => match.onRestore(resolve))));
  await site.cli('restore', 'backup');
  await told;
  await expect(keeper.saved()).rejects.toThrow('restored from a backup');
  expect(() => keeper.addEvent(event('shot', 1))).toThrow('afterRestore');
  expect([positions(keeper.toOsl()), await stored()]).toEqual([[1100, 2000], [1000]]);

  const fresh = await dropper.afterRestore('discard');
  fresh.addEvent(event('shot', 3000));
  await fresh.saved();
  expect(await stored()).toEqual([1000, 3000]);
  await (await keeper.afterRestore('apply')).saved();
  expect(await stored()).toEqual([1100, 2000, 3000]);

  const [replaced] = readdirSync(join(site.data, 'replaced'));
  await site.cli('restore', join(site.data, 'replaced', replaced));
  expect(await stored()).toEqual([1100, 2000]);
});

test('a backup of version 1 with an older schema is upgraded on its way in', async () => {
  const site = newSite();
  const release = join(ROOT, 'e2e/fixtures/stored/schema-3');
  const path = join(site.folder, 'touchline.db');
  const database = new DatabaseSync(path, { enableForeignKeyConstraints: false });
  database.exec(readFileSync(join(release, 'database.sql'), 'utf8'));
  database.close();
  const bytes = readFileSync(path);
  site.file('backup.json', {
    format: 'touchline-backup',
    version: 1,
    created_at: '2026-12-24T06:00:00.000Z',
    data_folders: ['/data'],
    projects: ['cup'],
    files: [{ path: 'touchline.db', bytes: bytes.length, sha256: hash('sha256', bytes) }],
  });
  await site.cli('restore', '.');
  expect(await site.export('cup')).toEqual(JSON.parse(readFileSync(join(release, 'export.json'), 'utf8')));
  expect(readFileSync(path).equals(bytes)).toBe(true);
});
