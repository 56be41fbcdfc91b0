import { expect } from '@playwright/test';
import { DEMO_VIDEO, expectAccessible, test } from '../support/team.ts';

const event = (label: string, position_ms: number) => ({ head: 'action', label, position_ms });
const match = (...events: object[]) => ({
  labels: { action: { type: 'single_label', labels: ['Pass', 'Shot'] } },
  data: [{ id: 'h1', inputs: [{ type: 'video', path: DEMO_VIDEO }], events }],
});

test('history tells who changed what, shows the past, and restores as an edit that can be undone', async ({ team }) => {
  await team.start('cup', match(event('Pass', 4000), event('Shot', 12_000)));
  const [eva, ana] = [await team.owner('cup'), await team.member('Ana', 'cup')];
  const exported = async () => (await team.site.export('cup')).data[0].events;
  const entries = eva.page.getByRole('list', { name: 'History' }).getByRole('listitem');
  const choose = async (entry: string, item: string) => {
    await entries.filter({ hasText: entry }).getByRole('button', { name: 'View, compare or restore' }).click();
    await eva.page.getByRole('menuitem', { name: item }).click();
  };

  await eva.showTab('History');
  await ana.drag('Shot', 12_000, 14_000);
  await ana.press('Control+a', 'Delete');
  await expect(entries).toHaveText([
    /Ana.*Deleted 2 events/,
    /Ana.*Moved Shot from 00:12.000 to 00:14.000/,
    /at the start/,
  ]);
  await eva.tag('p', 30_000);
  await expect(entries.first()).toContainText('Added Pass at 00:30.000');
  await expectAccessible(eva);

  await choose('Moved Shot', 'View the sample as it was then');
  await expect(eva.page.getByRole('region', { name: 'Earlier state' })).toBeVisible();
  await choose('at the start', 'Compare with the earlier state in view');
  await expect(eva.page.getByRole('dialog').getByRole('listitem')).toHaveText([
    'Moved Shot from 00:12.000 to 00:14.000',
  ]);
  await eva.press('Escape');
  await eva.showTab('Events');
  await eva.press('s');
  await expect(eva.page.getByText('Go back to now to edit.', { exact: true })).toBeVisible();
  await expect(eva.rows).toHaveText([/00:04.000/, /00:14.000/]);
  await eva.button('Back to now').click();
  await expect(eva.rows).toHaveText([/00:30.000/]);

  await eva.showTab('History');
  await choose('Deleted 2 events', 'Undo this person’s changes from here on');
  await expect(eva.page.getByRole('dialog').getByRole('listitem')).toHaveText([
    'Brought back Pass at 00:04.000',
    'Brought back Shot at 00:14.000',
  ]);
  await eva.button('Restore').click();
  await expect(ana.rows).toHaveCount(3);
  await eva.saved();
  expect(await exported()).toEqual([event('Pass', 4000), event('Shot', 14_000), event('Pass', 30_000)]);
  await eva.press('Control+z');
  await expect(ana.rows).toHaveText([/00:30.000/]);

  await choose('at the start', 'Restore the');
  await expect(eva.page.getByRole('dialog').getByRole('listitem')).toHaveCount(3);
  await ana.drag('Pass', 30_000, 32_000);
  await ana.saved();
  await expect(eva.page.getByText('Moved Pass from 00:30.000')).toBeAttached();
  await eva.button('Restore').click();
  await expect(eva.page.getByText('1 annotation that someone has changed since the preview')).toBeVisible();
  await expect(ana.rows).toHaveText([/00:04.000/, /00:12.000/, /00:32.000/]);
});

test('two people label blind; a reviewer accepts their consensus and settles the rest by key', async ({ team }) => {
  await team.start('cup', match());
  const [eva, ana, ben] = [
    await team.owner('cup'),
    await team.member('Ana', 'cup'),
    await team.member('Ben', 'cup', 'reviewer'),
  ];
  await eva.showTab('Passes');
  await eva.button('Start blind passes').click();
  for (const name of ['Ana', 'Ben']) await eva.page.getByRole('checkbox', { name }).check();
  await eva.button('Start the passes').click();

  for (const [person, tags] of [
    [
      ana,
      [
        ['p', 4000],
        ['s', 12_000],
        ['p', 20_000],
      ],
    ],
    [
      ben,
      [
        ['p', 4400],
        ['p', 12_200],
        ['s', 40_000],
      ],
    ],
  ] as const) {
    await expect(person.page.getByRole('region', { name: 'Blind pass' })).toBeVisible();
    await person.ready();
    for (const [key, ms] of tags) await person.tag(key, ms);
    await person.button('Finish my pass').click();
    await expect(person.button('Not finished after all')).toBeVisible();
  }
  await expect(ana.rows).toHaveText([/00:04.000/, /00:12.000/, /00:20.000/]);

  const rows = eva.page.getByRole('table', { name: 'Passes side by side' }).locator('tbody tr');
  await expect(rows).toHaveText([
    /Pass00:04.000Pass00:04.400/,
    /Shot00:12.000Pass00:12.200/,
    /Pass00:20.000Nothing/,
    /NothingShot00:40.000/,
  ]);
  await eva.button('Agreement').click();
  await expect(eva.page.getByRole('definition')).toHaveText(['0.33', '1 of 3 and 3', '400 ms', '400 ms']);
  await expect(eva.page.getByRole('region', { name: 'F1 by label' }).locator('svg').first()).toContainText('0.50');
  await expectAccessible(eva);
  await eva.press('Escape');

  // Ben reviews too, but sees nothing of Ana's until his own pass has ended.
  const bensView = ben.page.getByRole('table', { name: 'Passes side by side' });
  await ben.showTab('Passes');
  await expect(ben.button('End the passes and compare')).toBeVisible();
  await expect(bensView).toBeHidden();
  await ben.button('End the passes and compare').click();
  await expect(bensView).toContainText('00:20.000');

  await eva.button('Accept 1 agreed').click();
  await expect(rows).toHaveCount(3);
  await expectAccessible(eva);
  await eva.press('Alt+ArrowRight');
  await eva.isAt(12_200);
  await eva.button('Keep both').click();
  await expect(ana.rows).toHaveText([/00:04.000/, /00:12.000/, /00:12.200/]);
  await eva.press('Delete');
  await expect(rows).toHaveCount(1);
  await eva.press('Control+z');
  await expect(rows).toHaveText([/00:20.000/, /00:40.000/]);
  await expect(ana.rows).toHaveCount(3);
  await eva.press('Control+z');
  await rows.getByRole('button', { name: '00:12.200' }).click();
  await eva.press('Enter', 'Delete', 'Enter');
  await expect(eva.page.getByText('Everything is settled')).toBeVisible();
  await expect(ana.rows).toHaveText([/00:04.000/, /00:12.200/, /00:40.000/]);
  await eva.saved();
  expect((await team.site.export('cup')).data[0].events).toEqual([
    event('Pass', 4000),
    event('Pass', 12_200),
    event('Shot', 40_000),
  ]);
});

test('someone who is still tagging when the passes end is told, and tags nothing in the sample itself', async ({
  team,
}) => {
  await team.start('cup', match(event('Shot', 12_000)));
  const ana = await team.member('Ana', 'cup');
  const owner = await team.site.ownerCookie();
  const call = (method: string, path: string, body?: object) =>
    team.site.api(owner, method, `/projects/cup${path}`, body);
  const { members } = await (await call('GET', '/members')).json();
  await call('POST', '/batch/passes', { samples: ['h1'], people: [members.find(({ name }) => name === 'Ana').id] });
  const banner = ana.page.getByRole('region', { name: 'Blind pass' });
  await expect(banner).toBeVisible();
  await ana.ready();
  await ana.tag('p', 4000);
  await ana.command('Export and snapshots');
  await expect(ana.page.getByRole('dialog')).toContainText('The file lacks 1 sample');
  await ana.press('Escape');

  await call('POST', '/batch/passes/close', { samples: ['h1'] });
  await expect(banner).toContainText('A reviewer has ended your blind pass');
  await ana.tag('p', 8000);
  await expect(ana.rows).toHaveText([/00:04.000/]);
  await ana.button('Open the sample itself').click();
  await expect(ana.rows).toHaveText([/00:12.000/]);
});
