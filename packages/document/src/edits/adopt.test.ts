import { expect, test } from 'vitest';
import { Editor } from '../editor.ts';
import { loadTable, seedUpdate } from '../seed.ts';
import { adoptAnnotations } from './adopt.ts';

test('a classification taken from a pass replaces the label and keeps the other keys', () => {
  const marking = { kind: 'marking', id: '@foul', order: 0 };
  const extra = [['manual', 'true']];
  const editor = new Editor(loadTable([seedUpdate([{ ...marking, label: '@foul:dive', extra }])]));
  adoptAnnotations(editor, 'Take', [{ ...marking, label: '@foul:hold' }]);
  expect(editor.table.get('@foul')).toMatchObject({ label: '@foul:hold', extra });
});
