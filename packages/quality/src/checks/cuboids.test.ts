import { turnOf } from '@touchline/geometry';
import { Taxonomy } from '@touchline/model';
import { expect, test } from 'vitest';
import { findProblems, subjectOf } from './index.ts';

const NAMES = ['car', 'bike', 'rider', 'sign'];
const cloud = {
  kind: 'input',
  id: 'lidar',
  order: 0,
  type: 'point_cloud',
  path: '.',
  frames: [0, 1, 2, 3, 4].map((n) => ({ at: n * 100 })),
};

/** Keys are `[frame, x, y, yaw]`. */
function object(number, category, keys, size = [4, 1, 1]) {
  const shapes = keys.map(([frame, x, y = 0, yaw = 0]) => ({
    kind: 'shape',
    id: `${number} ${frame}`,
    order: frame,
    track: `t${number}`,
    time: { input: 'lidar', at: frame * 100 },
    geometry: { type: 'cuboid', center: [x, y, 0], size, rotation: turnOf({ yaw }) },
  }));
  return [{ kind: 'track', id: `t${number}`, order: number, number, category: NAMES.indexOf(category) }, ...shapes];
}

function problems(rules, ...objects) {
  const taxonomy = new Taxonomy([
    ...NAMES.map((name, number) => ({ kind: 'category', id: `category:${number}`, order: number, number, name })),
    { kind: 'configuration', id: 'configuration', order: 0, extra: [['warning_rules', JSON.stringify(rules)]] },
  ]);
  return findProblems(subjectOf([cloud, ...objects.flat()], taxonomy, () => undefined)).map(
    ({ position, message }) => `${position}: ${message}`,
  );
}

const intersecting = (values = {}) => ({ name: 'intersecting-cuboids', ...values });
const limits = (values) => ({ name: 'cuboid-dimension-limits', ...values });

test('cuboids intersect as they are turned, and also between keyframes', () => {
  const slanted = object(1, 'car', [[0, 0, 0, Math.PI / 4]]);
  expect(problems([intersecting()], slanted, object(2, 'car', [[0, 1, -1, Math.PI / 4]]))).toEqual([]);
  expect(problems([intersecting()], slanted, object(2, 'car', [[0, 1, -1, -Math.PI / 4]]))).toEqual([
    '0: car 2 intersects car 1 on 5 frames',
  ]);
  const passing = [
    object(1, 'car', [[0, 0]]),
    object(2, 'bike', [
      [0, -14],
      [4, 10],
    ]),
  ];
  expect(problems([intersecting()], ...passing)).toEqual(['200: bike 2 intersects car 1 on 1 frame']);
  expect(problems([], ...passing)).toEqual([]);
  expect(problems([intersecting()], object(1, 'car', [[0, 0]]), object(2, 'car', [[0, 4]]))).toEqual([]);
});

test.each([
  [[{ excluded_categories: [] }], ['bike car', 'bike rider', 'bike bike', 'sign car']],
  [[{ excluded_categories: [1] }], ['sign car']],
  [[{ excluded_set_of_categories: [1, 2] }], ['bike car', 'bike bike', 'sign car']],
  [
    [{ excluded_set_of_categories: [1, 2] }, { excluded_set_of_categories: [0, 3] }],
    ['bike car', 'bike bike'],
  ],
])('with %j, %j are warned of', (rules, expected) => {
  const warned = ['bike car', 'bike rider', 'bike bike', 'sign car'].filter((pair) => {
    const objects = pair.split(' ').map((name, n) => object(n + 1, name, [[0, n]]));
    return problems(rules.map(intersecting), ...objects).length > 0;
  });
  expect(warned).toEqual(expected);
});

test('sizes are held against the limits of their category, as they are after an edit', () => {
  const rules = [
    limits({ max: { x: 10 } }),
    limits({ categories: [1, 2], min: { x: 0.5, y: '0.5' }, max: { z: 3 } }),
    'junk',
  ];
  const grown = object(4, 'car', [
    [0, 0],
    [3, 0],
  ]);
  grown[2].resized = { size: [10.5, 1, 1], shift: [0, 0, 0] };
  expect(
    problems(
      rules,
      object(1, 'car', [[0, 0]], [10, 0.1, 9]),
      object(
        2,
        'bike',
        [
          [1, 0],
          [2, 0],
        ],
        [2, 0.25, 3.5],
      ),
      object(3, 'rider', [[0, 0]], [0.5, 0.5, 3]),
      grown,
    ),
  ).toEqual([
    expect.stringContaining('Warning rule 3 has no name'),
    '100: bike 2 is 0.25 m wide, and the least is 0.5; 3.5 m high, and the most is 3',
    '300: car 4 is 10.5 m long, and the most is 10',
  ]);
});
