import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import type { Person } from '../support/person.ts';
import { DEMO_VIDEO, expectAccessible, test } from '../support/team.ts';

async function choose(person: Person, button: string, path: string): Promise<void> {
  const chooser = person.page.waitForEvent('filechooser');
  await person.button(button).click();
  await (await chooser).setFiles(path);
}

async function select({ page }: Person, name: string, option: string): Promise<void> {
  await page.getByRole('combobox', { name, exact: true }).click();
  await page.getByRole('option', { name: option, exact: true }).click();
}

test('a table gets its columns named in the browser, and leaves in other formats', async ({ team }) => {
  await team.site.serve();
  const owner = await team.owner('demo');
  const { page } = owner;
  await page.goto(new URL('/', page.url()).href);
  await owner.button('New project').click();
  await choose(
    owner,
    'Choose a file',
    team.site.file('derby.csv', 'Derby\n\nWhat;When;Who\n=1+1;50;Ana\nShot;125.0;Ben\n'),
  );
  const summary = page.getByRole('region', { name: 'What the file holds' });
  await expect(summary).toContainText('no column is named as the label');
  await select(owner, 'Column What', 'Label');
  await expect(summary).toContainText('no column is named as the time');
  await select(owner, 'Column When', 'Time');
  await expect(summary).toContainText('could be seconds, milliseconds or frames');
  await select(owner, 'Times are in', 'Frames');
  await owner.field('Frames a second').fill('25');
  await owner.press('Tab');
  await expect(summary).toContainText('Annotations2');
  await expectAccessible(owner);
  await owner.button('Create the project').click();
  await expect(owner.row('00:02.000')).toContainText('=1+1');
  await expect(owner.row('00:05.000')).toHaveText(/^[^{]*Shot[^{]*$/);

  await owner.button('Export').click();
  await select(owner, 'Format', 'WebVTT');
  await expect(page.getByRole('list', { name: 'Left out' })).toContainText('events: 2');
  await select(owner, 'Format', 'CSV');
  await expect(page.getByRole('dialog')).toContainText('Nothing is left out');
  const download = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Download CSV' }).click();
  expect(readFileSync(await (await download).path(), 'utf8')).toBe(
    "What,When,Who\r\n'=1+1,50,Ana\r\nShot,125.0,Ben\r\n",
  );
});

test('the score page measures the project’s predictions or a file’s, and jumps to a miss', async ({ team }) => {
  const event = (label: string, position_ms: number, confidence_score?: number) => ({
    head: 'play',
    label,
    position_ms,
    confidence_score,
  });
  const events = [event('Pass', 4000), event('Shot', 20_000), event('Pass', 4200, 0.9), event('Shot', 40_000, 0.8)];
  await team.start('cup', {
    labels: { play: { type: 'single_label', labels: ['Pass', 'Shot'] } },
    data: [{ id: 'final', inputs: [{ path: DEMO_VIDEO }], events }],
  });
  const owner = await team.owner('cup');
  const { page } = owner;
  await owner.button('Score predictions').click();
  await expect(page.getByRole('main')).toContainText('Average mAP50.00%');
  await expect(page.getByRole('region', { name: 'Average precision by class' }).locator('svg')).toContainText('100.0%');
  const line = page.getByRole('region', { name: 'Average precision by tolerance' }).locator('[aria-label=line] path');
  await expect(line).toHaveAttribute('d', /L/);
  const list = page.getByRole('region', { name: 'Misses and false alarms' });
  await expect(list.locator('tbody tr')).toHaveText([/00:20.000MissShot/, /00:40.000False alarmShot0.800/]);
  await expectAccessible(owner);

  const opened = page.context().waitForEvent('page');
  await list.getByRole('link', { name: '00:20.000' }).click();
  const editor = await opened;
  await expect(editor.getByRole('region', { name: 'Selection' })).toContainText('Shot');
  await editor.close();

  await choose(
    owner,
    'Score a file',
    team.site.file('model.csv', 'label,time (s),confidence\nPass,4.1,0.7\nShot,20,0.6\n'),
  );
  await expect(page.getByRole('main')).toContainText('Average mAP100.00%');
  await expect(list).toContainText('0 misses and 0 false alarms');
});
