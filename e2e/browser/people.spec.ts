import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { expectFrame } from '../clips/screen.ts';
import { onPlainHttp } from '../support/chromium.ts';
import type { Person } from '../support/person.ts';
import { expectAccessible, test } from '../support/team.ts';
import { event, spotting } from './datasets.ts';

async function downloaded(person: Person, button: string) {
  const download = person.page.waitForEvent('download');
  await person.button(button).click();
  return JSON.parse(readFileSync(await (await download).path(), 'utf8'));
}

test('a manager changes a role, resets a password and removes someone who has unsent work', async ({ team }) => {
  await team.start('match', spotting({ one: {} }));
  const cable = await team.cable();
  const mia = await team.member('Mia', 'match', 'manager');
  const ben = await team.member('Ben', 'match', 'annotator', cable.url);
  const giveRole = async (role: string): Promise<void> => {
    await mia.page.getByRole('combobox', { name: 'Role of Ben' }).click();
    await mia.page.getByRole('option', { name: role, exact: true }).click();
    await expect(mia.page.getByRole('combobox', { name: 'Role of Ben' })).toHaveText(role);
  };

  await ben.button('Account of Ben').click();
  await ben.page.getByRole('menuitem', { name: 'API tokens' }).click();
  await ben.field('Token name').fill('Spotter');
  await ben.press('Enter');
  const token = await ben.field('New token').inputValue();
  expect((await team.site.api(token, 'GET', '/projects/match')).status).toBe(200);
  await expectAccessible(ben);
  await ben.button('Make another').click();
  await ben.button('Revoke…').click();
  await ben.button('Revoke').click();
  await expect(ben.page.getByText('There are no tokens.')).toBeVisible();
  expect((await team.site.api(token, 'GET', '/projects/match')).status).toBe(401);
  await ben.press('Escape');

  await mia.button('Share').click();
  await mia.button('Members…').click();
  await ben.seek(4000);
  await giveRole('Viewer');
  await expect(ben.page.getByText('Your role is now viewer')).toBeVisible();
  await expect(ben.page.getByText('View only')).toBeVisible();
  await expectFrame(ben.page, 100);
  await giveRole('Annotator');
  await expect(ben.page.getByText('View only')).toBeHidden();
  await ben.ready();

  // The reset signs out the browser that is open. What he tags there meanwhile arrives once he has signed in.
  await mia.button('Reset the password of Ben').click();
  const link = await mia.field('Reset link').inputValue();
  await expectAccessible(mia);
  const laptop = await team.visitor('Ben’s laptop');
  await laptop.page.goto(onPlainHttp(link));
  await laptop.page.getByLabel('New password').fill('another password');
  await laptop.press('Enter');
  await expect(laptop.button('Account of Ben')).toBeVisible();
  await expect(ben.saveState).toContainText('Signed out');
  await ben.tag('p', 8000);
  await expect(ben.saveState).toHaveText('Signed out: 1 change kept on this device');
  await ben.page.getByRole('link', { name: 'Sign in' }).click();
  await ben.field('Name').fill('Ben');
  await ben.page.getByLabel('Password').fill('another password');
  await ben.press('Enter');
  await ben.ready();
  await expect(mia.page.getByText('00:08.000', { exact: true })).toBeAttached();

  cable.cut();
  await ben.tag('f', 20_000);
  await ben.press('Control+m');
  await ben.enter('Never to arrive');
  await expect(ben.saveState).toHaveText('Offline: 2 changes kept on this device');
  await mia.button('Remove Ben').click();
  await mia.page.getByLabel(/Also revoke/).check();
  await mia.button('Remove').click();
  await expect(mia.page.getByRole('list', { name: 'Members' }).getByRole('listitem')).toHaveText([/Mia/, /Owner/]);
  await mia.page.getByRole('tab', { name: 'Invites' }).click();
  await expect(mia.page.getByText('No invite link works at present')).toBeVisible();
  cable.mend();
  await expect(ben.page.getByText('match cannot be opened')).toBeVisible();
  await expect(ben.button('Download my comments')).toBeVisible();
  await expect(ben.button('Download my copy')).toBeVisible();
  await ben.page.reload();
  const copy = await downloaded(ben, 'Download my copy');
  expect(copy.data[0].events).toEqual([event('Pass', 8000), event('Foul', 20_000)]);
  expect(await downloaded(ben, 'Download my comments')).toMatchObject([
    { text: 'Never to arrive', position_ms: 20_000 },
  ]);
  expect((await team.site.export('match')).data[0].events).toEqual([event('Pass', 8000)]);
});

test('a call brings those who watch, and asks those who type or are elsewhere', async ({ team }) => {
  await team.start('match', spotting({ one: {}, two: {} }));
  const ana = await team.member('Ana', 'match');
  const ben = await team.member('Ben', 'match');
  await ana.seek(12_000);
  await ana.button('Call everyone to me').click();
  await expect(ben.page.getByText('Following Ana')).toBeVisible();
  await expectFrame(ben.page, 300);

  await ana.press('>', 'Space');
  await expect(ben.button('Pause')).toBeVisible();
  await expect(ben.button(/^Go to time/)).not.toContainText('00:12.000');
  await ana.press('Space', 'ArrowRight');
  await expect(ben.button('Play')).toBeVisible();
  await expect(ben.button(/^Go to frame/)).toHaveText((await ana.button(/^Go to frame/).textContent()) ?? '');

  await ben.seek(2000);
  await ben.press('Control+m');
  await ben.page.keyboard.type('Half a');
  // Calls that come hard on each other count as one.
  await expect(async () => {
    await ana.command('Call everyone to me');
    await expect(ben.page.getByText('Ana is calling everyone')).toBeVisible({ timeout: 1500 });
  }).toPass();
  await ben.enter(' thought');
  await expect(ben.page.getByRole('article')).toContainText(/00:02\.000.*Half a thought/);
  await ben.button('Not now').click();

  await ana.press('PageDown');
  await expect(ben.button('Follow Ana')).toHaveAttribute('data-away');
  await ana.ready();
  await ana.seek(40_000);
  await expect(async () => {
    await ana.button('Call everyone to me').click();
    await expect(ben.page.getByText('Ana is calling everyone to another sample')).toBeVisible({ timeout: 1500 });
  }).toPass();
  await expect(ben.page).toHaveURL(/sample=one/);
  await ben.button('Join').click();
  await expect(ben.page).toHaveURL(/sample=two/);
  await expectFrame(ben.page, 1000);
});
