import { expect, test } from 'vitest';
import { lossesInWords } from './merge.ts';

test('a merge names the values that gave way, as their attributes are called now', () => {
  const values = [
    ['team', '"away"'],
    ['shirt', '7'],
  ];
  expect(lossesInWords({ keyframes: 0, values }, [{ name: 'side', storedAs: 'team' }])).toBe(
    'The merged object keeps the first one’s values. The second had side “away”, shirt “7”',
  );
  expect(lossesInWords({ keyframes: 0, values: [] }, [])).toBeUndefined();
});
