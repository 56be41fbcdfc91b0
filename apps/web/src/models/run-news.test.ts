import { expect, test } from 'vitest';
import { newsOf } from './run-news.ts';

const run = (id: string, state: string, more = {}) => {
  return { id, state, author: { id: 'me' }, notes: [], created_at: '2026-01-01T00:00:00Z', ...more };
};

test('a failed run stays beside a later success, and is not dismissed with it', () => {
  const runs = [
    run('d', 'succeeded'),
    run('c', 'failed', { error: 'No memory' }),
    run('b', 'succeeded'),
    run('a', 'failed'),
  ];
  const shown = (...seen: string[]) => newsOf(runs, 'me', seen, Date.parse('2026-01-02')).map(({ covers }) => covers);
  expect(shown()).toEqual([['d', 'b'], ['c'], ['a']]);
  expect(shown('d', 'b')).toEqual([['c'], ['a']]);
});
