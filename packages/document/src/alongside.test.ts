import { expect, test } from 'vitest';
import { Editor } from './editor.ts';
import { create } from './operations.ts';
import { loadTable } from './seed.ts';

test('a change outside the document is undone and redone in its turn, alone or with an edit', () => {
  const editor = new Editor(loadTable([]));
  const tag = (id) => editor.apply('Tag', [create({ kind: 'event', id, order: 0, time: { at: 0 } })]);
  const outside = [];
  tag('first');
  editor.alongside(
    'Take',
    () => tag('second'),
    (direction) => outside.push(`${direction} take`),
  );
  editor.alongside(
    'Leave out',
    () => {},
    (direction) => outside.push(`${direction} leave`),
  );
  const eventsAfter = (direction) => editor[direction]() && editor.table.all('event').length;
  expect(['undo', 'undo', 'redo', 'redo'].map(eventsAfter)).toEqual([2, 1, 2, 2]);
  expect(outside).toEqual(['undo leave', 'undo take', 'redo take', 'redo leave']);
});
