import { expect } from '@playwright/test';
import { onPlainHttp } from '../support/chromium.ts';
import { colleagueIn } from '../support/colleague.ts';
import type { Person } from '../support/person.ts';
import { test } from '../support/team.ts';
import { VIDEO } from './datasets.ts';

function clips(...ids: string[]): object {
  return {
    task: 'action_classification',
    labels: {
      call: { type: 'single_label', labels: ['Foul', 'Dive'] },
      setting: { type: 'multi_label', labels: ['Rain', 'Night'] },
    },
    data: ids.map((id) => ({ id, inputs: VIDEO, labels: { call: { label: 'Foul' } } })),
  };
}

async function opens({ page }: Person, id: RegExp): Promise<string> {
  await expect(page).toHaveURL((url) => url.searchParams.has('t') && id.test(url.searchParams.get('sample') ?? ''));
  return new URL(page.url()).searchParams.get('sample') ?? '';
}

test('Enter finds gaps under a multi-label head, and sends two people to different clips', async ({ team }) => {
  await team.start('clips', clips('a', 'b', 'c'));
  const [ana, eva] = [await team.member('Ana', 'clips'), await team.member('Eva', 'clips')];
  await ana.press('r');
  await expect(eva.page.getByRole('button', { name: 'Rain', pressed: true })).toBeVisible();
  await Promise.all([ana.press('Enter'), eva.press('Enter')]);
  expect([await opens(ana, /b|c/), await opens(eva, /b|c/)].sort()).toEqual(['b', 'c']);
  await ana.press('n', 'Enter');
  await expect(ana.page.getByText('are with your colleagues')).toBeVisible();
});

test('a key does not take away the label that a colleague has just given', async ({ team }) => {
  await team.start('clips', clips('a'));
  const ben = await colleagueIn(team.site, 'clips', 'a');
  const ana = await team.member('Ana', 'clips');
  const rain = ana.page.getByRole('button', { name: 'Rain', pressed: true });
  await ana.page.clock.install();
  await ana.page.clock.pauseAt(Date.now() + 1000);
  await ben.add('labels', { head: 'setting', labels: ['Rain'] });
  await expect(rain).toBeVisible();
  await ana.press('r');
  await ana.page.clock.resume();
  await expect(ana.page.getByText('A colleague has just labelled this sample too')).toBeVisible();
  await expect(rain).toBeVisible();
  await ana.press('r');
  await expect(rain).toBeHidden();
});

test('keys meant for a clip that does not open land on no other', async ({ team }) => {
  await team.start('clips', clips('a', 'b', 'c'));
  const cable = await team.cable();
  const ana = await team.member('Ana', 'clips', 'annotator', onPlainHttp(cable.url));
  const { page } = ana;
  cable.cut();
  await expect(ana.saveState).toContainText('Offline');
  await ana.press('r', 'Enter');
  await expect(ana.button('Keys: off')).toBeVisible();
  await ana.press('d', 'Escape', 'n', 'PageDown', 'd');
  await expect(page.getByText('This sample cannot be opened')).toBeVisible();
  await ana.press('d');
  await page.goBack();
  cable.mend();
  await opens(ana, /a/);
  await ana.saved();
  expect((await team.site.export('clips')).data.map(({ labels }) => labels)).toEqual([
    { call: { label: 'Foul' }, setting: { labels: ['Rain', 'Night'] } },
    { call: { label: 'Foul' } },
    { call: { label: 'Foul' } },
  ]);
});
