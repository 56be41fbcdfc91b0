import { expect, test } from 'vitest';
import { Contest } from './contest.ts';
import type { Side, Spotted } from './sides.ts';

type Tag = [label: string, at: number, confidence?: number];

function sample(name: string, tags: Tag[], more: Partial<Spotted> = {}): Spotted {
  const events = tags.map(([label, at, confidence], index) => {
    return {
      id: String(index),
      head: 'h',
      label,
      at,
      confidence: confidence ?? 1,
      predicted: confidence !== undefined,
    };
  });
  return { name, paths: [], events, unusable: 0, ...more };
}
const side = (...samples: Spotted[]): Side => ({ labels: [], samples });
const contest = (truth: Tag[], predicted: Tag[]) => new Contest(side(sample('m', truth)), side(sample('m', predicted)));
const at1 = (truth: Tag[], predicted: Tag[]) => contest(truth, predicted).score('at1').average_map;
const tag = (...values: Tag): Tag => values;

test('precision is the best at or above each of eleven levels of recall', () => {
  // Hit, false alarm, hit: precision 1 up to recall 0.5 (six levels), then 2/3 (five).
  const predicted = [tag('a', 0, 0.9), tag('a', 50_000, 0.8), tag('a', 10_000, 0.7)];
  expect(at1([tag('a', 0), tag('a', 10_000)], predicted)).toBeCloseTo((6 + 10 / 3) / 11, 12);
});

test('tolerances are counted in half-second cells, and averaged by the trapezoid rule', () => {
  // Cells 20 and 23 are three apart, which takes 3 s: (0 + 0.5 + 1 + 1) / 4.
  expect(contest([tag('a', 10_499)], [tag('a', 11_500, 0.5)]).score('tight')).toMatchObject({
    map: [0, 0, 1, 1, 1],
    average_map: 0.625,
  });
});

test('in one cell the later item stands, however confident the earlier', () => {
  expect(at1([tag('a', 0)], [tag('a', 0, 0.9), tag('a', 400, 0.1), tag('a', 9000, 0.5)])).toBeCloseTo(0.5, 12);
});

test('a truth claims the most confident prediction, even one that the next truth needed', () => {
  const truth = [tag('a', 500), tag('a', 1500)];
  expect(at1(truth, [tag('a', 0, 0.4), tag('a', 1000, 0.9)])).toBeCloseTo(6 / 11, 12);
  expect(at1(truth, [tag('a', 0, 0.9), tag('a', 1000, 0.9)])).toBe(1);
});

test('a listed class with no truth scores 0, and a sample with no predictions is missed', () => {
  const labels = ['a', 'b'].map((label) => ({ head: 'h', label }));
  const truth = { labels, samples: [sample('m', [tag('a', 0)]), sample('n', [tag('a', 0)])] };
  expect(new Contest(truth, side(sample('m', [tag('a', 0, 1)]))).score('loose').average_map).toBeCloseTo(3 / 11, 12);
});

test('samples pair by path, or by half when each side is one game; others are warned about', () => {
  const truth = side(
    ...[1, 2].map((half) => sample(`t${half}`, [tag('a', half * 9000)], { game: 'x', half, paths: [`${half}.mp4`] })),
  );
  const scoreOf = (more: (half: number) => Partial<Spotted>) =>
    new Contest(truth, side(...[2, 1].map((half) => sample(`p${half}`, [tag('a', half * 9000, 1)], more(half))))).score(
      'at1',
    );
  expect(scoreOf((half) => ({ game: 'y', half })).average_map).toBe(1);
  expect(scoreOf((half) => ({ paths: [`${half}.mp4`] })).average_map).toBe(1);
  expect(scoreOf(() => ({}))).toMatchObject({ average_map: 0, warnings: [expect.stringContaining('"p2", "p1"')] });
});

test('mistakes depend on the threshold', () => {
  const listed = (threshold: number) =>
    contest([tag('a', 0)], [tag('a', 0, 0.3), tag('a', 9000, 0.4)])
      .mistakes(1, threshold)
      .map(({ type, position_ms, confidence }) => [type, position_ms, confidence]);
  expect(listed(0.5)).toEqual([['miss', 0, 0.3]]);
  expect(listed(0.3)).toEqual([['false_alarm', 9000, 0.4]]);
});

test('a truth without confirmed events is refused', () => {
  expect(() => contest([tag('a', 0, 0.5)], [])).toThrow('no confirmed events');
});
