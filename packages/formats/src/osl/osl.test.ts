import { readFileSync } from 'node:fs';
import { isPrediction } from '@touchline/model';
import { describe, expect, test } from 'vitest';
import { readDataset, writeDataset } from '../registry.ts';

const LABELS = { action: { type: 'single_label', labels: ['pass', 'shot'] } };
const INPUTS = [{ type: 'video', path: 'a.mp4' }];

function read(file: unknown, options = {}) {
  const text = typeof file === 'string' ? file : JSON.stringify(file);
  return readDataset('f.json', new TextEncoder().encode(text), { today: '2026-01-02', ...options });
}
const convert = (file: unknown, options = {}) => writeDataset(read(file), 'osl', options).join('');
const saved = (file: unknown) => JSON.parse(convert(file));
const savedSample = (sample: object) =>
  saved({ labels: LABELS, data: [{ id: 's', inputs: INPUTS, ...sample }] }).data[0];
const fixture = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');

describe('save-time rules', () => {
  test('the reference file gives its expected export, and that export gives itself', () => {
    const text = convert(fixture('save-rules.json'));
    expect(JSON.parse(text)).toEqual(JSON.parse(fixture('save-rules.expected.json')));
    expect(text).toContain('"id": 9007199254740993');
    expect(text).toContain('"dataset_name": "Règles de sauvegarde"');
    expect(convert(text)).toBe(text);
  });

  test('the smallest file gets the defaults, indented by two spaces', () => {
    const expected = {
      version: '2.0',
      date: '2026-01-02',
      dataset_name: 'Untitled Dataset',
      description: '',
      modalities: ['video'],
      metadata: {},
      labels: {},
      data: [],
    };
    expect(convert({ data: [] })).toBe(`${JSON.stringify(expected, null, 2)}\n`);
  });

  test('version, date and, with no inputs, modalities stay as declared', () => {
    const header = { version: '1.0', date: 'YYYY-MM-DD', dataset_name: '', modalities: ['image'] };
    expect(saved({ ...header, data: [{ id: 'a', inputs: [] }] })).toMatchObject({
      ...header,
      data: [{ id: 'a', inputs: [] }],
    });
  });

  test('a made-up id never takes one that the file gives', () => {
    const data = [
      { id: 'a' },
      { id: 'a' },
      { id: 'a__2' },
      { name: 'n' },
      {},
      { id: 'sample_5' },
      { id: 7 },
      { id: ' ' },
    ];
    expect(saved({ data }).data.map((sample) => sample.id)).toEqual([
      'a',
      'a__3',
      'a__2',
      'n',
      'sample_5__2',
      'sample_5',
      7,
      'sample_8',
    ]);
  });

  test('a missing input type follows the extension, and backslashes become slashes', () => {
    const inputs = ['a\\b.NPY', 'b.parquet', 'c.h5', 'https://host/x.npy?a=b\\c.mp4', 'e'].map((path) => ({ path }));
    expect(savedSample({ inputs }).inputs).toEqual([
      { type: 'frames_npy', path: 'a/b.NPY' },
      { type: 'tracking_parquet', path: 'b.parquet' },
      { type: 'player_joints_h5', path: 'c.h5' },
      { type: 'frames_npy', path: 'https://host/x.npy?a=b\\c.mp4' },
      { type: 'video', path: 'e' },
    ]);
  });

  test('only the named blocks are removed when empty', () => {
    const kept = {
      labels: { action: { labels: [] } },
      streaming_vqa: [],
      other: {},
      inputs: [{ ...INPUTS[0], metadata: {} }],
    };
    expect(savedSample({ ...kept, answers: [], dense_captions: [], metadata: {} })).toEqual({ id: 's', ...kept });
  });

  test('heads that look like numbers keep their order', () => {
    const text = convert(
      '{"labels": {"2": {"labels": []}, "1": {"labels": []}}, "data": [{"labels": {"2": {}, "1": {}}}]}',
    );
    expect(text.match(/"[12]":/g)).toEqual(['"2":', '"1":', '"2":', '"1":']);
  });

  test('numbers keep their spelling, in known keys too', () => {
    const text = convert(
      '{"x": [1.0, 1e3, 2E1, 999999999999999, 9999999999999999, -0, NaN], "data": [{"inputs": [{"path": "a", "fps": 25.0}], "events": [{"head": "h", "label": 3, "position_ms": 10.50}]}]}',
    );
    expect(text.replace(/\s/g, '')).toMatch(
      /"x":\[1\.0,1e3,2E1,9{15},9{16},-0,NaN\].*"fps":25\.0.*"label":3,"position_ms":10\.50/,
    );
  });

  test('label colours are read into the labels, and not written', () => {
    const file = { labels: { action: { ...LABELS.action, label_colors: { shot: '#F00' } } }, data: [] };
    expect(read(file).project.find(({ id }) => id === '@action:shot')).toMatchObject({ color: '#ff0000', key: 's' });
    expect(saved(file).labels).toEqual(LABELS);
  });

  test('every task block comes back as it came', () => {
    const blocks = {
      events: [
        { head: 'action', label: 'pass', position_ms: -10 },
        { head: 'action', label: 'shot', position_ms: 5, end_ms: 90, confidence_score: 0 },
      ],
      dense_captions: [
        { start_ms: 1, end_ms: 9, lang: 'en', text: ' spaced ' },
        { position_ms: 4, text: '', speaker: { id: 1 } },
      ],
      answers: [
        {
          question: 'Who?',
          answers: ['A', { text: 'B', confidence_score: 0.4, inference_model_id: 'm' }, { text: 'C' }],
          topic: 1,
        },
      ],
      streaming_vqa: [
        { id: 'q', position_ms: 5, question: 'Q', options: [{ id: 'o', text: 'T', why: [] }], correct_option_id: 'o' },
      ],
    };
    expect(savedSample(blocks)).toEqual({ id: 's', inputs: INPUTS, ...blocks });
  });

  test('a trimmed input does not shift what was imported', () => {
    const sample = {
      inputs: [{ ...INPUTS[0], start_ms: 1000, end_ms: 9000 }],
      events: [{ head: 'action', label: 'pass', position_ms: 0.1 }],
    };
    expect(savedSample(sample)).toEqual({ id: 's', ...sample });
  });

  test('the origin is the earliest start, whichever input has it and however it is written', () => {
    const inputs = ['2026-05-19T20:00:05+02:00', '2026-05-19 18:00:00.25'].map((start) => ({
      ...INPUTS[0],
      UTC_time_start: start,
    }));
    const { dense_captions } = savedSample({ inputs, dense_captions: [{ position_ms: -500, text: 'a' }] });
    expect(dense_captions).toEqual([{ position_ms: -500, timestamp_utc: '2026-05-19 17:59:59.750000', text: 'a' }]);
  });
});

describe('ids', () => {
  test('are written on request, and come back with the file', () => {
    const events = [1, 2].map((position_ms) => ({ head: 'action', label: 'pass', position_ms }));
    const withIds = JSON.parse(convert({ labels: LABELS, data: [{ inputs: INPUTS, events }] }, { ids: true }));
    withIds.data[0].events.unshift({ head: 'action', label: 'shot', position_ms: 0 });
    const again = JSON.parse(convert(withIds, { ids: true })).data[0].events;
    expect(again.slice(1)).toEqual(withIds.data[0].events.slice(1));
    expect(new Set(again.map((event) => event.touchline.id)).size).toBe(3);
    expect(convert(withIds)).not.toContain('touchline');
  });
});

describe('predictions', () => {
  const data = [{ id: 'a', labels: { action: { label: 'shot', confidence: 0.5 } } }];
  const predicted = (file: object, options = {}) => read(file, options).samples[0].records.some(isPrediction);

  test('"confidence" marks one only in a model’s output', () => {
    expect(predicted({ data })).toBe(false);
    expect(predicted({ data }, { predictions: true })).toBe(true);
    expect(predicted({ metadata: { type: 'predictions' }, data })).toBe(true);
  });

  test('a model’s output comes back as it came, without warnings about what it may lack', () => {
    const file = { metadata: { type: 'predictions' }, data };
    expect(saved(file).data).toEqual(data);
    expect(read(file).notes).toEqual([]);
  });
});

describe('a flawed record is kept as it came, and warned about with its place', () => {
  const event = { head: 'action', label: 'pass', position_ms: 1 };
  test.each<[object, string]>([
    [
      { events: [{ ...event, position_ms: '12:3x' }] },
      '.events[0].position_ms: "12:3x" is not a time; use milliseconds, such as 12300',
    ],
    [{ events: [{ ...event, position_ms: null }] }, '.events[0].position_ms: null is not a time'],
    [{ events: [{ ...event, position_ms: '' }] }, '.events[0].position_ms: "" is not a time'],
    [{ events: [{ head: 'action', label: 'pass' }] }, '.events[0].position_ms: is missing'],
    [{ events: [{ label: 'pass', position_ms: 1 }] }, '.events[0].head: is missing'],
    [{ events: [{ ...event, label: ['pass'] }] }, '.events[0].label: ["pass"] is not a name'],
    [{ events: [{ ...event, label: 'goal' }] }, '.events[0].label: "goal" is not a label of "action"'],
    [{ events: [{ ...event, end_ms: 0 }] }, '.events[0].end_ms: 0 is before the start, 1'],
    [{ events: [{ ...event, confidence_score: 'high' }] }, '.events[0].confidence_score: "high" is not a number'],
    [{ events: [{ ...event, timestamp_utc: '2026-02-30 10:00:00' }] }, '.events[0].timestamp_utc:'],
    [{ events: [event, null] }, '.events[1]: null is not an object'],
    [{ events: {} }, '.events: {} is not a list'],
    [{ inputs: { path: 'a' } }, '.inputs: {"path":"a"} is not a list'],
    [{ inputs: [{ type: 'video', fps: 25 }] }, '.inputs[0].path: is missing'],
    [{ inputs: [{ ...INPUTS[0], fps: 0 }] }, '.inputs[0].fps: 0 is not a frame rate'],
    [{ labels: { action: 'pass' } }, '.labels.action: "pass" is not an object'],
    [{ labels: { 'a b': { labels: ['x', 'x'] } } }, '.labels["a b"].labels: The taxonomy has no head "a b"'],
    [{ captions: [{ text: 'half \ud83d' }] }, '.captions[0].text:'],
    [{ dense_captions: [{ start_ms: 9, end_ms: 1, text: 'a' }] }, '.dense_captions[0].end_ms: 1 is before the start'],
    [{ answers: [{ question_id: 'gone', answer: 'A' }] }, '.answers[0].question_id: "gone" is not among'],
    [{ answers: [{ question: 'Q', answers: 'A' }] }, '.answers[0].answers: "A" is not a list'],
  ])('%j', (sample, warning) => {
    const file = { labels: LABELS, data: [{ id: 's', inputs: INPUTS, ...sample }] };
    expect(saved(file).data).toEqual(file.data);
    expect(read(file).notes.map(({ place, message }) => `${place}: ${message}`)).toContainEqual(
      expect.stringContaining(`data[0]${warning}`),
    );
  });

  test.each([
    [[]],
    [{ a: ['x'] }],
    [{ a: { type: 'tree', labels: 'x' } }],
    [{ a: { type: 'single_label', labels: ['x', 'x'] } }],
  ])('the taxonomy %j', (labels) => {
    expect(saved({ labels, data: [7] })).toMatchObject({ labels, data: [7] });
    expect(read({ labels, data: [] }).notes[0].place).toMatch(/^labels/);
  });
});
