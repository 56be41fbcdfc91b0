import { copyFileSync } from 'node:fs';
import { join as joinPath } from 'node:path';
import { expect, type Locator } from '@playwright/test';
import { hdf5File, instantOf, npyFile, parquetFile } from '../../packages/media/src/data/files.fixture.ts';
import { datasetOf } from '../clips/project.ts';
import { expectFrame } from '../clips/screen.ts';
import { test } from '../clips/watcher.ts';
import { DEMO_VIDEO, expectAccessible } from '../support/team.ts';

const count = (n: number) => Array.from({ length: n }, (_, index) => index);

/** The colour at a point of content of this size, which the canvas shows centred and as large as fits. */
function colorAt(canvas: Locator, [x, y]: number[], [width, height]: number[]): Promise<number[]> {
  return canvas.evaluate(
    (element: HTMLCanvasElement, at) => {
      const scale = Math.min(element.width / at.width, element.height / at.height);
      const [left, top] = [
        element.width / 2 + (at.x - at.width / 2) * scale,
        element.height / 2 + (at.y - at.height / 2) * scale,
      ];
      return [...element.getContext('2d').getImageData(left, top, 1, 1).data];
    },
    { x, y, width, height },
  );
}

/** Metres from the centre spot, y up. */
const onPitch = (canvas: Locator, x: number, y: number) => colorAt(canvas, [57.5 + x, 39 - y], [115, 78]);
const HOME_KIT = [0x56, 0xb4, 0xe9, 255];

test('arrays and tracking data share the clock, and a tag lands on the frame shown', async ({ site, join }) => {
  // Frame n is all of one red, 10 n.
  site.file(
    'frames.npy',
    npyFile(
      '|u1',
      [16, 4, 4, 3],
      Uint8Array.from(count(768), (at) => (at % 3 === 0 ? Math.floor(at / 48) * 10 : 0)),
    ),
  );
  site.file(
    't.parquet',
    parquetFile(
      count(300).map((row) => ({
        videoTimeMs: 190_000 + (row * 1001) / 30,
        homePlayers: JSON.stringify([{ x: row / 5 - 30, y: 20 }]),
      })),
    ),
  );
  const people = count(200).map((frame) => ({ timestamp_utc: instantOf(frame), is_home: 1, x: frame / 5, y: -10 }));
  site.file('c.h5', await hdf5File(people.toReversed()));
  site.file('ball.h5', await hdf5File(count(200).map((frame) => ({ timestamp_utc: instantOf(frame, 2), x: 0, y: 0 }))));
  const centroids = { type: 'player_centroids_h5', path: 'c.h5', ball_path: 'ball.h5' };
  await site.import(
    'p',
    datasetOf([
      { id: 'both', inputs: [{ path: 't.parquet' }, { path: 'frames.npy', fps: 2 }] },
      { id: 'own', inputs: [centroids] },
      { id: 'given', inputs: [{ ...centroids, UTC_time_start: '2026-05-19 18:00:00' }] },
    ]),
  );
  await site.serve();
  const watcher = await join();
  const pitch = watcher.page.getByRole('img', { name: 'Tracking data' });
  const frames = watcher.page.getByRole('img', { name: 'Frames' });

  await watcher.visit('both', 5020);
  await expect.poll(() => onPitch(pitch, 0, 20)).toEqual(HOME_KIT);
  await expect.poll(() => colorAt(frames, [2, 2], [4, 4])).toEqual([100, 0, 0, 255]);
  await watcher.press('ArrowLeft', 'p');
  await expect(pitch).toHaveAccessibleDescription('Frame 149: 1 player');
  await expect.poll(() => colorAt(frames, [2, 2], [4, 4])).toEqual([90, 0, 0, 255]);
  expect(await watcher.exported('both', 1)).toEqual([Math.round((149 * 1001) / 30)]);
  await watcher.press('Space');
  await expect(pitch).toHaveAccessibleDescription('Frame 299: 1 player');
  await expectAccessible(watcher);

  for (const [sample, frame] of [
    ['own', 150],
    ['given', 50],
  ] as const) {
    await watcher.visit(sample, 3000);
    await expect(pitch).toHaveAccessibleDescription(`Frame ${frame}: 1 player and the ball`);
    expect(await onPitch(pitch, frame / 5, -10)).toEqual(HOME_KIT);
  }
});

test('poses lie on their video, features run under it, and a wrong file spoils only its own place', async ({
  site,
  join,
}) => {
  copyFileSync(DEMO_VIDEO, joinPath(site.folder, 'match.mp4'));
  const images = [{ id: 25, width: 160, height: 90 }];
  site.file('poses.json', { images, annotations: [{ image_id: 25, keypoints: [40, 30, 2] }] });
  site.file(
    'i3d.npy',
    npyFile(
      '<f4',
      [375, 64],
      Float32Array.from(count(375 * 64), (at) => Math.sin(at / 300)),
    ),
  );
  site.file('cut.h5', (await hdf5File([{ timestamp_utc: instantOf(0), x: 0, y: 0 }])).slice(0, 900));
  const video = { path: 'match.mp4' };
  const broken = [
    { path: 'cut.h5' },
    { type: 'frames_npy', path: 'match.mp4' },
    { path: 'gone.parquet' },
    { type: 'features', path: 'i3d.npy' },
  ];
  await site.import(
    'p',
    datasetOf([
      {
        id: 'good',
        inputs: [
          video,
          { type: 'poses', path: 'poses.json' },
          { type: 'features', name: 'I3D', path: 'i3d.npy', hop_ms: 160 },
        ],
      },
      { id: 'still', inputs: [{ type: 'image', path: 'still.png' }] },
      { id: 'bad', inputs: [...broken, video] },
    ]),
  );
  await site.serve();
  const watcher = await join();
  const { page } = watcher;
  const poses = page.getByRole('img', { name: 'Poses' });

  await watcher.visit('good', 1000);
  await expectFrame(page, 25);
  await expect.poll(() => colorAt(poses, [40, 30], [160, 90])).toEqual([255, 255, 255, 255]);
  await expect(page.getByRole('img', { name: 'Features: I3D' })).toHaveAccessibleDescription('Row 6 of 375');
  await watcher.pressFor('ArrowRight', 26);
  await expect.poll(() => colorAt(poses, [40, 30], [160, 90])).toEqual([0, 0, 0, 0]);

  site.file('still.png', await page.screenshot({ clip: { x: 0, y: 0, width: 300, height: 200 } }));
  await watcher.visit('still');
  await expect(page.getByRole('img', { name: 'Picture', exact: true })).toHaveAccessibleDescription(
    '300 by 200 pixels',
  );
  await expect(page.getByRole('group', { name: 'Playback' })).toBeHidden();
  await expect(page.getByRole('region', { name: 'Timeline' })).toBeHidden();

  await watcher.visit('bad', 2000);
  for (const message of [
    'cut.h5: it is not a whole HDF5 file',
    'it is not a .npy file',
    'Tracking data not found',
    'the input needs hop_ms',
  ]) {
    await expect(page.getByText(message)).toBeVisible();
  }
  await expectFrame(page, 50);
  await watcher.press('p');
  expect(await watcher.exported('bad', 1)).toEqual([2000]);
});
