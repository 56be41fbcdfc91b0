import { expect } from '@playwright/test';
import { expectFrame } from '../clips/screen.ts';
import { colleagueIn } from '../support/colleague.ts';
import { expectAccessible, test } from '../support/team.ts';
import { described, event, spotting } from './datasets.ts';

const captions = (count: number, from: number): object[] =>
  Array.from({ length: count }, (_, n) => ({ position_ms: from + n * 40, lang: 'en', text: `line ${from + n}` }));

test('a caption keeps the keyboard and its place, and its words outlive a colleague’s deleting it', async ({
  team,
}) => {
  await team.start('match', spotting({ one: { dense_captions: captions(30, 20_000) } }));
  const ben = await colleagueIn(team.site, 'match', 'one');
  const ana = await team.member('Ana', 'match');
  const { page } = ana;
  await ana.showTab('Events');
  await ana.seek(40_000);
  await ana.press('Control+Enter');
  await page.keyboard.type('a fast');
  const mine = page.locator('[contenteditable]:focus');
  await expect(mine).toBeInViewport();
  await ana.saved();
  const before = await mine.boundingBox();
  await ben.add('dense_captions', ...captions(40, 1000));
  await expect(page.getByRole('list', { name: 'Lanes' })).toContainText('71');
  await expect.poll(async () => Math.round((await mine.boundingBox())?.y ?? 0)).toBe(Math.round(before?.y ?? -1));
  await page.keyboard.type(' pass');
  await mine.hover();
  await page.mouse.wheel(0, -5000);
  await expect(mine).not.toBeInViewport();
  await page.keyboard.type(' spins');
  await ana.saved();

  await ben.removeText('dense_captions', 'a fast pass spins');
  await expect(page.getByRole('dialog', { name: /has gone/ })).toBeVisible();
  await page.keyboard.type(' off');
  await expectAccessible(ana);
  await ana.press('Escape');
  await ana.button('Show').click();
  await expect(ana.field('Your words')).toHaveValue('a fast pass spins off');
  await ana.button('Put it back').click();
  // A caption that is begun and left empty stays out of the export.
  await ana.press('Control+Enter', 'Control+Enter', 'Escape');
  await expect(page.getByRole('list', { name: 'Lanes' })).toContainText('73');
  await ana.saved();
  const [sample] = (await team.site.export('match')).data;
  expect(sample.events).toBeUndefined();
  expect(sample.dense_captions.slice(70)).toEqual([{ position_ms: 40_000, lang: 'en', text: 'a fast pass spins off' }]);
});

test('a click gives the keyboard back, Tab keeps it, and a double-click is one click', async ({ team }) => {
  const guess = (at: number): object => event('Foul', at, { confidence_score: 0.5 });
  await team.start('match', described({ one: { events: [guess(30_000), guess(34_000), guess(38_000)] } }));
  const ana = await team.member('Ana', 'match');
  const { page } = ana;
  await ana.row('00:30.000').getByRole('button', { name: 'Reject' }).dblclick({ delay: 40 });
  await ana.seek(1000);
  await page.getByRole('button', { name: 'Shot' }).dblclick();
  await page.getByRole('radio', { name: 'home' }).dblclick();
  await ana.press('ArrowRight', 'Shift+ArrowLeft');
  await ana.isAt(1040);
  await ana.button('Next frame').dblclick();
  await ana.isAt(1120);
  await ana.press('p');
  await page.getByRole('radio', { name: 'home' }).click();
  await ana.press('Tab', 'Shift+Tab', 'ArrowRight');
  await expect(page.getByRole('radio', { name: 'away' })).toBeChecked();

  // In the middle of a drag, a tag would take over the selection, and be moved in its place.
  await ana.grab('Shot', 1000, 5000);
  await ana.press('f', 'Delete');
  await page.mouse.up();
  await ana.saved();
  expect((await team.site.export('match')).data[0].events).toEqual([
    event('Pass', 1120, { team: 'away' }),
    event('Shot', 5000, { team: 'home' }),
    guess(34_000),
    guess(38_000),
  ]);
});

test('label keys do what the top bar says, and F8 keeps to the kind of problem in the list', async ({ team }) => {
  const events = [event('Pass', 1000), event('Pass', 1200), event('Lost', 5000)];
  const dataset = spotting({ one: { events, labels: { action: { label: 'Unheard of' } } } });
  const objects = { version: 1, categories: ['Ball', 'Player'].map((name, id) => ({ id, name })) };
  await team.start('match', { ...dataset, touchline: { objects } });
  const ana = await team.member('Ana', 'match');
  const { page } = ana;
  await expect(page.getByRole('tab', { name: /^Problems\s*3/ })).toBeVisible();
  const height = async () => (await ana.timeline.boundingBox())?.height;
  const tall = await height();
  await ana.seek(20_000);
  await ana.press('F8');
  await expect(page.getByRole('tab', { name: 'Labels' })).toHaveAttribute('aria-selected', 'true');
  await expect(ana.button('Keys: off')).toBeVisible();
  await ana.press('s', 'F8');
  await expect(ana.button('Keys: tag')).toBeVisible();
  expect(await height()).toBe(tall);

  await page.getByRole('combobox', { name: 'Kind of problem' }).click();
  await page.getByRole('option', { name: /duplicate/i }).click();
  await ana.press('F8', 'Delete', 'F8', 'Delete');
  await expect(page.getByText('No problems of this kind')).toBeVisible();
  await ana.press('F8', 'Delete');
  await ana.tag('f', 8000);

  await page.getByRole('tab', { name: 'Objects' }).click();
  await expect(ana.button('Keys: category')).toBeVisible();
  await ana.press('s', 'p');
  await expect(ana.button('Category: Player')).toBeVisible();
  await ana.saved();
  const [sample] = (await team.site.export('match')).data;
  expect(sample.events).toEqual([event('Pass', 1000), event('Lost', 5000), event('Foul', 8000)]);
  expect(sample.labels).toEqual({ action: { label: 'Unheard of' } });
});

test('a comment after a flag is about the flagged event, and its author can delete it', async ({ team }) => {
  await team.start('match', spotting({ one: { events: [event('Pass', 1000), event('Shot', 3000)] } }));
  const ben = await colleagueIn(team.site, 'match', 'one');
  const rae = await team.member('Rae', 'match', 'reviewer');
  await rae.press('ArrowDown', '!');
  await rae.isAt(3000);
  await rae.comment('Too early');
  await rae.comment('And this is fine');
  const [pass, shot] = await ben.list('events');
  const comments = async () => (await ben.call('GET', '/samples/one/comments')).comments;
  expect(await comments()).toMatchObject([{ annotation: pass?.id, position_ms: 1000 }, { annotation: shot?.id }]);
  await rae.button('Delete comment').last().click();
  await rae.button('Delete').click();
  await expect(rae.page.getByRole('article')).toHaveCount(1);
  expect(await comments()).toMatchObject([{ text: 'Too early' }]);
});

test('what is typed in a finder is what is saved, and a typing mistake adds no label', async ({ team }) => {
  const asked = { answers: [{ question: 'Was it not a foul?', answers: ['No'] }] };
  await team.start('match', spotting({ one: {}, two: asked }));
  const owner = await team.owner('match');
  const labels = async () => {
    await owner.saved();
    return (await team.site.export('match')).labels.action.labels;
  };
  await owner.press('/');
  await owner.enter('Psas');
  await expect(owner.page.getByRole('option', { selected: true })).toContainText('Nothing is called “Psas”');
  await owner.press('ArrowDown', 'Enter');
  await expect(owner.rows).toHaveText([/Psas/]);
  await owner.press('Control+z');
  await expect(owner.page.getByText(/The new label .Psas. is removed too/)).toBeVisible();
  expect(await labels()).toEqual(['Pass', 'Shot', 'Foul']);
  await owner.press('Control+Shift+z');
  await expect.poll(labels).toEqual(['Pass', 'Shot', 'Foul', 'Psas']);

  await owner.command('Ask a question about the sample');
  await expect(owner.page.getByRole('option', { name: 'Was it not a foul?' })).toBeVisible();
  await owner.enter('Was it a foul?');
  await owner.enter('Yes');
  await owner.saved();
  expect((await team.site.export('match')).data[0].answers).toEqual([{ question: 'Was it a foul?', answers: ['Yes'] }]);
});

test('a selection stops whole at the start, any time can be reached without a video, and messages hide nothing', async ({
  team,
}) => {
  const events = [event('Pass', 2000), event('Pass', 6000), event('Pass', 10_000, { end_ms: 14_000 })];
  await team.start('match', spotting({ one: { events }, blind: { inputs: [{ type: 'video', path: 'lost.mp4' }] } }));
  const ana = await team.member('Ana', 'match');
  const { page } = ana;
  await expectFrame(page, 0);
  await ana.press('Control+a');
  await ana.drag('Pass', 6000, 100);
  await ana.press('Alt+ArrowLeft', 'Control+z', 'Control+Shift+z');
  const message = await page.locator('[data-sonner-toast]').boundingBox();
  const status = await ana.saveState.boundingBox();
  expect(message?.y).toBeGreaterThan((status?.y ?? 0) + (status?.height ?? Infinity));

  await ana.press('PageDown');
  await expect(page.getByText('Video not found')).toBeVisible();
  await page.getByRole('button', { name: /^Go to time/ }).click();
  await ana.enter('45:00');
  await ana.press('s');
  await ana.saved();
  expect((await team.site.export('match')).data.map((sample) => sample.events)).toEqual([
    [event('Pass', 0), event('Pass', 4000), event('Pass', 8000, { end_ms: 12_000 })],
    [event('Shot', 2_700_000)],
  ]);
});

test('a key or a click changes only what the person could see they were aiming at', async ({ team }) => {
  const guess = (at: number): object => event('Foul', at, { confidence_score: 0.5 });
  const events = [guess(10_000), guess(20_000), guess(30_000), event('Pass', 40_000)];
  await team.start('match', described({ one: { events } }));
  const ben = await colleagueIn(team.site, 'match', 'one');
  const ana = await team.member('Ana', 'match');
  const { page } = ana;
  await expectFrame(page, 0);
  const [first] = await ben.list('events');
  await ana.row('00:20.000').getByRole('button', { name: 'Reject' }).hover();
  await expect(page.getByRole('tooltip')).toBeVisible();
  await ben.edit({ op: 'remove', id: first?.id });
  // The click comes in the very frame in which the next row arrives under the pointer.
  await page.waitForFunction(() => {
    const button = document.querySelector('[data-row] button:hover');
    if (!button?.closest('tr')?.textContent.includes('00:30.000')) return false;
    return button.dispatchEvent(new MouseEvent('click', { bubbles: true, detail: 1 }));
  });
  await expect(page.getByText('The list moved just as you clicked')).toBeVisible();

  await ana.row('00:40.000').click();
  await ana.field('note').fill('mine');
  const pass = (await ben.list('events')).at(-1);
  await ben.edit({ op: 'change', id: pass?.id, value: { note: 'theirs' } });
  await expect(ana.row('00:40.000')).toContainText('theirs');
  await ana.press('Enter', 'Backspace');
  await expect(page.getByText(/a colleague set .theirs. while you typed/)).toBeVisible();
  await page.getByRole('button', { name: /^Go to time/ }).click();
  await ana.enter('45:00');
  await ana.press('s', 'Escape');
  await ana.isAt(40_000);
  await ana.showTab('Comments');
  await ana.press('Control+j', 'Control+a', 'Delete', 'Alt+ArrowRight');
  await ana.saved();
  expect((await team.site.export('match')).data[0].events).toEqual([
    guess(20_000),
    guess(30_000),
    event('Pass', 40_000, { note: 'mine' }),
  ]);
});
