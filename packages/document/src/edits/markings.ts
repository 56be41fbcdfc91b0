import type { Choice, HeadId, LabelId, Marking, Taxonomy } from '@touchline/model';
import type { Editor } from '../editor.ts';
import { create, type Operation, remove, setExtra, update } from '../operations.ts';
import type { RecordTable } from '../table.ts';

/** How a sample is classified under one head. */
export interface Classification {
  marking: Marking | undefined;
  /** Further markings, made under heads that have since been merged into this one. */
  others: Marking[];
  choices: Choice[];
  labels: LabelId[];
}

export function classificationOf(table: RecordTable, taxonomy: Taxonomy, head: HeadId): Classification {
  const markings = table.all('marking').filter(({ id }) => (taxonomy.head(id)?.id ?? id) === head);
  const marking = markings.find(({ id }) => id === head) ?? markings[0];
  const others = markings.filter((other) => other !== marking);
  const choices = table.all('choice').filter(({ id }) => taxonomy.label(id).head === head);
  const ids = [...markings.flatMap(({ label }) => label ?? []), ...choices.map(({ id }) => id)];
  return { marking, others, choices, labels: [...new Set(ids.map((id) => taxonomy.label(id).id))] };
}

/** What a person chooses is no longer a prediction, and replaces whatever could not be read. */
function mark(table: RecordTable, head: HeadId, old: Marking | undefined, value: Partial<Marking>): Operation[] {
  if (!old) return [create({ kind: 'marking', id: head, order: table.nextOrder('marking'), ...value })];
  return [
    update(old, { label: value.label, multi: value.multi, confidence: undefined, raw: undefined }),
    setExtra(old, 'label', undefined),
    setExtra(old, 'labels', undefined),
  ];
}

/** Gives the sample a label, or takes it away. Under a single-label head it replaces the one that was there. */
export function classify(editor: Editor, taxonomy: Taxonomy, label: LabelId, chosen = true): void {
  const { table } = editor;
  const { id, head, name } = taxonomy.label(label);
  const { marking, others, choices, labels } = classificationOf(table, taxonomy, head);
  if (!chosen && !labels.includes(id)) return;
  if (taxonomy.head(head)?.type !== 'multi_label') {
    if (!chosen) clearClassification(editor, taxonomy, head);
    else
      editor.apply(`Label ${name}`, [
        ...mark(table, head, marking, { label: id }),
        ...[...others, ...choices].map(remove),
      ]);
    return;
  }
  const wanted = chosen ? [...new Set([...labels, id])] : labels.filter((other) => other !== id);
  const added = wanted.filter((other) => !choices.some((choice) => taxonomy.label(choice.id).id === other));
  editor.apply(`${chosen ? 'Label' : 'Unlabel'} ${name}`, [
    ...mark(table, head, marking, { multi: true }),
    ...others.map(remove),
    ...choices.filter((choice) => !wanted.includes(taxonomy.label(choice.id).id)).map(remove),
    ...added.map((other, n) => create({ kind: 'choice', id: other, order: table.nextOrder('choice') + n })),
  ]);
}

/** Leaves the head unmarked, which differs from marking it with no labels. */
export function clearClassification(editor: Editor, taxonomy: Taxonomy, head: HeadId): void {
  const { marking, others, choices } = classificationOf(editor.table, taxonomy, head);
  editor.apply('Clear label', [...(marking ? [marking] : []), ...others, ...choices].map(remove));
}

/** Marks a multi-label head as looked at, with none of its labels applying. */
export function classifyAsNone(editor: Editor, taxonomy: Taxonomy, head: HeadId): void {
  const { marking, choices } = classificationOf(editor.table, taxonomy, head);
  editor.apply('Label none', [...mark(editor.table, head, marking, { multi: true }), ...choices.map(remove)]);
}
