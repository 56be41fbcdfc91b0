import { join as joinPath } from 'node:path';
import { expect } from '@playwright/test';
import { derive, makeClip, toHls } from '../clips/clips.ts';
import { Origin, segmentsOf } from '../clips/origin.ts';
import { videoSamples } from '../clips/project.ts';
import { expectFrame, frameOnScreen, pictureOf } from '../clips/screen.ts';
import { test, type Watcher } from '../clips/watcher.ts';

let origin: Origin;

test.beforeEach(async () => {
  origin = await Origin.start();
});

test.afterEach(() => origin.close());

/** Pauses, and steps to the picture with this number. */
async function stepTo(watcher: Watcher, number: number): Promise<void> {
  await expect(watcher.button('Pause')).toBeVisible();
  await expect.poll(() => frameOnScreen(watcher.page)).toBeDefined();
  await watcher.press('Space');
  await expect(pictureOf(watcher.page)).toHaveAttribute('data-progress', 'there');
  const from = (await frameOnScreen(watcher.page)) ?? Number.NaN;
  for (let left = Math.abs(number - from); left > 0; left--)
    await watcher.press(number > from ? 'ArrowRight' : 'ArrowLeft');
  await expectFrame(watcher.page, number);
}

test('people who join a live stream at different times store the same time for the same picture', async ({
  site,
  join,
}) => {
  const at = (name: string): string => joinPath(site.folder, name);
  const clip = await makeClip(at('live.mp4'), { rate: '30000/1001', frames: 1000 });
  // The timestamps wrap in segment 12, and start afresh at segment 24.
  const before = segmentsOf(await toHls(clip, at('before'), 'mpegts', '-output_ts_offset 95432')).slice(0, 24);
  const after = segmentsOf(await toHls(clip, at('after'), 'mpegts', '-output_ts_offset 300')).slice(24);
  const url = origin.broadcast([
    ...before,
    ...after.map((segment, index) => ({ ...segment, discontinuity: index === 0 })),
  ]);
  await site.import('p', videoSamples({ live: url }));
  await site.serve();
  const [ana, ben] = [await join(), await join()];

  origin.publish(6);
  await ana.visit('live');
  await expect(ana.button('Live')).toBeVisible();
  await stepTo(ana, 110);
  await ana.press('p');
  const [opening = 0] = await ana.exported('live', 1);
  expect(Math.abs(opening - clip.positionOf(110))).toBeLessThan(30);

  // Nothing that Ana has seen is listed any more when Ben joins.
  origin.publish(20);
  await ben.visit('live');
  await stepTo(ben, 460);
  await ben.press('p');
  await ana.button('Go live').click();
  await expect.poll(() => frameOnScreen(ana.page)).toBeGreaterThan(350);
  await stepTo(ana, 460);
  await ana.press('p');
  const [, bens = 0, anas] = await ana.exported('live', 3);
  expect(anas).toBe(bens);
  expect(Math.abs(bens - opening - (clip.positionOf(460) - clip.positionOf(110)))).toBeLessThanOrEqual(1);

  // Ben sees the discontinuity go by. Ana comes back when it has left the playlist.
  await ana.page.goto('about:blank');
  origin.publish(26);
  await ben.press('Space');
  await expect.poll(() => frameOnScreen(ben.page)).toBeGreaterThan(600);
  await stepTo(ben, 600);
  await ben.pressFor('ArrowLeft', 599);
  await ben.pressFor('ArrowRight', 600);
  origin.publish(29);
  await ben.press('Space');
  await expect.poll(() => frameOnScreen(ben.page)).toBeGreaterThan(670);
  await stepTo(ben, 690);
  await ben.press('p');
  origin.publish(32);
  // The playlist is refreshed while the segment with picture 690 is on its way.
  await ana.page.route(/\/27\.ts$/, async (route) => {
    for (const _ of [1, 2]) await ana.page.waitForResponse(/live\.m3u8/);
    await route.continue();
  });
  await ana.visit('live');
  await stepTo(ana, 690);
  await ana.press('p');
  const [, , , first = 0, second] = await ana.exported('live', 5);
  expect(second).toBe(first);
  expect(Math.abs(first - clip.positionOf(690))).toBeLessThan(200);
});

test('a file on another site is exact where its host lets it be read, and says so where not', async ({
  site,
  join,
}) => {
  const at = (name: string): string => joinPath(site.folder, name);
  const variable = await makeClip(at('variable.mp4'), { rate: 'variable' });
  const steady = await derive(await makeClip(at('25.mp4')), at('fast-start.mp4'), '', '-c copy -movflags +faststart');
  const paths = {
    open: origin.file(variable.path, { cors: true }),
    closed: origin.file(steady.path, { cors: false }),
    gone: `${origin.url}/gone.m3u8`,
  };
  await site.import('p', videoSamples(paths));
  await site.serve();
  const watcher = await join();
  const { page } = watcher;

  await watcher.visit('open', variable.positionOf(60));
  await expectFrame(page, 60);
  await watcher.pressFor('ArrowRight', 61);
  await watcher.press('p');
  expect(await watcher.exported('open', 1)).toEqual([variable.positionOf(61)]);

  await watcher.visit('closed', 1000);
  await expect(page.getByText('frames are assumed to come at 25 a second')).toBeVisible();
  await watcher.press('ArrowRight');
  await watcher.expectReadout('frame', 26);
  await expect(pictureOf(page)).toHaveAttribute('data-progress', 'there');

  await watcher.visit('gone');
  await expect(page.getByText('The playlist could not be loaded (HTTP 404)')).toBeVisible();
});
