import { expect } from '@playwright/test';
import { expectFrame } from '../clips/screen.ts';
import { expectAccessible, test } from '../support/team.ts';
import { event, spotting } from './datasets.ts';

test('with its video missing, a sample’s events are edited and its flaws mended', async ({ team }) => {
  const events = [
    event('Pass', 3000, { team: 'home', shirt: 9 }),
    event('Shot', 10_000, { team: 'away' }),
    event('Dive', 15_000),
    { head: 'action', label: 'Foul', position_ms: 'soon' },
  ];
  await team.start('match', spotting({ one: { inputs: [{ type: 'video', path: 'gone.mp4', fps: 25 }], events } }));
  const owner = await team.owner('match');
  await expect(owner.page.getByRole('region', { name: 'Player' })).toContainText('gone.mp4');
  await expectAccessible(owner);

  await owner.button(/"Dive" is not a label.*add it/).click();
  await owner.row('no time').getByText('no time').dblclick();
  await owner.enter('12:3x');
  await expect(owner.page.getByText('"12:3x" is not a time')).toBeVisible();
  await owner.enter('0:25.01');

  await owner.row('00:03.000').click();
  await owner.press('Alt+ArrowRight', 'Alt+ArrowRight', 'Alt+ArrowLeft');
  await owner.field('shirt').fill('10');
  await owner.press('Enter');
  await owner.row('00:10.000').click();
  await owner.row('00:15.000').click({ modifiers: ['Shift'] });
  await owner.button('Choose team').click();
  await owner.page.getByRole('menuitemcheckbox', { name: 'home' }).click();

  // A range by keys, then stretched by its edge; and a drag that Escape takes back.
  await owner.tag('Shift+P', 30_000);
  await owner.tag('p', 34_000);
  await owner.drag('Pass', 34_000, 36_000);
  await owner.grab('Shot', 10_000, 13_000);
  await owner.press('Escape');
  await owner.page.mouse.up();

  await owner.hover(8000, 'Pass');
  await owner.page.mouse.down();
  await owner.hover(26_000, 'Foul');
  await owner.page.mouse.up();
  await owner.press('Delete');
  await expect(owner.rows).toHaveCount(3);
  await owner.press('Control+z', 'F2');
  await owner.enter('div');

  await owner.page.getByRole('searchbox', { name: 'Filter events' }).fill('team:home dive');
  await expect(owner.page.getByLabel('Events shown', { exact: true })).toHaveText('2 of 5');
  await owner.button('Clear the filter').click();
  await owner.button('Label').click();
  await expect(owner.rows).toHaveText([/Dive/, /Dive/, /Dive/, /Pass/, /Pass/]);

  await owner.saved();
  const exported = await team.site.export('match');
  expect(exported.labels.action.labels).toEqual(['Pass', 'Shot', 'Foul', 'Dive']);
  expect(exported.data[0].events).toEqual([
    event('Pass', 3040, { team: 'home', shirt: 10 }),
    event('Dive', 10_000, { team: 'home' }),
    event('Dive', 15_000, { team: 'home' }),
    event('Dive', 25_000),
    event('Pass', 30_000, { end_ms: 36_000 }),
  ]);
});

test('a lead moves a tag made while playing, and a reel plays what the filter shows', async ({ team }) => {
  const events = [
    event('Shot', 10_000, { end_ms: 10_600 }),
    event('Pass', 20_000),
    event('Shot', 40_000, { end_ms: 40_400 }),
  ];
  await team.start('match', spotting({ one: { events } }));
  const owner = await team.owner('match');

  await owner.command('Edit the taxonomy');
  await owner.field('Key of Foul').fill('p');
  await owner.press('Enter');
  await expect(owner.page.getByText('"p" is the key of "Pass"')).toBeVisible();
  await owner.field('Key of Foul').fill('x');
  await owner.field('Lead of Foul').fill('2000');
  await owner.press('Enter', 'Escape');

  await owner.tag('x', 50_000);
  await owner.seek(30_000);
  await owner.press('Space');
  // Both keys in one go, so that they meet the same frame.
  await owner.page.evaluate(() => {
    for (const key of ['p', 'x']) document.body.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
  });
  await expect(owner.button('Pause')).toBeVisible();
  await owner.press('Space');
  await owner.saved();
  const [, , foul, pass, , paused] = (await team.site.export('match')).data[0].events;
  expect(foul).toEqual(event('Foul', pass.position_ms - 2000));
  expect(paused).toEqual(event('Foul', 50_000));

  await owner.button('Filter by kind or label').click();
  await owner.page.getByRole('menuitemcheckbox', { name: 'Shot' }).click();
  await owner.press('Escape');
  await owner.button('Play the events shown as a reel').click();
  await expect(owner.row('00:40.000')).toHaveAttribute('aria-selected', 'true');
  await expect(owner.page.getByLabel('Reel', { exact: true })).toBeHidden();
  await expectFrame(owner.page, 1010);
});

test('predictions are filtered, stepped through, confirmed and rejected', async ({ team }) => {
  const predicted = (label: string, at: number, confidence_score: number): object =>
    event(label, at, { confidence_score, inference_model_id: 'm1' });
  const events = [
    event('Pass', 1000),
    predicted('Pass', 4000, 0.9),
    predicted('Shot', 8000, 0.8),
    predicted('Foul', 12_000, 0.05),
    predicted('Shot', 16_000, 0.7),
    predicted('Pass', 20_000, 0.6),
  ];
  await team.start('match', spotting({ one: { events } }));
  const ana = await team.member('Ana', 'match');
  const shown = ana.page.getByLabel('Predictions shown', { exact: true });
  await expectAccessible(ana);

  await ana.page.getByRole('slider', { name: 'Least confidence' }).press('Shift+ArrowRight');
  await expect(shown).toHaveText('4 of 5');
  await ana.press('.');
  await expectFrame(ana.page, 100);
  await ana.press('Enter');
  await expectFrame(ana.page, 200);
  await ana.press('Delete');
  await expect(shown).toHaveText('2 of 3');
  await ana.command('Confirm every prediction shown');
  await expect(shown).toHaveText('0 of 1');

  await ana.saved();
  const model = { inference_model_id: 'm1' };
  expect((await team.site.export('match')).data[0].events).toEqual([
    event('Pass', 1000),
    event('Pass', 4000, model),
    predicted('Foul', 12_000, 0.05),
    event('Shot', 16_000, model),
    event('Pass', 20_000, model),
  ]);
});
