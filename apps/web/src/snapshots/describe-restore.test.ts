import { expect, test } from 'vitest';
import { describeRestore } from './describe-restore.ts';

test('a restore of the taxonomy alone says so', () => {
  expect(describeRestore({ samples: 0, before: 'b', kept: [], header: 'restored' })).toEqual({
    title: 'Restored the taxonomy and dataset details',
    left: [],
  });
});

test('a reviewer is told what takes a manager', () => {
  const kept = [{ id: 'h1', cause: 'inputs' as const }];
  expect(describeRestore({ samples: 2, before: 'b', kept, header: 'needs-manager' })).toEqual({
    title: 'Restored 2 samples',
    left: [
      'Only a manager can put back the inputs and details of: h1.',
      'Only a manager can put back the taxonomy and dataset details.',
    ],
  });
});
