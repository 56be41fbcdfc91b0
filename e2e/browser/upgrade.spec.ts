import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { expect } from '@playwright/test';
import { datasetOf } from '../clips/project.ts';
import { ROOT } from '../support/server.ts';
import { test } from '../support/team.ts';

test('a tab that is left open across an upgrade keeps its edits, and is told', async ({ team }) => {
  const { site } = team;
  await team.start('cup', datasetOf([{ id: 'h1', events: [{ head: 'action', label: 'Shot', position_ms: 9000 }] }]));
  const owner = await team.owner('cup');
  await site.stop();
  await expect(owner.saveState).toHaveText('Offline');
  await owner.press('p');

  const next = join(site.folder, 'next');
  for (const part of ['dist', 'package.json']) cpSync(join(ROOT, part), join(next, part), { recursive: true });
  const worker = join(next, 'dist/web/sw.js');
  writeFileSync(worker, readFileSync(worker, 'utf8').replace(/"version":"\w+"/, '"version":"next"'));
  site.command = join(next, 'dist/main.mjs');
  await site.serve();
  await expect(owner.page.getByText('Touchline has been upgraded')).toBeVisible();
  await owner.saved();
  await owner.button('Reload').click();
  await expect(owner.rows).toHaveText([/Pass/, /Shot/]);
  expect((await site.export('cup')).data[0].events).toHaveLength(2);
});

/*
 * Each folder is what a browser held, with changes unsent, when it last ran a release; and that server's database.
 * Add a folder when what browsers store changes, and never change one.
 */
const BROWSERS = join(ROOT, 'e2e/fixtures/browsers');

for (const release of readdirSync(BROWSERS)) {
  test(`what a browser kept as ${release} is sent on its next visit`, async ({ team }) => {
    const { site } = team;
    const read = (name: string): string => readFileSync(join(BROWSERS, release, name), 'utf8');
    mkdirSync(site.data);
    const database = new DatabaseSync(join(site.data, 'touchline.db'), { enableForeignKeyConstraints: false });
    database.exec(read('database.sql'));
    database.close();
    await site.serve();
    const origins = [{ ...JSON.parse(read('storage.json')), origin: site.url }];
    const owner = await team.visitor('Owner', { storageState: { cookies: [], origins } });
    await owner.page.goto(site.link);
    await owner.open({ project: 'cup' });
    await expect(owner.rows).toHaveText([/Pass/, /Shot/]);
    await expect(owner.page.getByRole('tab', { name: 'Comments 1' })).toBeVisible();
    await owner.saved();
    expect((await site.export('cup')).data[0].events.map(({ label }) => label)).toEqual(['Pass', 'Shot']);
  });
}
