import { Taxonomy } from '@touchline/model';
import { expect, test } from 'vitest';
import { findProblems, subjectOf } from './index.ts';

const mandatory = (name) => JSON.stringify([{ name, input_type: 'text', is_mandatory: true }]);
const messages = (extra, records, categoryExtra = []) => {
  const taxonomy = new Taxonomy([
    { kind: 'configuration', id: 'configuration', order: 0, extra },
    { kind: 'category', id: 'category:1', order: 0, number: 1, name: 'Car', extra: categoryExtra },
  ]);
  return findProblems(subjectOf(records, taxonomy, () => undefined)).map(({ message, position }) => [
    position,
    message,
  ]);
};

test('a picture’s problem names it, also if nobody has touched it', () => {
  const frames = [0, 1, 2].map((n) => ({ path: `${n}.jpg`, at: n * 100 }));
  const records = [
    { kind: 'input', id: 'i', order: 0, type: 'image_sequence', path: 'seq', frames },
    { kind: 'frame', id: 'frame:i:0', order: 0, time: { input: 'i', at: 0 }, annotated: true },
  ];
  expect(messages([['image_attributes', mandatory('weather')]], records)).toEqual([
    [0, 'On frame 0 (0.jpg), "weather" is mandatory, and is not filled in'],
    [100, 'On frame 1 (1.jpg) and 1 other frame, "weather" is mandatory, and is not filled in'],
  ]);
});

test('a link’s problem names its ends', () => {
  const tracks = [1, 2].map((number) => ({ kind: 'track', id: `t${number}`, order: number, number, category: 1 }));
  const link = { kind: 'link', id: 'l', order: 0, from: 't1', to: 't2' };
  expect(messages([], [...tracks, link], [['link_attributes', mandatory('tows')]])).toEqual([
    [undefined, 'On the link from Car 1 to Car 2, "tows" is mandatory, and is not filled in'],
  ]);
});

test.each([
  [{ name: 'intersecting-cuboid' }, /is named "intersecting-cuboid"/],
  [{ name: 'intersecting-cuboids', excluded_categories: ['Car'] }, /excluded_categories/],
  [{ name: 'intersecting-cuboids', excluded_categories: [7] }, /category 7/],
  [{ name: 'cuboid-dimension-limits', maximum: { x: 1 } }, /maximum/],
  [{ name: 'cuboid-dimension-limits' }, /no limit/],
  [{ name: 'cuboid-dimension-limits', min: { x: 3 }, max: { x: 1 } }, /above/],
])('the mistyped rule %j is a problem', (rule, message) => {
  const cloud = { kind: 'input', id: 'i', order: 0, type: 'point_cloud', path: 'a.pcd' };
  expect(messages([['warning_rules', JSON.stringify([rule])]], [cloud])).toEqual([
    [undefined, expect.stringMatching(message)],
  ]);
});
