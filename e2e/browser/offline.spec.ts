import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { expectFrame } from '../clips/screen.ts';
import { onPlainHttp } from '../support/chromium.ts';
import { colleagueIn } from '../support/colleague.ts';
import { breakWrites, inDatabase } from '../support/database.ts';
import { Person } from '../support/person.ts';
import { DEMO_VIDEO, PASSWORD, test } from '../support/team.ts';
import { event, spotting } from './datasets.ts';

test('work done while cut off survives a reload, and merges with what others did meanwhile', async ({ team }) => {
  await team.start('match', spotting({ one: { events: [event('Pass', 3000), event('Shot', 10_000)] }, two: {} }));
  const cable = await team.cable();
  const ana = await team.member('Ana', 'match');
  const ben = await team.member('Ben', 'match', 'annotator', cable.url);
  await ana.comment('Start here');
  await expect(ben.page.getByRole('tab', { name: 'Comments 1' })).toBeVisible();
  await ben.page.evaluate(() => navigator.serviceWorker.ready.then(() => undefined));

  cable.cut();
  await expect(ben.saveState).toHaveText('Offline');
  await ben.tag('f', 20_000);
  await ben.drag('Pass', 3000, 4000);
  await expect(ben.saveState).toHaveText('Offline: 2 changes kept on this device');
  await ben.press('Control+m');
  await ben.enter('Written on the train');
  await expect(ben.page.getByText('Not sent yet')).toBeVisible();
  await ben.field('Reply').last().click();
  await ben.enter('In a tunnel');

  await ana.showTab('Events');
  await ana.drag('Pass', 3000, 3000, 'Shot');
  await ana.click(10_000, 'Shot');
  await ana.press('Delete');
  await ana.tag('p', 30_000);
  await ana.saved();

  await ben.page.reload();
  await expect(ben.saveState).toHaveText('Offline: 4 changes kept on this device');
  await expect(ben.page.getByRole('article')).toContainText(['Start here', /on the train.*In a tunnel/]);
  await ben.showTab('Events');
  await expect(ben.rows).toHaveText([/00:04\.000Pass/, /00:10\.000Shot/, /00:20\.000Foul/]);
  await ben.tag('s', 40_000);
  await expect(ben.saveState).toHaveText('Offline: 5 changes kept on this device');

  // A sample that this device has never seen cannot open, and does so by itself later. The first one is still sent.
  await ben.press('PageDown');
  await expect(ben.page.getByText('This sample cannot be opened')).toBeVisible();
  cable.mend();
  await ben.ready();
  const merged = [/00:04\.000Shot/, /00:20\.000Foul/, /00:30\.000Pass/, /00:40\.000Shot/];
  await expect(ana.rows).toHaveText(merged);
  await ben.press('PageUp');
  await expect(ben.rows).toHaveText(merged);

  await expect(ana.page.getByRole('tab', { name: 'Comments 2' })).toBeVisible();
  await ana.showTab('Comments');
  await expect(ana.page.getByRole('article').locator('p')).toHaveText([
    'Start here',
    'Written on the train',
    'In a tunnel',
  ]);
  expect((await team.site.export('match')).data[0].events).toEqual([
    event('Shot', 4000),
    event('Foul', 20_000),
    event('Pass', 30_000),
    event('Shot', 40_000),
  ]);
});

test('changes that the server refuses are offered as a file', async ({ team }) => {
  await team.start('match', spotting({ one: { events: [event('Pass', 3000)] } }), '--max-annotations', '4');
  const cable = await team.cable();
  const ben = await team.member('Ben', 'match', 'annotator', cable.url);
  cable.cut();
  await ben.tag('f', 20_000);
  await expect(ben.saveState).toHaveText('Offline: 1 change kept on this device');
  // Someone else takes the last place: the limit counts the sample's own record and its input too.
  await team.site.api(await team.site.ownerCookie(), 'POST', '/projects/match/samples/one/events', event('Shot', 9000));
  cable.mend();

  await expect(ben.page.getByText('The server refused your changes to one.')).toBeVisible();
  await expect(ben.rows).toHaveText([/Pass/, /Shot/]);
  await ben.page.reload();
  const download = ben.page.waitForEvent('download');
  await ben.button('Download my copy').click();
  const file = JSON.parse(readFileSync(await (await download).path(), 'utf8'));
  expect(file.data[0].events).toContainEqual(event('Foul', 20_000));
});

test('the save state stays true when the disk fails, the session ends, the server dies or the device is full', async ({
  team,
}) => {
  await team.start('match', spotting({ one: {} }));
  const ana = await team.member('Ana', 'match', 'annotator', team.site.url);
  await ana.page.evaluate(() => navigator.serviceWorker.ready.then(() => undefined));

  const mend = await breakWrites(team.site);
  await ana.tag('p', 1000);
  await expect(ana.saveState).toContainText('The server cannot save');
  await team.site.stop('SIGKILL');
  await mend();
  await ana.page.reload();
  await expect(ana.saveState).toHaveText('Offline: 1 change kept on this device');
  await expect(ana.page.getByText('This video cannot be played')).toBeVisible();
  await team.site.serve('--media', join(DEMO_VIDEO, '..'));
  await ana.saved();
  await expectFrame(ana.page, 25);

  await team.site.stop();
  await inDatabase(team.site, 'delete from session');
  await ana.press('Control+ArrowRight', 's');
  await team.site.serve('--media', join(DEMO_VIDEO, '..'));
  await expect(ana.saveState).toContainText('Signed out');
  await ana.page.getByRole('link', { name: 'Sign in' }).click();
  await ana.field('Name').fill('Ana');
  await ana.page.getByLabel('Password').fill(PASSWORD);
  await ana.press('Enter');
  await ana.ready();
  expect((await team.site.export('match')).data[0].events).toEqual([event('Pass', 1000), event('Shot', 2000)]);

  await team.site.stop();
  await ana.page.evaluate(() => {
    const { add } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.add = function (value) {
      const request = add.call(this, value);
      this.transaction.abort();
      return request;
    };
  });
  await ana.press('f');
  await expect(ana.saveState).toContainText('1 change only in this tab');
  await ana.page.close();
  // y-indexeddb leaves a failed write as an unhandled rejection.
  expect(team.errors.splice(0).filter((error) => !error.includes('AbortError'))).toEqual([]);
});

test('what a second tab did offline, before it was closed, is counted and sent by the first', async ({ team }) => {
  await team.start('match', spotting({ one: {}, two: {} }));
  const cable = await team.cable();
  const ben = await team.member('Ben', 'match', 'annotator', cable.url);
  const tab = new Person('Ben’s second tab', await ben.page.context().newPage());
  await tab.page.goto(ben.page.url());
  await tab.ready();
  await tab.press('PageDown');
  await expect(tab.page).toHaveURL(/two/);
  await tab.ready();

  cable.cut();
  await expect(tab.saveState).toHaveText('Offline');
  await tab.tag('f', 20_000);
  await tab.press('PageUp');
  await expect(tab.page).toHaveURL(/one/);
  await tab.tag('p', 10_000);
  await expect(tab.saveState).toHaveText('Offline: 2 changes kept on this device');
  await tab.page.close();
  await expect(ben.saveState).toHaveText('Offline: 2 changes kept on this device');
  await ben.button('Export').click();
  await expect(ben.page.getByRole('dialog')).toContainText('The file will lack 2 changes');
  await expect(ben.page.getByRole('dialog')).not.toContainText('Nothing is left out');
  await ben.press('Escape');

  cable.mend();
  await ben.saved();
  const { data } = await team.site.export('match');
  expect(data).toMatchObject([{ events: [event('Pass', 10_000)] }, { events: [event('Foul', 20_000)] }]);
  await expect(ben.rows).toHaveText([/00:10\.000Pass/]);
});

test('someone who undoes a tag offline is told when a colleague’s work on it keeps it', async ({ team }) => {
  await team.start('match', spotting({ one: {} }));
  const ben = await colleagueIn(team.site, 'match', 'one');
  const cable = await team.cable();
  const ana = await team.member('Ana', 'match', 'annotator', onPlainHttp(cable.url));
  await ana.press('p');
  await ana.saved();
  cable.cut();
  await expect(ana.saveState).toContainText('Offline');
  await ana.press('Control+z');
  await expect(ana.rows).toHaveCount(0);
  const [tag] = await ben.list('events');
  await ben.edit({ op: 'change', id: tag?.id, value: { label: 'Shot' } });
  cable.mend();
  await expect(ana.rows).toHaveText([/Shot/]);
  await expect(ana.page.getByText('their work stays')).toBeVisible();
});
