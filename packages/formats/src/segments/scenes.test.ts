import { invertPose, masksOfPixels, projectorOf, transform, turnOf } from '@touchline/geometry';
import { liveRecords, placementOf, sensorPose, strokeOf } from '@touchline/model';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromOsl, read, toOsl, warnings } from '../hub/trial.fixture.ts';
import { changing, convert, folderWith, shapeOf } from '../objects/objects.fixture.ts';
import { readFolder, writeDataset, writeFiles } from '../registry.ts';
import { unsound } from '../t4/soundness.fixture.ts';
import { street, streetFiles } from '../t4/t4.fixture.ts';
import { cloudSample, cuboid, multiSensor, pointLabels } from './scenes.fixture.ts';

const back = (file, options = {}) => convert(file, 'segments', options);
const tracksOf = (file, options = {}) => toOsl('in.json', file, options).data[0].touchline.objects.tracks;
const inputsOf = (reading) => liveRecords(reading.samples[0].records, 'input');
const near = (values) => values.map((value) => expect.closeTo(value, 9));
const folder = folderWith({ 'clouds/0.bin': new Uint8Array(16 * 5) });

/** The pixel at which a camera sees a point of the world. */
function pixelOf(camera, frame, point) {
  const placement = placementOf(camera, frame);
  return projectorOf(placement.lens)(transform(invertPose(sensorPose(placement)), point));
}

const LINES = {
  annotations: [
    {
      id: 1,
      category_id: 1,
      type: 'polygon',
      points: [
        [0, 0, 0],
        [1, 0, 0],
        [0, 1, 0.5],
      ],
    },
    {
      id: 2,
      category_id: 1,
      type: 'polyline',
      points: [
        [0, 0, 0],
        [1, 0, 0],
      ],
    },
    { id: 3, category_id: 1, type: 'point', points: [[1, 2, 3]] },
  ],
};

test.each([
  ['cuboids', { format_version: '0.2', annotations: [cuboid(1, 0), cuboid(2, 9)], links: [{ from_id: 1, to_id: 2 }] }],
  ['lines', LINES],
  ['a sequence of lines', { frames: [LINES, { annotations: [] }, LINES] }],
  ['point labels', pointLabels([0, 1, 1, 7, 2])],
  ['a sequence of point labels', { frames: [pointLabels([0, 1, 0, 0, 0]), pointLabels([2, 2, 2])] }],
  ['a sequence with cameras', cloudSample()],
  ['a multi-sensor release', multiSensor()],
  ['a multi-sensor label alone', multiSensor().dataset.samples[0].labels['ground-truth']],
  ['a cloud without a label', { name: 's', attributes: { pcd: { url: 'https://example.org/a.pcd' } } }],
])('%s come back through OSL', (_, file) => {
  expect(back(file).json).toEqual(file);
  expect(back(file).losses).toEqual({});
  expect(toOsl('in.json', file).data[0].inputs[0].type).toBe('point_cloud');
});

test('a cuboid has its length first, and its rotation or else its yaw', () => {
  const rotation = { qx: 0.1, qy: 0.2, qz: 0.3, qw: 0.9 };
  const [level, tilted] = tracksOf({ annotations: [cuboid(1, 0), { ...cuboid(2, 9), rotation }] });
  expect(level.shapes).toMatchObject([
    { center: [0, 1, 0.5], dimensions: [4, 2, 1.5], rotation: near([Math.cos(0.25), 0, 0, Math.sin(0.25)]) },
  ]);
  expect(tilted.shapes[0].rotation).toEqual([0.9, 0.1, 0.2, 0.3]);
});

test('an edit changes only what was edited, and frames between keyframes are written out', () => {
  const labelled = (edit) =>
    back(cloudSample(), { edit }).json.label.attributes.frames.map(({ annotations }) => annotations[0]);
  const [first, second, third] = cloudSample().label.attributes.frames.map(({ annotations }) => annotations[0]);
  expect(labelled(changing(1, 0, { moved: [1, 2, 3] }))).toEqual([
    { ...first, position: { x: 1, y: 2, z: 3 } },
    second,
    third,
  ]);
  expect(labelled(changing(1, 0, { turned: turnOf({ yaw: -3 }) }))[0]).toEqual({ ...first, yaw: expect.closeTo(-3) });
  expect(labelled(changing(1, 0, { turned: turnOf({ pitch: 1 }) }))[0].rotation).toMatchObject({
    qy: expect.closeTo(Math.sin(0.5)),
  });
  expect(labelled(changing(1, 1, { deleted: true }))[1]).toEqual({
    ...second,
    position: { x: 10, y: 1, z: 0.5 },
    yaw: expect.closeTo(0.5),
  });
});

test('poses and calibrations put a point on its pixel, in either convention', () => {
  const [cloud, opengl, opencv] = inputsOf(read('in.json', cloudSample()));
  expect(cloud).toMatchObject({ encoding: 'kitti', frames: [{ at: 0, stamp: 1.7e15 }, { at: 100 }, { at: 200 }] });
  expect(opencv.lens).toMatchObject({ distortion: [0.1, 0.2, 0.4, 0.5, 0.3] });
  // On frame 1 the vehicle is at x = 10, and faces y. This is 10 m ahead of its cameras, and 1 m to the left.
  expect(pixelOf(opengl, 1, [9, 11, 2])).toEqual(near([40, 30]));
  expect(pixelOf({ ...opencv, lens: opengl.lens }, 1, [9, 11, 2])).toEqual(near([40, 30]));
});

test('one track runs through all sensors, whose order and links are kept', () => {
  const reading = read('in.json', multiSensor());
  expect(reading.notes).toEqual([]);
  expect(inputsOf(reading).map(({ sensor, type, lens }) => [sensor, type, lens?.fx])).toEqual([
    ['Lidar', 'point_cloud', undefined],
    ['Front', 'image_sequence', 100],
    [undefined, 'image_sequence', 100],
  ]);
  const [car] = tracksOf(multiSensor());
  expect(car.attributes).toEqual({ make: 'x' });
  expect(car.shapes.map(({ input, frame, type, last }) => [input, frame, type, last])).toEqual([
    ...[0, 1, 2].map((frame) => [undefined, frame, 'cuboid', undefined]),
    [1, 1, 'box', true],
  ]);
  const setting = (records) =>
    records.map((one) => (one.number === 1 ? { ...one, extra: [...one.extra, ['moving', 'true']] } : one));
  const [lidar, front] = back(multiSensor(), { edit: setting }).json.dataset.samples[0].labels['ground-truth']
    .attributes.sensors;
  expect([lidar, front].map(({ attributes }) => attributes.frames[1].annotations[0].attributes)).toEqual([
    { make: 'x', moving: true },
    { make: 'x' },
  ]);
});

test('a picture that stands on several frames is seen from each one’s pose', () => {
  const file = multiSensor();
  const [lidar, front] = file.dataset.samples[0].attributes.sensors.map(({ attributes }) => attributes.frames);
  lidar[1].images[0].url = front[1].image.url = front[0].image.url;
  const camera = inputsOf(read('in.json', file))[1];
  for (const frame of [0, 1, 2]) expect(pixelOf(camera, frame, [10 * frame - 1, 11, 2])).toEqual(near([40, 30]));
  expect(back(file).json).toEqual(file);
});

test('a label whose sensors are in another order is warned about, and paired by name', () => {
  const file = multiSensor();
  file.dataset.samples[0].labels['ground-truth'].attributes.sensors.reverse();
  expect(warnings('in.json', file)[0]).toContain('attributes.sensors[1]: is "Lidar", where the sample has "Front"');
  expect(tracksOf(file)).toMatchObject(tracksOf(multiSensor()));
  expect(back(file).json).toEqual(file);
});

const labelledPoints = (ids) => ({
  name: 's',
  attributes: { pcd: { url: 'https://example.org/0.bin', type: 'kitti' } },
  label: { attributes: pointLabels(ids) },
});
const paintingPoints = (number, flags) => (records) => {
  const { track, time } = shapeOf(records, number);
  const geometry = strokeOf(masksOfPixels(flags, { width: 1, height: flags.length }).get(1));
  return [...records, { kind: 'shape', id: 'stroke', order: 99, track, time, geometry }];
};

test.each([
  [[1, 2, 0], 'has 3 ids, and its cloud 5 points', [1, 2, 0, 0, 2]],
  [[1, 2, 0, 0, 0, 1, 2], 'has 7 ids, and its cloud 5 points', [1, 2, 0, 0, 2]],
  [[1, 'x', 0, 0, 0], '"x", at 1, is not an id', [0, 0, 0, 0, 2]],
])('point_annotations %j are warned about, come back, and can be painted on', (ids, warning, painted) => {
  const file = labelledPoints(ids);
  expect(warnings('in.json', file, { folder })).toEqual([
    expect.stringContaining(`label.attributes.point_annotations: sample "s": ${warning}`),
  ]);
  expect(back(file, { folder }).json).toEqual(file);
  expect(
    back(file, { folder, edit: paintingPoints(2, [0, 0, 0, 0, 1]) }).json.label.attributes.point_annotations,
  ).toEqual(painted);
});

const tablesOf = ({ files }) =>
  Object.fromEntries(files.map(({ path, pieces }) => [path.slice(11, -5), JSON.parse(pieces.join(''))]));

test('Segments.ai becomes T4, with the width first, w first, and cameras that see the same', () => {
  const written = writeFiles(read('in.json', multiSensor()), 't4');
  const tables = tablesOf(written);
  expect(unsound(tables)).toEqual([]);
  expect(tables.sample.map(({ timestamp }) => timestamp)).toEqual([1.7e15, 1.7e15 + 1e5, 1.7e15 + 2e5]);
  expect(tables.sample_annotation[0]).toMatchObject({
    size: [2, 4, 1.5],
    rotation: near([Math.cos(0.25), 0, 0, Math.sin(0.25)]),
  });
  expect([tables.instance.length, tables.attribute[0].name, tables.object_ann[0].bbox]).toEqual([
    2,
    'make.x',
    [1, 2, 30, 40],
  ]);
  const files = Object.fromEntries(written.files.map(({ path, pieces }) => [path, Buffer.from(pieces.join(''))]));
  expect(pixelOf(inputsOf(readFolder('out', folderWith(files)))[1], 1, [9, 11, 2])).toEqual(near([40, 30]));
});

test('T4 becomes a multi-sensor sequence, and then T4 again', () => {
  const reading = readFolder('street', folderWith(streetFiles()));
  const { files, losses } = fromOsl(writeDataset(reading, 'osl').join(''), 'segments');
  const release = JSON.parse(files[0].pieces.join(''));
  const [{ attributes, labels }] = release.dataset.samples;
  expect(release.dataset.task_type).toBe('multisensor-sequence');
  expect(losses).toMatchObject({ 'signals of the vehicle': 3, 'confidences of predictions': 1 });
  expect(attributes.sensors[0].attributes.frames[1]).toMatchObject({
    pcd: { url: 'data/lidar/1.pcd.bin', type: 'binary-xyzir' },
    ego_pose: { position: { x: 80, y: 0, z: 2 } },
    timestamp: '1700000000500250000',
  });
  expect(labels['ground-truth'].attributes.sensors[0].attributes.frames[2].annotations).toMatchObject([
    {
      dimensions: { x: 0.75, y: 0.5, z: 1.75 },
      rotation: { qw: 0.9659, qz: 0.2588 },
      yaw: expect.closeTo(Math.PI / 6, 3),
      index: 2,
    },
  ]);
  const again = read('in.json', release);
  expect(pixelOf(inputsOf(again)[1], 2, [120, 5, 1])).toEqual(near(pixelOf(inputsOf(reading)[1], 2, [120, 5, 1])));
  const tables = tablesOf(writeFiles(again, 't4'));
  const cuboids = ({ sample_annotation }) =>
    sample_annotation.map(({ translation, size, rotation }) => [translation, size, rotation]).sort();
  expect([unsound(tables), cuboids(tables)]).toEqual([[], cuboids(street())]);
  expect(tables.sample.map(({ timestamp }) => timestamp)).toEqual(street().sample.map(({ timestamp }) => timestamp));
});

test('T4 lists the lines and the point labels that it has no place for', () => {
  expect(fromOsl(toOsl('in.json', LINES), 't4').losses).toMatchObject({ 'polygons, polylines and points in space': 3 });
  expect(fromOsl(toOsl('in.json', pointLabels([1, 2])), 't4').losses).toMatchObject({
    'labels on the points of clouds': 2,
  });
});

test('any scene comes back, however flawed', async () => {
  const junk = fc.constantFrom<unknown>(null, true, 'x', '', -1, 2.5, [], {}, [null], { a: 1 });
  const or = (good) => fc.oneof({ weight: 9, arbitrary: good }, { weight: 1, arbitrary: junk });
  const some = (fields, requiredKeys = []) =>
    fc.record(Object.fromEntries(Object.entries({ ...fields, own: junk }).map(([key, value]) => [key, or(value)])), {
      requiredKeys,
      noNullPrototype: true,
    });
  const list = (item) => fc.array(or(item), { maxLength: 3 });
  const small = fc.integer({ min: 0, max: 3 });
  const xyz = some({ x: small, y: small, z: small }, ['x', 'y', 'z']);
  const rotation = some({ qx: small, qy: small, qz: small, qw: small }, ['qx', 'qy', 'qz', 'qw']);
  const figure = {
    type: fc.constantFrom('cuboid', 'point'),
    points: fc.constantFrom([[1, 1]], [[1, 1, 1]]),
    position: xyz,
    dimensions: xyz,
  };
  const annotation = some(
    { ...figure, id: small, track_id: small, category_id: small, yaw: small, rotation, is_keyframe: fc.boolean() },
    ['id', 'type', 'position', 'dimensions'],
  );
  const links = list(some({ from_id: small, to_id: small }));
  const frame = some({ annotations: list(annotation), point_annotations: fc.array(small, { maxLength: 6 }), links }, [
    'annotations',
  ]);
  const body = fc.oneof(frame, some({ frames: list(frame), links }, ['frames']));
  const url = fc.constantFrom('0.bin', 'a.jpg');
  const file = some({
    pcd: some({ url, type: fc.constant('kitti') }),
    ego_pose: some({ position: xyz, heading: rotation }),
    images: list(some({ url, row: small })),
  });
  const media = fc.oneof(file, some({ frames: list(fc.oneof(file, some({ image: some({ url }) }))) }));
  const sensors = (attributes) =>
    some({ sensors: list(some({ name: fc.constantFrom('a', 'b'), attributes }, ['attributes'])), links }, ['sensors']);
  const label = some({ attributes: fc.oneof(body, sensors(body)) }, ['attributes']);
  const sample = some(
    { attributes: fc.oneof(media, sensors(media)), labels: some({ 'ground-truth': label }, ['ground-truth']) },
    ['labels'],
  );
  await fc.assert(
    fc.property(sample, (one) => {
      const release = { dataset: { task_type: 'pointcloud-cuboid', samples: [one] } };
      expect(back(release, { folder }).json).toEqual(release);
    }),
    { seed: 7, numRuns: Number(process.env.FUZZ_RUNS ?? 200) },
  );
});
