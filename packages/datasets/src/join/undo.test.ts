import { addEvent, removeAnnotations, update } from '@touchline/document';
import { passAddress, randomId } from '@touchline/model';
import { insertComment, openPasses, requireSample, writeVerdicts } from '@touchline/store';
import { expect, test } from 'vitest';
import { editStored } from '../edit-stored.ts';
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

test.each(['judged', 'renamed'])('a new sample that has been %s stays', async (what) => {
  const { cup, undo } = await afterImport();
  const [author, { id }] = [await cup.person(), await requireSample(cup.store.db, await cup.row(), 'new')];
  let judged = '';
  await cup.edit('new', ({ table }) => (judged = table.all('event')[0].id));
  if (what === 'renamed') await cup.rename('new', 'final');
  else await cup.store.write((db) => writeVerdicts(db, id, author, 'accepted', new Map([[judged, 'seen']])));
  expect(await undo()).toMatchObject({ kept_samples: 1 });
  expect((await cup.exported()).data).toHaveLength(2);
});

test('a label stays for someone who has used it in a blind pass', async () => {
  const { cup, undo } = await afterImport();
  const project = await cup.row();
  const [person, { id }] = [await cup.person(), await requireSample(cup.store.db, project, 'old')];
  await cup.store.write(async (db) => {
    await openPasses(db, [id], [person]);
    await editStored(db, passAddress(project, id, person), OPERATOR, (editor) =>
      addEvent(editor, { label: '@action:goal', time: { at: 5 } }),
    );
  });
  await undo();
  expect((await cup.exported()).labels).toEqual(labels('pass', 'goal'));
});

test('what two files both held comes back with the second, after the first is undone', async () => {
  const { cup, undo } = await afterImport();
  await cup.add('b.json', { data: [{ id: 'old', events: [event('goal', 1), event('goal', 7)] }] });
  await undo();
  expect((await cup.add('b.json')).annotations).toBe(1);
  expect((await cup.exported()).data[0].events).toEqual([event('goal', 1), event('goal', 7)]);
});

test('an import says what it leaves out because the sample has it otherwise', async () => {
  const { cup } = await afterImport();
  const guess = (confidence_score: number) => ({ ...event('goal', 9), confidence_score });
  await cup.add('first.json', { data: [{ id: 'new', events: [guess(0.5)] }] });
  await cup.edit('new', (editor) => removeAnnotations(editor, [editor.table.all('event')[0].id]));
  const { annotations, notes } = await cup.add('next.json', {
    data: [{ id: 'new', events: [event('goal', 1), guess(0.9)] }],
  });
  expect([annotations, ...notes.map(({ message }) => message)]).toEqual([
    0,
    '"new" does not take back 1 annotation that it had, changed or deleted since',
    '"new" keeps its own confidence for 1 prediction that it has already',
  ]);
});
