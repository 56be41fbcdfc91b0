import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join as joinPath } from 'node:path';
import { expect } from '@playwright/test';
import { FFMPEG, makeClip, withEditList } from '../clips/clips.ts';
import { datasetOf, videoSamples } from '../clips/project.ts';
import { expectFrame, frameOnScreen, readCanvas } from '../clips/screen.ts';
import { test } from '../clips/watcher.ts';
import { expectAccessible } from '../support/team.ts';

test('views share a clock, are aligned by matching pictures, and keep their tags', async ({ site, join }) => {
  const wide = await makeClip(joinPath(site.folder, 'wide.mp4'), { frames: 250 });
  // It shows the same numbers, but was started 13 frames later.
  await withEditList(wide, joinPath(site.folder, 'close.mp4'));
  const inputs = [{ path: 'close.mp4' }, { path: 'wide.mp4' }, { type: 'gamestate', path: 'state.json' }];
  const trimmed = [{ path: 'wide.mp4', start_ms: 2000, end_ms: 3000 }];
  await site.import(
    'p',
    datasetOf([
      { id: 'two', inputs },
      { id: 'trimmed', inputs: trimmed },
    ]),
  );
  await site.serve();
  const watcher = await join();
  const { page } = watcher;
  const [close, far] = [watcher.view('close.mp4'), watcher.view('wide.mp4')];

  await watcher.visit('two', 2000);
  await expectFrame(close, 63);
  await expectFrame(far, 50);
  await expect(page.getByText('gamestate: state.json')).toBeVisible();
  await watcher.press('p');
  await watcher.button('Align views').click();
  await far.getByRole('button', { name: 'This view a second on' }).click();
  await far.getByRole('button', { name: 'This view a frame back' }).click({ clickCount: 12 });
  await expectFrame(far, 63);
  await expectAccessible(watcher);
  await watcher.button('Save alignment').click();
  // The zero is now the wide view's, and the tag is still on picture 63.
  await expect.poll(() => watcher.exported('two', 1)).toEqual([wide.positionOf(63)]);
  await watcher.expectReadout('time', '00:02.520');

  await watcher.visit('two');
  await expectFrame(far, 0);
  await expect(close.getByText('No picture at this time')).toBeVisible();
  await watcher.press('Space');
  await expect.poll(() => frameOnScreen(close)).toBeGreaterThan(25);
  await watcher.press('Space');
  await expectFrame(far, (await frameOnScreen(close)) ?? Number.NaN);

  const muted = (): Promise<boolean[]> =>
    page.locator('video').evaluateAll((all: HTMLVideoElement[]) => all.map((video) => video.muted));
  await watcher.button('Hear wide.mp4').click();
  await watcher.button('Silence close.mp4').click();
  expect(await muted()).toEqual([true, false]);
  await watcher.goTo('time', '4');
  await watcher.button('Views as tabs').click();
  await expect(far).toBeHidden();
  await watcher.button('wide.mp4').click();
  await expectFrame(far, 100);
  await expect(close).toBeHidden();

  await watcher.visit('trimmed');
  await expectFrame(page, 50);
  await watcher.press('Space');
  await expectFrame(page, 74);
  await expect(watcher.button('Play')).toBeVisible();
  await watcher.press('p');
  expect(await watcher.exported('trimmed', 1)).toEqual([960]);
});

test('hovering the timeline shows the picture there, and leaves the view alone', async ({ site, join }) => {
  await site.import('p', videoSamples({ clip: (await makeClip(joinPath(site.folder, 'clip.mp4'))).path }));
  await site.serve();
  const watcher = await join();
  await watcher.visit('clip');
  await expectFrame(watcher.page, 0);
  for (const frame of [80, 17]) {
    await watcher.hover(frame * 40 + 20);
    await expect.poll(() => readCanvas(watcher.page.getByLabel('Preview').locator('canvas'))).toBe(frame);
  }
  await expectFrame(watcher.page, 0);
});

test('a missing, cut or wrong file says so in its own pane, and the rest of the sample works', async ({
  site,
  join,
}) => {
  const whole = readFileSync((await makeClip(joinPath(site.folder, 'good.mp4'))).path);
  site.file('cut.mp4', whole.subarray(0, whole.length / 2));
  site.file('wrong.mp4', '<html>Sign in to download</html>');
  const inputs = ['gone.mp4', 'cut.mp4', 'wrong.mp4', 'good.mp4'].map((path) => ({ path }));
  await site.import(
    'p',
    datasetOf([
      { id: 'mixed', inputs },
      { id: 'bare', inputs: [{ path: 'later.mp4', fps: 50 }] },
    ]),
  );
  await site.serve();
  const watcher = await join();
  const { page } = watcher;

  await watcher.visit('mixed');
  await expect(watcher.view('gone.mp4')).toContainText(joinPath(site.folder, 'gone.mp4'));
  await expect(watcher.view('cut.mp4')).toContainText('the file is cut short');
  await expect(watcher.view('wrong.mp4')).toContainText('not a video');
  await expectFrame(watcher.view('good.mp4'), 0);
  await expectAccessible(watcher);
  await watcher.pressFor('ArrowRight', 1, watcher.view('good.mp4'));
  await watcher.press('p');
  expect(await watcher.exported('mixed', 1)).toEqual([40]);

  await watcher.visit('bare', 2000);
  await expect(page.getByText('Video not found')).toBeVisible();
  await watcher.press('ArrowRight', 'ArrowRight', 'p');
  expect(await watcher.exported('bare', 1)).toEqual([2040]);
  site.file('later.mp4', whole);
  await watcher.button('Look again').click();
  await expectFrame(page, 51);
});

test('a codec that the browser lacks plays from a proxy once ffmpeg is installed', async ({ site, join }) => {
  const mp4 = await makeClip(joinPath(site.folder, 'old.mp4'), { codec: 'mpeg4', rate: '30000/1001' });
  const avi = await makeClip(joinPath(site.folder, 'old.avi'), { codec: 'mpeg4' });
  const original = readFileSync(mp4.path);
  await site.import('p', videoSamples({ mp4: mp4.path, avi: avi.path }));
  const programs = joinPath(site.folder, 'programs');
  mkdirSync(programs);
  site.env = { PATH: programs };
  await site.serve();
  const watcher = await join();

  await watcher.visit('mp4', mp4.positionOf(44));
  await expect(watcher.page.getByText('Install ffmpeg')).toBeVisible();
  symlinkSync(FFMPEG, joinPath(programs, 'ffmpeg'));
  await watcher.button('Try again').click();
  await expectFrame(watcher.page, 44);
  await watcher.pressFor('ArrowRight', 45);
  await watcher.press('p');
  expect(await watcher.exported('mp4', 1)).toEqual([mp4.positionOf(45)]);
  expect(readFileSync(mp4.path).equals(original)).toBe(true);

  await watcher.visit('avi', avi.positionOf(70));
  await expectFrame(watcher.page, 70);
});
