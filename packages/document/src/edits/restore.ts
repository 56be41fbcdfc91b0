import { type AnyRecord, changedFields, fieldValue, type RecordChange, sameValue } from '@touchline/model';
import type { Editor } from '../editor.ts';
import { create, type Operation } from '../operations.ts';
import type { RecordTable } from '../table.ts';

export function changeOperations(table: RecordTable, { before, after }: RecordChange<AnyRecord>): Operation[] {
  const { id } = after;
  const current = table.get(id);
  if (!current) return after.deleted ? [] : [create(after)];
  if (current.kind !== after.kind) return [];
  return changedFields(before ?? current, after)
    .filter((field) => sameValue(fieldValue(current, field), field.before))
    .map(({ name, extra, after: value }): Operation => {
      const text = typeof value === 'string' ? value : undefined;
      if (extra) return { type: 'extra', id, key: name, value: text };
      return name === 'text'
        ? { type: 'text', id, text: text ?? '' }
        : { type: 'update', id, patch: { [name]: value } };
    });
}

/**
 * Makes each record go from `before` to `after`, as one step of undo. A field that is no longer as in `before` has been
 * changed by someone meanwhile, and stays.
 */
export function applyChanges(editor: Editor, title: string, changes: readonly RecordChange<AnyRecord>[]): void {
  editor.apply(
    title,
    changes.flatMap((change) => changeOperations(editor.table, change)),
  );
}
