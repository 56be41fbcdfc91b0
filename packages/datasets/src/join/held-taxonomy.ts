import type { Reading } from '@touchline/formats';
import {
  headOf,
  isAnnotationKind,
  type ProjectRecord,
  type RecordId,
  type Sample,
  sameValue,
  Taxonomy,
} from '@touchline/model';
import type { Held } from './held.ts';

/**
 * A file's taxonomy without what the project's own export would list too, unless something new in the file uses it.
 * `alone` is what that export lists when it has no sample.
 * Formats add such things unasked, as SoccerNet does its 17 classes and T4 a token for each category.
 */
export function withoutHeldTaxonomy(
  { project, samples }: Reading,
  held: ReadonlyMap<Sample, Held>,
  alone?: Taxonomy,
): ProjectRecord[] {
  const lists = [...held.values(), { listed: alone }].flatMap(({ listed }) => listed ?? []);
  const incoming = new Taxonomy(project);
  const fresh = samples.flatMap((sample) =>
    sample.records.filter(({ id, kind }) => isAnnotationKind(kind) && !held.get(sample)?.records.has(id)),
  );
  const labelsOf = (records: Sample['records']): RecordId[] =>
    records.flatMap((record) => (record.kind === 'choice' ? record.id : ('label' in record && record.label) || []));
  const used = new Set([...labelsOf(fresh), ...fresh.flatMap(({ id, kind }) => (kind === 'marking' ? id : []))]);
  const listed = new Set(lists.flatMap(({ heads, labels }) => [...heads, ...labels].map(({ id }) => id)));
  // Outside OSL a label is listed because an annotation has it, which may be one from before a relabelling.
  if (held.size > 0) for (const id of labelsOf(samples.flatMap(({ records }) => records))) listed.add(id);

  const left = new Set<RecordId>();
  for (const { id } of incoming.labels) if (listed.has(id) && !used.has(id)) left.add(id);
  const needed = new Set(incoming.labels.flatMap(({ id }) => (left.has(id) ? [] : headOf(id))));
  for (const { id } of incoming.heads) if (listed.has(id) && !used.has(id) && !needed.has(id)) left.add(id);
  const written = lists.map(({ categories }) => {
    return new Map([...categories.records, categories.configuration].map((record) => [record?.id, record]));
  });
  const isWritten = (record: ProjectRecord): boolean =>
    written.some(
      (own) => own.has(record.id) && sameValue({ ...own.get(record.id), order: 0 }, { ...record, order: 0 }),
    );
  const hasObjects = held.size < samples.length || fresh.some(({ kind }) => kind === 'shape' || kind === 'coverage');
  return project.flatMap((record) => {
    if (!isWritten(record)) return left.has(record.id) ? [] : record;
    // New objects find their category among the project's by its name.
    return hasObjects && record.kind === 'category' ? { ...record, extra: undefined } : [];
  });
}
