import {
  type Categories,
  type Category,
  CONFIGURATION_ID,
  type Configuration,
  categoryId,
  type Extra,
  exportedId,
} from '@touchline/model';
import { printCompact } from '../../json/print.ts';
import type { Json, JsonObject } from '../../json/value.ts';
import type { Note } from '../../notes.ts';
import { Entry } from '../entry.ts';
import { type Fields, name, object } from '../fields.ts';
import { objectOfExtra, putObjects, takeEach, takeObjects } from './block.ts';
import { integer } from './values.ts';

const unnamed = (number: number): string => `Category ${number}`;

/** Takes the list `categories`, which BURST and Segments.ai write as we do. */
export function takeCategoryList(holder: Fields, notes: Note[]): Category[] {
  const found = new Map<number, Category>();
  takeEach(holder, 'categories', notes, (fields) => {
    fields.expect('id');
    const number = fields.peek('id', integer);
    if (number === undefined) return false;
    if (found.has(number)) {
      fields.warn('id', `${number} is listed twice; the first counts`);
      return false;
    }
    fields.take('id', integer);
    const given = fields.need('name', name);
    found.set(number, {
      kind: 'category',
      id: categoryId(number),
      order: found.size,
      number,
      name: given ?? unnamed(number),
      ...fields.leftovers(),
      lacks: given === undefined ? ['name'] : undefined,
    });
    return true;
  });
  return [...found.values()];
}

export function takeCategories(root: Fields, notes: Note[]): (Category | Configuration)[] {
  const records: (Category | Configuration)[] = [];
  takeObjects(root, notes, (block) => {
    for (const category of takeCategoryList(block, notes)) records.push(category);
    const settings = block.take('configuration', object) ?? [];
    const extra: Extra = Array.from(settings, ([key, value]) => [key, printCompact(value)]);
    if (extra.length > 0) records.push({ kind: 'configuration', id: CONFIGURATION_ID, order: 0, extra });
  });
  return records;
}

function writeCategory(category: Category): Json {
  const nameless = category.lacks?.includes('name') && category.name === unnamed(category.number);
  return new Entry(category)
    .put('id', exportedId(category))
    .put('name', nameless ? undefined : category.name)
    .finish();
}

export function putCategories(root: JsonObject, { records, configuration }: Categories): void {
  putObjects(root, {
    categories: records.map(writeCategory),
    configuration: objectOfExtra(configuration?.deleted ? undefined : configuration?.extra),
  });
}
