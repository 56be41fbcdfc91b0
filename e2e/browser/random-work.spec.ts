import { expect } from '@playwright/test';
import { parseTime } from '@touchline/model';
import * as fc from 'fast-check';
import { expectFrame } from '../clips/screen.ts';
import { colleagueIn } from '../support/colleague.ts';
import { test } from '../support/team.ts';
import { described, event } from './datasets.ts';

/** `TEST_SEEDS=1,2,3` tries others. */
const SEEDS = (process.env.TEST_SEEDS ?? '7').split(',').map(Number);
/** Nearly every letter of these is a label's key. */
const WORDS = ['pass', 'spins', 'off', 'posts', 'fast', 'stops', 'offs'];

for (const seed of SEEDS) {
  test(`amid random clicks and a colleague’s edits, words go to their texts and every tag is meant (seed ${seed})`, async ({
    team,
  }) => {
    test.slow();
    const draws = await fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 3000 });
    const below = (limit: number): number => (draws.pop() ?? 0) % limit;
    const pick = <T>(items: readonly T[]): T => items[below(items.length)] as T;
    const shuffled = <T>(items: readonly T[]): T[] =>
      items
        .map((item) => ({ item, rank: below(1e6) }))
        .sort((a, b) => a.rank - b.rank)
        .map(({ item }) => item);

    const guess = event('Foul', 50_000, { confidence_score: 0.9 });
    await team.start('match', described({ one: { events: [guess], captions: [{ lang: 'en', text: 'All of it' }] } }));
    const ben = await colleagueIn(team.site, 'match', 'one');
    const ana = await team.member('Ana', 'match');
    const { page } = ana;
    await expectFrame(page, 0);

    // Ana tags passes and shots, and her colleague only fouls.
    const tags: Record<string, unknown>[] = [];
    const [captions, comments] = [[] as string[], [] as string[]];
    const clock = page.getByRole('button', { name: /^Go to time/ });
    const now = async (): Promise<number> => parseTime((await clock.innerText()).replace(/[^\d:.]/g, '')) ?? -1;
    const tag = async (how: 'key' | 'button' | 'double-click' = 'key'): Promise<Record<string, unknown>> => {
      const label = pick(['Pass', 'Shot']);
      const meant = { ...event(label, await now()) };
      const button = page.getByRole('group', { name: 'Tag this frame' }).getByRole('button', { name: label });
      if (how === 'key') await ana.press(label.charAt(0).toLowerCase());
      else await (how === 'button' ? button.click() : button.dblclick());
      tags.push(meant);
      return meant;
    };
    const tab = (name: string): Promise<void> => page.getByRole('tab', { name: new RegExp(`^${name}`) }).click();
    const describing = (values: object, click: () => Promise<unknown>) => async (): Promise<void> => {
      await tab('Events');
      Object.assign(await tag(), values);
      await click();
    };
    const choose = async (trigger: string, role: 'option' | 'menuitemcheckbox', name: string): Promise<void> => {
      await page.getByLabel(trigger, { exact: true }).click();
      await page.getByRole(role, { name, exact: true }).click();
    };
    const onEvents = (click: () => Promise<unknown>) => () => tab('Events').then(click);
    const clicks: Record<string, () => Promise<unknown>> = {
      tab: () => tab(pick(['Events', 'Captions', 'Comments', 'History'])),
      button: () => ana.button(pick(['Next frame', 'Forward a second', 'Zoom in', 'Zoom out'])).click(),
      chip: onEvents(() => tag('button')),
      'chip, twice': onEvents(() => tag('double-click')),
      radio: describing({ team: 'home' }, () => page.getByRole('radio', { name: 'home' }).click()),
      'radio, twice': describing({ team: 'away' }, () => page.getByRole('radio', { name: 'away' }).dblclick()),
      'multiple choice': describing({ foot: ['left'] }, () => page.getByRole('checkbox', { name: 'left' }).click()),
      checkbox: describing({ long: true }, () => page.getByRole('checkbox', { name: 'long' }).click()),
      dropdown: describing({ zone: 'box' }, () => choose('zone', 'option', 'box')),
      'dropdown, twice': describing({ zone: 'wing' }, async () => {
        await page.getByRole('combobox', { name: 'zone' }).click();
        await page.getByRole('option', { name: 'wing' }).dblclick();
      }),
      'dropdown, left by Esc': describing({}, async () => {
        await page.getByRole('combobox', { name: 'zone' }).click();
        await expect(page.getByRole('listbox')).toBeVisible();
        // W would choose "wing", if the closed dropdown still had the keyboard.
        await ana.press('Escape', 'w');
      }),
      menu: onEvents(() => choose('Filter by kind or label', 'menuitemcheckbox', 'All events')),
      slider: () => page.getByRole('slider', { name: 'Volume' }).click(),
      row: onEvents(() => page.getByRole('grid').click({ position: { x: 150, y: 42 } })),
      heading: onEvents(() => ana.button('Time').click()),
      divider: () =>
        page
          .getByRole('separator', { name: /Resize/ })
          .first()
          .click({ force: true }),
      sample: () => page.getByRole('region', { name: 'Samples' }).getByText('one', { exact: true }).click(),
      timeline: () => ana.timeline.click({ position: { x: 100 + below(400), y: 44 } }),
      dialog: () =>
        ana
          .button('Keyboard shortcuts')
          .click()
          .then(() => ana.button('Close').click()),
    };

    let made = 0;
    const meddle = async (): Promise<void> => {
      const times = Array.from({ length: 6 + below(8) }, () => below(25) * 40);
      made += times.length;
      await ben.add('events', ...times.map((at) => event('Foul', at)));
      await ben.add('dense_captions', ...times.map((position_ms) => ({ position_ms, lang: 'fr', text: 'theirs' })));
      await ben.call('POST', '/samples/one/comments', { text: 'theirs', position_ms: 0 });
      await expect(page.getByRole('list', { name: 'Lanes' })).toContainText(new RegExp(`Foul\\s*${made + 1}`));
    };
    /** Types half a sentence, lets the colleague act, and types the rest. */
    const write = async (between: (half: string) => Promise<unknown> = meddle): Promise<string> => {
      const [first, rest] = [`${pick(WORDS)} ${below(1e6)}`, ` ${pick(WORDS)} ${pick(WORDS)}`];
      await page.keyboard.type(first);
      await between(first);
      await page.keyboard.type(rest);
      return first + rest;
    };
    const sentences: Record<string, () => Promise<unknown>> = {
      caption: async () => {
        await ana.press('Control+Enter');
        captions.push(await write());
        await ana.press(pick(['Enter', 'Escape']));
      },
      'caption that is deleted': async () => {
        await ana.press('Control+Enter');
        const words = await write(async (half) => {
          await ana.saved();
          await ben.removeText('dense_captions', half);
          await expect(page.getByRole('dialog')).toBeVisible();
        });
        await ana.button('Put it back').click();
        captions.push(words);
      },
      comment: async () => {
        await ana.press('Control+m');
        comments.push(await write());
        await ana.press('Enter');
      },
      attribute: async () => {
        await tab('Events');
        const meant = await tag();
        await ana.field('note').click();
        meant.note = await write();
        await ana.press('Enter');
      },
    };

    const everySentence = Object.keys(sentences);
    for (const name of [...shuffled(Object.keys(clicks)), ...shuffled(Object.keys(clicks))]) {
      await test.step(`click: ${name}`, async () => {
        await clicks[name]?.();
        const before = await now();
        await ana.press('ArrowRight');
        await expect.poll(now).toBe(before + 40);
        await tag();
      });
      const kind = everySentence.pop() ?? (below(3) === 0 ? pick(Object.keys(sentences)) : undefined);
      if (kind) await test.step(`type: ${kind}`, async () => sentences[kind]?.());
    }

    await ana.saved();
    const [sample] = (await team.site.export('match')).data;
    const sorted = (items: unknown[]): string[] =>
      items.map((item) => JSON.stringify(Object.entries(item as object).sort())).sort();
    expect(sorted(sample.events.filter(({ label }) => label !== 'Foul'))).toEqual(sorted(tags));
    expect(sample.events.filter(({ label }) => label === 'Foul')).toHaveLength(made + 1);
    const hers = (items: { text: string }[]): string[] =>
      items.flatMap(({ text }) => (text === 'theirs' ? [] : text)).sort();
    expect(hers(sample.dense_captions)).toEqual(captions.sort());
    expect(hers((await ben.call('GET', '/samples/one/comments')).comments)).toEqual(comments.sort());
  });
}
