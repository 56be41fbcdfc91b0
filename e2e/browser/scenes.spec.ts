import { rmSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, type Locator } from '@playwright/test';
import { decodeRle, type Point, type Vec3 } from '@touchline/geometry';
import { Overhead } from '../support/overhead.ts';
import type { Person } from '../support/person.ts';
import { CAMERA, CAR, carAt, inWorld, POINTS_ON_A_CAR, street } from '../support/street.ts';
import { expectAccessible, type Team, test } from '../support/team.ts';

const CATEGORIES = [
  {
    id: 1,
    name: 'car',
    dimensions: { x: 4, y: 2, z: 1.7 },
    attributes: [
      { name: 'parked', input_type: 'checkbox', synced_across_sensors: true },
      { name: 'blurred', input_type: 'checkbox', sensors: '2D' },
    ],
  },
];
const POINTS = 4000;

async function start(team: Team): Promise<void> {
  const sample = street(team.site.folder, 'drive', { frames: 5, points: POINTS, cars: 4, labelled: 1 });
  const configuration = { circle_radius: 20, warning_rules: [{ name: 'intersecting-cuboids' }] };
  await team.start('p', {
    touchline: { objects: { version: 1, categories: CATEGORIES, configuration } },
    data: [sample],
  });
}

async function tracksOf({ site }: Team, ...people: Person[]) {
  for (const person of people) await person.saved();
  const { data } = await (await site.api(await site.ownerCookie(), 'GET', '/projects/p/export?to=osl')).json();
  return data[0].touchline.objects.tracks;
}

/** To about a pixel on screen. */
const near = (values: readonly number[]): unknown => values.map((value) => expect.closeTo(value, 0.5));

/** Whether anything is drawn within two pixels of a place on screen. */
function inked(canvas: Locator, place: Point): Promise<boolean> {
  return canvas.evaluate((element: HTMLCanvasElement, [x, y]) => {
    const { left, top } = element.getBoundingClientRect();
    const copy = new OffscreenCanvas(4, 4).getContext('2d');
    copy?.drawImage(element, left - x + 2, top - y + 2);
    return copy?.getImageData(0, 0, 4, 4).data.some((part, at) => at % 4 < 3 && part > 60) ?? false;
  }, place);
}

/** Where the camera shows a place on the first frame, by the pinhole and its one coefficient of distortion. */
function pixelOf([ahead, left, up]: Vec3): Point {
  const [x, y] = [-left / ahead, (CAMERA.above - up) / ahead];
  const bent = CAMERA.focal * (1 + CAMERA.k1 * (x * x + y * y));
  return [CAMERA.width / 2 + x * bent, CAMERA.height / 2 + y * bent];
}

test('two people label a street in its cloud and on its camera', async ({ team }) => {
  await start(team);
  const [ana, ben] = [new Overhead(await team.owner('p')), new Overhead(await team.member('Ben', 'p'))];
  const { page } = ana.person;
  const tracks = () => tracksOf(team, ana.person, ben.person);
  const [ahead, left, up] = carAt(0);
  await ana.lookDown();

  await test.step('the cloud, the cuboid and the vehicle are where the data says', async () => {
    await expect(page.getByText(`${POINTS_ON_A_CAR} points inside`)).toBeVisible();
    const points = ana.layer.locator('..').locator('canvas').first();
    await expect.poll(async () => inked(points, await ana.onScreen(carAt(2)))).toBe(true);
    expect(await inked(points, await ana.onScreen([0.5, 0, 0]))).toBe(false);
    await expect(page.getByRole('list', { name: 'Lanes' })).toContainText(/Ego speed10 m\/sGearLOW/);
  });

  await test.step('following takes the other’s viewpoint', async () => {
    await ben.person.button('Follow Owner').click();
    const roof = await ben.onScreen([ahead - 2, left, up + 0.75]);
    await expect.poll(() => inked(ben.person.page.locator('canvas[data-bodies]'), roof)).toBe(true);
    await ben.select('car 1');
  });

  await test.step('one track goes on to the camera, with the attributes that are synced', async () => {
    await page.getByRole('checkbox', { name: 'parked' }).check();
    await expect(page.getByRole('checkbox', { name: 'blurred' })).toBeHidden();
    await ana.person.button('FRONT').click();
    await ana.person.press('Alt+Shift+B');
    await page.getByRole('checkbox', { name: 'blurred' }).check();
    const [cuboid, box] = (await tracks())[0].shapes;
    const [nearLeft, farRight] = [pixelOf([ahead - 2, left + 1, up]), pixelOf([ahead + 2, left - 1, up])];
    expect(box.points.map(([x]: Point) => x)).toEqual([nearLeft[0], farRight[0]].map((x) => expect.closeTo(x, -0.3)));
    expect([cuboid.attributes, box.attributes]).toEqual([{ parked: true }, { parked: true, blurred: true }]);
    await ana.person.button('LIDAR').click();
  });

  await test.step('a move and a resize at once are seen by the other, and both hold', async () => {
    await ben.grab(await ben.inSideView(0, [4, 2], [2, 0.5]), await ben.inSideView(0, [4, 2], [3, 0.5]));
    await ana.grab([ahead, left, up], [ahead, left - 3, up]);
    const dragged = await ben.onScreen([ahead - 2, left - 3, up + 0.75]);
    await expect.poll(() => inked(ben.layer, dragged)).toBe(true);
    await page.mouse.up();
    await expect(ben.person.field('x')).not.toHaveValue(String(inWorld(carAt(0))[0]));
    await ben.person.page.mouse.up();
    const [{ center, dimensions }] = (await tracks())[0].shapes;
    expect([center, dimensions]).toEqual([near(inWorld([ahead + 0.5, left - 3, up])), near([5, 2, 1.5])]);
  });

  await test.step('a cuboid turns by its knob and by keys, and is interpolated between keyframes', async () => {
    await expect(ana.person.field('Length')).not.toHaveValue('4');
    await ana.drag(await ana.inSideView(0, [5, 2], [2.5, 0], 15), await ana.inSideView(0, [5, 2], [0, 1.4]));
    expect(Math.abs(Number(await ana.person.field('Yaw').inputValue()))).toBeCloseTo(180, -1);
    await ana.person.field('Yaw').fill('170');
    await ana.person.press('Enter', 'End');
    await expect(page.getByText('Interpolated')).toBeVisible();
    await ana.person.field('Yaw').fill('-169');
    await ana.person.press('Enter', '}', 'ArrowLeft', 'ArrowLeft', 'ArrowLeft');
    await expect(ana.person.field('Yaw')).toHaveValue('175');
    await ana.person.press('Home', 'Escape');
    await expect(ana.layer).toHaveAttribute('data-at', '0');
  });

  await test.step('cuboids are placed, fitted and drawn, and a rule warns of two that intersect', async () => {
    await ana.person.press('Alt+b');
    await ana.click([ahead, left, up + 0.7]);
    await expect(ana.person.field('Height')).toHaveValue('1.7');
    await expect(page.getByRole('tab', { name: /Problems/ })).toContainText('1');
    await ana.person.press('Control+z');
    await ana.drag([ahead - 2.6, 7.4, 0], [ahead + 2.6, 10.6, 0]);
    await ana.person.press('Alt+Shift+PageUp', 'Alt+y');
    const { center, dimensions } = (await tracks())[1].shapes[0];
    expect([center, dimensions]).toEqual([near(inWorld(carAt(2))), near(CAR.map((side) => side * 0.95))]);
  });

  await test.step('a polyline lies on the road', async () => {
    await ana.person.press('Escape', 'Alt+l');
    await ana.click([4, 0, 0], [8, -1, 0], [20, -1, 0]);
    await ana.person.press('Enter');
    const { type, points } = (await tracks())[2].shapes[0];
    expect([type, points.length, points[1][2]]).toEqual(['polyline3d', 3, inWorld([0, 0, 0])[2]]);
  });

  await test.step('points that two people label, by a cuboid and by a lasso, add up', async () => {
    await ana.person.press('Escape', 'Alt+u');
    await ana.click(carAt(2));
    await expect(page.getByText(`${POINTS_ON_A_CAR} points`, { exact: true })).toBeVisible();
    await ben.select('car 5');
    await ben.person.button('Point cloud options').click();
    await ben.person.page.getByRole('slider', { name: /^Hide points/ }).focus();
    await ben.person.press('PageUp', 'PageUp', 'ArrowRight', 'Escape');
    await expect(ben.person.page.getByRole('dialog')).toBeHidden();
    await ben.person.press('Alt+g');
    await ben.grab([9, 6, up], [15, 6, up], [15, 2, up], [9, 2, up]);
    await ben.person.page.mouse.up();
    const { counts, size } = (await tracks())[3].shapes[0];
    expect(size).toEqual([POINTS, 1]);
    expect(decodeRle(counts, { width: 1, height: POINTS }).edges).toEqual([0, 1, 2, 3].map((n) => n * POINTS_ON_A_CAR));
    await ana.person.press('Alt+x');
    await ana.drag([9, 9, up], [15, 9, up]);
    await expect(page.getByText(/^3\d\d points$/)).toBeVisible();
  });
  await ana.select('car 1');
  await expectAccessible(ana.person);
});

test('without WebGL, and with clouds that are cut off or missing, the page says so and the rest works', async ({
  team,
}) => {
  await start(team);
  truncateSync(join(team.site.folder, 'drive/1.bin'), 1000);
  rmSync(join(team.site.folder, 'drive/2.bin'));
  const person = await team.visitor('Owner');
  const { page } = person;
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    Reflect.set(
      HTMLCanvasElement.prototype,
      'getContext',
      function (this: HTMLCanvasElement, kind: string, options: unknown) {
        return kind.startsWith('webgl') ? null : getContext.call(this, kind, options);
      },
    );
  });
  // On loopback, unlike plain HTTP, the service worker hands out the files of the thread that reads clouds.
  await page.goto(team.site.link);
  await page.evaluate(() => navigator.serviceWorker.ready.then(() => undefined));
  await person.open({ project: 'p' });
  const note = page.getByRole('region', { name: 'LIDAR' }).getByRole('note');
  await expect(note).toContainText('This browser has no WebGL');

  // A click on a cuboid's projection selects it.
  const box = await page.locator('canvas[data-zooms]').boundingBox();
  const [x, y] = pixelOf(carAt(0));
  const scale = (box?.width ?? 0) / CAMERA.width;
  const place: Point = [
    (box?.x ?? 0) + x * scale,
    (box?.y ?? 0) + (box?.height ?? 0) / 2 + (y - CAMERA.height / 2) * scale,
  ];
  await expect.poll(() => inked(page.locator('[data-projected="points"]'), place)).toBe(true);
  expect(page.workers()).toHaveLength(1);
  await page.mouse.click(...place);
  await person.button('LIDAR').click();
  await expect(page.getByText(`${POINTS_ON_A_CAR} points inside`)).toBeVisible();

  await person.press('ArrowRight');
  await expect(note).toContainText(/it is cut off at byte 1000, after 62 points.*drive\/1\.bin/);
  await person.press('ArrowRight');
  await expect(note).toContainText(`Not found: ${join(team.site.folder, 'drive/2.bin')}`);
  await person.press('Alt+Shift+U');
  const [{ shapes }] = await tracksOf(team, person);
  expect(shapes[1]).toMatchObject({ position_ms: 200, dimensions: [4.05, 2, 1.5] });
});

test('a rule is made in a form, and its warning opens the frame between keyframes that it is about', async ({
  team,
}) => {
  const sample = street(team.site.folder, 'drive', { frames: 5, points: 400, cars: 2, labelled: 2 });
  const [parked, passing] = sample.touchline.objects.tracks;
  const [x, y, z] = parked.shapes[0].center;
  passing.shapes = [
    { ...parked.shapes[0], center: [x - 20, y, z] },
    { ...parked.shapes[0], position_ms: 400, center: [x + 20, y, z] },
  ];
  await team.start('p', { touchline: { objects: { version: 1, categories: CATEGORIES } }, data: [sample] });
  const eva = await team.owner('p');
  const { page } = eva;
  await eva.command('Edit categories and attributes');
  await page.getByRole('tab', { name: 'Scenes' }).click();
  await eva.button('Warn of intersections').click();
  await eva.button('Warn of sizes').click();
  await expect(page.getByText('This rule sets no limit.')).toBeVisible();
  await eva.field('Most length').fill('9');
  await eva.press('Enter');
  await expectAccessible(eva);
  await page.getByRole('tab', { name: 'JSON' }).click();
  await eva.field('Configuration as JSON').fill('{"categories": [], "warning_rules": [{"name": "overlap"}]}');
  await eva.button('Done').click();
  await expect(page.getByText('is named "overlap"')).toBeVisible();
  await eva.button('Discard what I typed').click();
  await eva.button('Done').click();
  await page.getByRole('tab', { name: /Problems/ }).click();
  await eva.button(/Intersecting cuboids/).click();
  await eva.isAt(200);
});
