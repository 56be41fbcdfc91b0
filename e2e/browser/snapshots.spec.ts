import { mkdirSync, rmdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { DEMO_VIDEO, expectAccessible, test } from '../support/team.ts';

test('a manager previews and undoes an import, compares and restores snapshots, and sees a delivery fail', async ({
  team,
}) => {
  const events = [{ head: 'action', label: 'Pass', position_ms: 4000 }];
  const labels = { action: { type: 'single_label', labels: ['Pass'] } };
  await team.start('cup', { labels, data: [{ id: 'h1', inputs: [{ path: DEMO_VIDEO }], events }] });
  const eva = await team.owner('cup');
  const { page } = eva;
  const dialog = (name: string | RegExp) => page.getByRole('dialog', { name });

  await eva.button('Export').click();
  await eva.button('Named…').click();
  await eva.enter('v1');
  await expect(page.getByRole('list', { name: 'Snapshots' })).toContainText('v1');
  await eva.press('Escape');

  const table = team.site.file('more.csv', 'sample;head;label;time (s)\nh1;action;Shot;12,5\nh1;action;Pass;4\n');
  let imports = 0;
  page.on('request', (request) => {
    if (request.method() === 'POST' && /\/imports?(\?|$)/.test(request.url())) imports++;
  });
  const importTable = async () => {
    await eva.command('Import a file into this project');
    await dialog('Import into cup').locator('input[type=file]').first().setInputFiles(table);
    await expect(dialog('Import into cup')).toContainText('It would add 0 samples and 1 annotation.');
    await expect(dialog('Import into cup')).toContainText('Added Shot at 00:12.500');
    await expectAccessible(eva);
    const sent = imports;
    await eva.button('Import').dblclick();
    await expect(eva.rows).toHaveCount(2);
    await expect(dialog('Import into cup')).toBeHidden();
    expect(imports - sent).toBe(1);
  };
  await importTable();
  await eva.button('Undo').click();
  await expect(eva.rows).toHaveCount(1);
  await importTable();

  await eva.button('Export').click();
  await eva.button('Take one now').click();
  const menus = page.getByRole('button', { name: /^More about/ });
  await expect(menus).toHaveCount(2);
  await menus.first().click();
  await page.getByRole('menuitem', { name: 'What changed' }).click();
  await expect(dialog('What changed')).toContainText('Added the label “Shot”');
  await dialog('What changed').getByText('Added Shot at 00:12.500').click();
  await expectAccessible(eva);
  await eva.button('Restore as in the first…').click();
  await eva.button('Restore').click();
  await expect(dialog(/^Restore from/)).toBeHidden();
  await eva.press('Escape');
  expect((await team.site.export('cup')).data[0].events).toEqual(events);

  const drive = join(team.site.folder, 'drive');
  mkdirSync(drive);
  await team.site.cli('target', 'add', 'share', drive);
  rmdirSync(drive);
  await eva.button('Schedule and delivery').click();
  await page.getByRole('checkbox', { name: 'share' }).check();
  await page.getByRole('checkbox', { name: /^Delete old/ }).check();
  await eva.button('Save').click();
  await expect(dialog(/^Schedule/).getByRole('alert')).toContainText('has not reached share');
  await expectAccessible(eva);
  await eva.press('Escape');
  await expect(dialog(/^Schedule/)).toBeHidden();
  await eva.press('Escape');
  await eva.button('A snapshot has not been delivered').click();
  mkdirSync(drive);
  await expect(dialog(/^Schedule/)).toContainText(/folder · has \d{8}T/, { timeout: 40_000 });
});
