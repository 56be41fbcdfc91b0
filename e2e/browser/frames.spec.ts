import { join as joinPath } from 'node:path';
import { expect } from '@playwright/test';
import { type Clip, KEY_FRAME_EVERY, makeClip, repack, toHls, withEditList, withSound } from '../clips/clips.ts';
import { datasetOf, videoSamples } from '../clips/project.ts';
import { expectFrame, frameOnScreen, watchKey } from '../clips/screen.ts';
import { test, type Watcher } from '../clips/watcher.ts';

/** Tags the ends, both sides of a segment boundary, and frame 15, which at 30000/1001 falls on half a millisecond. */
async function tagReloadStepExport(watcher: Watcher, sample: string, clip: Clip): Promise<void> {
  const { page } = watcher;
  const boundary = 3 * KEY_FRAME_EVERY - clip.firstNumber;
  const tagged = [0, 15, boundary - 1, boundary, clip.frames - 1];
  const number = (frame: number): number => frame + clip.firstNumber;
  await watcher.visit(sample);
  await expectFrame(page, number(0));
  await watcher.press('p');
  await watcher.pressFor('End', number(clip.frames - 1));
  await watcher.press('p');
  await watcher.goTo('frame', 14);
  await watcher.pressFor('ArrowRight', number(15));
  await watcher.press('p');
  await watcher.goTo('frame', boundary);
  await expectFrame(page, number(boundary));
  await watcher.press('p');
  await watcher.pressFor('ArrowLeft', number(boundary - 1));
  await watcher.press('p');
  expect(await watcher.exported(sample, tagged.length)).toEqual(tagged.map(clip.positionOf));

  // Afresh, so that nothing but what was stored leads back to the pictures.
  await watcher.visit(sample, clip.positionOf(boundary));
  await expectFrame(page, number(boundary));
  await watcher.pressFor('ArrowLeft', number(boundary - 1));
  await watcher.pressFor('ArrowLeft', number(boundary - 2));
  await watcher.pressFor('Home', number(0));
  for (const frame of tagged.slice(1)) {
    await watcher.pressFor('ArrowDown', number(frame));
    await watcher.expectReadout('frame', frame);
  }
}

const CASES: Record<string, (at: (name: string) => string) => Promise<Record<string, Clip>>> = {
  'at 25 and 60 a second, with an edit list, a late first frame, and as WebM': async (at) => {
    const plain = await makeClip(at('25.mp4'));
    return {
      plain,
      fast: await makeClip(at('60.mp4'), { rate: '60' }),
      edited: await withEditList(plain, at('edited.mp4')),
      late: await withSound(plain, at('late.mp4'), 0.7),
      webm: await makeClip(at('25.webm'), { codec: 'vp9' }),
    };
  },
  'at 30000/1001, alike as MP4, fMP4 HLS, TS HLS whose timestamps wrap, and a remuxed TS file': async (at) => {
    const mp4 = await withSound(await makeClip(at('silent.mp4'), { rate: '30000/1001' }), at('ntsc.mp4'));
    return {
      mp4,
      fmp4: await toHls(mp4, at('fmp4'), 'fmp4'),
      ts: await toHls(mp4, at('ts'), 'mpegts', '-output_ts_offset 95441'),
      remuxed: await repack(mp4, at('ntsc.ts')),
    };
  },
  'at a variable rate, alike as MP4 and TS HLS': async (at) => {
    const mp4 = await makeClip(at('variable.mp4'), { rate: 'variable' });
    return { mp4, ts: await toHls(mp4, at('ts'), 'mpegts') };
  },
};

for (const [title, make] of Object.entries(CASES)) {
  test(`the frame tagged is the frame got ${title}`, async ({ site, join }) => {
    const clips = Object.entries(await make((name) => joinPath(site.folder, name)));
    await site.import('p', videoSamples(Object.fromEntries(clips.map(([name, { path }]) => [name, path]))));
    await site.serve();
    const watcher = await join();
    for (const [name, clip] of clips) await test.step(name, () => tagReloadStepExport(watcher, name, clip));
  });
}

test('stepping back into a segment that has not been loaded moves exactly one frame', async ({ site, join }) => {
  const film = await makeClip(joinPath(site.folder, 'long.mp4'), { rate: 'variable', frames: 1500 });
  const clip = await toHls(film, joinPath(site.folder, 'ts'), 'mpegts');
  await site.import('p', videoSamples({ stream: clip.path }));
  await site.serve();
  const watcher = await join();
  const boundary = 56 * KEY_FRAME_EVERY;
  const release = Promise.withResolvers<void>();
  await watcher.page.route(/file=s55\.ts/, (route) => release.promise.then(() => route.continue()));
  await watcher.visit('stream', clip.positionOf(boundary));
  await expectFrame(watcher.page, boundary);
  await watcher.press('ArrowLeft', 'ArrowLeft');
  release.resolve();
  await expectFrame(watcher.page, boundary - 2);
  await watcher.pressFor('ArrowRight', boundary - 1);
  await watcher.expectReadout('frame', boundary - 1);
  await watcher.press('p');
  expect(await watcher.exported('stream', 1)).toEqual([clip.positionOf(boundary - 1)]);
});

test('fifty quick presses at 2× among 10,000 events each tag the frame that was on screen', async ({ site, join }) => {
  const clip = await makeClip(joinPath(site.folder, 'long.mp4'), { rate: '30000/1001', frames: 3000 });
  const events = Array.from({ length: 10_000 }, (_, index) => ({
    head: 'action',
    label: 'Shot',
    position_ms: index * 10,
  }));
  await site.import('p', datasetOf([{ id: 'busy', inputs: [{ path: clip.path }], events }]));
  await site.serve();
  const watcher = await join();
  const { page } = watcher;
  await watcher.visit('busy');
  await expectFrame(page, 0);
  const seen = await watchKey(page, 'p');
  await watcher.press('>', '>', 'Space');
  await expect(watcher.button('Speed, 2×')).toBeVisible();
  await expect.poll(() => frameOnScreen(page)).toBeGreaterThan(0);
  for (let press = 0; press < 50; press++) await page.keyboard.press('p', { delay: 25 });
  await expect(watcher.button('Pause')).toBeVisible();
  await watcher.press('Space');

  const frames = (await seen()).map((frame) => frame ?? Number.NaN);
  expect(new Set(frames).size).toBeGreaterThan(5);
  expect(await watcher.exported('busy', 50)).toEqual(frames.map(clip.positionOf));
});
