import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { read } from '../hub/trial.fixture.ts';
import { convert, folderWith, idsOf, png, rle } from './objects.fixture.ts';

const categories = [{ id: 1, name: 'ball' }];
const drawn = (input: object, ...tracks: object[][]) => ({
  touchline: { objects: { categories } },
  data: [
    {
      id: 'clip',
      inputs: [input],
      events: [{ head: 'a', label: 'b', position_ms: 0 }],
      touchline: { objects: { tracks: tracks.map((shapes, n) => ({ track_id: n, category_id: 1, shapes })) } },
    },
  ],
});
const box = (position_ms: number, x: number) => ({
  position_ms,
  type: 'box',
  points: [
    [x, 0],
    [x + 1, 1],
  ],
});
const mask = (rows: string) => ({ position_ms: 0, type: 'mask', size: [3, 4], counts: rle(rows) });
const video = { type: 'video', path: 'clip.mp4', fps: 10, touchline: { width: 4, height: 3 } };
const labelOf = (json) => json.dataset.samples[0].labels['ground-truth'].attributes;

test('boxes on a video are written on every frame between their keyframes', () => {
  const project = drawn(video, [box(100, 0), { ...box(300, 2), last: true }]);
  const burst = convert(project, 'burst');
  expect(burst.json.sequences[0]).toMatchObject({
    annotated_image_paths: ['frame000001.jpg', 'frame000002.jpg', 'frame000003.jpg'],
    segmentations: ['1000', '0100', '0010'].map((row) => ({ 0: { rle: rle(`${row} 0000 0000`), is_gt: true } })),
  });
  expect(burst.losses).toMatchObject({
    events: 1,
    'outlines, which become masks': 3,
    'exact frame numbers of videos that could not be opened': 1,
  });
  const { json } = convert(project, 'segments');
  expect(json.dataset).toMatchObject({
    task_type: 'image-vector-sequence',
    task_attributes: { format_version: '0.1', categories },
  });
  expect(
    labelOf(json).frames.map(({ annotations }) =>
      annotations.map(({ points, is_keyframe }) => [points[0][0], is_keyframe]),
    ),
  ).toEqual([[], [[0, true]], [[1, false]], [[2, true]]]);
  expect(read('again.json', json).notes).toEqual([]);
});

test('masks on a still share a bitmap, the later in front, and track 0 gets pixels that are not background', () => {
  const { json, bitmaps, losses } = convert(
    drawn({ type: 'image', path: 'a.jpg' }, [mask('1100 0000 0000')], [mask('0110 0000 0000')]),
    'segments',
  );
  expect(labelOf(json).annotations).toEqual([
    { id: 2, track_id: 0, category_id: 1 },
    { id: 1, track_id: 1, category_id: 1 },
  ]);
  expect(bitmaps.get(labelOf(json).segmentation_bitmap.url)).toEqual(idsOf('2110 0000 0000'));
  expect(losses).toMatchObject({ 'masks’ parts that lie under another mask': 1 });
});

test('BURST and Segments.ai convert into each other', () => {
  const segmentations = [{ 3: { rle: rle('1100 0000 0000') } }, { 3: { rle: rle('0000 0000 0011') } }];
  const names = ['a.jpg', 'b.jpg'];
  const sequence = {
    width: 4,
    height: 3,
    seq_name: 's',
    all_image_paths: names,
    annotated_image_paths: names,
    track_category_ids: { 3: 1 },
    segmentations,
  };
  const there = convert(
    { sequences: [{ ...sequence, dataset: 'D', neg_category_ids: [1] }], categories, split: 'val' },
    'segments',
  );
  expect(there.json.dataset.samples[0].attributes.frames[1].image.url).toBe('val/D/s/b.jpg');
  expect([...there.bitmaps.values()]).toEqual([idsOf('3300 0000 0000'), idsOf('0000 0000 0033')]);
  expect(there.losses).toMatchObject({
    'notes on which categories are labelled': 1,
    'details that only burst files hold': 2,
  });
  const folder = folderWith(Object.fromEntries(Array.from(there.bitmaps, ([path, ids]) => [path, png(ids)])));
  expect(convert(there.json, 'burst', { folder }).json).toMatchObject({ sequences: [sequence], categories });
});

const junk = fc.constantFrom<unknown>(null, true, 'x', '', -1, 2.5, [], {}, [null], { a: 1 });
const or = (good: fc.Arbitrary<unknown>) => fc.oneof({ weight: 9, arbitrary: good }, { weight: 1, arbitrary: junk });
const some = (fields: Record<string, fc.Arbitrary<unknown>>, requiredKeys: string[] = []) =>
  fc.record(Object.fromEntries(Object.entries({ ...fields, own: junk }).map(([key, value]) => [key, or(value)])), {
    requiredKeys,
    noNullPrototype: true,
  });
const list = (item: fc.Arbitrary<unknown>) => fc.array(or(item), { maxLength: 3 });
const small = fc.integer({ min: 0, max: 3 });
const SEEDED = { seed: 6, numRuns: 120 };

test('any BURST file comes back, however flawed', async () => {
  const keys = fc.constantFrom('0', '1', '01', 'a');
  const names = fc.array(fc.constantFrom('a.jpg', 'b.jpg', 'c/d.jpg'), { maxLength: 3 });
  const entry = some({
    rle: fc.constantFrom(rle('1000 0000 0000'), '~'),
    is_gt: fc.boolean(),
    score: small,
    point: fc.constant([1, 1]),
    bbox: fc.constant([0, 0, 1, 1]),
  });
  const sequence = some(
    {
      width: fc.constant(4),
      height: fc.constant(3),
      seq_name: fc.constantFrom('a', 'b'),
      fps: small,
      all_image_paths: names,
      annotated_image_paths: names,
      neg_category_ids: list(small),
      track_category_ids: fc.dictionary(keys, or(small), { noNullPrototype: true }),
      segmentations: list(fc.dictionary(keys, or(entry), { noNullPrototype: true })),
    },
    ['width', 'height', 'annotated_image_paths', 'segmentations'],
  );
  await fc.assert(
    fc.property(
      fc.array(sequence, { maxLength: 2 }),
      fc.constantFrom({}, { split: 'val', categories }),
      (sequences, rest) => {
        expect(convert({ sequences, ...rest }, 'burst').json).toEqual({ sequences, ...rest });
      },
    ),
    SEEDED,
  );
});

test('any Segments.ai release comes back, however flawed', async () => {
  const attributes = some({ make: small });
  const annotation = some(
    {
      id: small,
      track_id: small,
      category_id: small,
      type: fc.constantFrom('bbox', 'point'),
      points: fc.constantFrom(
        [[1, 1]],
        [
          [0, 0],
          [1, 1],
        ],
      ),
      is_keyframe: fc.boolean(),
      attributes,
    },
    ['id'],
  );
  const links = list(some({ from_id: small, to_id: small, attributes }));
  const frame = some(
    {
      annotations: list(annotation),
      segmentation_bitmap: some({ url: fc.constantFrom('here.png', 'gone.png') }),
      image_attributes: attributes,
      timestamp: small,
      links,
    },
    ['annotations'],
  );
  const image = some({ image: some({ url: fc.constant('a.jpg') }) });
  const label = some({ attributes: fc.oneof(frame, some({ frames: list(frame), links }, ['frames'])) }, ['attributes']);
  const sample = some(
    {
      name: fc.constantFrom('a', 'b'),
      metadata: attributes,
      attributes: fc.oneof(image, some({ frames: list(image) })),
      labels: some({ 'ground-truth': label }, ['ground-truth']),
    },
    ['labels'],
  );
  const task_attributes = {
    categories: [{ id: 1, name: 'car', attributes: [{ name: 'make', is_track_level: true }] }],
  };
  const folder = folderWith({ 'here.png': png(idsOf('1100 0020 0000')) });
  await fc.assert(
    fc.property(list(sample), (samples) => {
      const file = { dataset: { task_attributes, samples } };
      expect(convert(file, 'segments', { folder })).toMatchObject({ bitmaps: new Map() });
      expect(convert(file, 'segments', { folder }).json).toEqual(file);
    }),
    SEEDED,
  );
});
