import { liveRecords } from '@touchline/model';
import { encode } from 'fast-png';
import { describe, expect, test } from 'vitest';
import { read, toOsl, warnings } from '../hub/trial.fixture.ts';
import { changing, convert, folderWith, idsOf, painting, png, rle, SIZE, shapeOf } from '../objects/objects.fixture.ts';

const box = (x: number) => ({
  type: 'bbox',
  points: [
    [x, 0],
    [x + 1, 2.5],
  ],
});
const CONFIGURATION = {
  format_version: '0.1',
  circle_radius: 5,
  image_attributes: [{ name: 'rain', input_type: 'checkbox' }],
  categories: [
    {
      id: 0,
      name: 'car',
      color: [1, 2, 3],
      own: null,
      attributes: [{ name: 'make', input_type: 'text', is_track_level: true }],
    },
    { id: 3, name: 'road', has_instances: false },
  ],
};
const vector = () => ({
  format_version: 0.1,
  annotations: [
    { id: 2, category_id: 0, ...box(0), attributes: { make: 'x', dirty: true }, own: 1 },
    {
      id: 1,
      track_id: 1,
      category_id: 3,
      type: 'polygon',
      points: [
        [0, 0],
        [4, 0],
        [0, 3],
      ],
      attributes: {},
    },
    {
      id: 3,
      category_id: 3,
      type: 'polyline',
      points: [
        [0, 0],
        [1, 1],
      ],
    },
    { id: 4, category_id: 3, type: 'point', points: [[1, 1]] },
  ],
  links: [
    { from_id: 2, to_id: 1, attributes: { on: true } },
    { from_id: 3, to_id: 4 },
  ],
  image_attributes: { rain: true },
});
const label = (attributes: unknown) => ({ label_status: 'REVIEWED', score: null, attributes });
const image = (name: string) => ({ image: { url: `https://example.org/assets/${name}?sig=1` } });
const sample = (name = 'a.jpg', attributes: object = image('9f.jpg')) => ({
  uuid: 'u',
  name,
  attributes,
  metadata: { site: 1 },
});
const release = (...samples: unknown[]) => ({
  name: 'v1',
  dataset: { name: 'd', task_attributes: CONFIGURATION, samples },
});
const labelled = (body: unknown, ...rest: Parameters<typeof sample>) => ({
  ...sample(...rest),
  labels: { 'ground-truth': label(body) },
});
const objectsOf = (...file: Parameters<typeof toOsl>) => toOsl(...file).data[0].touchline.objects;

test.each(
  Object.entries({
    bare: vector(),
    label: label(vector()),
    sample: { ...sample(), label: label(vector()) },
    samples: [sample(), { ...sample(), label: label(vector()) }],
    release: release(
      labelled(vector()),
      { ...sample(), labels: { 'ground-truth': null } },
      labelled(null, 'c'),
      sample('d'),
    ),
    dataset: { name: 'd', task_type: 'vector', task_attributes: CONFIGURATION },
    configuration: CONFIGURATION,
  }),
)('a %s comes back as it came', (_, file) => {
  expect(read('in.json', file)).toMatchObject({ format: 'segments', notes: [] });
  const { json, losses } = convert(file, 'segments');
  expect([json, losses]).toEqual([file, {}]);
});

test('a vector label is objects on a still, with attributes where their definitions put them', () => {
  const folder = folderWith({ 'images/9f.jpg': png(idsOf('0000 0000 0000')) });
  const [{ id, inputs, metadata, touchline }] = toOsl('in.json', release(labelled(vector())), { folder }).data;
  expect([id, inputs, metadata]).toEqual(['a.jpg', [{ type: 'image', path: 'images/9f.jpg' }], { site: 1 }]);
  expect(touchline.objects.tracks[0]).toMatchObject({ track_id: 2, category_id: 0, attributes: { make: 'x' } });
  expect(touchline.objects.tracks[0].shapes).toMatchObject([{ type: 'box', attributes: { dirty: true } }]);
  expect(touchline.objects.tracks[0].shapes[0].last).toBeUndefined();
  expect(touchline.objects).toMatchObject({
    links: [{ from_id: 2, to_id: 1 }, {}],
    frames: [{ attributes: { rain: true } }],
  });
});

test('numbers in strings and a type in capitals are understood, and the type keeps its spelling', () => {
  const typed = {
    annotations: [
      {
        id: '4',
        category_id: '3',
        type: ' BBox',
        points: [
          ['1.5', 0],
          [2, '3'],
        ],
      },
    ],
  };
  expect(objectsOf('in.json', typed).tracks).toMatchObject([
    {
      track_id: 4,
      category_id: 3,
      shapes: [
        {
          type: 'box',
          points: [
            [1.5, 0],
            [2, 3],
          ],
        },
      ],
    },
  ]);
  expect(convert(typed, 'segments').json.annotations[0].type).toBe(' BBox');
});

test('one label set is opened, and the others are kept', () => {
  const file = release({
    ...sample(),
    labels: {
      model: { ...label({ annotations: [{ id: 9, category_id: 0, ...box(1) }] }), score: 0.4 },
      'ground-truth': label(vector()),
    },
  });
  expect(warnings('in.json', file)).toEqual([expect.stringContaining('--map labelset=model')]);
  const asked = { map: ['labelset=model'], predictions: true };
  expect(objectsOf('in.json', file, asked).tracks).toMatchObject([
    { track_id: 9, shapes: [{ confidence_score: 0.4 }] },
  ]);
  for (const options of [{}, asked]) expect(convert(file, 'segments', options).json).toEqual(file);
  expect(() => read('in.json', file, { map: ['labelset=x'] })).toThrow(
    'has no label set "x"; use "model", "ground-truth"',
  );
});

describe('a vector sequence', () => {
  const car = (id: number, x: number, is_keyframe?: boolean) => ({
    id,
    track_id: 7,
    category_id: 0,
    ...box(x),
    is_keyframe,
    attributes: { make: 'x' },
  });
  const other = { id: 1, track_id: 2, category_id: 3, ...box(3), is_keyframe: true };
  const frames = [[car(2, 0, true), other], [other, car(2, 1, false)], [], [car(1, 2)]];
  const body = {
    format_version: '0.2',
    frames: frames.map((annotations, n) => ({ timestamp: `${1.6e15 + n * 5e5}`, annotations })),
    links: [{ from_id: 7, to_id: 2, attributes: {} }],
  };
  const file = () =>
    JSON.parse(JSON.stringify(release(labelled(body, 's', { frames: frames.map((_, n) => image(`${n}.jpg`)) }))));

  test('keeps its keyframes, its gaps, its ids of each frame and their order', () => {
    expect(
      objectsOf('in.json', file()).tracks[0].shapes.map(({ position_ms, keyframe, last }) => [
        position_ms,
        keyframe,
        last,
      ]),
    ).toEqual([
      [0, undefined, undefined],
      [500, false, true],
      [1500, undefined, undefined],
    ]);
    expect(convert(file(), 'segments').json).toEqual(file());
  });

  test('gets the frames that an edit has it interpolate, and no other change', () => {
    const expected = file();
    expected.dataset.samples[0].labels['ground-truth'].attributes.frames[2].annotations = [car(7, 1.5, false)];
    expect(convert(file(), 'segments', { edit: changing(7, 1, { last: undefined }) }).json).toEqual(expected);
  });
});

describe('a bitmap', () => {
  const IDS = [0, 1, 1, 0, 0, 1, 1, 0, 70_000, 0, 0, 0];
  const body = (...ids: number[]) => ({
    annotations: ids.map((id) => ({ id, category_id: 0 })),
    segmentation_bitmap: { url: 'https://example.org/assets/my%20mask.png' },
  });
  const file = () => release(labelled(body(1, 70_000, 5)));
  const folder = folderWith({ 'masks/my mask.png': png(IDS) });
  const bodyOf = (json) => json.dataset.samples[0].labels['ground-truth'].attributes;
  const grey = Uint8Array.from(idsOf('0110 0110 2000'));
  const packed = Uint8Array.from([0b00010100, 0b00010100, 0b10000000]);
  const colors = (...ids: number[]) => ids.map((id) => [id % 256, id >> 8, 0]);

  test.each([
    ['RGBA', png(IDS), 70_000],
    [
      '16-bit grey',
      encode({ ...SIZE, data: Uint16Array.from(grey, (id) => (id === 2 ? 300 : id)), depth: 16, channels: 1 }),
      300,
    ],
    ['8-bit grey', encode({ ...SIZE, data: grey, channels: 1 }), 2],
    ['2-bit grey', encode({ ...SIZE, data: packed, depth: 2, channels: 1 }), 2],
    ['a palette of ids', encode({ ...SIZE, data: grey, channels: 1, palette: colors(0, 1, 300) }), 300],
    ['a palette for show', encode({ ...SIZE, data: grey, channels: 1, palette: colors(0, 128, 900) }), 2],
  ])('is read from %s', (_, bytes, second) => {
    const { tracks } = objectsOf('in.json', body(1, second), { folder: folderWith({ 'my mask.png': bytes }) });
    expect(tracks.map(({ track_id, shapes }) => [track_id, shapes[0].counts])).toEqual([
      [1, rle('0110 0110 0000')],
      [second, rle('0000 0000 1000')],
    ]);
  });

  test('is found under the name that the SDK saves it by, and is not written again while it is unchanged', () => {
    const saved = folderWith({ 'segments/v1/a_label_ground-truth.png': png(IDS) });
    expect(warnings('in.json', file(), { folder: saved })).toEqual([]);
    const { json, bitmaps } = convert(file(), 'segments', { folder: saved, edit: changing(1, 0, { extra: [] }) });
    expect([json, bitmaps.size]).toEqual([file(), 0]);
  });

  test('is written anew after painting, with every other pixel as it was', () => {
    const { json, bitmaps } = convert(file(), 'segments', { folder, edit: painting(5, '0000 0000 0001') });
    const { url } = bodyOf(json).segmentation_bitmap;
    expect(bitmaps.get(url)).toEqual([...IDS.slice(0, -1), 5]);
    expect(json).toEqual(release(labelled({ ...body(1, 70_000, 5), segmentation_bitmap: { url } })));
  });

  test('keeps pixels that no annotation has', () => {
    const short = release(labelled(body(1)));
    expect(warnings('in.json', short, { folder })).toEqual([expect.stringContaining('pixels with the id 70000')]);
    const { json, bitmaps } = convert(short, 'segments', { folder, edit: painting(1, '1000 0000 0000') });
    expect([bodyOf(json).annotations, ...bitmaps.values()]).toEqual([body(1).annotations, [1, ...IDS.slice(1)]]);
  });

  test('that is missing comes back, and painting never replaces it', () => {
    expect(warnings('in.json', file())).toEqual([
      expect.stringContaining('sample "a.jpg": "my%20mask.png" is not here'),
    ]);
    expect(convert(file(), 'segments')).toEqual({ json: file(), bitmaps: new Map(), losses: {} });
    const edit = (records) => painting(1, '0100 0000 0000', true)(painting(5, '0000 0010 0001')(records));
    const { json, bitmaps, losses } = convert(file(), 'segments', { edit });
    expect([json, [...bitmaps]]).toEqual([file(), [['bitmaps/a.jpg_painted.png', idsOf('0000 0050 0005')]]]);
    expect(Object.keys(losses)).toEqual([expect.stringContaining('bitmaps that are missing')]);
    const found = convert(file(), 'segments', { edit, later: folder });
    expect(found.bitmaps.get(bodyOf(found.json).segmentation_bitmap.url)).toEqual([
      0, 0, 1, 0, 0, 1, 5, 0, 70_000, 0, 0, 5,
    ]);
  });

  test('that is damaged, or of the wrong size, is named and kept', () => {
    const cut = folderWith({ 'my mask.png': png(IDS).slice(0, 50) });
    expect(warnings('in.json', file(), { folder: cut })).toEqual([
      expect.stringContaining('my mask.png cannot be read: it is damaged'),
    ]);
    const small = folderWith({ 'my mask.png': png(IDS), '9f.jpg': png([0, 0], { width: 2, height: 1 }) });
    expect(warnings('in.json', file(), { folder: small })).toEqual([
      expect.stringContaining('is 4 × 3, and the picture 2 × 1'),
    ]);
    for (const one of [cut, small]) expect(convert(file(), 'segments', { folder: one }).json).toEqual(file());
  });

  test('of a sequence is written only for the frame that changed', () => {
    const frames = [1, 2].map((id) => ({
      annotations: [{ id, track_id: 4, category_id: 0 }],
      segmentation_bitmap: { url: `${id}.png` },
    }));
    const both = folderWith({ '1.png': png(idsOf('1000 0000 0000')), '2.png': png(idsOf('0200 0000 0000')) });
    expect(shapeOf(read('in.json', { frames }, { folder: both }).samples[0].records, 4, 1).geometry).toMatchObject({
      rle: rle('0100 0000 0000'),
    });
    const { json, bitmaps } = convert({ frames }, 'segments', { folder: both, edit: painting(4, '0000 1000 0000') });
    expect([json.frames[0].annotations, json.frames[1], ...bitmaps.values()]).toEqual([
      frames[0].annotations,
      frames[1],
      idsOf('1000 1000 0000'),
    ]);
  });
});

test('flaws are named by sample, frame and track, and go out as they came', () => {
  const annotations = [
    { id: 1, category_id: 8, ...box(0) },
    'stray',
    { id: 1, category_id: 0, type: 'bbox', points: [[0, 0]] },
    { category_id: 0, type: 'circle', points: [[1, 1]] },
  ];
  const file = release(
    labelled({ frames: [{ annotations }], links: [{ from_id: 1, to_id: 40 }] }, 's', { frames: [{}] }),
    7,
  );
  expect(convert(file, 'segments').json).toEqual(file);
  expect(warnings('in.json', file).map((line) => line.replace(/^.*?: /, ''))).toEqual([
    'sample "s": an image has no URL; put it beside this file, or relink it',
    'sample "s", frame 0: "stray" is not an object',
    'sample "s", frame 0, track 1: the category 8 is not in the configuration; add it there',
    'sample "s", frame 0, track 1: stands twice in one frame; this one is shown as track 2',
    'sample "s", frame 0, track 1: [[0,0]] is not a box; give two corners, each as [x, y]',
    'sample "s", frame 0, track without an id: is missing or is not a whole number',
    'sample "s", frame 0, track without an id: "circle" is not a type; use bbox, polygon, polyline, point',
    'sample "s", link: 40 is not the id of an object in this label',
    '7 is not an object',
  ]);
  expect(liveRecords(read('in.json', file).samples[0].records, 'track')).toHaveLength(3);
});

test.each([
  [label({ annotations: [{ start: 0, end: 4, category_id: 1 }] }), 'a Segments.ai text task (text)'],
  [{ ...label({ annotations: [] }), label_type: 'text-named-entities' }, 'text task (text-named-entities)'],
  [{ release_type: 'JSON', attributes: { url: 'x' } }, 'download the file at attributes.url'],
])('what is not about images or clouds is refused by name: %#', (file, message) => {
  expect(() => read('in.json', file)).toThrow(message);
});
