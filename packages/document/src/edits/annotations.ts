import { type AnyRecord, headOf, isAnnotationKind, quote, type RecordId, UserError } from '@touchline/model';
import type { Editor } from '../editor.ts';
import { type Operation, remove, removeProvisionally, update } from '../operations.ts';
import type { RecordTable } from '../table.ts';

export function annotationOf(table: RecordTable, id: RecordId): AnyRecord {
  const record = table.get(id);
  if (record && isAnnotationKind(record.kind)) return record;
  throw new UserError('not-found', `There is no annotation with the id ${quote(id)}`);
}

/** Answers and options are hidden with their question, and shapes and links with their track; choices are not, since they outlive a marking made at once. */
function removal(table: RecordTable, record: AnyRecord): Operation[] {
  const choices = record.kind === 'marking' ? table.all('choice').filter(({ id }) => headOf(id) === record.id) : [];
  return [record, ...choices].map(remove);
}

/** An object goes with its last shape. */
export function removeAnnotations(editor: Editor, ids: readonly RecordId[]): void {
  const { table } = editor;
  const records = ids.map((id) => annotationOf(table, id));
  const [gone, tracks] = [
    new Set(ids),
    new Set(records.flatMap((record) => (record.kind === 'shape' ? record.track : []))),
  ];
  const emptied = [...tracks].filter((track) => table.objects.shapesOf(track).every(({ id }) => gone.has(id)));
  editor.apply('Delete', [
    ...records.flatMap((record) => removal(table, record)),
    ...emptied.flatMap((id) => (gone.has(id) ? [] : (table.live('track', id) ?? []))).map(removeProvisionally),
  ]);
}

/** Confirming a prediction removes its confidence and nothing else. An object is confirmed on every frame. */
export function confirmPredictions(editor: Editor, ids: readonly RecordId[]): void {
  const records = ids.flatMap((id) => [annotationOf(editor.table, id), ...editor.table.objects.shapesOf(id)]);
  editor.apply(
    'Confirm',
    records.flatMap((record) => ('confidence' in record ? [update(record, { confidence: undefined })] : [])),
  );
}
