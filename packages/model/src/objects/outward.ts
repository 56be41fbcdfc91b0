import type { Extra } from '../record.ts';
import type { SampleRecord } from '../sample.ts';
import type { AttributeDefinition, Categories } from './categories.ts';

/* Annotations hold what never changes: a category's number, an attribute's key. People and files use ids and names. */

type Definitions = readonly Pick<AttributeDefinition, 'name' | 'storedAs' | 'displaces'>[];

/**
 * The key under which an annotation holds an attribute's value. One that was written under the present name, as an
 * older client does, is changed where it is.
 */
export function storedName(definitions: Definitions, name: string, held: Extra = []): string {
  const { storedAs: key = name, displaces } = definitions.find((one) => one.name === name) ?? {};
  if (displaces !== undefined) return key;
  const direct = held.some(([own]) => own === name) && !definitions.some(({ storedAs }) => storedAs === name);
  return direct ? name : key;
}

/** Stored values under the names that their attributes have now. */
export function namedValues(definitions: Definitions, extra: Extra = []): Extra {
  if (!definitions.some(({ storedAs }) => storedAs !== undefined)) return extra;
  return extra.map(([key, value]) => {
    const displaced = definitions.find((one) => one.name === key)?.displaces;
    if (displaced !== undefined) {
      const taken = definitions.some((one) => one.name === displaced) || extra.some(([other]) => other === displaced);
      return [taken ? `${displaced} (removed)` : displaced, value];
    }
    const name = definitions.find(({ storedAs }) => storedAs === key)?.name;
    return [name !== undefined && storedName(definitions, name, extra) === key ? name : key, value];
  });
}

function storedValues(definitions: Definitions, extra: Extra): Extra {
  return extra.map(([name, value]) => {
    const key = storedName(definitions, name);
    const taken = extra.some(([other]) => other !== name && other === key && storedName(definitions, other) === key);
    return [taken ? name : key, value];
  });
}

function withValues(
  records: readonly SampleRecord[],
  categories: Categories,
  translate: (definitions: Definitions, extra: Extra) => Extra,
): SampleRecord[] {
  const tracks = new Map(records.flatMap((one) => (one.kind === 'track' ? [[one.id, one.category]] : [])));
  const definitionsOf = (record: SampleRecord): Definitions => {
    if (record.kind === 'event') return categories.eventAttributes;
    if (record.kind === 'frame') return categories.imageAttributes;
    if (record.kind === 'link') return categories.get(tracks.get(record.from ?? '')).linkAttributes;
    if (record.kind === 'shape') return categories.get(tracks.get(record.track)).attributes;
    return record.kind === 'track' ? categories.get(record.category).attributes : [];
  };
  return records.map((one) => (one.extra ? { ...one, extra: translate(definitionsOf(one), one.extra) } : one));
}

/** A sample's records as a file has them: with the ids of categories, and the present names of attributes. */
export function outwardRecords(records: readonly SampleRecord[], categories: Categories): readonly SampleRecord[] {
  if (categories.asStored) return records;
  return withValues(records, categories, namedValues).map((record) => {
    if ((record.kind !== 'track' && record.kind !== 'coverage') || record.category === undefined) return record;
    return { ...record, category: categories.get(record.category).exported ?? record.category };
  });
}

/** A file's records with their attributes under the project's keys. */
export function inwardRecords(records: SampleRecord[], categories: Categories): SampleRecord[] {
  return categories.asStored ? records : withValues(records, categories, storedValues);
}
