import { expect, test } from 'vitest';
import { moveWithin } from './within.ts';

const size = { width: 100, height: 50 };
const box = (x: number) => ({ x, y: 10, width: 20, height: 20 });

test('a selection stops as a whole at the picture’s edges', () => {
  expect(moveWithin([box(10), box(60)], size, [90, -40])).toEqual([20, -10]);
  expect(moveWithin([box(10), box(60)], size, [-90, 5])).toEqual([-10, 5]);
});

test('a box that came reaching over an edge moves only back', () => {
  expect([-3, 3].map((across) => moveWithin([box(-5)], size, [across, 0])[0])).toEqual([0, 3]);
});
