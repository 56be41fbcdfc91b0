import type { RecordId } from '@touchline/model';
import type { Editor } from '../editor.ts';
import { update } from '../operations.ts';
import { containersOf } from '../parts.ts';
import { annotationOf } from './annotations.ts';

/** Brings back a deleted caption, question, answer or option, with what it is part of, and gives it this text. */
export function restoreProse(editor: Editor, id: RecordId, text: string): void {
  const record = annotationOf(editor.table, id);
  const records = [record, ...containersOf(record).map((whole) => annotationOf(editor.table, whole))];
  editor.apply('Put back', [...records.map((one) => update(one, { deleted: undefined })), { type: 'text', id, text }]);
}
