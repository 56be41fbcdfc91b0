import { expect } from '@playwright/test';
import { expectAccessible, test } from '../support/team.ts';
import { spotting, VIDEO } from './datasets.ts';

test('a clip is classified in two keystrokes', async ({ team }) => {
  const clip = (id: string, labels?: object): object => ({ id, inputs: VIDEO, labels });
  await team.start('clips', {
    version: '2.0',
    task: 'action_classification',
    labels: {
      call: { type: 'single_label', labels: ['Foul', 'Dive'] },
      setting: { type: 'multi_label', labels: ['Rain', 'Night'] },
    },
    data: [
      clip('a'),
      clip('b', { call: { label: 'Dive' } }),
      clip('c'),
      clip('d', { call: { label: 'Foul', confidence_score: 0.7 } }),
    ],
  });
  const ana = await team.member('Ana', 'clips');
  const opens = async (id: string): Promise<void> => {
    await expect(ana.page).toHaveURL(new RegExp(`sample=${id}&t=`));
  };

  await ana.press('f', 'Enter');
  await opens('c');
  await ana.press('f', 'd', 'n', 'r', 'n', 'n');
  await expect(ana.page.getByRole('tabpanel').getByRole('button', { pressed: true })).toHaveText([
    /Dive/,
    /Rain/,
    /Night/,
  ]);
  await ana.press('PageDown');
  await opens('d');
  await expectAccessible(ana);
  await ana.press('.', 'Enter');
  await ana.button('None of these').click();
  await ana.saved();
  await expect(ana.page.getByRole('region', { name: 'Samples' })).not.toContainText(/Unlabelled|prediction/);
  await ana.press('Enter');
  await opens('a');
  await ana.press('r', 'Enter', 'n', 'Enter');
  await expect(ana.page.getByText('Every other sample has a label under setting')).toBeVisible();
  await ana.saved();

  const { data } = await team.site.export('clips');
  expect(data.map((sample: { labels: unknown; events?: unknown }) => [sample.labels, sample.events])).toEqual([
    [{ call: { label: 'Foul' }, setting: { labels: ['Rain'] } }, undefined],
    [{ call: { label: 'Dive' }, setting: { labels: ['Night'] } }, undefined],
    [{ call: { label: 'Dive' }, setting: { labels: ['Rain', 'Night'] } }, undefined],
    [{ call: { label: 'Foul' }, setting: { labels: [] } }, undefined],
  ]);
});

test('keys typed ahead of a slow network go to their own clips, under the head being worked on', async ({ team }) => {
  const done = { call: { label: 'Foul' } };
  await team.start('clips', {
    task: 'action_classification',
    labels: {
      call: { type: 'single_label', labels: ['Foul'] },
      card: { type: 'single_label', labels: ['Red', 'Yellow'] },
    },
    data: ['a', 'b', 'c', 'd'].map((id) => ({
      id,
      inputs: VIDEO,
      labels: id === 'b' ? { card: { label: 'Red' } } : done,
    })),
  });
  const ana = await team.member('Ana', 'clips');
  const typed = Promise.withResolvers<void>();
  await ana.page.route(/next-unlabelled/, (route) => typed.promise.then(() => route.continue()));
  await ana.press('y', 'Enter', 'r', 'Enter', 'y', 'Enter', 'r');
  typed.resolve();
  await expect(ana.page.getByText('No other sample opened, so 1 key did nothing')).toBeVisible();
  await ana.saved();
  const { data } = await team.site.export('clips');
  expect(data.map(({ labels }) => labels.card.label)).toEqual(['Yellow', 'Red', 'Red', 'Yellow']);
});

test('two people type in one caption, see each other’s carets, and undo only their own words', async ({ team }) => {
  await team.start('match', spotting({ one: { captions: [{ lang: 'en', text: 'a cross\r\nand' }] } }));
  const ana = await team.member('Ana', 'match');
  const ben = await team.member('Ben', 'match');
  const [hers, his] = [ana, ben].map(({ page }) => page.locator('[contenteditable]').first());
  if (!hers || !his) throw new Error('two people have two editors');

  await Promise.all([hers.press('Control+Home'), his.press('Control+End')]);
  await Promise.all([ana.page.keyboard.type('First '), ben.page.keyboard.type(' a fine pass')]);
  await expect(hers).toContainText('and a fine pass');
  await expect(his).toContainText('First a cross');
  await expect(hers.locator('[data-caret-of="Ben"]')).toBeAttached();
  await expect(his.locator('[data-caret-of="Ana"]')).toBeAttached();
  await expect(async () => {
    await ana.press('Control+z');
    await expect(hers).not.toContainText('F', { timeout: 200 });
  }).toPass();
  await ben.press('Escape');
  await expect(hers.locator('[data-caret-of]')).toHaveCount(0);
  await ben.field('Variant').fill('short');
  await ben.press('Enter');

  // The letters typed straight after the key are the caption's, though they are also labels' keys.
  await ben.seek(8000);
  await ben.press('Control+Enter');
  await ben.enter('pass, shot');
  await ben.tag(']', 14_000);
  const timed = ben.page.getByRole('article', { name: 'timed caption' });
  await timed.getByLabel('Language').fill('fr');
  await ben.press('Enter');

  const overlay = ana.page.getByRole('note', { name: 'Captions on the video' });
  await ana.seek(13_000);
  await expect(overlay).toHaveText('pass, shot');
  await expectAccessible(ana);
  await ana.seek(15_000);
  await expect(overlay).toBeHidden();

  await Promise.all([ana.saved(), ben.saved()]);
  const [sample] = (await team.site.export('match')).data;
  expect(sample.captions).toEqual([{ lang: 'en', variant: 'short', text: 'a cross\r\nand a fine pass' }]);
  expect(sample.dense_captions).toEqual([{ start_ms: 8000, end_ms: 14_000, lang: 'fr', text: 'pass, shot' }]);
  expect(sample.events).toBeUndefined();
});

test('questions are suggested from the dataset, answered, and asked with options at a moment', async ({ team }) => {
  const guess = { text: 'The keeper', confidence_score: 0.6, inference_model_id: 'm1' };
  const dataset = spotting({
    one: { answers: [{ question: 'Who clears it?', answers: [guess] }] },
    two: { answers: [{ question: 'Was it a foul?', answers: ['No'] }] },
  });
  await team.start('match', dataset);
  const ana = await team.member('Ana', 'match');
  await ana.page.getByRole('article', { name: 'Predicted answer' }).getByRole('button', { name: 'Confirm' }).click();

  await ana.button('Ask a question about the sample').click();
  await ana.page.getByRole('option', { name: 'Was it a foul?' }).click();
  await ana.enter('Yes');
  await ana.button('Add an answer').last().click();
  await ana.enter('A clear one');

  await ana.seek(5000);
  await ana.command('Ask a multiple-choice question at this moment');
  await ana.page.keyboard.type('Who has the ball?');
  await ana.field('Option').first().fill('Home');
  await ana.field('Option').last().fill('Away');
  await ana.button('Add an option').click();
  await ana.enter('Nobody');
  await ana.button('Option 2 is correct').click();
  await ana.button('Delete option 1').click();
  await expectAccessible(ana);

  await ana.saved();
  const [sample] = (await team.site.export('match')).data;
  expect(sample.answers).toEqual([
    { question: 'Who clears it?', answers: [{ text: 'The keeper', inference_model_id: 'm1' }] },
    { question: 'Was it a foul?', answers: ['Yes', 'A clear one'] },
  ]);
  const [quiz] = sample.streaming_vqa;
  expect(quiz).toMatchObject({
    position_ms: 5000,
    question: 'Who has the ball?',
    options: [{ text: 'Away' }, { text: 'Nobody' }],
  });
  expect(quiz.correct_option_id).toBe(quiz.options[0].id);
});

test('Enter leaves a caption that was typed before its editor had loaded', async ({ team }) => {
  await team.start('cup', spotting({ final: {} }));
  const owner = await team.owner('cup');
  await owner.showTab('Captions');
  await owner.page.route(/\.js$/, () => undefined);
  await owner.press('Control+Enter');
  const box = owner.page.locator('textarea[aria-label=Caption]');
  await expect(box).toBeFocused();
  await owner.enter('A long ball');
  await expect(box).not.toBeFocused();
  await expect(box).toHaveValue('A long ball');
});
