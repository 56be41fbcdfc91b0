import { expect, test } from 'vitest';
import { describePart, partsOf } from './parts.ts';
import { readDraft, requireAnnotators, splitByHead, splitByTime, wholeShare } from './splits.ts';

test('a split by time leaves no gap, and its last share runs to the end', () => {
  expect(splitByTime(['a', 'b', 'c'], { start: 0, end: 100_040 }).map(readDraft)).toEqual([
    { person: 'a', start_ms: 0, end_ms: 33_000 },
    { person: 'b', start_ms: 33_000, end_ms: 67_000 },
    { person: 'c', start_ms: 67_000 },
  ]);
  expect(splitByTime(['a', 'b', 'c'], { start: 0, end: 900 }).map(readDraft)[1]).toMatchObject({
    start_ms: 300,
    end_ms: 600,
  });
});

test('a split by head leaves out no head and no person', () => {
  const pairs = (people: string[], heads: string[]) =>
    splitByHead(people, heads).map(({ person, head }) => person + head);
  expect(pairs(['a', 'b'], ['1', '2', '3'])).toEqual(['a1', 'b2', 'a3']);
  expect(pairs(['a', 'b', 'c'], ['1', '2'])).toEqual(['a1', 'b2', 'c1']);
});

test('a time that cannot be read is refused by its share', () => {
  expect(() => readDraft({ ...wholeShare('a'), from: '4x' }, 1)).toThrow('Share 2: "4x" is not a time');
  expect(() => readDraft({ ...wholeShare('a'), from: '10', to: '0:10' }, 0)).toThrow(
    'Share 1 has to end after it starts',
  );
});

test('one person’s heads are one part, unless their ranges differ', () => {
  const share = (id: string, more: object) => ({ id, person: { id: 'a', name: 'Ana' }, done: false, ...more });
  const parts = partsOf([
    share('1', { head: 'x' }),
    share('2', { head: 'y', start_ms: 1500 }),
    share('3', { head: 'z' }),
  ]);
  expect(parts.map((part) => [part.ids, describePart(part)])).toEqual([
    [['1', '3'], 'x, z'],
    [['2'], '00:01.500 to the end, y'],
  ]);
});

test('a share of someone who can no longer annotate is named by its row', () => {
  const drafts = splitByHead(['ana', 'ben'], ['action', 'card']);
  expect(() => requireAnnotators(drafts, [{ id: 'ana' }])).toThrow(
    'Share 2 is with someone who can no longer annotate',
  );
  expect(() => requireAnnotators(drafts, [{ id: 'ana' }, { id: 'ben' }])).not.toThrow();
});
