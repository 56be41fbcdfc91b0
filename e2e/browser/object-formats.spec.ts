import { mkdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from '@playwright/test';
import { openZip } from '../../packages/formats/src/intake/zip.ts';
import { png } from '../../packages/formats/src/objects/objects.fixture.ts';
import { streetFiles } from '../../packages/formats/src/t4/t4.fixture.ts';
import { DEFAULT_LIMITS } from '../../packages/model/src/index.ts';
import { test } from '../support/team.ts';

const SIZE = { width: 160, height: 90 };
const picture = (at: (x: number, y: number) => number): Uint8Array =>
  png(
    Array.from({ length: SIZE.width * SIZE.height }, (_, n) => at(n % SIZE.width, Math.floor(n / SIZE.width))),
    SIZE,
  );

const RELEASE = {
  dataset: {
    task_attributes: { categories: [{ id: 0, name: 'Cone', color: [255, 120, 0] }] },
    samples: [
      {
        name: 'pitch.png',
        attributes: { image: { url: 'https://example.org/assets/5d.png' } },
        labels: {
          'ground-truth': {
            attributes: {
              annotations: [{ id: 300, category_id: 0, attributes: { fallen: true } }],
              segmentation_bitmap: { url: 'https://example.org/assets/7e.png' },
            },
          },
        },
      },
    ],
  },
};

test('a Segments.ai folder becomes a project with its picture and its masks, and leaves as it came', async ({
  team,
}) => {
  const { site } = team;
  mkdirSync(join(site.folder, 'cones/files'), { recursive: true });
  site.file('cones/release.json', RELEASE);
  site.file(
    'cones/files/pitch.png',
    picture((x, y) => (Math.hypot(x - 50, y - 40) < 20 ? 0xffffff : 0x307030)),
  );
  site.file(
    'cones/files/7e.png',
    picture((x, y) => (Math.hypot(x - 50, y - 40) < 18 ? 300 : 0)),
  );
  await site.serve();
  const owner = await team.owner('demo');
  const { page } = owner;
  await page.goto(new URL('/', page.url()).href);
  await owner.button('New project').click();
  const chooser = page.waitForEvent('filechooser');
  await owner.button('Choose a folder').click();
  await (await chooser).setFiles(join(site.folder, 'cones'));
  await expect(page.getByRole('region', { name: 'What the file holds' })).toContainText('Annotations1');
  const shown = page.waitForResponse((response) => response.headers()['content-type'] === 'image/png');
  await owner.button('Create the project').click();
  expect((await shown).ok()).toBe(true);
  await expect(page.getByText('Cone 300').first()).toBeVisible();

  await owner.button('Export').click();
  const exportAs = async (format: string, says: string) => {
    await page.getByRole('combobox', { name: 'Format', exact: true }).click();
    await page.getByRole('option', { name: format, exact: true }).click();
    await expect(page.getByRole('dialog')).toContainText(says);
    const download = page.waitForEvent('download');
    await page.getByRole('link', { name: `Download ${format}` }).click();
    return JSON.parse(readFileSync(await (await download).path(), 'utf8'));
  };
  expect(await exportAs('Segments.ai', 'Nothing is left out')).toEqual(RELEASE);
  const { sequences } = await exportAs('BURST', 'attributes of objects: 1');
  expect(sequences).toMatchObject([{ ...SIZE, segmentations: [{ 300: { rle: expect.any(String) } }] }]);
});

test('a T4 folder brings its clouds, breaks a warning rule, and leaves as a zip of tables', async ({ team }) => {
  const { site } = team;
  const files = streetFiles();
  for (const [path, bytes] of Object.entries(files)) {
    mkdirSync(dirname(join(site.folder, 'street', path)), { recursive: true });
    site.file(join('street', path), bytes);
  }
  await site.serve();
  const owner = await team.owner('demo');
  const { page } = owner;
  await page.goto(new URL('/', page.url()).href);
  await owner.button('New project').click();
  const chooser = page.waitForEvent('filechooser');
  await owner.button('Choose a folder').click();
  await (await chooser).setFiles(join(site.folder, 'street'));
  const preview = page.getByRole('region', { name: 'What the file holds' });
  await expect(preview).toContainText('Samples1');
  await expect(preview).not.toContainText('missing');
  await owner.button('Create the project').click();
  await expect(page.getByText('car 2').first()).toBeVisible();

  const warning_rules = [{ name: 'cuboid-dimension-limits', max: { x: 4 } }];
  await site.import('street', { categories: [], warning_rules });
  await page.getByRole('tab', { name: /Problems/ }).click();
  await expect(page.getByText('car 2 is 4.5 m long, and the most is 4')).toBeVisible();
  await expect(page.getByRole('list', { name: 'Problems' }).getByText(/: car 2$/)).toBeVisible();

  await owner.button('Export').click();
  await page.getByRole('combobox', { name: 'Format', exact: true }).click();
  await page.getByRole('option', { name: 'T4', exact: true }).click();
  const download = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Download T4' }).click();
  const zip = openZip('street.zip', readFileSync(await (await download).path()), DEFAULT_LIMITS);
  const rows = (bytes?: Uint8Array): unknown => JSON.parse(new TextDecoder().decode(bytes));
  for (const path of Object.keys(files).filter((name) => name.endsWith('.json')))
    expect(rows(zip.read(path))).toEqual(rows(files[path]));
});
