import { addEvent, addObject, type Editor, moveObjects, paint, remove, setExtra, update } from '@touchline/document';
import { EXPORT_NAMES } from '@touchline/formats';
import { ScoreQuery, strokeOf } from '@touchline/model';
import { describe, expect, test } from 'vitest';
import { maskIn } from '../../../formats/src/objects/objects.fixture.ts';
import { multiSensor } from '../../../formats/src/segments/scenes.fixture.ts';
import { streetFiles } from '../../../formats/src/t4/t4.fixture.ts';
import { exportProject } from '../export.ts';
import { scoreProject } from '../score.ts';
import { TestProject } from './project.fixture.ts';

const event = (label: string, position_ms: number, more = {}) => ({ head: 'action', label, position_ms, ...more });
const box = (x: number) =>
  ({
    type: 'box',
    points: [
      [x, 0],
      [x + 2, 2],
    ],
  }) as const;
const LABELS = {
  action: { type: 'single_label', labels: ['Goal', 'Foul', 'Corner'] },
  mood: { type: 'multi_label', labels: ['calm', 'tense'] },
};
const MATCH = {
  id: 'final: day 1',
  inputs: [{ type: 'video', path: 'videos/final.mp4' }],
  labels: { mood: { labels: ['calm'] } },
  events: [
    event('Goal', 1000.5, { shirt: '7', own: true, spot: [1, 2], note: '' }),
    event('Foul', 9000, { end_ms: 9500 }),
    event('Foul', 9000, { end_ms: 9500 }),
    event('Goal', 20_000, { confidence_score: 0.5 }),
  ],
  captions: [{ lang: 'en', text: '12' }],
  dense_captions: [
    { position_ms: 500, lang: 'en', text: 'Kick-off ', speaker: 'A' },
    { start_ms: 900, end_ms: 1900, lang: 'en', text: 'A goal', confidence_score: 0.4 },
  ],
  answers: [{ question: 'Who won?', answers: ['Otters'] }],
};
const frames = Array.from({ length: 9 }, (_, n) => ({ path: `${n}.jpg`, time_ms: n * 40 }));
const YARD = {
  id: 'yard',
  inputs: [{ type: 'image_sequence', path: 'yard', touchline: { width: 4, height: 3, frames } }],
};
const CATEGORIES = { objects: { version: 1, categories: [{ id: 1, name: 'dog' }] } };
const frame = (n: number) => ({ input: '0', at: n * 40 });

/** Each makes a project, and gives the id of a sample with a change that a colleague then makes to it. */
const PROJECTS: Record<string, (cup: TestProject) => Promise<[string, (editor: Editor) => void]>> = {
  async 'one match'(cup) {
    await cup.add('cup.json', { labels: LABELS, data: [MATCH] });
    await cup.edit(MATCH.id, (editor) => addEvent(editor, { label: '@mood:tense', time: { input: '0', at: 30_000 } }));
    return [
      MATCH.id,
      (editor) => {
        const tagged = editor.table.all('event').at(-1);
        editor.apply('Change', [update(tagged, { time: { at: 31_000 } }), setExtra(tagged, 'shirt', '"9"')]);
        editor.apply('Delete', [remove(editor.table.all('event')[1])]);
        editor.setText(editor.table.all('question')[0].id, 'Who lost?');
      },
    ];
  },
  async 'several matches'(cup) {
    const second = { ...MATCH, id: 'second', inputs: [{ path: 'games/b/2_720p.mkv' }] };
    await cup.add('cup.json', { labels: LABELS, data: [MATCH, second, { id: 'empty', inputs: [{ path: 'e.mp4' }] }] });
    return [
      'second',
      (editor) => editor.apply('Relabel', [update(editor.table.all('event')[0], { label: '@action:Corner' })]),
    ];
  },
  async commentary(cup) {
    await cup.add('1_asr.json', { segments: { 0: [0, 2, 'Kick-off'], 1: [2, 4, 'A goal'] } });
    const [{ id }] = (await cup.exported()).data;
    return [id, (editor) => addEvent(editor, { label: '@action:Goal', time: { at: 3000 } })];
  },
  async 'drawn objects'(cup) {
    await cup.add('cup.json', { touchline: CATEGORIES, data: [YARD] });
    let [moving, painted] = ['', ''];
    await cup.edit('yard', (editor) => {
      const category = { number: 1, attributes: [] };
      moving = addObject(editor, { category, frame: frame(1), geometry: box(0) });
      moveObjects(editor, frame(5), [[moving, box(2)]]);
      painted = addObject(editor, { category, frame: frame(0), geometry: strokeOf(maskIn('0000 0000 1000')) });
      paint(editor, frame(0), new Map([[painted, strokeOf(maskIn('0000 0000 0100'))]]));
    });
    return [
      'yard',
      (editor) => {
        moveObjects(editor, frame(5), [[moving, box(1)]]);
        paint(editor, frame(0), new Map([[painted, strokeOf(maskIn('0000 0000 0010'))]]));
      },
    ];
  },
  async 'imported masks'(cup) {
    const [one, other] = ['1100 0000 0000', '0000 0110 0000'].map((rows) => ({
      1: { rle: strokeOf(maskIn(rows)).rle },
    }));
    const paths = { all_image_paths: ['0.jpg', '1.jpg', '2.jpg'], annotated_image_paths: ['1.jpg', '2.jpg'] };
    const yard = {
      seq_name: 'yard',
      width: 4,
      height: 3,
      ...paths,
      track_category_ids: { 1: 1 },
      segmentations: [one, other],
    };
    await cup.add('masks.json', { sequences: [yard], categories: CATEGORIES.objects.categories });
    return ['yard', (editor) => editor.apply('Delete', [remove(editor.table.all('shape')[0])])];
  },
  async 'a T4 scene'(cup) {
    for (const [path, bytes] of Object.entries(streetFiles())) cup.put(`street/${path}`, bytes);
    await cup.add('street');
    return ['street', (editor) => editor.apply('Delete', [remove(editor.table.all('track')[0])])];
  },
  async 'a Segments.ai scene'(cup) {
    await cup.add('scene.json', multiSensor());
    const [{ id }] = (await cup.exported()).data;
    return [id, (editor) => editor.apply('Delete', [remove(editor.table.all('track')[0])])];
  },
};

describe.each(Object.entries(PROJECTS))('a project of %s', (_, make) => {
  test.each(EXPORT_NAMES)('is not changed by its own export as %s, nor after edits and a rename', async (format) => {
    const cup = await TestProject.open();
    const [sample, change] = await make(cup);
    const file = await cup.download(format);
    const expectNoChange = async (when: string): Promise<void> => {
      const { id, difference } = await cup.send(file);
      expect(difference, when).toEqual({ project: [], total: 0, samples: [] });
      expect(id, when).toBeUndefined();
    };
    await expectNoChange('at once');
    await cup.edit(sample, change);
    await expectNoChange('after edits');
    await cup.rename(sample, 'renamed');
    await expectNoChange('after a rename');
    const saved = await cup.add(`elsewhere/${file.name}`, new Uint8Array(await file.arrayBuffer()));
    expect(saved.difference).toEqual({ project: [], total: 0, samples: [] });
  });
});

test.each(EXPORT_NAMES)('a project without samples is not changed by its own export as %s', async (format) => {
  const cup = await TestProject.open();
  await cup.add('cup.json', { labels: { mood: LABELS.mood }, data: [] });
  expect((await cup.send(await cup.download(format))).difference).toEqual({ project: [], total: 0, samples: [] });
});

test('a download that names no sample finds its own, although every event has been moved since', async () => {
  const cup = await TestProject.open();
  await cup.add('cup.json', { labels: LABELS, data: [{ id: 'one', events: [event('Goal', 1000)] }, { id: 'two' }] });
  const file = await cup.download('sportscode');
  await cup.edit('one', (editor) =>
    editor.apply('Move', [update(editor.table.all('event')[0], { time: { at: 60_000 } })]),
  );
  expect(await cup.send(file)).toMatchObject({
    id: undefined,
    targets: [{ from: 'cup', sample: 'one', by: 'content' }],
  });
});

test('what was added to an export comes in, and nothing else', async () => {
  const cup = await TestProject.open();
  await cup.add('cup.json', { labels: LABELS, data: [MATCH] });
  const rows = (await (await cup.download('csv')).text()).trimEnd().split(/\r?\n/);
  const goal = rows.find((row) => row.includes('1000.5')) ?? '';
  const grown = [...rows, goal, goal.replace('1000.5', '4000').replace('Goal', 'Save')].join('\n');
  expect(await cup.send(new File([grown], 'cup.csv'))).toMatchObject({ samples: 0, annotations: 2 });
  expect((await cup.exported()).labels).toMatchObject({ action: { labels: ['Goal', 'Foul', 'Corner', 'Save'] } });
});

describe('predictions that equal true events', () => {
  const truth = { labels: LABELS, data: [{ id: 'one', events: [event('Goal', 1000), event('Foul', 9000)] }] };
  const perfect = {
    data: [{ id: 'one', events: truth.data[0].events.map((one) => ({ ...one, confidence_score: 0.9 })) }],
  };

  test.each([
    ['after', truth, perfect],
    ['before', { ...perfect, labels: LABELS }, truth],
  ])('stand beside them when they come %s, once', async (_, first, second) => {
    const cup = await TestProject.open();
    await cup.add('first.json', first);
    expect((await cup.add('second.json', second)).annotations).toBe(2);
    for (const file of [truth, perfect]) expect((await cup.add('again.json', file)).annotations).toBe(0);
    const score = await scoreProject(cup.store, await cup.row(), ScoreQuery.parse({ metric: 'tight' }));
    expect([score.misses, score.false_alarms]).toEqual([0, 0]);
    expect(score.average_map).toBeCloseTo(2 / 3);
  });
});

test.each(['drawn objects', 'imported masks'])(
  'a Segments.ai export of %s changes nothing without its bitmaps, and says that they are missing',
  async (name) => {
    const cup = await TestProject.open();
    const [sample, change] = await PROJECTS[name](cup);
    const { files } = await exportProject(cup.store, (await cup.row()).id, { to: 'segments' });
    expect(files.some(({ path }) => path.endsWith('.png'))).toBe(true);
    const labels = files.filter(({ path }) => path.endsWith('.json'));
    expect(labels.length).toBeGreaterThan(0);
    for (const edit of [() => {}, change]) {
      await cup.edit(sample, edit);
      for (const { path, pieces } of labels) {
        const { difference, warnings } = await cup.send(new File(pieces, path));
        expect(difference).toEqual({ project: [], total: 0, samples: [] });
        if (path === labels[0].path) expect(JSON.stringify(warnings)).toContain('.png');
      }
    }
  },
);

describe.each([
  ['box', box(0)],
  ['mask', { type: 'mask', size: [3, 4], counts: strokeOf(maskIn('1100 0000 0000')).rle }],
])('predictions that equal a true %s', (_, figure) => {
  const file = (more: object) => {
    const shapes = [0, 80].map((position_ms) => ({ position_ms, ...figure, ...more }));
    const objects = { version: 1, tracks: [{ track_id: 1, category_id: 1, shapes }] };
    return { touchline: CATEGORIES, data: [{ ...YARD, touchline: { objects } }] };
  };
  const [truth, perfect] = [file({}), file({ confidence_score: 0.9 })];

  test.each([
    ['after', [truth, perfect]],
    ['before', [perfect, truth]],
    ['after, into a sample that was empty', [{ touchline: CATEGORIES, data: [YARD] }, truth, perfect]],
    ['before, into a sample that was empty', [{ touchline: CATEGORIES, data: [YARD] }, perfect, truth]],
  ])('stand beside it when they come %s, once', async (_, files) => {
    const cup = await TestProject.open();
    for (const [n, one] of files.entries()) await cup.add(`${n}.json`, one);
    for (const one of [truth, perfect]) expect((await cup.add('again.json', one)).annotations).toBe(0);
    const { tracks } = (await cup.exported()).data[0].touchline.objects;
    const scores = tracks.map(({ shapes }) => shapes.map(({ confidence_score }) => confidence_score ?? 'true').join());
    expect(scores.sort()).toEqual(['0.9,0.9', 'true,true']);
  });
});

test.each(['Goal', 'Foul'])(
  'an import says that the prediction %s is not stored where a person has classified',
  async (label) => {
    const cup = await TestProject.open();
    await cup.add('truth.json', { labels: LABELS, data: [{ id: 'one', labels: { action: { label: 'Goal' } } }] });
    const model = { data: [{ id: 'one', labels: { action: { label, confidence_score: 0.9 } } }] };
    const { annotations, notes } = await cup.add('model.json', model);
    expect(annotations).toBe(0);
    expect(notes).toMatchObject([{ message: expect.stringContaining('prediction is not stored') }]);
  },
);
