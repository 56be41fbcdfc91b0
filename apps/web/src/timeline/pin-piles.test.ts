import { expect, test } from 'vitest';
import { pilesOf } from './pin-piles.ts';

test('threads at one place share a pin, and a resolved one hides no open one', () => {
  const pin = (id, start, size, resolved = false) => ({ id, start, size, resolved, text: '' });
  expect(pilesOf([pin('a', 0, 5, true), pin('b', 0, 1), pin('c', 40, 2), pin('d', 90, 1, true)], 50)).toEqual([
    { ids: ['a', 'b', 'c'], start: 0, size: 3, resolved: false },
    { ids: ['d'], start: 90, size: 0, resolved: true },
  ]);
});
