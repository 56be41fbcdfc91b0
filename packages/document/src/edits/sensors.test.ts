import { attributesOf, Categories } from '@touchline/model';
import { expect, test } from 'vitest';
import { TestRoom } from '../room.fixture.ts';
import { setObjectAttribute } from './object-attributes.ts';
import { addToObject } from './sensors.ts';
import { addObject } from './tracks.ts';

const ATTRIBUTES = [
  { name: 'moving', synced_across_sensors: true },
  { name: 'hidden', default_value: 'no' },
  { name: 'make', is_track_level: true, synced_across_sensors: true },
  { name: 'quality', is_track_level: true, default_value: 'good' },
  { name: 'blur', sensors: '2D', default_value: 'none' },
];
const category = new Categories([
  {
    kind: 'category',
    id: 'category:1',
    order: 0,
    number: 1,
    name: 'Car',
    extra: [['attributes', JSON.stringify(ATTRIBUTES)]],
  },
]).get(1);

/** A car in a cloud, and a camera whose frames are 20 ms later. */
function scene() {
  const sensor = (type, late) => ({
    type,
    path: '.',
    touchline: { frames: [0, 100].map((at) => ({ time_ms: at + late })) },
  });
  const room = new TestRoom({
    data: [{ id: 'drive', inputs: [sensor('point_cloud', 0), sensor('image_sequence', 20)] }],
  });
  const { sample } = room.join();
  const [lidar, camera] = sample.table
    .all('input')
    .map(({ id, frames }) => frames.map(({ at }) => ({ input: id, at })));
  const geometry = { type: 'cuboid', center: [0, 0, 0], size: [4, 2, 1], rotation: [1, 0, 0, 0] };
  const track = addObject(sample, { category, frame: lidar[0], geometry });
  return {
    lidar,
    camera,
    box: () =>
      addToObject(sample, {
        track,
        category,
        frame: camera[0],
        geometry: {
          type: 'box',
          points: [
            [0, 0],
            [9, 9],
          ],
        },
      }),
    set: (frame, name, value) =>
      setObjectAttribute(
        sample,
        track,
        frame,
        category.attributes.find((one) => one.name === name),
        JSON.stringify(value),
      ),
    on: (frame) =>
      Object.fromEntries(
        attributesOf(sample.table.objects.on(frame)[0]).map(([name, json]) => [name, JSON.parse(json)]),
      ),
  };
}

test('on a new sensor an object has its synced values, and that sensor’s defaults', () => {
  const { lidar, camera, box, set, on } = scene();
  set(lidar[0], 'moving', 'yes');
  set(lidar[0], 'hidden', 'half');
  box();
  expect(on(lidar[0])).toEqual({ moving: 'yes', hidden: 'half', quality: 'good' });
  expect(on(camera[0])).toEqual({ moving: 'yes', hidden: 'no', quality: 'good', blur: 'none' });
});

test.each([
  ['moving', [undefined, 'x', undefined, 'x']],
  ['hidden', ['no', 'x', 'no', 'no']],
  ['make', ['x', 'x', 'x', 'x']],
  ['quality', ['x', 'x', 'good', 'good']],
])('%s, set on the cloud’s second frame, holds where its definition says', (name, values) => {
  const { lidar, camera, box, set, on } = scene();
  box();
  set(lidar[1], name, 'x');
  expect([...lidar, ...camera].map((frame) => on(frame)[name])).toEqual(values);
});
