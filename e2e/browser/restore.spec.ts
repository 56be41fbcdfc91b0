import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { positions } from '../support/match.ts';
import type { Person } from '../support/person.ts';
import { expectAccessible, test } from '../support/team.ts';
import { event, spotting } from './datasets.ts';

const question = ({ page }: Person) => page.getByRole('alert').filter({ hasText: 'restored from a backup' });

/** *Saved* speaks of the server, which can be quicker than the browser's own copy. Leaving the page would cut that write off. */
const copiesWritten = ({ page }: Person) =>
  page.evaluate(async () => {
    for (const { name } of (await indexedDB.databases()).filter(({ name }) => name.includes(':document:'))) {
      const request = indexedDB.open(name);
      await new Promise((resolve) => request.addEventListener('success', resolve));
      // It waits for every earlier write to that store.
      const transaction = request.result.transaction('updates', 'readwrite');
      await new Promise((resolve) => transaction.addEventListener('complete', resolve));
      request.result.close();
    }
  });

test('after a restore, browsers that hold newer work are asked, whether they were open, cut off or closed', async ({
  team,
}) => {
  const { site } = team;
  const stored = async () => (await site.export('match')).data.map(positions);
  await team.start('match', spotting({ one: { events: [event('Pass', 3000)] }, two: {} }));
  const cable = await team.cable();
  const ana = await team.member('Ana', 'match');
  const ben = await team.member('Ben', 'match', 'annotator', cable.url);
  await site.cli('backup', 'backup');

  cable.cut();
  await ben.page.evaluate(() => {
    window.calls = [];
    for (const name of ['add', 'count']) {
      const original = IDBObjectStore.prototype[name];
      IDBObjectStore.prototype[name] = function (...args) {
        window.calls.push(name);
        return original.apply(this, args);
      };
    }
  });
  await ben.tag('f', 20_000);
  await expect(ben.saveState).toHaveText('Offline: 1 change kept on this device');
  // "Kept" is said when the count ends, which proves nothing unless the edit's write came before it.
  expect(await ben.page.evaluate(() => window.calls.slice(-2))).toEqual(['add', 'count']);
  await ben.page.goto('about:blank');
  await ana.open({ project: 'match', sample: 'two' });
  await ana.tag('p', 5000);
  await expect(ana.row('00:05.000')).toBeVisible();
  await ana.saved();
  await copiesWritten(ana);
  await ana.open({ project: 'match', sample: 'one' });
  await ana.drag('Pass', 3000, 4000);
  await ana.saved();

  await site.cli('restore', 'backup');
  await expect(question(ana)).toContainText('2 changes');
  await ana.showTab('Events');
  await expect(ana.row('00:03.000')).toBeVisible();
  await ana.saved();
  await expectAccessible(ana);

  cable.mend();
  await ben.page.goto(`${cable.url}/edit/?project=match`);
  await expect(question(ben)).toContainText('1 change to “one”');
  await ben.page.reload();
  await ben.ready();
  const [download] = await Promise.all([ben.page.waitForEvent('download'), ben.button('Download my copy').click()]);
  expect(JSON.parse(readFileSync(await download.path(), 'utf8')).data.map(positions)).toEqual([[3000, 20_000]]);
  await ben.button('Discard…').click();
  await ben.button('Discard').click();
  await expect(question(ben)).toBeHidden();
  expect(await stored()).toEqual([[3000], []]);

  await ana.button('Apply again').click();
  await expect(question(ana)).toBeHidden();
  await expect(ana.row('00:04.000')).toBeVisible();
  expect(await stored()).toEqual([[4000], [5000]]);
});
