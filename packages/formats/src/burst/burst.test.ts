import { liveRecords } from '@touchline/model';
import { describe, expect, test } from 'vitest';
import { read, throughOsl, toOsl, warnings } from '../hub/trial.fixture.ts';
import { changing, convert, folderWith, painting, png, rle } from '../objects/objects.fixture.ts';

const [LEFT, RIGHT] = [rle('1100 1100 0000'), rle('0000 0001 0001')];
const file = () => ({
  sequences: [
    {
      width: 4,
      height: 3,
      id: 8,
      seq_name: 'yard',
      dataset: 'Home',
      fps: 25,
      own: { kept: true },
      all_image_paths: ['f0.jpg', 'f1.jpg', 'f2.jpg', 'f3.jpg'],
      annotated_image_paths: ['f0.jpg', 'f2.jpg', 'f3.jpg'],
      neg_category_ids: [9, 4],
      not_exhaustive_category_ids: [2],
      track_category_ids: { 0: 2, 5: 4, 6: 4 },
      segmentations: [
        { 0: { rle: LEFT, is_gt: true, score: 1, bbox: [0, 0, 2, 2], point: [0, 0] }, 5: { rle: RIGHT } },
        { 0: { rle: LEFT, is_gt: false, score: 0.25, note: 'x' } },
        {},
      ],
    },
    {
      width: 4,
      height: 3,
      seq_name: 'yard',
      dataset: 'Away',
      annotated_image_paths: [] as string[],
      track_category_ids: {},
    },
  ],
  categories: [
    { id: 2, name: 'dog', synset: 'dog.n.01', def: 'barks', synonyms: ['hound'] },
    { id: 4, name: 'cat' },
  ],
  split: 'val',
});

test('a sequence is a sample of frames, with tracks, predictions and what is known to be absent', () => {
  const { data, touchline } = toOsl('b.json', file());
  expect(data.map(({ id }) => id)).toEqual(['yard', 'Away/yard']);
  expect(data[0].inputs[0]).toMatchObject({
    type: 'image_sequence',
    path: 'val/Home/yard',
    touchline: { width: 4, height: 3 },
  });
  expect(data[0].touchline.objects).toMatchObject({
    tracks: [
      {
        track_id: 0,
        category_id: 2,
        shapes: [
          { frame: 0, counts: LEFT },
          { frame: 2, position_ms: 80, confidence_score: 0.25 },
        ],
      },
      { track_id: 5 },
      { track_id: 6 },
    ],
    frames: [0, 2, 3].map((frame) => ({ frame, annotated: true })),
    absent_category_ids: [9, 4],
    partial_category_ids: [2],
  });
  expect(touchline.objects.categories).toEqual(file().categories);
  expect(warnings('b.json', file())).toEqual([]);
});

test('it comes back with the same values, and nothing is lost', () => {
  expect(convert(file(), 'burst')).toMatchObject({ losses: {} });
  expect(convert(file(), 'burst').json).toEqual(file());
  expect(throughOsl('burst', 'b.json', JSON.stringify(file()).replace('"score":1', '"score":1.0')).text).toContain(
    '"score":1.0',
  );
});

describe('after an edit, only what was edited differs', () => {
  test('a first frame’s box follows the mask, and its point stays on it', () => {
    const expected = file();
    const edit = (records) => painting(0, '1000 1000 0000', true)(painting(0, '0000 0000 0110')(records));
    Object.assign(expected.sequences[0].segmentations[0][0], {
      rle: rle('0100 0100 0110'),
      bbox: [1, 0, 2, 3],
      point: [2, 2],
    });
    expect(convert(file(), 'burst', { edit }).json).toEqual(expected);
  });

  test('a confirmed prediction is ground truth', () => {
    const expected = file();
    Object.assign(expected.sequences[0].segmentations[1][0], { is_gt: true, score: 1 });
    expect(convert(file(), 'burst', { edit: changing(0, 1, { confidence: undefined }) }).json).toEqual(expected);
  });

  test('a mask that is erased altogether is gone', () => {
    const expected = file();
    delete expected.sequences[0].segmentations[0][5];
    expect(convert(file(), 'burst', { edit: painting(5, '1111 1111 1111', true) }).json).toEqual(expected);
  });

  test('a box becomes a mask on the annotated frames that it passes, and annotates no other', () => {
    const geometry = {
      type: 'box',
      points: [
        [0, 0],
        [1, 1],
      ],
    } as const;
    const { json, losses } = convert(file(), 'burst', { edit: changing(5, 0, { geometry }) });
    expect(json.sequences[0].annotated_image_paths).toEqual(['f0.jpg', 'f2.jpg', 'f3.jpg']);
    expect(json.sequences[0].segmentations.map((frame) => frame[5].rle)).toEqual(Array(3).fill(rle('1000 0000 0000')));
    expect(losses).toEqual({ 'outlines, which become masks': 3 });
  });
});

test('a first frame may give a box or a point alone', () => {
  const cues = file();
  cues.sequences[0].segmentations = [{ 0: { bbox: [1, 0, 2, 2] }, 5: { point: [3, 1] } }, {}, {}];
  expect(toOsl('b.json', cues).data[0].touchline.objects.tracks[0].shapes).toMatchObject([
    {
      type: 'box',
      points: [
        [1, 0],
        [3, 2],
      ],
      last: true,
    },
  ]);
  expect(convert(cues, 'burst').json).toEqual(cues);
  const edit = changing(5, 0, { geometry: { type: 'point', points: [[2.2, 1]] } });
  expect(convert(cues, 'burst', { edit }).json.sequences[0].segmentations[0][5]).toEqual({ point: [2, 1] });
});

test('a file without split and categories is a model’s', () => {
  const { all_image_paths: _, ...sequence } = file().sequences[0];
  const output = {
    sequences: [{ ...sequence, segmentations: [{ 0: { rle: LEFT, score: 0.5 }, 5: { rle: RIGHT } }, {}, {}] }],
  };
  const { predictions, samples } = read('p.json', output);
  expect([predictions, liveRecords(samples[0].records, 'shape').map(({ confidence }) => confidence)]).toEqual([
    true,
    [0.5, 1],
  ]);
  expect(convert(output, 'burst').json).toEqual(output);
});

test('a list of categories starts a project', () => {
  expect(convert(file().categories, 'burst').json).toEqual({ sequences: [], categories: file().categories });
});

test('flaws are named by sequence, frame and track, and go out as they came', () => {
  const flawed = file();
  Object.assign(flawed.sequences[0], {
    annotated_image_paths: ['f2.jpg', 'f0.jpg', 'gone.jpg', 'f3.jpg'],
    neg_category_ids: [9, '9'],
    track_category_ids: { 0: 77, ball: 2, 5: 'cat' },
    segmentations: [{ 0: { rle: '3~' }, 5: { rle: '33' }, ball: { rle: LEFT }, 8: null }, null, { 0: { rle: 7 } }],
  });
  expect(convert(flawed, 'burst').json).toEqual(flawed);
  const folder = folderWith({ 'frames/val/Home/yard/f0.jpg': png([0, 0], { width: 2, height: 1 }) });
  expect(
    warnings('b.json', flawed, { folder }).map((line) => line.replace(/^sequences\[0\]\.(.*?): sequence "yard"/, '$1')),
  ).toEqual([
    'annotated_image_paths: "gone.jpg" is listed twice, or is not in all_image_paths; it is shown last',
    'all_image_paths: "f1.jpg" and 3 other images are not in frames/val/Home/yard; put them there, or name their folder with --media',
    'width: its masks are 4 × 3, and its images 2 × 1',
    'track_category_ids: track 0 has the category 77, which is not in "categories"; add it there',
    'track_category_ids: track 5 has "cat" for a category; give it a category’s id',
    'track_category_ids: the track id "ball" is not a whole number; it is shown as 9',
    'track_category_ids: track 8 has no category; give it a category’s id',
    'segmentations: has 3 entries for 4 annotated images; give one for each',
    'segmentations[0]["0"].rle, frame "f2.jpg", track 0: the mask cannot be read: character 2 cannot be part of one',
    'segmentations[0]["5"].rle, frame "f2.jpg", track 5: the mask cannot be read: it covers 6 pixels, and a picture of 4 × 3 has 12',
    'segmentations[0]["8"], frame "f2.jpg", track 8: null is not an object with "rle"',
    'segmentations[1], frame "f0.jpg": null is not an object of masks by track id',
    'segmentations[2]["0"].rle, frame "gone.jpg", track 0: 7 is not text in double quotes',
  ]);
});

test('a file without a list of sequences is refused', () => {
  expect(() => read('b.json', { sequences: {} })).toThrow('b.json: sequences: is missing or is not a list');
});
