import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipFiles } from '@touchline/formats';
import { DEFAULT_LIMITS } from '@touchline/model';
import { expect, test } from 'vitest';
import { idsOf, png, rle } from '../../formats/src/objects/objects.fixture.ts';
import { streetFiles } from '../../formats/src/t4/t4.fixture.ts';
import { previewFile } from './from-upload.ts';
import { TestProject } from './join/project.fixture.ts';
import { locate, readLocated } from './read-file.ts';
import { uploadsOf } from './uploads-folder.ts';

const PICTURE = png(idsOf('0000 0000 0000'));
const TABLE = 'label,time_ms\nGoal,5\n';
const zip = (files: object) => zipFiles(Object.entries(files).map(([path, content]) => ({ path, pieces: [content] })));
const osl = (...paths: string[]) => JSON.stringify({ data: paths.map((path) => ({ id: path, inputs: [{ path }] })) });
const XML = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const row = (...cells: string[]) =>
  `<row>${cells.map((text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`).join('')}</row>`;
const WORKBOOK = zip({
  'xl/workbook.xml': `<workbook ${XML} xmlns:r="r"><sheets><sheet name="Tags" r:id="a"/></sheets></workbook>`,
  'xl/_rels/workbook.xml.rels': '<Relationships><Relationship Id="a" Target="worksheets/sheet1.xml"/></Relationships>',
  'xl/worksheets/sheet1.xml': `<worksheet ${XML}><sheetData>${row('label', 'time_ms')}${row('Goal', '5')}</sheetData></worksheet>`,
});

async function readFolderOf(files: object, map?: string[]) {
  const cup = await TestProject.open();
  for (const [path, content] of Object.entries(files)) cup.put(`in/${path}`, content);
  const { samples, notes } = await readLocated(await locate(join(cup.folder, 'in'), undefined, map), { map });
  const held = ({ records }) => records.flatMap(({ kind, path }) => (kind === 'sample' ? [] : (path ?? kind)));
  return {
    samples: samples.map(held),
    leftOut: notes.map(({ message }) => message).filter((text) => text.startsWith('left out')),
  };
}

async function uploadedFrom(bytes: Uint8Array, path: string): Promise<Uint8Array> {
  const cup = await TestProject.open();
  const { project } = await cup.add('set.zip', bytes);
  return new Uint8Array(readFileSync(join(uploadsOf(cup.store, project), path)));
}

test.each([
  ['tags.csv', TABLE],
  ['tags.xlsx', WORKBOOK],
])('a folder with %s and a video gives both', async (name, content) => {
  expect(await readFolderOf({ [name]: content, 'derby.mkv': 'video' })).toEqual({
    samples: [['derby.mkv', 'event']],
    leftOut: [],
  });
});

test('videos that a table is not about become samples, in every container that plays', async () => {
  const { samples } = await readFolderOf({ 'a.csv': TABLE, 'a.mp4': 'video', 'b.wmv': 'video', 'c.mxf': 'video' });
  expect(samples).toEqual([['a.mp4', 'event'], ['b.wmv'], ['c.mxf']]);
});

test('a video that is put beside a table later comes in with the next import', async () => {
  const cup = await TestProject.open();
  for (const [path, content] of [
    ['a.csv', TABLE],
    ['a.mp4', 'video'],
  ])
    cup.put(`in/${path}`, content);
  await cup.add('in');
  cup.put('in/b.mp4', 'video');
  expect(await cup.add('in')).toMatchObject({ samples: 1, annotations: 0 });
});

test('a table with unclear columns is left out of a folder of videos, until its columns are given', async () => {
  const files = { 'a.csv': 'What,time_ms,Who\nGoal,5,Ana\n', 'a.mp4': 'video' };
  expect((await readFolderOf(files)).leftOut).toEqual(['left out 1 file that must be imported separately: a.csv']);
  expect((await readFolderOf(files, ['label=What'])).samples).toEqual([['a.mp4', 'event']]);
});

test('what a folder holds besides its dataset is listed, with the reason', async () => {
  const files = {
    'set.json': osl('a.mp4'),
    'a.mp4': 'video',
    'b.mp4': 'video',
    'x/more.csv': TABLE,
    'notes.docx': 'text',
  };
  expect((await readFolderOf(files)).leftOut).toEqual([
    'left out 1 file that no sample shows: b.mp4',
    'left out 1 file of a kind that Touchline does not read: notes.docx',
    'left out 1 file that must be imported separately: x/more.csv',
  ]);
  const tree = { 'game/Labels-v2.json': { annotations: [] }, 'game/Labels-cameras.json': { annotations: [] } };
  expect((await readFolderOf(tree)).leftOut).toEqual([
    'left out 1 file that must be imported separately: game/Labels-cameras.json',
  ]);
});

test('a zip keeps the pictures and videos under its one top folder', async () => {
  const files = { 'set/a.json': osl('img/0.png', 'a.mp4'), 'set/img/0.png': PICTURE, 'set/a.mp4': PICTURE };
  for (const path of ['img/0.png', 'a.mp4']) expect(await uploadedFrom(zip(files), path)).toEqual(PICTURE);
  const sequence = {
    width: 4,
    height: 3,
    dataset: 'd',
    seq_name: 's',
    annotated_image_paths: ['0.png'],
    track_category_ids: { 1: 1 },
  };
  const burst = JSON.stringify({
    split: 'val',
    sequences: [{ ...sequence, segmentations: [{ 1: { rle: rle('1000 0000 0000') } }] }],
  });
  expect(await uploadedFrom(zip({ 'set/val.json': burst, 'set/val/d/s/0.png': PICTURE }), 'set/val/d/s/0.png')).toEqual(
    PICTURE,
  );
  const street = Object.entries(streetFiles()).map(([path, bytes]) => [`set/${path}`, bytes] as const);
  const [cloud, bytes] = street.find(([path]) => path.endsWith('.bin')) ?? [];
  expect(await uploadedFrom(zip(Object.fromEntries(street)), cloud)).toEqual(bytes);
});

test.each([
  ['macOS, without the UTF-8 flag', Buffer.from('é.png')],
  ['macOS, with the accent apart', Buffer.from('é.png'.normalize('NFD'))],
  ['Windows', Buffer.from('\x82.png', 'latin1')],
])('a zip keeps a picture that was named by %s', async (_, name) => {
  const standIn = '#'.repeat(name.length);
  const ascii = Buffer.from(zip({ 'a.json': osl('é.png'), [standIn]: PICTURE })).toString('latin1');
  const bytes = Buffer.from(ascii.replaceAll(standIn, name.toString('latin1')), 'latin1');
  expect(await uploadedFrom(bytes, 'é.png')).toEqual(PICTURE);
});

test('a zip that only lists its videos says where to upload them', async () => {
  const content = new Blob([zip({ 'labels/set.json': osl('v/a.mp4'), 'labels/v/a.mp4': '', 'b.mp4': '' })]);
  expect(await previewFile({ name: 'set.zip', content, limits: DEFAULT_LIMITS })).toMatchObject({
    awaited: [{ file: 'labels/v/a.mp4', path: 'v/a.mp4' }],
    warnings: expect.arrayContaining([{ place: '', message: 'left out 1 file that no sample shows: b.mp4' }]),
  });
});

test('a zip says so when it cannot unpack a video that lies above its annotation file', async () => {
  const cup = await TestProject.open();
  const path = cup.put('set.zip', zip({ 'ann/a.json': osl('../videos/a.mp4'), 'videos/a.mp4': PICTURE }));
  const { notes } = await readLocated(await locate(path), {});
  expect(notes).toContainEqual({ place: '../videos/a.mp4', message: expect.stringContaining('left out') });
});
