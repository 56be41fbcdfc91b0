import { create, type Editor, type Operation, setExtra, taxonomyOfTable } from '@touchline/document';
import {
  type AnyRecord,
  type Categories,
  type Category,
  CONFIGURATION_ID,
  categoryId,
  coverageId,
  exportedId,
  extraOf,
  isWithdrawn,
  type SampleRecord,
} from '@touchline/model';

/** Adds the keys that a record lacks. What the project has set stays. */
export function completion(own: AnyRecord, incoming: AnyRecord): Operation[] {
  return (incoming.extra ?? []).flatMap(([key, value]) =>
    extraOf(own, key) === undefined ? setExtra(own, key, value) : [],
  );
}

/**
 * Adds the categories that a project has never had, under their own numbers where those are free. Those that its team
 * deleted stay deleted. Returns the project's number for each of the file's.
 */
export function extendCategories(editor: Editor, incoming: Categories): Map<number, number> {
  const { table } = editor;
  const had = table
    .everything()
    .filter((record): record is Category => record.kind === 'category' && !isWithdrawn(record));
  const byNumber = new Map(had.map((own) => [exportedId(own), own]));
  // A file may be older than a rename, so a name that nothing has now means whatever was first called that.
  const firstName = (own: Category): string => {
    const first = table.asCreated(own.id);
    return first?.kind === 'category' ? first.name : own.name;
  };
  const byName = new Map([
    ...had.map((own) => [firstName(own), own] as const),
    ...[...had, ...table.all('category')].map((own) => [own.name, own] as const),
  ]);
  let highest = [...had, ...incoming.records].reduce((most, one) => Math.max(most, exportedId(one)), 0);
  let order = table.nextOrder('category');
  const numbers = new Map<number, number>();
  const now = taxonomyOfTable(table).categories;
  const listed = new Map(now.records.map((own) => [own.id, own]));
  const taken = new Set(had.map(({ number }) => number));
  const operations = incoming.records.flatMap((category) => {
    const same = byNumber.get(category.number);
    const own = same?.name === category.name || category.lacks?.includes('name') ? same : byName.get(category.name);
    const number = own?.number ?? (same || taken.has(category.number) ? ++highest : category.number);
    numbers.set(category.number, number);
    if (own) return own.deleted ? [] : completion(listed.get(own.id) ?? own, category);
    return create({ ...category, id: categoryId(number), number, order: order++ });
  });
  const [own, { configuration }] = [table.live('configuration', CONFIGURATION_ID), incoming];
  if (configuration)
    operations.push(...(own ? completion(now.configuration ?? own, configuration) : [create(configuration)]));
  editor.apply('Import', operations);
  return numbers;
}

/** A category that the file does not list keeps its number, and so means the project's. */
export function withCategory(record: SampleRecord, numbers: ReadonlyMap<number, number>): SampleRecord {
  if ((record.kind !== 'track' && record.kind !== 'coverage') || record.category === undefined) return record;
  const category = numbers.get(record.category) ?? record.category;
  return { ...record, category, id: record.kind === 'coverage' ? coverageId({ ...record, category }) : record.id };
}
