import { expect, test } from 'vitest';
import { freeKeys, isLabelKey } from './label-style.ts';

test('automatic keys leave Shift to ranges, however many labels there are', () => {
  const keys = freeKeys(Array.from({ length: 44 }, (_, n) => `Label ${n}`));
  const given = keys.filter((key) => key !== undefined);
  expect(new Set(given).size).toBe(36);
  expect(given.join('')).toMatch(/^[a-z0-9]{36}$/);
  expect(isLabelKey('B')).toBe(true);
});
