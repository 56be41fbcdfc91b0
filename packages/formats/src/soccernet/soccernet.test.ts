import { expect, test } from 'vitest';
import { fromOsl, project, read, throughOsl, toOsl, warnings } from '../hub/trial.fixture.ts';
import { zipFiles } from '../intake/zip.ts';

const item = (gameTime: string, label: string, position: unknown, more = {}) => ({
  gameTime,
  label,
  position,
  ...more,
});
const GAME = {
  UrlLocal: 'cup/2026/North - South/',
  annotations: [
    item('1 - 01:16', 'Foul', '76376', { team: 'home', visibility: 'not shown' }),
    item('1 - 00:00', 'Kick-off', '0'),
    item('2 - 00:03', 'Goal', '3040', { head: 'header' }),
  ],
  gameScore: '1 - 0',
};
const RESULTS = {
  UrlLocal: GAME.UrlLocal,
  predictions: [item('2 - 00:03', 'Goal', '3500', { half: '2', confidence: '0.50' })],
};
const back = (name: string, file: unknown) => JSON.parse(throughOsl('soccernet', name, file).text);

test('a game is a sample for each half, with all 17 classes', () => {
  const { labels, data } = toOsl('Labels-v2.json', GAME);
  expect(labels.action.labels).toHaveLength(17);
  expect(data).toMatchObject([
    {
      id: 'cup/2026/North - South/1',
      inputs: [{ path: 'cup/2026/North - South/1_224p.mkv' }],
      events: [{ position_ms: 0 }, { label: 'Foul', position_ms: 76_376, team: 'home', visibility: 'not shown' }],
    },
    { id: 'cup/2026/North - South/2', events: [{ head: 'action', label: 'Goal', position_ms: 3040 }] },
  ]);
});

test.each<[string, unknown, number]>([
  ['Labels-v2.json', GAME, 2],
  ['results_spotting.json', RESULTS, 1],
  ['Labels-ball.json', { annotations: [item('1 - 00:01', 'PASS', '1000'), item('2 - 50:00', 'OUT', '3000000')] }, 1],
  ['no-halves.json', { Url: 'clip', annotations: [item('00:11', 'Goal', '11000.5')] }, 1],
  ['2_asr.json', { segments: { 0: [4, 5.0004, 'later'], 1: [1.5, 2, 'é'], 7: 'broken' } }, 1],
  [
    'annotations.json',
    {
      'Number of actions': 2,
      Actions: {
        0: { UrlLocal: 'a\\b', Offence: 'Offence', Contact: '', Clips: [{ Url: 'd/action_0/clip_0', Timestamp: 9 }] },
        1: { Offence: 'No offence', Clips: [] },
      },
    },
    2,
  ],
])('%s comes back from OSL as it was', (name, file, samples) => {
  expect(read(name, file).samples).toHaveLength(samples);
  expect(back(name, file)).toEqual(file);
  expect(throughOsl('soccernet', name, file).losses).toEqual({});
});

test('commentary is segment captions, and a foul has a head for each property', () => {
  expect(toOsl('1_asr.json', { segments: { 0: [1.5, 2, 'Hi'] } }).data[0].dense_captions).toEqual([
    { start_ms: 1500, end_ms: 2000, text: 'Hi' },
  ]);
  expect(
    toOsl('a.json', { Actions: { 4: { Severity: '3.0', Clips: [{ Url: 'action_4/clip_0' }] } } }).data,
  ).toMatchObject([
    { id: 'action_4', inputs: [{ path: 'action_4/clip_0.mp4' }], labels: { Severity: { label: '3.0' } } },
  ]);
});

test('numbers and unpadded times read like strings and padded ones', () => {
  const loose = { ...RESULTS, predictions: [item('2 - 0:3', 'Goal', 3500, { half: 2, confidence: '0.50' })] };
  expect(toOsl('r.json', loose)).toEqual(toOsl('r.json', RESULTS));
  expect(read('r.json', loose).predictions).toBe(true);
  expect(toOsl('r.json', loose).data[0].events[0].confidence_score).toBe(0.5);
});

test('flawed annotations are warned about, get no time of 0, and go out unchanged', () => {
  const file = {
    annotations: [
      item('1 - 00:09', 'Goal', 'soon'),
      null,
      item('1 - 07:00', 'Goal', '5'),
      item('1 - 00:01', 'Gaol', '1000'),
    ],
  };
  expect(warnings('f.json', file)).toEqual([
    expect.stringContaining('annotations[0]: "soon" is not a time'),
    'annotations[1]: null is not an object',
    expect.stringContaining('annotations[3]: "Gaol" is not one of'),
  ]);
  expect(back('f.json', file).annotations.filter(Boolean)).toEqual(file.annotations.filter(Boolean));
  expect(back('f.json', file).annotations).toContain(null);
});

test('an event that was moved gets a new gameTime', () => {
  const osl = toOsl('f.json', { annotations: [item('1 - 07:00', 'Goal', '5')] });
  osl.data[0].events[0].position_ms = 61_000;
  expect(JSON.parse(fromOsl(osl, 'soccernet').text).annotations).toEqual([item('1 - 01:01', 'Goal', '61000')]);
});

test('a tree of games comes back file for file', () => {
  const tree = {
    'a/1_asr.json': { segments: { 0: [1, 2, 'Hi'] } },
    'a/Labels-v2.json': GAME,
    'a/results_spotting.json': RESULTS,
    'b/Labels-v2.json': { ...GAME, UrlLocal: 'b' },
  };
  const zip = zipFiles(Object.entries(tree).map(([path, file]) => ({ path, pieces: [JSON.stringify(file)] })));
  const { files } = throughOsl('soccernet', 'games.zip', zip);
  expect(Object.fromEntries(files.map(({ path, pieces }) => [path, JSON.parse(pieces.join(''))]))).toEqual(tree);
});

test('another project’s export lists what it drops, and no id leads out of the folder', () => {
  const events = [{ head: 'play', label: 'pass', position_ms: 1000, end_ms: 2000 }];
  const { paths, losses } = fromOsl(
    project({ id: '../../a:b', events, captions: [{ text: 'x' }] }, { id: '/A:B' }),
    'soccernet',
  );
  expect(paths).toEqual(['a_b/Labels-v2.json', 'A_B/Labels-v2__2.json']);
  expect(losses).toEqual({ 'captions of whole samples': 1, 'ends of events': 1, 'heads of events': 1 });
});
