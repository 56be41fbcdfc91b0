import {
  type Categories,
  type Category,
  CONFIGURATION_ID,
  type Configuration,
  categoryId,
  DEFINITION_LISTS,
  type DefinitionList,
  type Extra,
  exportedId,
  extraOf,
  type JsonText,
  quote,
  RULES_KEY,
  UserError,
} from '@touchline/model';
import type { Editor } from '../editor.ts';
import { create, type Operation, remove, setExtra, update } from '../operations.ts';
import type { RecordTable } from '../table.ts';
import { taxonomyOfTable } from '../views.ts';
import { definitionChanges } from './definitions.ts';
import { changeOperations } from './restore.ts';
import { ruleChanges } from './rules.ts';
import { textHash } from './text-hash.ts';

function freeName(categories: Categories, given: string, self?: number): string {
  const name = given.trim();
  if (name === '') throw new UserError('invalid', 'A category needs a name');
  const holder = categories.named(name);
  if (holder && holder.number !== self)
    throw new UserError('conflict', `There is already a category named ${quote(name)}`);
  return name;
}

function allCategories(table: RecordTable): Category[] {
  return table.everything().filter((record) => record.kind === 'category');
}

/** Made from the name, far above the ids that files use. So two people who add one name add one category. */
function newNumber(table: RecordTable, name: string): number {
  let number = 2 ** 48 + textHash(name);
  while (table.get(categoryId(number))) number++;
  return number;
}

/**
 * Returns its number. A deleted category of that name comes back, with its objects. Given the number of objects whose
 * category is missing, it becomes theirs.
 */
export function addCategory(editor: Editor, categories: Categories, given: string, missing?: number): number {
  const { table } = editor;
  const name = freeName(categories, given, missing);
  const old = allCategories(table).findLast((one) =>
    missing === undefined ? one.deleted && one.name === name : one.number === categories.get(missing).number,
  );
  if (old) {
    editor.apply(`Add ${name}`, [update(old, { name, deleted: undefined, withdrawn: undefined })]);
    return old.number;
  }
  const number = missing ?? newNumber(table, name);
  const exported = missing === undefined ? categories.nextNumber : undefined;
  const order = table.nextOrder('category');
  editor.apply(`Add ${name}`, [create({ kind: 'category', id: categoryId(number), order, number, exported, name })]);
  return number;
}

export function renameCategory(editor: Editor, categories: Categories, category: Category, name: string): void {
  editor.apply(`Rename ${category.name}`, [update(category, { name: freeName(categories, name, category.number) })]);
}

/** Its objects are kept, and flagged. */
export function removeCategory(editor: Editor, category: Category): void {
  editor.apply(`Delete ${category.name}`, [remove(category)]);
}

function isList(key: string): key is DefinitionList {
  return DEFINITION_LISTS.some((list) => list === key);
}

function keyChanges(
  table: RecordTable,
  owner: Category | Configuration,
  key: string,
  value: JsonText | undefined,
  base = taxonomyOfTable(table).categories,
): Operation[] {
  if (owner.kind === 'configuration' && key === RULES_KEY) return ruleChanges(table, base, owner, value);
  return isList(key) ? definitionChanges(table, base, owner.id, key, value) : [setExtra(owner, key, value)];
}

export function setCategoryKey(editor: Editor, category: Category, key: string, value: JsonText | undefined): void {
  editor.apply(`Change ${category.name}`, keyChanges(editor.table, category, key, value));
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
    configuring(editor.table, (configuration) => keyChanges(editor.table, configuration, key, value)),
  );
}

/** The categories in order, each with its id in files as its `number`, and the keys beside them. */
export interface ConfigurationDraft {
  categories: readonly Pick<Category, 'number' | 'name' | 'extra'>[];
  extra: Extra;
}

/** Which category each of a draft's is. The name says more than the id, since a list is renumbered when one is put in. */
function identify(known: readonly Category[], drafts: ConfigurationDraft['categories']): (Category | undefined)[] {
  const free = new Set(known);
  const found: (Category | undefined)[] = drafts.map(() => undefined);
  for (const by of [['name', 'id'], ['name'], ['id']]) {
    const same = (one: Category, { name, number }: ConfigurationDraft['categories'][number]): boolean =>
      by.every((field) => (field === 'name' ? one.name === name : exportedId(one) === number));
    for (const [index, draft] of drafts.entries()) {
      if (found[index]) continue;
      const match = [...free].find((one) => same(one, draft));
      if (match) free.delete(match);
      found[index] = match;
    }
  }
  return found;
}

/** Writes only what differs from `base`, the state that the draft was made from, so that a colleague's changes meanwhile stay. */
export function applyConfiguration(editor: Editor, base: Categories, draft: ConfigurationDraft): void {
  const { table } = editor;
  const old = identify(base.records, draft.categories);
  const stays = new Set(old);
  const gone = base.records.filter((one) => !stays.has(one));
  const reordered = base.records.filter((one) => stays.has(one)).some((one, index) => one !== old[index]);
  const deleted = allCategories(table).filter((one) => one.deleted);
  const extraChanges = (owner: Category | Configuration, before: Extra = [], after: Extra = []): Operation[] =>
    [...new Set([...before, ...after].map(([key]) => key))].flatMap((key) => {
      const [was, is] = [before, after].map((extra) => extraOf({ extra }, key));
      return was === is ? [] : keyChanges(table, owner, key, is, base);
    });
  const used = new Set<string>();
  const changes = draft.categories.flatMap(({ number: id, name, extra }, index): Operation[] => {
    const order = reordered ? index : (old[index]?.order ?? table.nextOrder('category') + index);
    // A category that is added again gets its objects back.
    const known = old[index] ?? deleted.find((one) => one.name === name && !used.has(one.id));
    let number = known?.number ?? newNumber(table, name);
    if (!known && used.has(categoryId(number))) number = newNumber(table, `${name} ${id}`);
    used.add(categoryId(number));
    if (!known) return [create({ kind: 'category', id: categoryId(number), order, number, exported: id, name, extra })];
    const exported = exportedId(known) === id ? known.exported : id;
    const after = { ...known, name, order, exported, deleted: undefined };
    return [...changeOperations(table, { before: known, after }), ...extraChanges(known, known.extra, extra)];
  });
  editor.apply('Edit the configuration', [
    ...changes,
    ...gone.map(remove),
    ...configuring(table, (configuration) => extraChanges(configuration, base.configuration?.extra, draft.extra)),
  ]);
}
