import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { expectFrame } from '../clips/screen.ts';
import { DEMO_VIDEO, expectAccessible, test } from '../support/team.ts';

test('a folder brings its table and its video, and another file is aimed at that sample', async ({ team }) => {
  const folder = join(team.site.folder, 'derby');
  mkdirSync(folder);
  copyFileSync(DEMO_VIDEO, join(folder, 'camera.mp4'));
  writeFileSync(join(folder, 'tags.csv'), 'label,time_ms\nShot,2000\n');
  writeFileSync(join(folder, 'notes.docx'), 'Who played');
  await team.site.serve();
  const owner = await team.owner('demo');
  const { page } = owner;
  const dialog = page.getByRole('dialog');
  await page.goto(new URL('/', page.url()).href);
  await owner.button('New project').click();
  await dialog.locator('input[webkitdirectory]').setInputFiles(folder);
  await expect(dialog).toContainText('left out 1 file of a kind that Touchline does not read: notes.docx');
  await expect(dialog).toContainText('1 media file');
  await owner.button('Create the project').click();
  await expect(owner.rows).toHaveText([/00:02\.000.*Shot/]);
  await expectFrame(page, 0);

  await owner.command('Import a file into this project');
  await dialog
    .locator('input[type=file]')
    .first()
    .setInputFiles(team.site.file('coach.csv', 'label,time_ms\nGoal,5000\n'));
  await expect(dialog).toContainText('It would add 1 sample and 1 annotation.');
  const target = dialog.getByLabel('Sample for coach');
  await target.fill('tgas');
  await owner.press('Enter');
  await expect(dialog).toContainText('has no sample with the id "tgas"');
  await target.fill('tags');
  await owner.press('Enter');
  await expect(dialog).toContainText('It would add 0 samples and 1 annotation.');
  await expectAccessible(owner);
  await owner.button('Import').click();
  await expect(owner.rows).toHaveText([/Shot/, /00:05\.000.*Goal/]);
});
