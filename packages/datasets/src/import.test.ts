import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { confirmPredictions, removeAnnotations, update } from '@touchline/document';
import { writeDataset } from '@touchline/formats';
import { DEFAULT_LIMITS, mainAddress, RECORD_SCHEMAS } from '@touchline/model';
import { findProject, findSample, pageSamples, Store } from '@touchline/store';
import * as fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { compactDocument, openDocument } from './documents.ts';
import { editStored } from './edit-stored.ts';
import { exportProject } from './export.ts';
import { importFile } from './import.ts';
import { undoImport } from './join/undo.ts';
import { locate, readLocated } from './read-file.ts';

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

async function read(name: string, content: unknown, options = {}) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), typeof content === 'string' ? content : JSON.stringify(content));
  return readLocated(await locate(join(folder, name)), options);
}
const add = async (name: string, content: unknown, options = {}) =>
  importFile(store, 'p', await read(name, content, options), OPERATOR);
const exportText = async (project: string, options = {}) =>
  (await exportProject(store, project, { to: 'osl', ...options })).files[0].pieces.join('');
const exported = async (options = {}) => JSON.parse(await exportText((await findProject(store.db, 'p')).id, options));

describe('convert equals import, opening as Yjs documents, and export', () => {
  let count = 0;
  async function expectSame(content: unknown) {
    const reading = await read('in.json', content);
    // The guard would refuse any later edit to a record that does not fit its schema.
    for (const record of [...reading.project, ...reading.samples.flatMap(({ records }) => records)])
      RECORD_SCHEMAS[record.kind].parse(record);
    const converted = writeDataset(reading, 'osl').join('');
    const { project } = await importFile(store, `p${count++}`, reading, OPERATOR);
    expect(await exportText(project.id)).toBe(converted);
    for (const { id } of await pageSamples(store.db, project.id, {}, { offset: 0, limit: 100 }))
      await openDocument(store, mainAddress(project, id));
    expect(await store.db.selectFrom('samples').select('id').where('seed', 'is not', null).execute()).toEqual([]);
    expect(await exportText(project.id)).toBe(converted);
    return converted;
  }

  test('for the file with every save-time rule', async () => {
    await expectSame(readFileSync(new URL('../../formats/src/osl/fixtures/save-rules.json', import.meta.url), 'utf8'));
  });

  test('for random files, flawed anywhere; and saving twice changes nothing', async () => {
    const name = fc.constantFrom('a', 'b', '1', '__proto__', 'constructor', 'é/:%~2', '\ud800', '', ' a ', '\0');
    const junk = fc.oneof(name, fc.jsonValue({ maxDepth: 1 }));
    const or = (good) => fc.oneof({ weight: 6, arbitrary: good }, { weight: 1, arbitrary: junk });
    const list = (item) => or(fc.array(item, { maxLength: 3 }));
    const object = (fields) =>
      or(
        fc
          .tuple(fc.record(fields, { requiredKeys: [] }), fc.dictionary(name, junk, { maxKeys: 1 }))
          .map(([known, unknown]) => ({ ...unknown, ...known })),
      );
    const ms = or(fc.oneof(fc.integer({ min: -5, max: 5 }), fc.constantFrom('3', 2.5)));
    const utc = or(fc.constantFrom('2026-05-19T18:00:00Z', '2026-05-19 18:00:01.000250'));
    const [text, score] = [or(name), or(fc.constant(0.5))];
    const timed = { position_ms: ms, end_ms: or(fc.nat(5)), timestamp_utc: utc, confidence_score: score };
    const sample = object({
      id: text,
      inputs: list(object({ type: text, path: text, fps: ms, start_ms: ms, UTC_time_start: utc })),
      labels: or(
        fc.dictionary(name, object({ label: text, labels: list(text), confidence_score: score }), { maxKeys: 2 }),
      ),
      events: list(object({ head: text, label: text, ...timed })),
      captions: list(object({ lang: text, text, variant: text })),
      dense_captions: list(object({ start_ms: ms, text, ...timed })),
      answers: list(
        object({ question: text, answers: list(fc.oneof(text, object({ text, confidence_score: score }))) }),
      ),
      streaming_vqa: list(object({ id: text, question: text, options: list(object({ id: text, text })), ...timed })),
      metadata: junk,
    });
    const labels = or(
      fc.dictionary(name, object({ type: or(fc.constant('multi_label')), labels: list(text) }), { maxKeys: 3 }),
    );
    await fc.assert(
      fc.asyncProperty(fc.record({ labels, data: fc.array(sample, { minLength: 1, maxLength: 3 }) }), async (file) => {
        const once = await expectSame(file);
        expect(JSON.parse(writeDataset(await read('again.json', once), 'osl').join(''))).toEqual(JSON.parse(once));
      }),
      { seed: 20_261_221, numRuns: 150 },
    );
  });
});

const event = (label: string, position_ms: number, more = {}) => ({ head: 'action', label, position_ms, ...more });
const TRUTH = {
  labels: { action: { type: 'single_label', labels: ['pass', 'shot'] } },
  data: [
    {
      id: 'one',
      inputs: [{ path: 'clips/1.mp4' }],
      labels: { action: { label: 'pass' } },
      events: [event('pass', 10)],
    },
    { id: 'two', inputs: [{ path: 'clips/2.mp4' }, { path: 'https://media.example/2.m3u8' }] },
  ],
};

test('paths are relative to the written file, or else to the imported one; URLs stay', async () => {
  await add('in/truth.json', TRUTH);
  const paths = async (options) => (await exported(options)).data[1].inputs.map(({ path }) => path);
  const real = (await findProject(store.db, 'p')).folder;
  expect(await paths({})).toEqual(['clips/2.mp4', 'https://media.example/2.m3u8']);
  expect(await paths({ folder: join(real, '../out/deep') })).toEqual([
    '../../in/clips/2.mp4',
    'https://media.example/2.m3u8',
  ]);
});

test('an uploaded file’s path leads to the uploads', async () => {
  const { project } = await add('in/truth.json', TRUTH);
  await read(`data/uploads/${project.id}/clips/2.mp4`, 'a video');
  const { data } = await exported({ folder: store.folder });
  expect(data[1].inputs[0].path).toBe(`uploads/${project.id}/clips/2.mp4`);
  expect(data[0].inputs[0].path).toMatch(/\/in\/clips\/1\.mp4$/);
});

describe('importing into a project', () => {
  const PREDICTIONS = {
    metadata: { type: 'predictions' },
    data: [
      {
        id: 'one',
        labels: { action: { label: 'shot', confidence: 0.6 } },
        events: [event('shot', 20, { confidence: 0.7 }), event('shot', 30, { confidence: 0.1 })],
      },
      { id: 'other name', inputs: [{ path: 'clips/2.mp4' }], labels: { action: { label: 'shot', confidence: 0.9 } } },
    ],
  };

  test('predictions join by id, else by path, and never replace a person’s label', async () => {
    await add('truth.json', TRUTH);
    const { notes } = await add('model.json', PREDICTIONS);
    const { data } = await exported();
    expect(data.map(({ labels }) => labels.action)).toEqual([
      { label: 'pass' },
      { label: 'shot', confidence_score: 0.9 },
    ]);
    expect(data[0].events).toEqual([
      event('pass', 10),
      event('shot', 20, { confidence_score: 0.7 }),
      event('shot', 30, { confidence_score: 0.1 }),
    ]);
    const message = '"one" keeps the label that it has under "action", so the prediction is not stored';
    expect(notes).toEqual([{ place: 'data[0]', message }]);
  });

  test('twice adds nothing twice, even after predictions were confirmed or rejected', async () => {
    const { project } = await add('truth.json', TRUTH);
    await add('model.json', PREDICTIONS);
    const address = mainAddress(project, (await findSample(store.db, project.id, 'one')).id);
    await store.write((db) =>
      editStored(db, address, OPERATOR, (editor) => {
        const [, good, bad] = editor.table.all('event');
        confirmPredictions(editor, [good.id]);
        removeAnnotations(editor, [bad.id]);
      }),
    );
    await compactDocument(store, address);
    const before = await exported();
    expect(before.data[0].events).toEqual([event('pass', 10), event('shot', 20)]);
    for (const file of [PREDICTIONS, TRUTH])
      expect(await add('again.json', file)).toMatchObject({ samples: 0, annotations: 0 });
    expect(await exported()).toEqual(before);
  });

  test('a file that has grown adds what is new, and not what people have since changed or renamed', async () => {
    const { project } = await add('truth.json', TRUTH);
    const one = mainAddress(project, (await findSample(store.db, project.id, 'one')).id);
    await store.write(async (db) => {
      await editStored(db, one, OPERATOR, (editor) => {
        const { table } = editor;
        editor.apply('Edit', [
          update(table.all('event')[0], { time: { at: 50 } }),
          update(table.all('marking')[0], { label: '@action:shot', deleted: true }),
        ]);
      });
      await editStored(db, mainAddress(project), OPERATOR, (editor) => {
        editor.apply('Rename', [
          update(editor.table.get('@action:pass'), { name: 'cross' }),
          update(editor.table.get('@action'), { name: 'play' }),
        ]);
      });
    });
    const grown = structuredClone(TRUTH);
    grown.data[0].events.push(event('pass', 70));
    await add('truth.json', grown);
    const { labels, data } = await exported();
    expect(labels).toEqual({ play: { type: 'single_label', labels: ['cross', 'shot'] } });
    expect([data[0].labels, data[0].events]).toEqual([
      undefined,
      [50, 70].map((at) => event('cross', at, { head: 'play' })),
    ]);
  });

  test('a second file adds its labels and samples, and ids made up from positions are not matched', async () => {
    await add('a.json', { labels: TRUTH.labels, data: [{ inputs: [{ path: '1.mp4' }] }] });
    await read('more/1.mp4', 'another video of the same name');
    await add('more/b.json', {
      labels: { action: { type: 'single_label', labels: ['goal'] } },
      data: [{ inputs: [{ path: '1.mp4' }], events: [event('goal', 1)] }],
    });
    const { labels, data } = await exported();
    expect(labels.action.labels).toEqual(['pass', 'shot', 'goal']);
    expect(data.map(({ id, inputs, events }) => [id, inputs[0].path, events?.length])).toEqual([
      ['sample_1', '1.mp4', undefined],
      ['sample_1__2', 'more/1.mp4', 1],
    ]);
  });

  test('a dry run tells what an import then does; undoing keeps later work, and the file can come in again', async () => {
    const { project } = await add('truth.json', TRUTH);
    const before = await exported();
    const more = {
      labels: {
        action: { type: 'single_label', labels: ['goal', 'save'] },
        mood: { type: 'single_label', labels: ['calm'] },
      },
      data: [
        { id: 'one', labels: { mood: { label: 'calm' } }, events: [event('goal', 7000), event('save', 8000)] },
        { id: 'new', inputs: [], events: [event('goal', 1)] },
      ],
    };
    const trial = await importFile(store, 'p', await read('more.json', more), { ...OPERATOR, dryRun: true });
    expect(await exported()).toEqual(before);
    expect(trial.difference.samples.map(({ id, state, summary }) => [id, state, summary])).toEqual([
      ['one', 'changed', 'added 2 events, added 1 classification'],
      ['new', 'added', 'added goal at 00:00.001'],
    ]);
    expect(await add('more.json', more)).toMatchObject({ samples: 1, annotations: 4, difference: trial.difference });
    const after = await exported();
    expect(await undoImport(store, project, undefined, OPERATOR)).toEqual({ file: 'more.json', kept: 0 });
    expect(await exported()).toEqual(before);
    await expect(undoImport(store, project, undefined, OPERATOR)).rejects.toThrow('no import to undo');

    await add('more.json', more);
    expect(await exported()).toEqual(after);
    const address = mainAddress(project, (await findSample(store.db, project.id, 'one')).id);
    const move = (editor) => editor.apply('Move', [update(editor.table.all('event').at(-1), { time: { at: 8040 } })]);
    await store.write((db) => editStored(db, address, OPERATOR, move));
    expect((await undoImport(store, project, undefined, OPERATOR)).kept).toBe(1);
    const { labels, data } = await exported();
    expect(labels).toEqual({ action: { type: 'single_label', labels: ['pass', 'shot', 'save'] } });
    expect(data[0].events).toEqual([...before.data[0].events, event('save', 8040)]);
  });

  test('one that fails half-way stores nothing', async () => {
    await add('truth.json', TRUTH);
    const before = await exported();
    const reading = await read('big.json', {
      data: [
        { id: 'two', events: [event('pass', 1)] },
        { id: 'one', events: [1, 2, 3].map((at) => event('pass', at)) },
      ],
    });
    await expect(
      importFile(store, 'p', reading, { author: null, limits: { ...DEFAULT_LIMITS, annotations: 5 } }),
    ).rejects.toThrow('--max-annotations');
    expect(await exported()).toEqual(before);
  });
});
