import { mkdirSync, mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import {
  addObject,
  addOslObject,
  changeCuboids,
  type Editor,
  mergeTracks,
  paint,
  remove,
  setCategory,
  setExtra,
  setOutlines,
  splitTrack,
  update,
} from '@touchline/document';
import { zipFiles } from '@touchline/formats';
import { Categories, DEFAULT_LIMITS, mainAddress, strokeOf } from '@touchline/model';
import { findSample, requireProject, Store } from '@touchline/store';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { maskIn } from '../../formats/src/objects/objects.fixture.ts';
import { unsound } from '../../formats/src/t4/soundness.fixture.ts';
import { mask, street, streetFiles } from '../../formats/src/t4/t4.fixture.ts';
import { editStored } from './edit-stored.ts';
import { exportProject } from './export.ts';
import { importSent } from './from-upload.ts';
import { importFile } from './import.ts';
import { locate, readLocated } from './read-file.ts';

const OPERATOR = { author: null, limits: DEFAULT_LIMITS };
const categories = new Categories([]);
let folder: string;
let store: Store;

beforeEach(async () => {
  folder = mkdtempSync(join(tmpdir(), 'touchline-'));
  store = await Store.open(join(folder, 'data'));
  await add('street', { ...streetFiles(), 'status.json': '{}' });
});
afterEach(async () => {
  await store.close();
  rmSync(folder, { recursive: true });
});

async function add(name: string, files: object, named = name, options = {}) {
  for (const [path, bytes] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name, path)), { recursive: true });
    writeFileSync(join(folder, name, path), bytes);
  }
  return importFile(store, 'p', await readLocated(await locate(join(folder, named)), options), OPERATOR);
}

async function exported() {
  const { files, losses } = await exportProject(store, (await requireProject(store.db, 'p')).id, { to: 't4' });
  const tables = Object.fromEntries(files.map(({ path, pieces }) => [path.slice(11, -5), JSON.parse(pieces.join(''))]));
  expect(unsound(tables)).toEqual([]);
  const cuboids = (instance) =>
    tables.sample_annotation
      .filter((row) => row.instance_token === instance)
      .sort((a, b) => a.sample_token.localeCompare(b.sample_token));
  return { ...tables, tables, cuboids, losses };
}

async function edit(change: (editor: Editor, scene) => void, sample = 'street'): Promise<void> {
  const project = await requireProject(store.db, 'p');
  const address = mainAddress(project, (await findSample(store.db, project.id, sample)).id);
  await store.write((db) =>
    editStored(db, address, OPERATOR, (editor) => {
      const [walker, car, road] = editor.table.objects.tracks.map(({ id }) => id);
      const [lidar, camera] = editor.table.all('input').map(({ id, frames }) => (n) => ({
        input: id,
        at: frames[n].at,
      }));
      change(editor, { walker, car, road, lidar, camera, shapes: (id) => editor.table.objects.shapesOf(id) });
    }),
  );
}

const cuboid = (x) => ({ type: 'cuboid', center: [x, 5, 1], size: [2.5, 2, 2], rotation: [1, 0, 0, 0] });

test('a stored scene comes back as it was, and importing it again adds nothing', async () => {
  await add('street', {}, 'street/annotation');
  expect(await exported()).toMatchObject({ tables: street(), losses: [] });
});

test('only edited cuboids have their points counted again, in the cloud of their frame', async () => {
  await edit((editor, { car, lidar }) => {
    changeCuboids(editor, categories, lidar(0), new Map([[car, { center: [120, 9, 1] }]]));
    changeCuboids(editor, categories, lidar(3), new Map([[car, { size: [2.5, 9, 1.5] }]]));
  });
  expect((await exported()).cuboids('car')).toMatchObject([
    { token: 'car0', translation: [120, 9, 1], num_lidar_pts: 1, num_radar_pts: 2, velocity: [0, 0.5, 0] },
    { token: 'car1', num_lidar_pts: 99 },
    { token: 'car3', size: [9, 2.5, 1.5], num_lidar_pts: 3 },
  ]);
  for (const spoil of [(path) => truncateSync(path, 30), rmSync]) {
    spoil(join(folder, 'street/data/lidar/3.pcd.bin'));
    const { losses, cuboids } = await exported();
    expect(losses).toEqual([{ what: expect.stringContaining('clouds could not be read'), count: 1 }]);
    expect(cuboids('car')[2].num_lidar_pts).toBe(99);
  }
});

test('a new track has a row on every sample that it passes through, and a deleted one leaves none', async () => {
  await edit((editor, { walker, lidar, camera }) => {
    const attributes = [['vehicle_state', '"towed"']];
    const id = addObject(editor, { category: categories.get(2), frame: lidar(0), geometry: cuboid(116), attributes });
    setOutlines(editor, lidar(3), new Map([[id, cuboid(122)]]));
    setOutlines(
      editor,
      camera(3),
      new Map([
        [
          id,
          {
            type: 'box',
            points: [
              [2.6, 2],
              [0.9, 0],
            ],
          },
        ],
      ]),
    );
    editor.apply('Delete', [remove(editor.table.live('track', walker))]);
  });
  const { instance, cuboids, attribute, object_ann, losses } = await exported();
  expect(instance).toMatchObject([{ token: 'car' }, { category_token: 'people', instance_name: 'street::4' }]);
  const rows = cuboids(instance[1].token);
  expect(rows.map((row) => [Math.round(row.translation[0]), row.num_lidar_pts])).toEqual([
    [116, 0],
    [118, 1],
    [120, 2],
    [122, 1],
  ]);
  expect(attribute.at(-1)).toMatchObject({ name: 'vehicle_state.towed', token: rows[2].attribute_tokens[0] });
  expect(object_ann.at(-1)).toMatchObject({
    sample_data_token: 'camera3',
    bbox: [1, 0, 3, 2],
    mask: mask('0000 0000 0000'),
  });
  expect(losses).toEqual([]);
});

test('tracks that are split and merged keep the tokens of their rows', async () => {
  await edit((editor, { car, walker, lidar }) => {
    const rest = splitTrack(editor, car, { previous: lidar(0), frame: lidar(1) });
    mergeTracks(editor, rest, walker);
    setCategory(editor, [rest], 2);
  });
  const { instance, cuboids, object_ann } = await exported();
  expect(instance.map(({ token }) => cuboids(token).map((row) => row.token))).toEqual([
    ['car0'],
    ['car1', 'walker2', 'car3'],
  ]);
  expect(object_ann).toMatchObject([
    { token: 'o0', instance_token: 'car', category_token: 'cars' },
    { token: 'o1', instance_token: instance[1].token, category_token: 'people' },
  ]);
});

test('confirming drops the models, painting moves the box, and values become columns again', async () => {
  await edit((editor, { walker, car, road, camera, shapes }) => {
    const [guess] = shapes(walker);
    const boxed = shapes(car).at(-1);
    editor.apply('Edit', [
      update(guess, { confidence: undefined }),
      setExtra(guess, 'visibility', '"full"'),
      setExtra(boxed, 'number', '50'),
    ]);
    paint(editor, camera(0), new Map([[car, strokeOf(maskIn('0000 0000 0100'))]]));
    paint(editor, camera(2), new Map([[road, strokeOf(maskIn('0000 0000 0011'))]]));
  });
  const { cuboids, object_ann, surface_ann } = await exported();
  const { autolabel_metadata, ...before } = street().sample_annotation[0];
  expect(cuboids('walker')).toEqual([{ ...before, automatic_annotation: false, visibility_token: '4' }]);
  expect(object_ann).toMatchObject([{ token: 'o0', bbox: [0, 0, 2, 3], mask: mask('1100 0100 0100') }, { number: 50 }]);
  expect(surface_ann).toMatchObject([
    { token: 'u0' },
    { sample_data_token: 'camera2', category_token: 'roads', mask: mask('0000 0000 0011') },
  ]);
});

test('a second dataset joins the project’s categories, and its clouds are found', async () => {
  await add('other', streetFiles(street('b ')));
  await edit(
    (editor, { car, lidar }) => changeCuboids(editor, categories, lidar(1), new Map([[car, { center: [120, 9, 1] }]])),
    'b street',
  );
  const { category, scene, instance, cuboids } = await exported();
  expect([category, scene.length, instance[2].category_token]).toEqual([street().category, 2, 'cars']);
  expect(cuboids('b car')[1].num_lidar_pts).toBe(1);
});

test('a zip whose clouds have the names of the project’s keeps its own, and scripts add cuboids', async () => {
  const files = streetFiles(street('b '));
  files['data/lidar/3.pcd.bin'] = new Uint8Array(new Float32Array([0, 0, 0, 9, 0]).buffer);
  const content = new Blob([zipFiles(Object.entries(files).map(([path, bytes]) => ({ path, pieces: [bytes] })))]);
  const project = await requireProject(store.db, 'p');
  await importSent(store, project, { name: 'b.zip', content, limits: DEFAULT_LIMITS }, { author: null });
  const shape = { position_ms: 1501, type: 'cuboid', center: [100, 0, 2], dimensions: [2, 1, 1] };
  for (const sample of ['street', 'b street'])
    await edit((editor) => addOslObject(editor, categories, 1, shape), sample);
  const added = (await exported()).sample_annotation.filter(({ translation }) => translation[0] === 100);
  expect(added).toMatchObject([
    { size: [1, 2, 1], num_lidar_pts: 0 },
    { sample_token: 'b s3', num_lidar_pts: 1 },
  ]);
  await expect(edit((editor) => addOslObject(editor, categories, 1, { ...shape, input: 1 }))).rejects.toThrow(
    'a cuboid belongs on a point cloud',
  );
});

test('a model’s output for another scene in the same folder is not joined to this one', async () => {
  const tables = street('b ');
  for (const row of tables.sample_data) row.filename = `b/${row.filename}`;
  expect(await add('street', streetFiles(tables), 'street', { predictions: true })).toMatchObject({ samples: 1 });
});
