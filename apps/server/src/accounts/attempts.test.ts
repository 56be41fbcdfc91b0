import { expect, test } from 'vitest';
import { Attempts, WINDOW_MS } from './attempts.ts';

const [narrow, wide] = [
  { key: 'narrow', most: 2 },
  { key: 'wide', most: 3 },
];

test('an allowance runs out, says for how long, and comes back', () => {
  const attempts = new Attempts();
  attempts.spend([narrow], 0)();
  for (const now of [0, 1000]) attempts.spend([narrow], now);
  expect(() => attempts.spend([narrow], 60_000)).toThrow('try again in 14 minutes');
  expect(() => attempts.spend([narrow], WINDOW_MS)).not.toThrow();
});

test('someone who is held back uses up nothing that others share', () => {
  const attempts = new Attempts();
  for (const _ of [1, 2]) attempts.spend([wide, narrow], 0);
  for (const _ of [1, 2]) expect(() => attempts.spend([wide, narrow], 0)).toThrow('Too many attempts');
  expect(() => attempts.spend([wide], 0)).not.toThrow();
});
