import { fillPolygon, maskArea } from '@touchline/geometry';
import { liveRecords, maskOf, type SampleRecord, strokeOf, Taxonomy } from '@touchline/model';
import { expect, test } from 'vitest';
import { fromOsl, read, toOsl, warnings } from '../../hub/trial.fixture.ts';
import { writeDataset } from '../../registry.ts';
import { oslPiece } from '../write.ts';

const box = [
  [1, 2],
  [3, 4],
];
const sequence = {
  type: 'image_sequence',
  path: 'clip',
  touchline: {
    width: 4,
    height: 3,
    frames: [
      { path: 'a.jpg', time_ms: 0 },
      { path: 'b.jpg', time_ms: 40 },
    ],
  },
};
const categories = { version: 1, categories: [{ id: 0, name: 'ball', color: [1, 2, 3] }], configuration: { own: 1 } };
const file = (objects: object) => ({
  touchline: { objects: categories },
  data: [{ id: 'clip', inputs: [sequence, { type: 'video', path: 'v.mp4' }], touchline: { objects } }],
});
const mask = { frame: 1, position_ms: 40, type: 'mask', size: [3, 4], counts: '336' };
const OBJECTS = {
  version: 1,
  tracks: [
    {
      track_id: 7,
      category_id: 0,
      attributes: { team: 'home' },
      mine: true,
      shapes: [
        { frame: 0, position_ms: 0, type: 'box', points: box, keyframe: false, last: true, note: 'x' },
        { input: 1, position_ms: 900, type: 'point', points: [[1, 1]], attributes: { seen: 1 }, confidence_score: 0.5 },
      ],
    },
    { track_id: 2, category_id: 0, shapes: [mask] },
  ],
  links: [{ from_id: 7, to_id: 2, attributes: { side: 'left' } }],
  frames: [{ frame: 1, position_ms: 40, annotated: true, attributes: { rain: true } }],
  absent_category_ids: [5],
  partial_category_ids: [0],
  later: [],
};

function edited(change: (records: readonly SampleRecord[]) => SampleRecord[]) {
  const { project, samples } = read('a.json', file(OBJECTS));
  const records = change(samples[0]?.records ?? []);
  return JSON.parse(writeDataset({ project, samples: [{ name: 'clip', records }] }, 'osl').join('')).data[0].touchline
    .objects;
}

test('objects, categories and keys of one’s own come back as they came', () => {
  expect(toOsl('a.json', file(OBJECTS))).toMatchObject(file(OBJECTS));
  expect(toOsl('a.json', file(OBJECTS)).data).toEqual(file(OBJECTS).data);
  expect(warnings('a.json', file(OBJECTS))).toEqual([]);
  const spelled = JSON.stringify(file(OBJECTS)).replace('[[1,1]]', '[[1.0,1]]');
  expect(fromOsl(spelled, 'osl').text).toContain('1.0,');
});

test('a project without objects says nothing of them', () => {
  expect(fromOsl({ data: [{ id: 'a', inputs: [] }] }, 'osl').text).not.toContain('touchline');
});

test('ids are written on request, and are read again', () => {
  const { project, samples } = read('a.json', file(OBJECTS));
  const rename = (id: string | undefined) => `own-${id}`;
  const records = (samples[0]?.records ?? []).map((record): SampleRecord => {
    if (record.kind === 'link')
      return { ...record, id: rename(record.id), from: rename(record.from), to: rename(record.to) };
    if (record.kind === 'shape') return { ...record, id: rename(record.id), track: rename(record.track) };
    return record.kind === 'track' ? { ...record, id: rename(record.id) } : record;
  });
  const sample = { name: 'clip', records };
  const again = read('b.json', writeDataset({ project, samples: [sample] }, 'osl', { ids: true }).join('')).samples[0];
  const { ids } = oslPiece(sample, new Taxonomy(project), {});
  for (const kind of ['track', 'shape', 'link'] as const) {
    expect(liveRecords(again?.records ?? [], kind).map(({ id }) => id)).toEqual(ids[`${kind}s`]);
    expect(ids[`${kind}s`]?.[0]).toMatch(/^own-/);
  }
});

test('strokes become one mask, twins get numbers of their own, and a deleted track takes its links', () => {
  const column = (x: number) =>
    fillPolygon(
      [
        [x, 0],
        [x + 1, 0],
        [x + 1, 3],
        [x, 3],
      ],
      { width: 4, height: 3 },
    );
  const objects = edited((records) => {
    const [first, , base] = liveRecords(records, 'shape');
    if (!base || !first) throw new Error('no shapes');
    return [
      ...records.map((record) => (record.id === first.track ? { ...record, deleted: true } : record)),
      { ...base, id: 'paint', order: 90, geometry: strokeOf(column(3)) },
      { ...base, id: 'erase', order: 91, geometry: strokeOf(column(1), true) },
      { kind: 'track', id: 'twin', order: 92, number: 2 },
    ];
  });
  expect(objects.tracks).toEqual([
    { track_id: 2, category_id: 0, shapes: [{ ...mask, counts: '93' }] },
    { track_id: 3 },
  ]);
  expect(objects.links).toBeUndefined();
  const [sample] = read('a.json', file(objects)).samples;
  const painted = maskOf(liveRecords(sample?.records ?? [], 'shape'));
  expect(painted && maskArea(painted)).toBe(3);
});

test('flawed entries are named and kept, and the rest opens', () => {
  const flawed = {
    version: 1,
    tracks: [
      {
        track_id: 1,
        category_id: 9,
        shapes: [
          { frame: 0, position_ms: 0, type: 'box', points: [[1]] },
          { ...mask, counts: '33' },
          mask,
          { input: 0, position_ms: 'soon', type: 'box', points: box },
          7,
        ],
      },
      'track',
    ],
    links: [{ from_id: 1, to_id: 4 }],
  };
  expect(toOsl('a.json', file(flawed)).data).toEqual(file(flawed).data);
  expect(warnings('a.json', file(flawed)).map((line) => line.replace('data[0].touchline.objects.', ''))).toEqual([
    'tracks[0].category_id: track 1 has the category 9, which is not listed; add it',
    'tracks[0].shapes[0].points: [[1]] is not a box; give two corners, each as [x, y]',
    'tracks[0].shapes[1].counts: the mask of track 1 cannot be read: it covers 6 pixels, and a picture of 4 × 3 has 12',
    'tracks[0].shapes[2].position_ms: track 1 already has a shape at this moment; the first is shown',
    'tracks[0].shapes[3].position_ms: "soon" is not a time; use milliseconds, such as 12300',
    'tracks[0].shapes[4]: 7 is not an object',
    'tracks[1]: "track" is not an object',
    'links[0].to_id: 4 is not a track of this sample',
  ]);
});

test('objects of a later version are kept whole', () => {
  const later = file({ ...OBJECTS, version: 3 });
  expect(toOsl('a.json', later).data).toEqual(later.data);
  expect(warnings('a.json', later)).toEqual([expect.stringContaining('use a newer Touchline')]);
});

test('formats for events list objects among their losses', () => {
  expect(fromOsl(file(OBJECTS), 'csv').losses).toMatchObject({
    'objects in the picture': 2,
    'links between objects': 1,
    'categories of objects': 1,
  });
});
