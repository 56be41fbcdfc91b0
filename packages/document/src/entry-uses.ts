import {
  type AnyRecord,
  type Attribute,
  type AttributeValue,
  extraValue,
  headOf,
  type LabelId,
  type RecordId,
  type SampleRecord,
} from '@touchline/model';
import type { RecordTable } from './table.ts';
import { taxonomyOfTable } from './views.ts';

/* An entry is a record of the project that samples point to: a head, a label, a category, an attribute or its value. */

export function isListedEntry(record: AnyRecord | undefined): boolean {
  if (!record || record.deleted) return false;
  if (record.kind === 'attribute' || record.kind === 'value') return Boolean(record.added) && !record.dropped;
  return record.kind === 'head' || record.kind === 'label' || record.kind === 'category';
}

function labelsOf(record: SampleRecord): LabelId[] {
  if (record.kind === 'choice') return [record.id];
  return (record.kind === 'event' || record.kind === 'marking') && record.label !== undefined ? [record.label] : [];
}

/** Those of the project's entries `ids` that a sample's records use. */
export function entriesUsedIn(
  project: RecordTable,
  ids: readonly RecordId[],
  all: readonly SampleRecord[],
): RecordId[] {
  const taxonomy = taxonomyOfTable(project);
  const records = all.filter(({ deleted }) => !deleted);
  const numberOf = (category: number | undefined): number | undefined => taxonomy.categories.get(category).number;
  const tracks = new Map(records.flatMap((one) => (one.kind === 'track' ? [[one.id, numberOf(one.category)]] : [])));
  const labels = [...new Set(records.flatMap(labelsOf))].flatMap((id) => [id, taxonomy.label(id).id]);

  const holdersOf = ({ owner, list }: Attribute): SampleRecord[] => {
    const category = project.get(owner);
    const isOfCategory = (track = ''): boolean =>
      category?.kind === 'category' && tracks.get(track) === category.number;
    return records.filter((record) => {
      if (list === 'event_attributes') return record.kind === 'event';
      if (list === 'image_attributes') return record.kind === 'frame';
      if (list === 'link_attributes') return record.kind === 'link' && isOfCategory(record.from);
      return isOfCategory(record.kind === 'shape' ? record.track : record.id);
    });
  };
  const valuesOf = (attribute: Attribute): unknown[] =>
    holdersOf(attribute).flatMap((record) => extraValue(record, attribute.key) ?? []);
  const isChosen = ({ attribute: id, value }: AttributeValue): boolean => {
    const attribute = project.get(id);
    return (
      attribute?.kind === 'attribute' &&
      valuesOf(attribute)
        .map(String)
        .includes(String(JSON.parse(value)))
    );
  };

  return ids.filter((id) => {
    const entry = project.get(id);
    switch (entry?.kind) {
      case 'label':
        return labels.includes(id);
      case 'head':
        return (
          labels.some((label) => headOf(label) === id) || records.some((one) => one.kind === 'marking' && one.id === id)
        );
      case 'category':
        return records.some(
          (one) => (one.kind === 'track' || one.kind === 'coverage') && numberOf(one.category) === entry.number,
        );
      case 'attribute':
        return valuesOf(entry).length > 0;
      case 'value':
        return isChosen(entry);
      default:
        return false;
    }
  });
}
