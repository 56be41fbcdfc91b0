import { expect, test } from 'vitest';
import { TestProject } from './project.fixture.ts';

const GAME = 'alpine_cup/2024-2025/Otters 2 - 1 Herons';
const LABELS = {
  UrlLocal: GAME,
  annotations: [1, 2].map((half) => ({ gameTime: `${half} - 00:01`, label: 'Goal', position: '1000' })),
};
const file = (name: string, content: unknown) =>
  new File([typeof content === 'string' ? content : JSON.stringify(content)], name);
const video = (id: string, path: string, more = {}) => ({ id, inputs: [{ type: 'video', path, ...more }] });
const goal = { events: [{ head: 'action', label: 'Goal', position_ms: 5 }] };

async function projectOf(...data: object[]): Promise<TestProject> {
  const cup = await TestProject.open();
  await cup.add('cup.json', { data });
  return cup;
}
const eventCounts = async (cup: TestProject) =>
  Object.fromEntries((await cup.exported()).data.map(({ id, events = [] }) => [id, events.length]));

test.each(['', 'Otters 2 - 1 Herons/', `SoccerNet/${GAME}/`])(
  'SoccerNet labels find halves uploaded under "%s"',
  async (folder) => {
    const cup = await projectOf(video('first', `${folder}1_720p.mkv`), video('second', `${folder}2_720p.mkv`));
    await cup.send(file('Labels-v2.json', LABELS));
    expect(await eventCounts(cup)).toEqual({ first: 1, second: 1 });
  },
);

test('the labels of another game do not', async () => {
  const cup = await projectOf(video('first', 'Lynx 0 - 0 Owls/1_720p.mkv'));
  expect((await cup.send(file('Labels-v2.json', LABELS))).samples).toBe(2);
});

test('a sample of another id is found by its video, unless it is another cut or one of several', async () => {
  const cup = await projectOf(video('a', 'clips/a.mp4'), video('b', 'b.mp4'), video('c', 'c.mp4'));
  const data = [
    video('x', 'clips/a.mp4'),
    video('cut', 'b.mp4', { start_ms: 9 }),
    video('c1', 'c.mp4'),
    video('c2', 'c.mp4'),
  ];
  const { targets } = await cup.send(file('more.json', { data: data.map((one) => ({ ...one, ...goal })) }));
  expect(targets).toEqual([
    { from: 'x', sample: 'a', by: 'media' },
    ...['cut', 'c1', 'c2'].map((from) => ({ from, sample: null })),
  ]);
});

test('a table that is named after a video finds it', async () => {
  const cup = await projectOf(video('one', 'season/derby.mkv'), video('two', 'season/final.mkv'));
  await cup.send(file('derby.csv', 'label,time_ms\nGoal,5\n'));
  expect(await eventCounts(cup)).toEqual({ one: 1, two: 0 });
});

test('a file finds its samples after they have swapped ids', async () => {
  const data = [{ ...video('a', 'a.mp4'), ...goal }, video('b', 'b.mp4')];
  const cup = await projectOf(...data);
  for (const [from, to] of ['ax', 'ba', 'xb']) await cup.rename(from, to);
  expect((await cup.send(file('cup.json', { data }))).id).toBeUndefined();
});

test('the person can choose each target, or a new sample', async () => {
  const cup = await projectOf(video('left', 'l.mp4'), video('a=b', 'r.mp4'));
  await cup.add('tags.csv', 'label,time_ms\nFoul,5\n', { sample: ['a=b'] });
  await cup.add('tags.csv', undefined, { sample: ['left'] });
  await cup.send(file('left.csv', 'label,time_ms\nFoul,7\n'), { sample: ['left='] });
  await cup.send(file('Labels-v2.json', LABELS), { sample: [`${GAME}/1=left`, `${GAME}/2=a=b`] });
  expect(await eventCounts(cup)).toEqual({ left: 2, 'a=b': 2, left__2: 1 });
  await expect(cup.send(file('Labels-v2.json', LABELS), { sample: ['left'] })).rejects.toThrow(
    'The file has 2 samples',
  );
  await expect(cup.add('tags.csv', undefined, { sample: ['lfet'] })).rejects.toThrow('no sample with the id "lfet"');
});
