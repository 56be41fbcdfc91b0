import {
  addCategory,
  addEvent,
  addHead,
  addLabel,
  addObject,
  type Editor,
  setCategoryKey,
  setConfigurationKey,
  setExtra,
  taxonomyOfTable,
} from '@touchline/document';
import { expect, test } from 'vitest';
import { entriesUsedSinceAdded } from './entry-uses.ts';
import { TestProject } from './join/project.fixture.ts';

const TEAM = { name: 'team', input_type: 'select', values: ['home', 'away'] };
const SIZE = { name: 'size', input_type: 'select', values: ['big', 'small'] };
const DOG = { id: 1, name: 'dog', attributes: [TEAM] };
const geometry = { type: 'point', points: [[1, 1]] } as const;
const categoriesOf = (editor: Editor) => taxonomyOfTable(editor.table).categories;
const defineForDogs = (list: object[]) => (editor: Editor) =>
  setCategoryKey(editor, categoriesOf(editor).records[0], 'attributes', JSON.stringify(list));
const draw = (name: string, attributes?) => (editor: Editor, project: Editor) =>
  addObject(editor, { category: categoriesOf(project).named(name), frame: { at: 0 }, geometry, attributes });
const tag = (label: string) => (editor: Editor) => addEvent(editor, { label, time: { at: 0 } });

/** What a manager adds, and how a colleague uses it. */
const ADDITIONS: Record<string, [(editor: Editor) => unknown, (editor: Editor, project: Editor) => unknown]> = {
  label: [(editor) => addLabel(editor, 'action', 'Save'), tag('@action:Save')],
  'label with its head': [(editor) => addLabel(editor, 'mood', 'calm'), tag('@mood:calm')],
  head: [(editor) => addHead(editor, 'mood'), tag('@mood:calm')],
  category: [(editor) => addCategory(editor, categoriesOf(editor), 'kite'), draw('kite')],
  'attribute of objects': [defineForDogs([TEAM, SIZE]), draw('dog', [['size', '"big"']])],
  value: [defineForDogs([{ ...TEAM, values: [...TEAM.values, 'none'] }]), draw('dog', [['team', '"none"']])],
  'attribute of events': [
    (editor) => setConfigurationKey(editor, 'event_attributes', JSON.stringify([SIZE])),
    (editor) => editor.apply('Set', [setExtra(editor.table.all('event')[0], 'size', '"big"')]),
  ],
};

async function addAndUndo(
  add: (editor: Editor) => unknown,
  meanwhile: (cup: TestProject, project: Editor) => Promise<unknown>,
) {
  const cup = await TestProject.open();
  await cup.add('cup.json', {
    labels: { action: { type: 'single_label', labels: ['Goal'] } },
    touchline: { objects: { version: 1, categories: [DOG] } },
    data: [{ id: 'one', events: [{ head: 'action', label: 'Goal', position_ms: 5 }] }],
  });
  let manager: Editor;
  const offered = () => {
    const { heads, labels, categories } = taxonomyOfTable(manager.table);
    return [heads.map(({ name }) => name), labels.map(({ name }) => name), categories.all, categories.eventAttributes];
  };
  let before: unknown;
  await cup.edit(undefined, (editor) => {
    manager = editor;
    before = offered();
    add(editor);
  });
  const added = offered();
  expect(added).not.toEqual(before);
  await meanwhile(cup, manager);
  const row = await cup.row();
  const inUse = await cup.store.read((db) => entriesUsedSinceAdded(db, row, manager.undoUnlists));
  const told = manager.undo(inUse).overwritten.length > 0;
  return { before, added, told, now: offered() };
}

test.each(Object.entries(ADDITIONS))(
  'a new %s stays through an undo once a colleague has used it',
  async (_, [add, use]) => {
    const { added, now, told } = await addAndUndo(add, (cup, project) =>
      cup.edit('one', (editor) => use(editor, project)),
    );
    expect([now, told]).toEqual([added, true]);
  },
);

test.each(Object.entries(ADDITIONS))(
  'a new %s goes with an undo when a colleague has used only others',
  async (_, [add]) => {
    const { before, now, told } = await addAndUndo(add, (cup, project) =>
      cup.edit('one', (editor) => [tag('@action:Goal')(editor), draw('dog', [['team', '"home"']])(editor, project)]),
    );
    expect([now, told]).toEqual([before, false]);
  },
);

test('a new label stays through an undo once an imported sample uses it', async () => {
  const file = { data: [{ id: 'two', events: [{ head: 'action', label: 'Save', position_ms: 5 }] }] };
  const { added, now } = await addAndUndo(ADDITIONS.label[0], (cup) => cup.add('more.json', file));
  expect(now).toEqual(added);
});
