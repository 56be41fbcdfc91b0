import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { expect, test } from 'vitest';
import { event, H1, newSite, openMatch } from '../support/match.ts';
import { cookieOf, ROOT } from '../support/server.ts';

/*
 * What a release stored must open, whole, in every later one. Each folder is the database of one release, dumped as SQL,
 * with what that release exported from it and answered about it. Add a folder when a stored format changes, and never
 * change one.
 */
const STORED = join(ROOT, 'e2e/fixtures/stored');
/** How many samples each release said were in progress. */
const IN_PROGRESS = { 'schema-3': 1, 'schema-9': 1, 'schema-10': 2, 'schema-11': 2 };

test('there is a database of the present schema', () => {
  const migrations = readdirSync(join(ROOT, 'packages/store/src/migrations')).filter((name) => /^\d+-/.test(name));
  expect(readdirSync(STORED)).toContain(`schema-${migrations.length}`);
});

test.each(readdirSync(STORED))('a database of %s opens, exports what it did, and can be edited', async (release) => {
  const read = (name: string) => readFileSync(join(STORED, release, name), 'utf8');
  const site = newSite(null);
  mkdirSync(site.data);
  const database = new DatabaseSync(join(site.data, 'touchline.db'), { enableForeignKeyConstraints: false });
  database.exec(read('database.sql'));
  database.close();
  expect(await site.export('cup')).toEqual(JSON.parse(read('export.json')));

  await site.serve();
  const cookie = cookieOf(
    await site.api(undefined, 'POST', '/session', { name: 'reviewer', password: 'fixture password' }),
  );
  const { comments } = await (await site.api(cookie, 'GET', `${H1}/comments`)).json();
  expect(comments).toMatchObject([{ text: 'Too late?', author: { name: 'reviewer' }, position_ms: 4400 }]);
  const progress = await (await site.api(cookie, 'GET', '/projects/cup/progress')).json();
  expect(progress.stages.in_progress).toBe(IN_PROGRESS[release]);
  expect(progress.labels.some(({ annotations }) => annotations > 0)).toBe(true);
  const replies = existsSync(join(STORED, release, 'replies.json')) ? JSON.parse(read('replies.json')) : {};
  for (const [path, reply] of Object.entries(replies)) {
    expect(await (await site.api('tl_fixture', 'GET', `/projects/cup${path}`)).json()).toMatchObject(reply);
  }
  const match = await openMatch(site.url, 'tl_fixture');
  expect(match.toOsl()).toEqual(JSON.parse(read('export.json')).data[0]);
  match.addEvent(event('pass', -1));
  await match.saved();
  expect((await site.export('cup')).data[0].events[0]).toEqual(event('pass', -1));
});
