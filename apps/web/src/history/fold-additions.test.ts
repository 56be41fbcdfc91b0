import { expect, test } from 'vitest';
import { foldAdditions } from './fold-additions.ts';

test('additions of one kind share a line, and nothing else changes', () => {
  const lines = [
    'added the head “action”',
    'added the label “Pass”',
    'renamed the label “Goal” to “Score”',
    'added the category “ball”',
    'added the label “Shot”',
    'added the category “player”',
  ];
  expect(foldAdditions(lines)).toEqual([
    'added the head “action”',
    'added the labels “Pass”, “Shot”',
    'renamed the label “Goal” to “Score”',
    'added the categories “ball”, “player”',
  ]);
});
