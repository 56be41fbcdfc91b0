import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { expectFrame } from '../clips/screen.ts';
import { expectAccessible, test } from '../support/team.ts';
import { event, spotting } from './datasets.ts';

const MATCH = spotting({
  'half-1': { events: [event('Pass', 3000), event('Shot', 11_600), event('Pass', 20_000)] },
  'half-2': {},
});

test('three people tag, move and comment at once, and the snapshot holds the merged result', async ({ team }) => {
  await team.start('match', MATCH);
  const ana = await team.member('Ana', 'match');
  const ben = await team.member('Ben', 'match');
  const chloe = await team.member('Chloé', 'match', 'reviewer');

  await Promise.all([ana.tag('p', 30_000), ben.tag('f', 40_000), chloe.tag('s', 50_000)]);
  await Promise.all([ana.hover(25_000, 'Foul'), ben.hover(35_000, 'Pass'), chloe.hover(45_000, 'Shot')]);
  for (const [watcher, other, playhead, pointer, lane] of [
    [ana, ben, 40_000, 35_000, 'Pass'],
    [ben, chloe, 50_000, 45_000, 'Shot'],
    [chloe, ana, 30_000, 25_000, 'Foul'],
  ] as const) {
    await watcher.sees(other, playhead);
    await watcher.sees(other, pointer, lane);
  }
  await expect(ana.row('00:40.000').getByRole('img', { name: 'Ben' })).toBeVisible();

  // A drag is only shown until it is let go, and merges with a new label given meanwhile.
  await ana.grab('Pass', 3000, 5000);
  await ben.sees(ana, 5000, 'Pass');
  await ben.drag('Pass', 3000, 3000, 'Foul');
  await expect(chloe.row('00:03.000')).toContainText('Foul');
  await ana.page.mouse.up();
  await expect(chloe.row('00:05.000')).toContainText('Foul');

  await chloe.click(11_600, 'Shot');
  await Promise.all([chloe.comment('Is this <b>late</b>?'), ben.drag('Shot', 11_600, 11_000)]);
  await expect(ana.row('00:11.000').getByLabel('Comments')).toBeVisible();
  const pin = await ana.point(11_000, 'Comments');
  await ana.page.mouse.click(pin.x, pin.y);
  await ana.field('Reply').click();
  await ana.enter('Ben has moved it');
  const thread = chloe.page.getByRole('article', { name: 'Thread by Chloé' });
  await expect(thread).toContainText(/00:11\.000.*Shot.*Is this <b>late<\/b>\?.*Ana.*Ben has moved it/);
  await expectAccessible(chloe);

  // Undo takes back only one's own edit, and says when a colleague's stands in its way.
  await ana.drag('Pass', 20_000, 21_000);
  await expect(ben.row('00:21.000')).toBeVisible();
  await ben.drag('Pass', 21_000, 22_000);
  await ana.showTab('Events');
  await expect(ana.row('00:22.000')).toBeVisible();
  await ana.press('Control+z');
  await expect(ana.page.getByText(/Move was not undone: someone else/)).toBeVisible();

  // Both are told of a double tag, and whoever answers, one tag is left.
  await ben.tag('p', 30_400);
  await expect(ben.page.getByText('Pass is also tagged at 00:30.000')).toBeVisible();
  await ana.button('Keep one').click();
  await expect(ben.button('Keep one')).toBeHidden();

  await Promise.all([ana.saved(), ben.saved(), chloe.saved()]);
  await chloe.button('Export').click();
  await chloe.button('Take one now').click();
  const newest = chloe.page.getByRole('list', { name: 'Snapshots' }).getByRole('link', { name: '6 annotations' });
  const download = chloe.page.waitForEvent('download');
  await newest.click();
  expect(JSON.parse(readFileSync(await (await download).path(), 'utf8')).data[0].events).toEqual([
    event('Foul', 5000),
    event('Shot', 11_000),
    event('Pass', 22_000),
    event('Pass', 30_000),
    event('Foul', 40_000),
    event('Shot', 50_000),
  ]);
});

test('a viewer follows a colleague from sample to sample, and can change nothing', async ({ team }) => {
  await team.start('match', MATCH);
  const before = await team.site.export('match');
  const ana = await team.member('Ana', 'match');
  const vic = await team.member('Vic', 'match', 'viewer');

  await vic.click(3000, 'Pass');
  await vic.press('p', 'Delete', 'Alt+ArrowRight', 'F2', '/', 'Control+m', 'Control+Enter');
  await vic.drag('Shot', 11_600, 15_000);
  await expect(vic.page.getByRole('dialog')).toBeHidden();
  await expect(vic.rows).toHaveText([/00:03\.000Pass/, /00:11\.600Shot/, /00:20\.000Pass/]);
  await expect(vic.field('Time')).not.toBeEditable();
  await expect(vic.page.getByText('View only')).toBeVisible();
  await expectAccessible(vic);

  await vic.button('Follow Ana').click();
  await ana.seek(8000);
  await expectFrame(vic.page, 200);
  await ana.press('PageDown');
  await expect(vic.page.getByRole('link', { name: /half-2/ }).getByRole('img', { name: 'Ana' })).toBeVisible();
  await expect(vic.page).toHaveURL(/sample=half-2/);
  await ana.ready();
  await ana.seek(16_000);
  await expectFrame(vic.page, 400);
  await vic.press('ArrowRight');
  await expect(vic.page.getByText('Following Ana')).toBeHidden();
  await ana.seek(2000);
  await vic.sees(ana, 2000);
  await expectFrame(vic.page, 401);

  await vic.page.goBack();
  await expect(vic.rows).toHaveCount(3);
  expect(await team.site.export('match')).toEqual(before);
});
