import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { decodeRle, type Mask, maskBounds, maskHolds, nearestOnOutline, type Point } from '@touchline/geometry';
import { CODE_POINTS, readFrameCode } from '../../apps/cli/demo/frame-code.ts';
import { derive, makeClip } from '../clips/clips.ts';
import { readCanvas } from '../clips/screen.ts';
import { Drawer } from '../support/drawer.ts';
import type { Site } from '../support/server.ts';
import { expectAccessible, test } from '../support/team.ts';

interface Shape {
  position_ms: number;
  type: string;
  points: Point[];
  size: [number, number];
  counts: string;
}

interface Objects {
  tracks: { track_id: number; category_id: number; shapes: Shape[] }[];
  links?: { from_id: number; to_id: number }[];
}

const CATEGORIES = [
  { id: 1, name: 'player' },
  { id: 2, name: 'ball', synonyms: ['football'] },
];

function project(input: object, tracks: object[] = [], categories = CATEGORIES): object {
  return {
    touchline: { objects: { version: 1, categories } },
    data: [{ id: 'clip', inputs: [input], touchline: { objects: { version: 1, tracks } } }],
  };
}

async function exported(site: Site): Promise<Objects> {
  const { data } = await (await site.api(await site.ownerCookie(), 'GET', '/projects/p/export?to=osl')).json();
  return data[0].touchline.objects;
}

function maskOf(shape: Shape | undefined): Mask {
  const [height = 0, width = 0] = shape?.size ?? [];
  return decodeRle(shape?.counts ?? '', { width, height });
}

/** The pixels that are wrong. `depth` is how far inside the wanted area a place is; within a pixel of its border, either will do. */
function strays(mask: Mask, depth: (centre: Point) => number): Point[] {
  const { width, height } = mask;
  const centres = Array.from(
    { length: width * height },
    (_, n): Point => [(n % width) + 0.5, Math.floor(n / width) + 0.5],
  );
  return centres.filter((centre) => Math.abs(depth(centre)) > 1 && maskHolds(mask, ...centre) !== depth(centre) > 0);
}

/** The depth of a stroke of the brush at its first size, 24 pixels. */
function stroke(...points: Point[]): (centre: Point) => number {
  return (centre) => 12 - nearestOnOutline(points, false, centre).distance;
}

function near(...points: Point[]): unknown {
  return points.map((point) => point.map((value) => expect.closeTo(value, -0.4)));
}

test('two people box, paint and link on one frame of a sequence, one of them offline for a while', async ({ team }) => {
  const { site } = team;
  const size = { width: 480, height: 270 };
  const clip = await makeClip(join(site.folder, 'clip.mp4'), { frames: 30 });
  await derive(clip, join(site.folder, 'frames/%d.jpg'), '', '-start_number 0 -q:v 3');
  rmSync(join(site.folder, 'frames/20.jpg'));
  renameSync(join(site.folder, 'frames/28.jpg'), join(site.folder, 'frames/from afar.jpg'));
  const path = (n: number): string => (n === 28 ? 'http://frames.test/a/from%20afar.jpg?key=1' : `${n}.jpg`);
  const frames = Array.from({ length: 30 }, (_, n) => ({ path: path(n), time_ms: n * 40 }));
  await team.start('p', project({ type: 'image_sequence', path: 'frames', touchline: { frames } }));
  const cable = await team.cable();
  const ana = new Drawer(await team.member('Ana', 'p'), size);
  const ben = new Drawer(await team.member('Ben', 'p', 'annotator', cable.url), size);
  await ana.person.page.route('http://frames.test/**', (route) => route.abort());
  const pictureOf = ({ person }: Drawer) => person.page.getByRole('img', { name: 'Picture', exact: true });
  const shows = (drawer: Drawer, frame: number) => expect.poll(() => readCanvas(pictureOf(drawer))).toBe(frame);
  for (const drawer of [ana, ben]) {
    await shows(drawer, 0);
    await drawer.person.press('ArrowRight', 'ArrowRight', 'Alt+r');
    await shows(drawer, 2);
  }

  // A stroke shows to the other before it is finished.
  await ana.grab([60, 100], [160, 100]);
  await ben.findsInk([110, 100], 'live');
  await ben.findsInk([110, 100], 'objects', false);
  await ana.person.page.mouse.up();
  await ben.sees('player 1');
  await ben.findsInk([110, 100], 'objects');

  cable.cut();
  await expect(ben.person.saveState).toHaveText('Offline');
  await ben.person.press('Alt+v');
  await ben.click([110, 100]);
  await ben.person.press('Alt+r');
  await ben.drag([110, 60], [110, 200]);
  await ben.choose('football');
  await ben.person.press('Alt+b');
  await ben.drag([300, 150], [360, 210]);
  await ben.person.press('Alt+n');
  await ben.drag([110, 180], [330, 180]);
  await expect(ben.person.saveState).toHaveText('Offline: 3 changes kept on this device');

  await ana.drag([160, 100], [200, 140], [200, 220]);
  await ana.person.press('Alt+b');
  await ana.drag([440, 120], [380, 50]);
  await ana.person.press('Alt+n');
  await ana.drag([410, 90], [70, 100]);
  await ana.person.press('Alt+v');
  await ana.click([70, 104]);
  await ana.person.press('Alt+r');
  await ana.drag([40, 180], [140, 180]);

  cable.mend();
  await ben.person.saved();
  for (const drawer of [ana, ben]) await drawer.sees('player 1', 'player 2', 'ball 3');
  // Her last stroke crosses his. Undoing it leaves his whole.
  await ana.person.press('Control+z');
  await ben.findsInk([50, 180], 'objects', false);
  await ana.person.saved();
  await expectAccessible(ana.person);

  const { tracks, links } = await exported(site);
  expect(tracks.toSorted((a, b) => a.track_id - b.track_id)).toMatchObject([
    { track_id: 1, category_id: 1, shapes: [{ position_ms: 80, type: 'mask', size: [270, 480] }] },
    { track_id: 2, category_id: 1, shapes: [{ position_ms: 80, type: 'box', points: near([380, 50], [440, 120]) }] },
    { track_id: 3, category_id: 2, shapes: [{ position_ms: 80, type: 'box', points: near([300, 150], [360, 210]) }] },
  ]);
  expect(links?.map(({ from_id, to_id }) => `${from_id}>${to_id}`).sort()).toEqual(['1>3', '2>1']);
  const [hers, his] = [stroke([60, 100], [160, 100], [200, 140], [200, 220]), stroke([110, 60], [110, 200])];
  expect(strays(maskOf(tracks[0]?.shapes[0]), (centre) => Math.max(hers(centre), his(centre)))).toEqual([]);

  // A copy takes the mask along, a moved mask leaves nothing behind, and a hidden one is not drawn.
  await ana.person.press('Escape', 'Shift+ArrowRight', 'Alt+v');
  await shows(ana, 3);
  await ana.drag([200, 200], [230, 200]);
  await ana.findsInk([230, 200], 'objects');
  await ana.findsInk([62, 100], 'objects', false);
  await ana.person.press('Alt+h');
  await ana.sees('player 2', 'ball 3');
  await ana.person.press('Alt+h');
  await ana.sees('player 1', 'player 2', 'ball 3');

  // It plays through a frame that is missing, and a file stands in for a host that does not answer.
  await ana.person.press('Space');
  await shows(ana, 29);
  await ana.sees('player 2', 'ball 3');
  await ana.person.press('ArrowLeft');
  await shows(ana, 28);
  await ana.person.press(...Array(8).fill('ArrowLeft'));
  await expect(ana.person.page.getByRole('note')).toContainText(/Not found: .*20\.jpg/);
  await ana.person.button('Fold this note away').click();
  await expect(ana.person.page.getByRole('note')).toBeHidden();
});

test('outlines are drawn and reshaped on a rotated, non-square video, zoomed, and stay on their frame', async ({
  team,
}) => {
  const { site } = team;
  const clip = await makeClip(join(site.folder, 'plain.mp4'), { frames: 50 });
  const wide = await derive(
    clip,
    join(site.folder, 'wide.mp4'),
    '',
    '-c copy -aspect 2:1 -bsf:v h264_metadata=sample_aspect_ratio=9/8',
  );
  await derive(wide, join(site.folder, 'turned.mp4'), '', '-c copy -metadata:s:v rotate=90');
  const box = (position_ms: number, y: number): object => ({
    position_ms,
    type: 'box',
    points: [
      [200, y],
      [260, y + 40],
    ],
  });
  const falling = { track_id: 1, category_id: 2, shapes: [box(0, 0), box(1960, 490)] };
  await team.start('p', project({ type: 'video', path: 'turned.mp4' }, [falling]));
  const me = new Drawer(await team.owner('p', { hasTouch: true, viewport: { width: 1280, height: 1000 } }), {
    width: 270,
    height: 540,
  });
  const { person } = me;
  const { page } = person;
  const points = async (track: number): Promise<Point[] | undefined> => {
    await person.saved();
    return (await exported(site)).tracks[track]?.shapes.at(-1)?.points;
  };
  await me.findsInk([230, 20], 'objects');

  await person.press('Alt+p');
  await me.click([40, 200], [140, 200], [20, 500]);
  await person.press('Backspace');
  await me.click([140, 320], [40, 200]);
  await person.press('Alt+l');
  await me.click([30, 400], [130, 420]);
  await person.press('Escape', 'Alt+k');
  await me.click([100, 450]);
  await me.sees('ball 1', 'player 2', 'player 3');
  await person.press('Alt+v');
  await me.drag([120, 230], [130, 240]);
  expect(await points(1)).toEqual(near([50, 210], [150, 210], [150, 330]));

  // A comment's spot and the tools both follow the picture when it is zoomed.
  await person.command('Comment on a spot');
  await me.click([100, 270]);
  await person.enter('Here');
  await me.hover([120, 260]);
  await page.mouse.wheel(0, -200);
  await expect(page.locator('[data-pane]')).not.toHaveCSS('--zoom', '1');
  const spot = await page.getByRole('button', { name: 'Comment by Owner on this spot' }).boundingBox();
  expect([spot && [spot.x + spot.width / 2, spot.y + spot.height / 2]]).toEqual(near(await me.onScreen([100, 270])));
  await me.click([140, 230]);
  await me.drag([100, 210], [100, 180]);
  await page.mouse.dblclick(...(await me.onScreen([150, 210])));
  await me.grab([50, 210], [20, 230]);
  await person.press('Escape');
  await page.mouse.up();
  expect(await points(1)).toEqual(near([50, 210], [100, 180], [150, 330]));

  // Two fingers zoom, and draw nothing.
  await person.press('Shift+Home', 'Alt+b');
  await expect(page.locator('[data-pane]')).toHaveCSS('--zoom', '1');
  const [x, y] = await me.onScreen([135, 100]);
  const touch = await page.context().newCDPSession(page);
  for (const [type, apart] of [
    ['touchStart', 20],
    ['touchMove', 60],
  ] as const) {
    await touch.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: [
        { x: x - apart, y },
        { x: x + apart, y },
      ],
    });
  }
  await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await expect(page.locator('[data-pane]')).toHaveCSS('--zoom', /^(3|2\.99)/);
  await me.sees('ball 1', 'player 2', 'player 3');
  await person.press('Shift+Home');
  await expect(page.locator('[data-pane]')).toHaveCSS('--zoom', '1');

  // At each refresh of the screen, the number in the picture is read together with the place of the box.
  const seen = await page
    .getByRole('img', { name: 'Video picture' })
    .evaluateHandle((picture: HTMLCanvasElement, code) => {
      const samples: { brightness: number[]; top: number }[] = [];
      const objects = document.querySelector<HTMLCanvasElement>('canvas[data-objects]');
      const look = (): void => {
        requestAnimationFrame(look);
        const { width = 0, height = 0 } = objects ?? {};
        const scale = height / 540;
        const column =
          objects?.getContext('2d')?.getImageData(width / 2 + (250 - 135) * scale, 0, 1, height).data ?? [];
        const bottom = Array.from({ length: height }, (_, y) => column[y * 4 + 3]).findLastIndex(Boolean);
        const strip = picture.getContext('2d')?.getImageData((code[0]?.[1] ?? 0) * picture.width, 0, 1, picture.height);
        const brightness = code.map(([along]) => strip?.data[Math.floor((1 - along) * picture.height) * 4 + 1] ?? 0);
        samples.push({ brightness, top: bottom / scale - 40 });
      };
      requestAnimationFrame(look);
      return samples;
    }, CODE_POINTS);
  await person.press('Space');
  await expect(me.layer).toHaveAttribute('data-at', '1960');
  const pairs = (await seen.jsonValue()).map(({ brightness, top }) => [
    readFrameCode(brightness),
    Math.round(top / 10),
  ]);
  expect(pairs.filter(([frame, box]) => frame !== box)).toEqual([]);
  expect(new Set(pairs.map(([frame]) => frame)).size).toBeGreaterThan(1);
});

test('masks go around or over each other, on a still in a project that starts with no category', async ({ team }) => {
  const { site } = team;
  const clip = await makeClip(join(site.folder, 'clip.mp4'), { frames: 1 });
  const panel = '-vf format=rgb24,scale=480:270,drawbox=0:0:480:270:black:fill,drawbox=100:60:200:120:white:fill';
  await derive(clip, join(site.folder, 'pictures/panel.png'), '', `${panel} -frames:v 1`);
  await site.cli('import', 'pictures', '--project', 'p');
  await site.serve();
  const me = new Drawer(await team.owner('p'), { width: 480, height: 270 });
  const { person } = me;
  await expect(person.button('Brush')).toBeHidden();
  await person.showTab('Objects');
  await person.button('Flood fill').click();
  await me.click([150, 100]);
  await person.enter('panel');
  await me.sees('panel 1');

  await person.press('Escape', 'Alt+r', 'Alt+i');
  await me.drag([50, 90], [350, 90]);
  await person.press('Escape', 'Alt+i', 'Alt+g');
  await me.click([250, 140], [340, 140], [340, 220], [250, 220]);
  await person.press('Enter', 'Alt+o', 'Escape', 'Alt+x');
  await me.drag([200, 160], [320, 160]);
  await person.saved();

  const rectangle =
    (left: number, top: number, right: number, bottom: number) =>
    ([x, y]: Point): number =>
      Math.min(x - left, right - x, y - top, bottom - y);
  const [white, filled] = [rectangle(100, 60, 300, 180), rectangle(250, 140, 340, 220)];
  const [painted, erased] = [stroke([50, 90], [350, 90]), stroke([200, 160], [320, 160])];
  const [first, second, third] = (await exported(site)).tracks.map(({ shapes }) => maskOf(shapes[0]));
  expect(first && maskBounds(first)).toEqual({ x: 100, y: 60, width: 200, height: 120 });
  expect(first && strays(first, (at) => Math.min(white(at), -filled(at), -erased(at)))).toEqual([]);
  expect(second && strays(second, (at) => Math.min(painted(at), -white(at)))).toEqual([]);
  expect(third && strays(third, filled)).toEqual([]);

  const viewer = new Drawer(await team.member('Vic', 'p', 'viewer'), { width: 480, height: 270 });
  await expect(viewer.person.button('Brush')).toBeDisabled();
  await viewer.drag([150, 100], [20, 20]);
  await viewer.findsInk([290, 70], 'objects');
  await viewer.person.saved();
});

for (const file of ['large.mp4', 'large.avi']) {
  test(`a box on the smaller playable copy of ${file} is stored in the original’s pixels`, async ({ team }) => {
    const { site } = team;
    const clip = await makeClip(join(site.folder, 'small.mp4'), { frames: 3 });
    await derive(clip, join(site.folder, file), '', '-vf scale=3840:2160 -c:v mpeg4');
    const earlier = { position_ms: 0, type: 'point', points: [[100, 100]] };
    await team.start('p', project({ type: 'video', path: file }, [{ track_id: 1, category_id: 2, shapes: [earlier] }]));
    const me = new Drawer(await team.owner('p'), { width: 3840, height: 2160 });
    await expect(me.person.page.getByRole('note').filter({ hasText: '3840 × 2160' })).toContainText(
      '1 object may have',
    );
    await me.person.press('Alt+b');
    await me.drag([2000, 400], [3000, 1000]);
    await me.person.saved();
    const [box] = (await exported(site)).tracks[1]?.shapes ?? [];
    expect(box).toMatchObject({ picture: { width: 3840, height: 2160 } });
    expect(box?.points.flat().map((value) => Math.round(value / 50) * 50)).toEqual([2000, 400, 3000, 1000]);
  });
}
