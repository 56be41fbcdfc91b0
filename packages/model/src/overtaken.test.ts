import { expect, test } from 'vitest';
import { changesBetween } from './changes.ts';
import { withoutOvertaken } from './overtaken.ts';

const event = (id, at) => ({ kind: 'event', id, order: 0, time: { at } });
const shape = (id, track) => ({ kind: 'shape', id, order: 0, track, time: { at: 0 } });

test('a plan leaves out an annotation that was changed, or given a part, after it was made', () => {
  const track = { kind: 'track', id: 'car', order: 0 };
  const seen = [event('nudged', 1), event('untouched', 2), track, shape('first', 'car')];
  const now = [event('nudged', 41), event('untouched', 2), track, shape('first', 'car'), shape('second', 'car')];
  const { changes, kept } = withoutOvertaken(changesBetween(seen, []), seen, now);
  expect([changes.map(({ after }) => after.id), kept]).toEqual([['untouched'], 2]);
});

test('a plan leaves out both objects of a link that was made after it', () => {
  const [player, ball, other] = ['player', 'ball', 'other'].map((id) => ({ kind: 'track', id, order: 0 }));
  const seen = [player, shape('first', 'player'), other];
  const now = [...seen, ball, { kind: 'link', id: 'link', order: 0, from: 'ball', to: 'player' }];
  const { changes, kept } = withoutOvertaken(changesBetween(seen, []), seen, now);
  expect([changes.map(({ after }) => after.id), kept]).toEqual([['other'], 1]);
});
