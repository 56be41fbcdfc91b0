import { create, type Editor, type Operation, taxonomyOfTable } from '@touchline/document';
import {
  freeKey,
  type HeadId,
  isWithdrawn,
  type LabelId,
  labelColor,
  newHeadId,
  newLabelId,
  type SampleRecord,
  type Taxonomy,
} from '@touchline/model';

/** A file may be older than a rename, so a name that nothing has now means whatever was first called that. */
export function headIn(taxonomy: Taxonomy, name: string): HeadId {
  const named = taxonomy.headId(name);
  return taxonomy.head(named)?.id ?? taxonomy.head(newHeadId(name))?.id ?? named;
}

export function labelIn(taxonomy: Taxonomy, headName: string, name: string): LabelId {
  const head = headIn(taxonomy, headName);
  const named = taxonomy.labelId(taxonomy.headName(head), name);
  return taxonomy.label(named).listed ? named : taxonomy.label(newLabelId(head, name)).id;
}

/** Adds the heads and labels that a project has never had. Those that its team deleted stay deleted. */
export function extendTaxonomy(editor: Editor, incoming: Taxonomy): void {
  const { table } = editor;
  const own = taxonomyOfTable(table);
  const keys = new Set(own.labels.flatMap((label) => label.key ?? []));
  const isNew = (id: string): boolean => !table.get(id) || isWithdrawn(table.get(id));
  const operations = new Map<string, Operation>();
  let [headOrder, labelOrder] = [table.nextOrder('head'), table.nextOrder('label')];
  for (const head of incoming.heads) {
    const id = headIn(own, head.name);
    if (isNew(id)) operations.set(id, create({ ...head, id, order: headOrder++ }));
    for (const label of incoming.labelsOf(head.id)) {
      const labelId = labelIn(own, head.name, label.name);
      if (!isNew(labelId) || operations.has(labelId)) continue;
      const key = freeKey(label.name, keys);
      if (key !== undefined) keys.add(key);
      operations.set(
        labelId,
        create({ ...label, id: labelId, key, color: labelColor(labelOrder), order: labelOrder++ }),
      );
    }
  }
  editor.apply('Import', [...operations.values()]);
}

/** A file's records with their labels looked up, by name, in the project's taxonomy. */
export function translateLabels(records: readonly SampleRecord[], from: Taxonomy, to: Taxonomy): SampleRecord[] {
  const translate = (id: LabelId): LabelId => {
    const { headName, name } = from.label(id);
    return labelIn(to, headName, name);
  };
  const chosen = new Set<LabelId>();
  return records.map((record) => {
    if (record.kind === 'choice') {
      const own = translate(record.id);
      const { head, name } = to.label(own);
      const id = chosen.has(own) ? newLabelId(head, name, (other) => chosen.has(other)) : own;
      chosen.add(id);
      return { ...record, id };
    }
    if (record.kind !== 'event' && record.kind !== 'marking') return record;
    const label = record.label === undefined ? undefined : translate(record.label);
    return { ...record, label, id: record.kind === 'marking' ? headIn(to, from.headName(record.id)) : record.id };
  });
}
