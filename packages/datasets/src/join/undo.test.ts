import { addEvent, update } from '@touchline/document';
import { randomId } from '@touchline/model';
import { insertComment, requireSample } from '@touchline/store';
import { expect, test } from 'vitest';
import { OPERATOR, TestProject } from './project.fixture.ts';
import { undoImport } from './undo.ts';

const event = (label: string, position_ms: number) => ({ head: 'action', label, position_ms });
const labels = (...names: string[]) => ({ action: { type: 'single_label', labels: names } });
const A = {
  labels: labels('goal'),
  touchline: { objects: { version: 1, categories: [{ id: 1, name: 'ball' }] } },
  data: [
    { id: 'old', labels: { action: { label: 'goal', confidence_score: 0.5 } }, events: [event('goal', 1)] },
    { id: 'new', events: [event('goal', 1), event('goal', 2), event('goal', 3)] },
  ],
};
const B = {
  labels: labels('goal', 'save'),
  data: [
    { id: 'old', labels: { action: { label: 'save', confidence_score: 0.9 } } },
    { id: 'new', events: [event('save', 9), event('goal', 10)] },
  ],
};

async function afterImport() {
  const cup = await TestProject.open();
  await cup.add('cup.json', { labels: labels('pass'), data: [{ id: 'old' }] });
  const before = await cup.exported();
  const { step } = await cup.add('a.json', A);
  const undo = async (id = step) => undoImport(cup.store, await cup.row(), id, OPERATOR);
  const comment = async (annotation?: string): Promise<void> => {
    const [author, { id }] = [await cup.person(), await requireSample(cup.store.db, await cup.row(), 'new')];
    await cup.store.write((db) => insertComment(db, id, { id: randomId(), author, text: 'Offside?', annotation }));
  };
  return { cup, before, undo, comment };
}

test('undoing two imports, the later first, leaves nothing of either', async () => {
  const { cup, before, undo } = await afterImport();
  const { step } = await cup.add('b.json', B);
  expect([await undo(step), await undo()]).toEqual([
    { file: 'b.json', kept: 0 },
    { file: 'a.json', kept: 0 },
  ]);
  expect(await cup.exported()).toEqual(before);
});

test('a sample and a label that stayed for a later import go when that is undone too', async () => {
  const { cup, before, undo } = await afterImport();
  const { step } = await cup.add('b.json', { ...B, data: B.data.slice(1) });
  expect(await undo()).toMatchObject({ kept: 1, kept_samples: 1 });
  await undo(step);
  expect(await cup.exported()).toEqual(before);
});

test('a colleague’s tag keeps its sample and what they changed, and the rest can come in again', async () => {
  const { cup, undo } = await afterImport();
  await cup.edit('new', (editor) => {
    editor.apply('Move', [update(editor.table.all('event')[0], { time: { at: 50 } })]);
    addEvent(editor, { label: '@action:pass', time: { at: 70 } });
  });
  expect(await undo()).toEqual({ file: 'a.json', kept: 2, kept_samples: 1 });
  expect((await cup.exported()).data[1].events).toEqual([event('goal', 50), event('pass', 70)]);
  await cup.add('a.json');
  expect((await cup.exported()).data[1].events).toEqual([
    event('goal', 2),
    event('goal', 3),
    event('goal', 50),
    event('pass', 70),
  ]);
});

test('a comment keeps its sample, and the annotation that it is on', async () => {
  const { cup, undo, comment } = await afterImport();
  let id = '';
  await cup.edit('new', ({ table }) => {
    id = table.all('event')[1].id;
  });
  await comment();
  await comment(id);
  expect(await undo()).toEqual({ file: 'a.json', kept: 2, kept_samples: 1 });
  expect((await cup.exported()).data[1]).toMatchObject({ id: 'new', events: [event('goal', 2)] });
});
