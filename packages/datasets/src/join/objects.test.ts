import { copyFileSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import {
  addCategory,
  addObject,
  type Editor,
  paint,
  remove,
  setCategoryKey,
  taxonomyOfTable,
  update,
} from '@touchline/document';
import { zipFiles } from '@touchline/formats';
import { Categories, DEFAULT_LIMITS, mainAddress, strokeOf } from '@touchline/model';
import { findSample, requireProject, Store } from '@touchline/store';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { idsOf, maskIn, pixelsOf, png, rle } from '../../../formats/src/objects/objects.fixture.ts';
import { editStored } from '../edit-stored.ts';
import { exportProject } from '../export.ts';
import { importFile } from '../import.ts';
import { locate, readLocated } from '../read-file.ts';
import { uploadsOf } from '../uploads-folder.ts';
import { undoImport } from './undo.ts';

const OPERATOR = { author: null, limits: DEFAULT_LIMITS };
let folder: string;
let store: Store;

beforeEach(async () => {
  folder = mkdtempSync(join(tmpdir(), 'touchline-'));
  store = await Store.open(join(folder, 'data'));
});
afterEach(async () => {
  await store.close();
  rmSync(folder, { recursive: true });
});

function put(name: string, content: unknown): string {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), content instanceof Uint8Array ? content : JSON.stringify(content));
  return join(folder, name);
}
const add = async (name: string, content: unknown, options = {}) =>
  importFile(store, 'p', await readLocated(await locate(put(name, content)), options), OPERATOR);
async function exported(to: string) {
  const { files, losses } = await exportProject(store, (await requireProject(store.db, 'p')).id, { to });
  return { json: JSON.parse(files[0].pieces.join('')), files, losses };
}
async function edit(sample: string | undefined, change: (editor: Editor) => void): Promise<void> {
  const project = await requireProject(store.db, 'p');
  const key = sample && (await findSample(store.db, project.id, sample))?.id;
  await store.write((db) => editStored(db, mainAddress(project, key), OPERATOR, change));
}

const [A, B, C] = ['1100 0000 0000', '0000 0110 0000', '0000 0000 0011'].map(rle);
const NAMES = ['0.jpg', '1.jpg', '2.jpg'];
const sequence = (annotated: string[], tracks: object, ...segmentations: object[]) => ({
  width: 4,
  height: 3,
  seq_name: 'yard',
  annotated_image_paths: annotated,
  track_category_ids: tracks,
  segmentations,
});
const truth = () => ({
  sequences: [
    { ...sequence(['0.jpg', '2.jpg'], { 1: 1 }, { 1: { rle: A } }, { 1: { rle: B } }), all_image_paths: NAMES },
  ],
  categories: [{ id: 1, name: 'dog' }],
  split: 'val',
});
const firstSequence = async () => (await exported('burst')).json.sequences[0];

test('BURST comes back from the store, and after a stroke only that mask differs', async () => {
  await add('truth.json', truth());
  expect((await exported('burst')).json).toEqual(truth());
  await edit('yard', (editor) => {
    const [shape] = editor.table.all('shape');
    paint(editor, shape.time, new Map([[shape.track, strokeOf(maskIn('0010 0000 0000'))]]));
  });
  const expected = truth();
  expected.sequences[0].segmentations[0] = { 1: { rle: rle('1110 0000 0000') } };
  expect((await exported('burst')).json).toEqual(expected);
});

test('a model’s tracks join as predictions, on the frames of their names, with numbers of their own, and only once', async () => {
  await add('truth.json', truth());
  const output = {
    sequences: [sequence(['2.jpg', '9.jpg'], { 1: 1 }, { 1: { rle: C, score: 0.5 } }, { 1: { rle: C } })],
  };
  const { annotations, notes, step, project } = await add('model.json', output);
  expect([annotations, notes]).toEqual([
    1,
    [{ place: '"yard"', message: expect.stringContaining('no frame for 1 shape') }],
  ]);
  const joined = await firstSequence();
  expect(joined).toMatchObject({
    annotated_image_paths: ['0.jpg', '2.jpg'],
    segmentations: [{ 1: { rle: A } }, { 1: { rle: B }, 2: { rle: C, score: 0.5 } }],
  });

  await undoImport(store, project, step, OPERATOR);
  expect((await exported('burst')).json).toEqual(truth());
  await add('after-undo.json', output);
  expect(await firstSequence()).toEqual(joined);

  await edit('yard', (editor) => editor.apply('Reject', [remove(editor.table.all('track')[1])]));
  expect((await add('again.json', output)).annotations).toBe(0);
  expect((await exported('burst')).json).toEqual(truth());
});

test('a model that follows a first frame’s mask continues its track', async () => {
  await add('truth.json', truth());
  const output = {
    sequences: [sequence(['0.jpg', '1.jpg'], { 1: 1 }, { 1: { rle: A } }, { 1: { rle: C, score: 0.5 } })],
  };
  await add('model.json', output);
  await add('again.json', output);
  expect((await firstSequence()).segmentations).toEqual([
    { 1: { rle: A } },
    { 1: { rle: C, score: 0.5 } },
    { 1: { rle: B } },
  ]);
});

test('a project’s own export adds nothing, and changes nothing that has been edited since', async () => {
  await add('truth.json', truth());
  const [osl, burst] = [(await exported('osl')).json, (await exported('burst')).json];
  await edit('yard', (editor) => {
    const [shape] = editor.table.all('shape');
    editor.apply('Paint', [update(shape, { geometry: strokeOf(maskIn('1111 0000 0000')) })]);
  });
  const before = await firstSequence();
  for (const file of [osl, burst]) expect((await add('copy.json', file)).step).toBeUndefined();
  expect(await firstSequence()).toEqual(before);
});

test('categories join by name, also after a rename, and take a free number where theirs is taken', async () => {
  await add('truth.json', truth());
  await edit(undefined, (editor) =>
    editor.apply('Rename', [update(editor.table.all('category')[0], { name: 'hound' })]),
  );
  const categories = [
    { id: 1, name: 'cat' },
    { id: 2, name: 'dog', color: [1, 2, 3] },
  ];
  const file = { sequences: [sequence(['1.jpg'], { 7: 1, 8: 2 }, { 7: { rle: C }, 8: { rle: B } })], categories };
  await add('more.json', file);
  await add('configuration.json', { categories, image_attributes: [{ name: 'rain' }] });
  const { touchline } = (await exported('osl')).json;
  expect(touchline.objects).toMatchObject({
    categories: [
      { id: 1, name: 'hound', color: [1, 2, 3] },
      { id: 3, name: 'cat' },
    ],
    configuration: { image_attributes: [{ name: 'rain' }] },
  });
  expect((await firstSequence()).track_category_ids).toEqual({ 1: 1, 7: 3, 8: 1 });
});

const label = {
  annotations: [
    { id: 1, category_id: 1 },
    { id: 2, category_id: 1 },
  ],
  links: [{ from_id: 1, to_id: 2 }],
  segmentation_bitmap: { url: 'https://example.org/m.png' },
};

test('importing again brings the pixels of a bitmap that was missing', async () => {
  await add('a.json', label);
  put('m.png', png(idsOf('1100 0020 0000')));
  await add('a.json', label);
  expect(await exported('segments')).toMatchObject({ json: label, files: [{}] });
  expect((await firstSequence()).segmentations).toMatchObject([{ 1: { rle: A }, 2: { rle: rle('0000 0010 0000') } }]);
});

test('a zip brings its bitmaps and its pictures', async () => {
  const picture = png(idsOf('0000 0000 0000'));
  const files = {
    'set/a.json': JSON.stringify(label),
    'set/m.png': png(idsOf('1100 0020 0000')),
    'set/a.png': picture,
  };
  const { project } = await add(
    'set.zip',
    zipFiles(Object.entries(files).map(([path, content]) => ({ path, pieces: [content] }))),
  );
  expect(new Uint8Array(readFileSync(join(uploadsOf(store, project), 'set/a.png')))).toEqual(picture);
  expect(existsSync(join(uploadsOf(store, project), 'set/m.png'))).toBe(false);
  await edit('a', (editor) => editor.apply('Delete', [remove(editor.table.all('track')[0])]));
  const { json, files: written } = await exported('segments');
  expect([json.annotations, json.links, pixelsOf(written[1].pieces[0])]).toEqual([
    [label.annotations[1]],
    [],
    idsOf('0000 0020 0000'),
  ]);
});

test('a video’s frames are numbered by its own index, on the way out and on the way back', async () => {
  copyFileSync(new URL('../../../../apps/cli/demo/match.mp4', import.meta.url), join(folder, 'match.mp4'));
  await add('match.json', { data: [{ id: 'match', inputs: [{ type: 'video', path: 'match.mp4', fps: 1 }] }] });
  const geometry = {
    type: 'box',
    points: [
      [0, 0],
      [9, 9],
    ],
  } as const;
  await edit('match', (editor) =>
    addObject(editor, { category: new Categories([]).get(1), frame: { input: '0', at: 400 }, geometry, last: true }),
  );
  const [written] = (await exported('burst')).json.sequences;
  expect(written).toMatchObject({ fps: 25, annotated_image_paths: ['frame000010.jpg'] });
  expect(written.width).toBeGreaterThan(9);

  await add('model.json', { sequences: [{ ...written, fps: 7, all_image_paths: undefined }] }, { predictions: true });
  const { tracks } = (await exported('osl')).json.data[0].touchline.objects;
  expect(tracks[1].shapes).toMatchObject([{ position_ms: 400, type: 'mask', confidence_score: 1 }]);
});

test.each(['osl', 'burst', 'segments'])(
  'a category that was added here, and a renamed attribute, go out as %s and come in again as themselves',
  async (to) => {
    await add('truth.json', truth());
    const categoriesOf = (editor: Editor) => taxonomyOfTable(editor.table).categories;
    let categories = new Categories([]);
    await edit(undefined, (editor) => {
      const number = addCategory(editor, categoriesOf(editor), 'kite');
      for (const name of ['tint', 'colour']) {
        const kite = categoriesOf(editor).records.find((one) => one.number === number);
        setCategoryKey(editor, kite, 'attributes', JSON.stringify([{ name, input_type: 'text' }]));
      }
      categories = categoriesOf(editor);
    });
    const category = categories.named('kite');
    await edit((await exported('osl')).json.data[0].id, (editor) => {
      const frame = { input: editor.table.all('input')[0].id, at: 0 };
      const geometry = { type: 'mask', width: 4, height: 3, rle: C };
      addObject(editor, { category, frame, geometry, attributes: [['colour', '"red"']] });
    });
    const before = (await exported('osl')).json;
    const { json, files } = await exported(to);
    for (const file of files.slice(1)) put(file.path, Buffer.concat(file.pieces.map((piece) => Buffer.from(piece))));
    const text = JSON.stringify(json);
    expect(text).not.toMatch(new RegExp(`tint|${category.number}`));
    expect(text).toContain(`"id":${category.exported},`);
    if (to !== 'burst') expect(text).toContain('"colour":"red"');
    await add('again.json', json);
    expect((await exported('osl')).json).toEqual(before);
  },
);
