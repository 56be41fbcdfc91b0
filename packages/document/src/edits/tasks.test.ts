import { type Label, UserError } from '@touchline/model';
import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { Editor } from '../editor.ts';
import { loadTable, seedUpdate } from '../seed.ts';
import { taxonomyOfTable } from '../views.ts';
import { removeAnnotations } from './annotations.ts';
import { setAttribute } from './event-changes.ts';
import { addEvent } from './events.ts';
import { setLabelKey, setLabelLead } from './label-settings.ts';
import { classificationOf, classify, classifyAsNone, clearClassification } from './markings.ts';
import { restoreProse } from './prose.ts';
import { addOption, addQuiz, askQuestion, removeOption, setCorrectOption } from './questions.ts';
import { addLabel } from './taxonomy.ts';

function editorOf(...records: Parameters<typeof seedUpdate>[0]): Editor {
  return new Editor(loadTable([seedUpdate(records)]));
}

function merge({ table: a }: Editor, { table: b }: Editor): void {
  Y.applyUpdate(a.doc, Y.encodeStateAsUpdate(b.doc));
  Y.applyUpdate(b.doc, Y.encodeStateAsUpdate(a.doc));
}

function only<T>(list: readonly T[]): T {
  const [first, ...rest] = list;
  if (first === undefined || rest.length > 0) throw new Error(`expected one, found ${list.length}`);
  return first;
}

const project = editorOf();
const [foul, dive] = [addLabel(project, 'call', 'Foul'), addLabel(project, 'call', 'Dive')];
const [rain, night] = [addLabel(project, 'setting', 'Rain', 'multi_label'), addLabel(project, 'setting', 'Night')];
const taxonomy = taxonomyOfTable(project.table);
const labelsOf = (editor: Editor, head: string): string[] => classificationOf(editor.table, taxonomy, head).labels;

test('choosing over a predicted label makes it manual, keeps its other keys, and is one step of undo', () => {
  const predicted = { kind: 'marking', id: '@call', order: 0, label: foul, extra: [['model', '"m1"']] } as const;
  const editor = editorOf({ ...predicted, confidence: 0.4 });
  classify(editor, taxonomy, dive);
  expect(editor.table.all('marking')).toEqual([{ ...predicted, label: dive }]);
  editor.undo();
  expect(editor.table.all('marking')).toEqual([{ ...predicted, confidence: 0.4 }]);
});

test('two people who choose under a multi-label head at once both keep their choice', () => {
  const [ana, ben] = [editorOf(), editorOf()];
  classify(ana, taxonomy, rain);
  classify(ben, taxonomy, night);
  merge(ana, ben);
  expect(labelsOf(ana, '@setting').toSorted()).toEqual([night, rain]);
  classify(ana, taxonomy, rain, false);
  expect(labelsOf(ana, '@setting')).toEqual([night]);
});

test('a head marked with no labels differs from a cleared one', () => {
  const editor = editorOf({ kind: 'marking', id: '@setting', order: 0, label: rain });
  classify(editor, taxonomy, night);
  expect(editor.table.all('choice').map(({ id }) => id)).toEqual([rain, night]);
  classifyAsNone(editor, taxonomy, '@setting');
  expect([labelsOf(editor, '@setting'), only(editor.table.all('marking')).multi]).toEqual([[], true]);
  clearClassification(editor, taxonomy, '@setting');
  expect(editor.table.all('marking')).toEqual([]);
});

test("an attribute cannot take the name of an event's own field", () => {
  const editor = editorOf();
  addEvent(editor, { label: foul, time: { at: 40 } });
  setAttribute(editor, editor.table.all('event'), 'team', '"home"');
  expect(() => setAttribute(editor, editor.table.all('event'), 'position_ms', '1')).toThrow(UserError);
  expect(only(editor.table.all('event')).extra).toEqual([['team', '"home"']]);
});

test('asking a question again adds an answer to it', () => {
  const editor = editorOf();
  askQuestion(editor, 'Was it a foul?');
  askQuestion(editor, ' Was it a foul? ');
  const { id } = only(editor.table.all('question'));
  expect(editor.table.all('answer').map(({ question }) => question)).toEqual([id, id]);
});

test('options added at once have different ids, and deleting the correct one leaves none correct', () => {
  const [ana, ben] = [editorOf(), editorOf()];
  addQuiz(ana, { at: 5000 });
  merge(ana, ben);
  const quiz = (): Parameters<typeof addOption>[1] => only(ana.table.all('quiz'));
  const added = addOption(ana, quiz());
  addOption(ben, quiz());
  merge(ana, ben);
  expect(new Set(ana.table.all('option').map(({ name }) => name)).size).toBe(4);
  const option = only(ana.table.all('option').filter(({ id }) => id === added));
  setCorrectOption(ana, quiz(), option);
  expect(quiz().correct).toBe(option.name);
  removeOption(ana, quiz(), option);
  expect(quiz().correct).toBeUndefined();
});

test('a key that clashes, and a lead that is no time, are refused by name', () => {
  const label: Label = only(project.table.all('label').filter(({ id }) => id === dive));
  expect(() => setLabelKey(project, label, 'f')).toThrow('"f" is the key of "Foul"');
  expect(() => setLabelKey(project, label, '/')).toThrow('use one letter or digit');
  expect(() => setLabelLead(project, label, Number.NaN)).toThrow('The lead of "Dive"');
});

test('a deleted answer is put back with its question and the words typed since, as one step', () => {
  const editor = editorOf();
  const answer = askQuestion(editor, 'Who?');
  editor.setText(answer, 'Number');
  removeAnnotations(editor, [only(editor.table.all('question')).id]);
  restoreProse(editor, answer, 'Number nine');
  expect([only(editor.table.all('question')).text, only(editor.table.all('answer')).text]).toEqual([
    'Who?',
    'Number nine',
  ]);
  editor.undo();
  expect(editor.table.all('question')).toEqual([]);
});
