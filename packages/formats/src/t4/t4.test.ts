import { RECORD_SCHEMAS } from '@touchline/model';
import { expect, test } from 'vitest';
import { fromOsl, read } from '../hub/trial.fixture.ts';
import { zipFiles } from '../intake/zip.ts';
import { parseStored } from '../json/parse.ts';
import { printCompact } from '../json/print.ts';
import { folderWith, rle } from '../objects/objects.fixture.ts';
import { readFolder, writeDataset } from '../registry.ts';
import { unsound } from './soundness.fixture.ts';
import { street, streetFiles, tableText } from './t4.fixture.ts';

function open(files = streetFiles()) {
  const reading = readFolder('street', folderWith(files));
  for (const record of [...reading.project, ...reading.samples.flatMap(({ records }) => records)])
    RECORD_SCHEMAS[record.kind].parse(record);
  const osl = writeDataset(reading, 'osl').join('');
  return {
    osl: JSON.parse(osl),
    notes: reading.notes.map(({ place, message }) => `${place}: ${message}`),
    ...asT4(osl),
  };
}

function asT4(osl) {
  const { files, losses } = fromOsl(osl, 't4');
  const texts = Object.fromEntries(
    files.map(({ path, pieces }) => [
      /^annotation\/(.*)\.json$/.exec(path)[1],
      printCompact(parseStored(pieces.join(''))),
    ]),
  );
  return {
    texts,
    losses,
    tables: Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, JSON.parse(text)])),
  };
}

const textsOf = (tables) => Object.fromEntries(Object.entries(tables).map(([name, rows]) => [name, tableText(rows)]));
const broken = (change) => {
  const tables = street();
  change(tables);
  return streetFiles(tables);
};

test('a scene is a sample, with an input for each lidar and camera and a track for each instance', () => {
  const { osl, notes } = open();
  const [{ id, metadata, inputs, touchline }] = osl.data;
  expect([id, metadata, notes, touchline.objects.version]).toEqual(['street', { description: 'Dry' }, [], 2]);
  expect(inputs).toMatchObject([
    { type: 'point_cloud', touchline: { sensor: 'LIDAR_CONCAT', mount: { position: [0, 0, 2] } } },
    { type: 'image_sequence', touchline: { sensor: 'CAM_FRONT', width: 4, lens: { fx: 4, cy: 1.5 } } },
  ]);
  for (const input of inputs) expect(input.touchline.frames.map((one) => one.time_ms)).toEqual([0, 500, 1001, 1501]);
  expect(inputs[0].touchline.frames[1]).toMatchObject({ path: 'data/lidar/1.pcd.bin', ego: { position: [80, 0, 0] } });
  expect(inputs[0].touchline.signals[1]).toEqual({
    name: 'brake_pedal',
    unit: '%',
    values: [
      [0, 0],
      [500, 5],
    ],
  });
  const [walker, car, road] = touchline.objects.tracks;
  expect(walker.shapes).toMatchObject([
    { frame: 2, confidence_score: 0.75, last: true, attributes: { visibility: 'partial' } },
  ]);
  expect(car.shapes).toMatchObject([
    {
      dimensions: [4.5, 2, 1.5],
      attributes: { vehicle_state: 'parked', lit: true, visibility: 'full', velocity: [0, 0.5, 0] },
    },
    { frame: 1, last: true },
    { frame: 3 },
    { input: 1, type: 'mask', size: [3, 4], counts: rle('1100 0100 0000') },
    { input: 1, type: 'box', last: true, attributes: { orientation: 0, number: 30 } },
  ]);
  expect(osl.touchline.objects.categories[road.category_id - 1]).toMatchObject({ name: 'road', has_instances: false });
});

test('it comes back through OSL digit for digit, also from a zip with a folder around it', () => {
  expect(unsound(street())).toEqual([]);
  expect(open()).toMatchObject({ texts: textsOf(street()) });
  expect(open().losses).toEqual({});
  const files = Object.entries(streetFiles()).map(([path, bytes]) => ({ path: `id/0/${path}`, pieces: [bytes] }));
  const zipped = read('street.zip', zipFiles(files));
  expect(zipped.notes).toEqual([]);
  expect(asT4(writeDataset(zipped, 'osl').join('')).texts).toEqual(textsOf(street()));
});

test('floats are written as floats after a tool has rewritten the OSL file', () => {
  expect(asT4(open().osl).texts).toEqual(textsOf(street()));
});

test('a nuScenes folder has a sample for each scene, and is written strictly', () => {
  const [first, second] = [street(), street('b ')];
  for (const row of [...second.sample, ...second.sample_data, ...second.vehicle_state]) row.timestamp += 1e9;
  const both = Object.fromEntries(
    Object.entries(first).map(([name, rows]) => [
      name,
      [...new Map([...rows, ...second[name]].map((row) => [row.token, row])).values()],
    ]),
  );
  const lenient = structuredClone(both);
  lenient.sample[0].timestamp += 0.25;
  lenient.log[0] = { ...lenient.log[0], date_captured: lenient.log[0].data_captured, data_captured: undefined };
  lenient.sample_annotation[0].category_name = 'pedestrian';
  lenient.sample[1].timestamp = String(lenient.sample[1].timestamp);
  delete lenient.calibrated_sensor[0].camera_distortion;
  const { osl, tables, losses } = open(streetFiles(lenient, 'v1.0-mini'));
  expect(
    osl.data.map(({ id, touchline }) => [
      id,
      touchline.objects.tracks.length,
      touchline.t4.tables.vehicle_state.length,
    ]),
  ).toEqual([
    ['street', 3, 2],
    ['b street', 3, 2],
  ]);
  expect(tables).toEqual(both);
  expect(losses).toEqual({
    'fractions in sample.timestamp, which are rounded': 1,
    'gaps in calibrated_sensor.camera_distortion, which get a default': 1,
    'the key "category_name" in sample_annotation, which T4 does not have': 1,
    'the name date_captured in log, which becomes data_captured': 1,
  });
});

test('a scene that is in a project twice gets tokens of its own', () => {
  const { osl } = open();
  const { tables } = asT4({ ...osl, data: [osl.data[0], { ...osl.data[0], id: 'again' }] });
  expect(unsound(tables)).toEqual([]);
  expect([tables.scene.map(({ name }) => name), tables.sample_annotation.length, tables.sensor.length]).toEqual([
    ['street', 'again'],
    8,
    3,
  ]);
});

test('missing tables are named', () => {
  expect(() => open(broken((tables) => ['instance', 'map'].map((name) => delete tables[name])))).toThrow(
    'street: lacks 2 mandatory tables of T4: annotation/instance.json, annotation/map.json',
  );
  expect(() => open({ ...streetFiles(), 'annotation/log.json': new Uint8Array() })).toThrow(
    'log.json: the file is empty; a table',
  );
  expect(() => read('sample.json', street().sample)).toThrow('give the folder that holds annotation/');
});

test('flaws are warned about with their places, the rest opens, and no row is dropped', () => {
  const files = broken((tables) => {
    tables.sample[3].next = 'gone';
    tables.sample_annotation[0].visibility_token = '';
    tables.sample_annotation[1].size = [2, 'wide', 1];
    tables.sample_annotation[2].attribute_tokens = ['odd', 'lit'];
    tables.sample_annotation[3].instance_token = 'nobody';
    tables.object_ann[0].mask.counts += "'";
    tables.surface_ann[0].mask.counts = btoa('1');
  });
  files['data/lidar/1.pcd.bin'] = files['data/lidar/1.pcd.bin'].subarray(0, 50);
  delete files['data/camera/2.png'];
  const { osl, notes, tables } = open(files);
  expect(notes.map((note) => note.replace('annotation/', ''))).toEqual([
    'sample.json: [3].next: "gone" is not a token in sample.json',
    'sample_annotation.json: [2].attribute_tokens: "odd" is not a token in attribute.json',
    'sample_annotation.json: [3].instance_token: "nobody" is not a token in instance.json',
    expect.stringContaining(
      'sample_data.json: [1].filename: data/lidar/1.pcd.bin: it is cut off at byte 50, after 2 points',
    ),
    expect.stringContaining('sample_data.json: [6].filename: the image data/camera/2.png is missing'),
    'sample_annotation.json: [1].size: [2.0,"wide",1.0] is not three numbers, as [x, y, z]',
    expect.stringContaining('surface_ann.json: [0].mask: it cannot be read'),
  ]);
  expect(osl.data[0].touchline.objects.tracks[1].shapes.map(({ type }) => type)).toEqual([
    undefined,
    'cuboid',
    'mask',
    'box',
  ]);
  expect(unsound(tables)).toEqual([]);
  expect(tables.sample_annotation.map(({ token, size }) => [token, size[1]])).toEqual([
    ['walker2', 0.75],
    ['car0', 'wide'],
    ['car1', 4.5],
    ['car3', 4.5],
  ]);
  expect(tables.visibility.at(-1)).toMatchObject({
    token: tables.sample_annotation[0].visibility_token,
    level: 'unavailable',
  });
  expect(tables.object_ann[0].mask.counts).toMatch(/'$/);
});

test.each([
  ['a dangling token', (tables) => Object.assign(tables.object_ann[0], { instance_token: 'x' })],
  ['a skipped link', (tables) => Object.assign(tables.sample_annotation[1], { next: 'car3' })],
  ['a wrong count', (tables) => Object.assign(tables.instance[0], { nbr_annotations: 2 })],
  ['a link back to nothing', (tables) => Object.assign(tables.sample_data[5], { prev: '' })],
  ['a repeated token', (tables) => tables.log.push(tables.log[0])],
])('the checker of these tests finds %s', (_, change) => {
  const tables = street();
  change(tables);
  expect(unsound(tables)).toHaveLength(1);
});

test.each(['burst', 'csv', 'soccernet', 'sportscode', 'vtt'])('%s lists a scene’s cuboids among its losses', (to) => {
  expect(fromOsl(open().osl, to).losses).toMatchObject({ 'cuboids and other shapes on point clouds': 4 });
});

test('of a video, only the frames with an object become samples, whatever rate it claims', () => {
  const box = (position_ms, last) => ({
    position_ms,
    type: 'box',
    points: [
      [0, 0],
      [2, 2],
    ],
    last,
  });
  const video = (fps, ...shapes) => ({
    inputs: [{ path: 'a.mp4', fps }],
    touchline: { objects: { tracks: [{ track_id: 1, shapes }] } },
  });
  const { tables } = asT4({ data: [video(25, box(400), box(480, true)), video(2 ** 31)] });
  expect(unsound(tables)).toEqual([]);
  expect(tables.sample_data.map(({ filename }) => filename)).toEqual(
    [10, 11, 12].map((n) => `data/CAM_0/frame0000${n}.jpg`),
  );
});
