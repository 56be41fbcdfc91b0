import {
  firstName,
  freeKey,
  type HeadType,
  headOf,
  type LabelId,
  labelColor,
  quote,
  UserError,
} from '@touchline/model';
import type { Editor } from '../editor.ts';
import { create, type Operation, update } from '../operations.ts';
import { taxonomyOfTable } from '../views.ts';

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

  const taken = new Set(taxonomy.labels.flatMap((other) => (other.id === view.id ? [] : (other.key ?? []))));
  const label = table.get(view.id);
  if (label?.kind === 'label') {
    const key = label.key !== undefined && taken.has(label.key) ? freeKey(label.name, taken) : label.key;
    operations.push(update(label, { deleted: undefined, key }));
  } else {
    const order = table.nextOrder('label');
    const style = { color: labelColor(order), key: freeKey(view.name, taken) };
    const labelId = head ? taxonomy.labelId(head.name, view.name) : id;
    operations.push(create({ kind: 'label', id: labelId, order, name: view.name, ...style }));
  }
  editor.apply('Add label', operations);
}

/** Adds a label by name, and its head if that is new too. */
export function addLabel(editor: Editor, headName: string, name: string, type?: HeadType): LabelId {
  if (headName.trim() === '' || name.trim() === '') throw new UserError('invalid', 'A head and a label need a name');
  const taxonomy = taxonomyOfTable(editor.table);
  const id = taxonomy.labelId(headName.trim(), name.trim());
  if (taxonomy.label(id).listed) {
    throw new UserError('conflict', `${quote(headName)} already has a label named ${quote(name)}`);
  }
  listLabel(editor, id, type);
  return id;
}
