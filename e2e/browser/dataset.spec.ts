import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, type Locator } from '@playwright/test';
import { expectFrame } from '../clips/screen.ts';
import type { Person } from '../support/person.ts';
import { DEMO_VIDEO, expectAccessible, test } from '../support/team.ts';

const LABELS = { action: { type: 'single_label', labels: ['Pass', 'Shot', 'Foul'] } };

function copyVideo(folder: string, ...paths: string[]): void {
  for (const path of paths) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), readFileSync(DEMO_VIDEO));
  }
}

async function choose(person: Person, button: string, path: string): Promise<void> {
  const chooser = person.page.waitForEvent('filechooser');
  await person.button(button).click();
  await (await chooser).setFiles(path);
}

async function type(field: Locator, text: string): Promise<void> {
  await field.fill(text);
  await field.press('Enter');
}

async function pick(person: Person, menu: string, item: string): Promise<void> {
  await person.button(menu).click();
  await person.page.getByRole('menu').getByText(item).click();
}

const listed = ({ page }: Person): Locator => page.locator('li[aria-posinset] bdi');
const tab = ({ page }: Person, name: string): Promise<void> => page.getByRole('tab', { name }).click();
const tick = ({ page }: Person, name: string): Locator => page.getByRole('checkbox', { name });

test('a dropped file becomes a project, gets its media back, and keeps its numbers through edits', async ({ team }) => {
  const { site } = team;
  const [media, laptop] = [join(site.folder, 'media'), join(site.folder, 'laptop')];
  copyVideo(media, 'moved/g1/1.mp4', 'derby/north.mp4', 'derby/south.mp4');
  copyVideo(laptop, 'final.mp4');
  await site.serve('--media', media);
  const text = `{"labels": ${JSON.stringify(LABELS)}, "data": [{"id": "g1", "inputs": [{"path": "D:/old/g1/1.mp4"}],
    "metadata": {"feed": 9007199254740993, "scale": 1.0, "round": "07"},
    "events": [{"head": "action", "label": "Goal", "position_ms": 40}]}]}`;
  const owner = await team.owner('demo');
  const { page } = owner;
  await page.goto(new URL('/', page.url()).href);
  await expect(owner.button('New project')).toBeVisible();
  const dataTransfer = await page.evaluateHandle((content) => {
    const dropped = new DataTransfer();
    dropped.items.add(new File([content], 'cup.json'));
    return dropped;
  }, text);
  await page.getByRole('main').dispatchEvent('drop', { dataTransfer });
  await expect(page.getByRole('list', { name: 'Warnings' })).toContainText('data[0].events[0]');
  await expectAccessible(owner);
  await owner.button('Create the project').click();

  await owner.button('Relink…').click();
  await expect(page.getByRole('list', { name: 'Missing files' })).toContainText('moved/g1/1.mp4');
  await expectAccessible(owner);
  await tick(owner, '1.mp4').uncheck();
  await expect(owner.button('Relink 0 files')).toBeDisabled();
  await tick(owner, '1.mp4').check();
  await owner.button('Relink 1 file').click();
  await expectFrame(page, 0);

  await owner.command('Sample details');
  await type(owner.field('Id'), 'first half');
  await type(owner.field('Frame rate'), 'fast');
  await expect(page.getByText('"fast" is not a frame rate')).toBeVisible();
  await type(owner.field('Frame rate'), '25');
  await tab(owner, 'Metadata');
  await page.getByRole('region', { name: 'Metadata' }).getByLabel('New key').fill('crowd');
  await type(page.getByRole('region', { name: 'Metadata' }).getByLabel('New value'), '[2.50]');
  await expectAccessible(owner);
  // Left without Enter, by a press that takes the field away.
  await owner.field('round').fill('08');
  await tab(owner, 'JSON');
  await expect(owner.field('JSON')).toHaveValue(/"id": "first half".*"round": "08"/s);
  await owner.button('Done').click();
  await owner.command('Dataset details');
  await owner.field('dataset_name').fill('The cup');
  await page.mouse.click(5, 400);

  await owner.button('Add samples').click();
  await choose(owner, 'Choose files', join(laptop, 'final.mp4'));
  await expect(page.getByText('1 of 1 uploaded')).toBeVisible();
  await tab(owner, 'Media folder');
  await owner.button('media').click();
  await owner.button('derby').click();
  await tick(owner, 'Each folder is one sample').check();
  await expectAccessible(owner);
  await owner.button('Add 1 sample').click();
  await expect(listed(owner)).toHaveText(['first half', 'final', 'derby']);
  await owner.open({ project: 'cup', sample: 'final' });
  await expectFrame(page, 0);

  const exported = await site.cli('export', 'cup');
  expect(exported.replace(/\s/g, '')).toContain('{"feed":9007199254740993,"scale":1.0,"round":"08","crowd":[2.50]}');
  expect(JSON.parse(exported)).toMatchObject({
    dataset_name: 'The cup',
    data: [
      { id: 'first half', inputs: [{ path: 'moved/g1/1.mp4', fps: 25 }] },
      { id: 'final', inputs: [{ path: 'final.mp4' }] },
      { id: 'derby', inputs: [{ path: 'derby/north.mp4' }, { path: 'derby/south.mp4' }] },
    ],
  });
});

test('a colleague follows changes to the list and the taxonomy as they are made', async ({ team }) => {
  const events = [{ head: 'action', label: 'Foul', position_ms: 3000 }];
  const data = ['a', 'b', 'c', 'd'].map((id) => ({
    id,
    inputs: [{ path: DEMO_VIDEO }],
    events: id === 'a' ? events : [],
  }));
  await team.start('cup', { labels: LABELS, data });
  const [owner, ben] = [await team.owner('cup'), await team.member('Ben', 'cup')];
  const { page } = owner;
  await expect(ben.button('Add samples')).toHaveCount(0);

  await pick(ben, 'Filter samples', 'Unlabelled under');
  await ben.enter('action');
  await tick(owner, 'Select b').click();
  await tick(owner, 'Select d').click({ modifiers: ['Shift'] });
  await expect(page.getByText('3 selected')).toBeVisible();
  await expectAccessible(owner);
  await owner.button('Label the selected samples').click();
  await owner.enter('shot');
  await owner.button('Label 3 samples').click();
  await expect(listed(ben)).toHaveText(['a']);
  await ben.button('Clear the filter').click();

  await owner.command('Edit the taxonomy');
  await type(owner.field('Name of Foul'), 'Tackle');
  await expect(ben.row('00:03.000')).toContainText('Tackle');
  await pick(owner, 'More for Tackle', 'Merge into');
  await page.getByRole('option', { name: 'Pass' }).click();
  await expect(ben.row('00:03.000')).toContainText('Pass');
  await owner.press('Control+z');
  await expect(ben.row('00:03.000')).toContainText('Tackle');
  await type(owner.field('New label'), 'Save');
  const rows = page.getByRole('list', { name: 'Labels' }).getByRole('listitem');
  await rows.last().locator('[draggable]').dragTo(rows.first());
  await pick(owner, 'More for Pass', 'Delete');
  await expectAccessible(owner);
  await owner.button('Done').click();

  await owner.command('Remove this sample');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('cupb');
  await expect(ben.page.getByText('"a" has been removed')).toBeVisible();
  await expect(listed(ben)).toHaveText(['b', 'c', 'd']);
  await pick(owner, 'Filter samples', 'Removed');
  await tick(owner, 'Select a').click();
  await owner.button('Restore the selected samples').click();
  await expect(ben.row('00:03.000')).toContainText('Tackle');

  await owner.saved();
  const exported = await team.site.export('cup');
  expect(exported.labels.action.labels).toEqual(['Save', 'Shot', 'Tackle']);
  expect(exported.data.map((sample) => sample.labels?.action.label)).toEqual([undefined, 'Shot', 'Shot', 'Shot']);
});

test('undoing a new label in the taxonomy leaves it once a colleague has used it elsewhere', async ({ team }) => {
  await team.start('cup', { labels: LABELS, data: [{ id: 'a' }, { id: 'b' }] });
  const owner = await team.owner('cup');
  await owner.command('Edit the taxonomy');
  for (const name of ['Save', 'Typo']) await type(owner.field('New label'), name);
  await expect(owner.saveState.last()).toHaveText('Saved');
  const event = { head: 'action', label: 'Save', position_ms: 1000 };
  expect((await team.site.api(await team.site.ownerCookie(), 'POST', '/projects/cup/samples/b/events', event)).ok).toBe(
    true,
  );
  await owner.page.getByRole('dialog').getByRole('button', { name: 'Undo' }).dblclick();
  await expect(owner.page.getByText('“Add label” stays as it is, because a sample uses what it added')).toBeVisible();
  await owner.button('Done').click();
  await owner.saved();
  expect((await team.site.export('cup')).labels.action.labels).toEqual([...LABELS.action.labels, 'Save']);
});

test('a missing video plays for everyone once it is uploaded, and Assign asks for people first', async ({ team }) => {
  await team.start('cup', { labels: LABELS, data: [{ id: 'a', inputs: [{ path: 'late.mp4' }] }] });
  const [owner, ben] = [await team.owner('cup'), await team.member('Ben', 'cup')];
  await expect(ben.page.getByText('Video not found')).toBeVisible();
  await owner.button('Relink…').click();
  const file = { name: 'late.mp4', mimeType: 'video/mp4', buffer: readFileSync(DEMO_VIDEO) };
  await owner.page.getByRole('dialog').locator('input[type=file]').first().setInputFiles(file);
  await owner.button('Done').click();
  for (const { page } of [owner, ben]) await expectFrame(page, 0);

  await tick(owner, 'Select a').click();
  await pick(owner, 'Set the status, or assign', 'Assign…');
  await owner.button('Assign 1 sample').click();
  await expect(owner.page.getByText('Tick the people who are to get them')).toBeVisible();
});
