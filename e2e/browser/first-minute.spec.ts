import { copyFileSync, globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { expectFrame } from '../clips/screen.ts';
import { ROOT } from '../support/server.ts';
import { DEMO_VIDEO, expectAccessible, PASSWORD, test } from '../support/team.ts';
import { event } from './datasets.ts';

test('the printed link opens the demo, and an invited colleague is on its timeline', async ({ team }) => {
  await team.site.serve();
  const owner = await team.visitor('Owner');
  const hosts = new Set<string>();
  owner.page.on('request', (request) => hosts.add(new URL(request.url()).origin));
  await owner.page.goto(team.site.link);
  await owner.ready();
  await expectFrame(owner.page, 0);
  await expectAccessible(owner);

  // Neither the page nor what it keeps for working offline brings three.js, or a reader of clouds, HDF5 or Parquet.
  const scripts = await owner.page.evaluate(async () => {
    await navigator.serviceWorker.ready;
    const kept = await (await caches.open((await caches.keys())[0])).keys();
    const all = [...kept.map(({ url }) => url), ...performance.getEntriesByType('resource').map(({ name }) => name)];
    return [...new Set(all.filter((url) => url.endsWith('.js')).map((url) => new URL(url).pathname))];
  });
  const holding = (code: RegExp, paths: string[]) =>
    paths.filter((path) => code.test(readFileSync(join(ROOT, 'dist/web', path), 'latin1')));
  expect(scripts.length).toBeGreaterThan(10);
  expect(holding(/WebGLRenderer/, globSync('**/*.js', { cwd: join(ROOT, 'dist/web') }))).not.toEqual([]);
  expect(holding(/WebGLRenderer|binary_compressed|H5T_|PAR1/, scripts)).toEqual([]);

  await owner.button('Share').click();
  await expect(owner.page.getByRole('dialog')).toContainText('npm start -- --host 0.0.0.0');
  const invite = await owner.field('Invite link').inputValue();
  await expectAccessible(owner);
  await owner.press('Escape');

  const ben = await team.visitor('Ben');
  await ben.page.goto(invite);
  await ben.field('Name').fill('Ben');
  await ben.page.getByLabel('Password').fill('short');
  await ben.press('Enter');
  await expect(ben.page.getByRole('main').getByRole('alert')).toContainText('at least 8 characters');
  await expectAccessible(ben);
  await ben.page.getByLabel('Password').fill(PASSWORD);
  await ben.press('Enter');
  await ben.ready();

  await ben.tag('f', 30_000);
  await expect(owner.row('00:30.000')).toContainText('Foul');
  await owner.sees(ben, 30_000);

  // A link to a moment survives signing in.
  await expect(ben.page).toHaveURL(/selection=/);
  const moment = ben.page.url();
  await ben.saved();
  await ben.button('Account of Ben').click();
  await ben.page.getByRole('menuitem', { name: 'Sign out' }).click();
  await expect(ben.page).toHaveURL(/signin/);
  await expect(owner.button('Follow Ben')).toBeHidden();
  await ben.page.goto(moment);
  await ben.field('Name').fill('Ben');
  await ben.page.getByLabel('Password').fill(PASSWORD);
  await ben.press('Enter');
  await expectFrame(ben.page, 750);
  await expect(ben.row('00:30.000')).toHaveAttribute('aria-selected', 'true');

  await owner.button('Account of Owner').click();
  await owner.page.getByRole('menuitem', { name: 'Name and password' }).click();
  await owner.field('Name').fill('Ana');
  await owner.press('Enter');
  await expect(ben.button('Follow Ana')).toBeVisible();

  const tab = owner.page.getByRole('tab', { selected: true });
  await owner.page.getByRole('tab', { name: 'History' }).click();
  await owner.press('Shift+Tab');
  await owner.page.getByRole('tab', { name: 'History' }).focus();
  await owner.press('Control+k');
  await owner.enter('Show the Events tab');
  await expect(owner.page.getByRole('tab', { name: 'History' })).toBeFocused();
  await expect(tab).toHaveText('Events');
  await owner.press('Tab', 'Shift+Tab', 'ArrowLeft');
  await expect(tab).not.toHaveText('Events');
  await owner.showTab('Events');

  await owner.command('Switch between dark and light');
  const side = owner.page.getByRole('region', { name: 'Annotations' });
  const width = async (): Promise<number> => Math.round((await side.boundingBox())?.width ?? 0);
  const narrow = await width();
  // A size that nobody chose follows the window.
  await owner.page.setViewportSize({ width: 1920, height: 1080 });
  await expect.poll(width).toBeGreaterThan(narrow + 40);
  await owner.page.reload();
  await owner.ready();
  await owner.page.setViewportSize({ width: 1280, height: 720 });
  await expect.poll(width).toBe(narrow);
  await owner.page.getByRole('separator', { name: 'Resize Annotations' }).hover();
  await owner.page.mouse.down();
  await owner.page.mouse.move(1280 - narrow - 100.5, 200, { steps: 2 });
  await owner.page.mouse.up();
  await expect.poll(width).toBeGreaterThan(narrow + 90);
  const dragged = await width();
  const samples = owner.page.getByRole('region', { name: 'Samples' });
  for (const [size, usual] of [
    [{ width: 1920, height: 1080 }, 260],
    [{ width: 1280, height: 720 }, 216],
  ] as const) {
    await owner.page.setViewportSize(size);
    await expect.poll(async () => (await samples.boundingBox())?.width).toBeCloseTo(usual, 0);
    await expect.poll(width).toBe(dragged);
  }
  await owner.press('Control+b');
  await expect(samples).toBeHidden();
  await expect.poll(width).toBeGreaterThan(narrow + 90);
  await owner.page.reload();
  await owner.ready();
  await expect.poll(width).toBeGreaterThan(narrow + 90);
  await expect(owner.page.locator('html')).toHaveAttribute('data-theme', 'light');
  await expect(samples).toBeHidden();
  await expectAccessible(owner);
  await owner.press('?');
  await expect(owner.page.getByRole('dialog')).toContainText('Play or pause');
  await expectAccessible(owner);
  expect([...hosts]).toEqual([team.site.url]);
});

test('a bare video leads to adding labels, tagging and exporting', async ({ team }) => {
  const video = join(team.site.folder, 'match.mp4');
  copyFileSync(DEMO_VIDEO, video);
  await team.site.serve(video);
  const owner = await team.visitor('Owner');
  await owner.page.goto(team.site.link);
  await owner.ready();

  await owner.button('Add labels').click();
  await owner.enter('Pass, Shot');
  await owner.tag('s', 4000);
  await owner.seek(8000);
  await owner.press('/');
  await owner.page.keyboard.type('Red card');
  await owner.press('ArrowDown', 'Enter');
  await expect(owner.rows).toHaveCount(2);
  await owner.saved();

  await owner.button('Export').click();
  const download = owner.page.waitForEvent('download');
  await owner.page.getByRole('link', { name: 'Download OSL JSON' }).click();
  const file = JSON.parse(readFileSync(await (await download).path(), 'utf8'));
  expect(file.labels.action.labels).toEqual(['Pass', 'Shot', 'Red card']);
  expect(file.data[0].events).toEqual([event('Shot', 4000), event('Red card', 8000)]);
});

test('a video given to New project is uploaded, and opens', async ({ team }) => {
  await team.site.serve();
  const owner = await team.owner('demo');
  await owner.page.goto(new URL('/', owner.page.url()).href);
  await owner.button('New project').click();
  await owner.page.locator('input[type=file]').first().setInputFiles(DEMO_VIDEO);
  await expect(owner.field('Name')).toHaveValue('match');
  await expect(owner.field('Name')).toBeFocused();
  await expectAccessible(owner);
  await owner.press('Enter');
  await expect(owner.page).toHaveURL(/project=match/);
  await owner.ready();
  await expectFrame(owner.page, 0);
});
