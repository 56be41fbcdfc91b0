import {
  type Categories,
  type Category,
  CONFIGURATION_ID,
  type Configuration,
  categoryId,
  changesBetween,
  type Extra,
  type JsonText,
  quote,
  UserError,
} from '@touchline/model';
import type { Editor } from '../editor.ts';
import { create, type Operation, remove, setExtra, update } from '../operations.ts';
import type { RecordTable } from '../table.ts';
import { changeOperations } from './restore.ts';

function freeName(categories: Categories, given: string, self?: number): string {
  const name = given.trim();
  if (name === '') throw new UserError('invalid', 'A category needs a name');
  const holder = categories.named(name);
  if (holder && holder.number !== self)
    throw new UserError('conflict', `There is already a category named ${quote(name)}`);
  return name;
}

/** Returns its number. Given the number of objects whose category is missing, it becomes theirs. */
export function addCategory(
  editor: Editor,
  categories: Categories,
  name: string,
  number: number = categories.nextNumber,
): number {
  const [id, order] = [categoryId(number), editor.table.nextOrder('category')];
  const old = editor.table.get(id);
  const category = {
    kind: 'category',
    id,
    order,
    number,
    name: freeName(categories, name, number),
    extra: old?.extra,
  } as const;
  editor.apply(`Add ${category.name}`, [create(category)]);
  return number;
}

export function renameCategory(editor: Editor, categories: Categories, category: Category, name: string): void {
  editor.apply(`Rename ${category.name}`, [update(category, { name: freeName(categories, name, category.number) })]);
}

/** Its objects are kept, and flagged. */
export function removeCategory(editor: Editor, category: Category): void {
  editor.apply(`Delete ${category.name}`, [remove(category)]);
}

export function setCategoryKey(editor: Editor, category: Category, key: string, value: JsonText | undefined): void {
  editor.apply(`Change ${category.name}`, [setExtra(category, key, value)]);
}

/** Made bare and changed key by key, so that two people who make it at once keep both their keys. */
function configuring(table: RecordTable, change: (configuration: Configuration) => Operation[]): Operation[] {
  const known = table.live('configuration', CONFIGURATION_ID);
  const configuration = known ?? { kind: 'configuration', id: CONFIGURATION_ID, order: 0 };
  const operations = change(configuration);
  return known || operations.length === 0 ? operations : [create(configuration), ...operations];
}

export function setConfigurationKey(editor: Editor, key: string, value: JsonText | undefined): void {
  editor.apply(
    `Change ${key.replace('_', ' ')}`,
    configuring(editor.table, (configuration) => [setExtra(configuration, key, value)]),
  );
}

/** The categories in order, and the keys beside them. */
export interface ConfigurationDraft {
  categories: readonly Pick<Category, 'number' | 'name' | 'extra'>[];
  extra: Extra;
}

/** Writes only what differs from `base`, the state that the draft was made from, so that a colleague's changes meanwhile stay. */
export function applyConfiguration(editor: Editor, base: Categories, draft: ConfigurationDraft): void {
  const { table } = editor;
  const old = new Map(base.records.map((category) => [category.number, category]));
  const numbers = new Set(draft.categories.map(({ number }) => number));
  const kept = base.records.filter(({ number }) => numbers.has(number));
  const reordered = kept.some(({ number }, index) => number !== draft.categories[index]?.number);
  const wanted = draft.categories.map((category, index): Category => {
    const known = old.get(category.number);
    const order = reordered ? index : (known?.order ?? table.nextOrder('category') + index);
    return { ...known, ...category, kind: 'category', id: known?.id ?? categoryId(category.number), order };
  });
  const before = base.configuration?.extra ?? [];
  editor.apply('Edit the configuration', [
    ...changesBetween(base.records, wanted).flatMap((change) =>
      change.before ? changeOperations(table, change) : [create(change.after)],
    ),
    ...configuring(table, (configuration) =>
      [...new Set([...before, ...draft.extra].map(([key]) => key))].flatMap((key) => {
        const [was, is] = [before, draft.extra].map((extra) => extra.find(([name]) => name === key)?.[1]);
        return was === is ? [] : [setExtra(configuration, key, is)];
      }),
    ),
  ]);
}
