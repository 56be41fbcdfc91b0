import {
  firstName,
  freeKey,
  type HeadType,
  headOf,
  type LabelId,
  labelColor,
  newLabelId,
  quote,
  UserError,
} from '@touchline/model';
import type { Editor } from '../editor.ts';
import { create, type Operation, update } from '../operations.ts';
import { taxonomyOfTable } from '../views.ts';

function keysBesides(editor: Editor, id: LabelId): Set<string> {
  return new Set(taxonomyOfTable(editor.table).labels.flatMap((other) => (other.id === id ? [] : (other.key ?? []))));
}

function newLabel(editor: Editor, id: LabelId, name: string): Operation {
  const order = editor.table.nextOrder('label');
  return create({
    kind: 'label',
    id,
    order,
    name,
    color: labelColor(order),
    key: freeKey(name, keysBesides(editor, id)),
  });
}

/** Puts a label that annotations already use into the taxonomy, with its head, or brings a deleted one back. */
export function listLabel(editor: Editor, id: LabelId, type: HeadType = 'single_label'): void {
  const { table } = editor;
  const taxonomy = taxonomyOfTable(table);
  const view = taxonomy.label(id);
  const operations: Operation[] = [];

  const head = taxonomy.head(headOf(id));
  if (head) operations.push(update(head, { deleted: undefined }));
  else {
    const order = table.nextOrder('head');
    operations.push(create({ kind: 'head', id: view.head, order, name: firstName(view.head), type }));
  }

  const label = table.get(view.id);
  if (label?.kind === 'label') {
    const taken = keysBesides(editor, label.id);
    const key = label.key !== undefined && taken.has(label.key) ? freeKey(label.name, taken) : label.key;
    operations.push(update(label, { deleted: undefined, key }));
  } else {
    operations.push(newLabel(editor, head ? taxonomy.labelId(head.name, view.name) : id, view.name));
  }
  editor.apply('Add label', operations);
}

/** Adds a label by name, and its head if that is new too. */
export function addLabel(editor: Editor, headName: string, name: string, type?: HeadType): LabelId {
  if (headName.trim() === '' || name.trim() === '') throw new UserError('invalid', 'A head and a label need a name');
  const taxonomy = taxonomyOfTable(editor.table);
  const known = taxonomy.label(taxonomy.labelId(headName.trim(), name.trim()));
  // The name of a label that was merged away is free again. Its annotations stay where they went.
  const id = known.merged ? newLabelId(known.head, name.trim(), (other) => !!editor.table.get(other)) : known.id;
  if (known.listed && !known.merged) {
    throw new UserError('conflict', `${quote(headName)} already has a label named ${quote(name)}`);
  }
  if (known.merged) editor.apply('Add label', [newLabel(editor, id, name.trim())]);
  else listLabel(editor, id, type);
  return id;
}
