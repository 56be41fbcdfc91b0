import { readFileSync } from 'node:fs';
import { expect, type Locator } from '@playwright/test';
import type { Person } from '../support/person.ts';
import { expectAccessible, PASSWORD, type Team, test } from '../support/team.ts';
import { event, spotting } from './datasets.ts';

const MARKUP = '<img src=x onerror=alert(1)> The shot is late';

const status = (person: Person): Locator => person.button(/^Status: /);
const task = ({ page }: Person): Locator => page.getByRole('region', { name: 'Your task' });
const listed = ({ page }: Person): Locator => page.getByRole('region', { name: 'Samples' }).getByRole('link');

async function choose(person: Person, menu: string | RegExp, item: string): Promise<void> {
  await person.button(menu).click();
  await person.page.getByRole('menu').getByText(item, { exact: true }).click();
  await expect(person.page.getByRole('menu')).toBeHidden();
}

async function invite(team: Team, manager: Person, name: string, role: string): Promise<Person> {
  await manager.button('Share').click();
  await manager.page.getByRole('combobox', { name: 'Role', exact: true }).click();
  await manager.page.getByRole('option', { name: role }).click();
  await expect(manager.field('Invite link')).toHaveValue(/join/);
  const link = await manager.field('Invite link').inputValue();
  await manager.button('Close').click();
  const person = await team.visitor(name);
  await person.page.goto(link);
  await person.field('Name').fill(name);
  await person.page.getByLabel('Password').fill(PASSWORD);
  await person.press('Enter');
  await person.ready();
  return person;
}

async function approvedExport(person: Person): Promise<{ id: string; events: object[] }[]> {
  await person.button('Export').click();
  await person.page.getByLabel(/^Only approved samples/).check();
  const download = person.page.waitForEvent('download');
  await person.page
    .getByRole('dialog')
    .getByRole('link', { name: /^Download/ })
    .click();
  const { data } = JSON.parse(readFileSync(await (await download).path(), 'utf8'));
  await person.button('Close').click();
  return data;
}

test('a day: invited, split, annotated, sent back, mended, approved and exported', async ({ team }) => {
  test.slow();
  await team.start('cup', spotting({ 'warm-up': { events: [event('Pass', 1000)] }, final: {} }));
  const manager = await team.owner('cup');
  const ana = await invite(team, manager, 'Ana', 'Annotator');
  const ben = await invite(team, manager, 'Ben', 'Annotator');
  const rita = await invite(team, manager, 'Rita', 'Reviewer');

  await test.step('the manager splits the match', async () => {
    await manager.open({ project: 'cup', sample: 'final' });
    await expect(status(manager)).toHaveText('To do');
    await expect(manager.page.getByRole('region', { name: 'Player' })).toContainText('01:00.000');
    await choose(manager, /^Status: /, 'Assign or split this sample');
    for (const { name } of [ana, ben]) await choose(manager, 'Add a person', name);
    await manager.button('Split by time').click();
    await expectAccessible(manager);
    await manager.button('Save').click();
    await expect(manager.timeline).toHaveAccessibleName(/Ana, 00:00 to 00:30; Ben, 00:30 to the end/);
  });

  await test.step('each annotator goes to their half, tags it and hands it in', async () => {
    for (const [person, start] of [
      [ana, 0],
      [ben, 30_000],
    ] as const) {
      await person.press('Shift+PageDown');
      await expect(task(person)).toContainText('Your share');
      await person.isAt(start);
    }
    await ana.tag('p', 10_000);
    await expect(status(manager)).toHaveText('In progress');
    await ben.tag('s', 40_000);
    await ben.tag('f', 50_000);
    await ben.press('ArrowRight', 'f');

    await ben.page.getByRole('tab', { name: /^Problems/ }).click();
    const problems = ben.page.getByRole('list', { name: 'Problems' }).getByRole('button');
    await expect(problems).toHaveText([/"Foul" is also tagged 40 ms earlier/]);
    await ben.seek(35_000);
    await problems.click();
    await ben.isAt(50_040);
    await expectAccessible(ben);
    await ben.press('Delete');
    await expect(ben.page.getByText('No problems')).toBeVisible();
    await ben.showTab('Events');

    await ana.button('Mark done').click();
    await expect(manager.timeline).toHaveAccessibleName(/00:30, done; Ben/);
    await expect(status(manager)).toHaveText('In progress');
    await ben.press('Control+Shift+Enter');
    await expect(status(manager)).toHaveText('In review');
  });

  await test.step('the reviewer accepts two, flags one, comments and sends it back', async () => {
    await rita.press('Shift+PageDown');
    await rita.row('00:10.000').click();
    await rita.press('Shift+Enter', '!', 'Shift+Enter');
    await expect(ben.row('00:50.000').getByRole('img', { name: 'Accepted by Rita' })).toBeVisible();
    await rita.row('00:40.000').click();
    await rita.comment('The ball is struck a frame earlier');
    await choose(rita, /^Status: /, 'Changes requested');
    await rita.field('What should change').fill(MARKUP);
    await rita.button('Request changes').click();
  });

  await test.step('they mend it', async () => {
    await expect(task(ben)).toContainText(`Rita asks for changes: ${MARKUP}`);
    await choose(ben, 'Filter by kind or label', 'Flagged');
    await expect(ben.rows).toHaveText([/00:40.000.*Shot/]);
    await ben.row('00:40.000').click();
    await expectAccessible(ben);
    await ben.press('Alt+ArrowLeft');
    await expect(ben.row('00:39.960').getByRole('img', { name: 'Changed since it was flagged by Rita' })).toBeVisible();
    await ben.button('Clear the filter').click();
    for (const person of [ana, ben]) await person.button('Mark done').click();
    await expect(status(rita)).toHaveText('In review');
    expect(await approvedExport(manager)).toEqual([]);
  });

  await test.step('it is approved, and read-only but for comments', async () => {
    await rita.showTab('Events');
    await choose(rita, 'Filter by kind or label', 'Still to review');
    await expect(rita.rows).toHaveText([/00:39.960/]);
    await rita.row('00:39.960').click();
    await rita.press('Shift+Enter');
    await expect(rita.rows).toHaveCount(0);
    await rita.press('Alt+Enter');
    await expect(ben.page.getByText('Read-only')).toBeVisible();
    await ben.row('00:50.000').click();
    await ben.press('p', 'Delete', 'Control+z');
    await ben.comment('Thank you');
    await ben.saved();
    const events = [event('Pass', 10_000), event('Shot', 39_960), event('Foul', 50_000)];
    expect(await approvedExport(manager)).toMatchObject([{ id: 'final', events }]);
  });

  await test.step('the dashboard shows the day, and leads to its samples', async () => {
    await manager.command('Open the dashboard');
    const card = (name: string): Locator => manager.page.getByRole('region', { name, exact: true });
    await expect(card('Progress')).toContainText('50% of 2 samples approved');
    await expect(card('Open threads')).toContainText('2 threads');
    await card('Labels').getByText('Show as a table').click();
    await expect(card('Labels').getByRole('row')).toHaveText(['LabelAnnotations', 'Pass2', 'Shot1', 'Foul1']);
    await expectAccessible(manager);
    await card('Work per person').locator('svg a').filter({ hasText: 'Ana' }).click();
    await expect(listed(manager)).toHaveText([/^final.*Ana, Ben/]);
    await expect(status(manager)).toHaveText('Approved');
  });
});

test('work done offline reaches an approved sample, reopens it, and both people are told', async ({ team }) => {
  await team.start('cup', spotting({ a: {}, b: {}, c: {} }));
  const cable = await team.cable();
  const manager = await team.owner('cup');
  const ana = await team.member('Ana', 'cup', 'annotator', cable.url);
  await ana.seek(5000);
  cable.cut();
  await ana.press('s');
  await expect(ana.saveState).toContainText('Offline');

  await listed(manager).nth(1).click();
  await expect(manager.page).toHaveURL(/sample=b/);
  for (const id of ['a', 'b']) await manager.page.getByLabel(`Select ${id}`, { exact: true }).check();
  await choose(manager, 'Set the status, or assign', 'Approved');
  await expect(status(manager)).toHaveText('Approved');
  await choose(manager, 'Filter samples', 'Approved');
  await expect(listed(manager)).toHaveText([/^a/, /^b/]);

  cable.mend();
  await expect(ana.page.getByText('Your edit to “a” arrived after it was approved')).toBeVisible();
  await expect(manager.page.getByText('An edit by Ana to “a” arrived after it was approved')).toBeVisible();
  await expect(listed(manager)).toHaveText([/^b/]);
  await manager.button('Open it').click();
  await expect(manager.rows).toHaveText([/00:05.000.*Shot/]);
  await expect(status(manager)).toHaveText('In review');
  await manager.press('Alt+Enter');
  await expect(ana.page.getByText('arrived after it was approved')).toBeHidden();
});
