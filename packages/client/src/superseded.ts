import { applyChanges, loadTable, type RecordTable } from '@touchline/document';
import { type AnyRecord, can, changesBetween, type RecordChange, type Role, rightToEdit } from '@touchline/model';
import * as Y from 'yjs';
import type { LiveDocument } from './live-document.ts';

/* A restore gives every document a successor. What a replica of the old one knows is offered, and never sent by itself. */

/** What an old replica would add to the restored document. Nothing, if it is no newer than the backup. */
export function newerChanges(old: Y.Doc, restored: RecordTable): RecordChange<AnyRecord>[] {
  const merged = loadTable([Y.encodeStateAsUpdate(restored.doc), Y.encodeStateAsUpdate(old)]);
  return changesBetween(restored.everything(), merged.everything());
}

/** Makes them again as new edits, in one step of undo. Returns those that the role may not make. */
export function applyAgain(
  { editor }: LiveDocument,
  changes: readonly RecordChange<AnyRecord>[],
  role: Role,
): RecordChange<AnyRecord>[] {
  const allowed = ({ after }: RecordChange<AnyRecord>): boolean => can({ role }, rightToEdit(after.kind));
  applyChanges(editor, 'Apply again', changes.filter(allowed));
  return changes.filter((change) => !allowed(change));
}

/** Resolves to true once it has synced, and to false if the server says for good that it cannot be opened. */
export function opens(document: LiveDocument): Promise<boolean> {
  return new Promise((resolve, reject) => {
    const check = (): void => {
      const kind = document.denial?.kind;
      const final = kind === 'not-found' || kind === 'forbidden';
      const overtaken = document.closed || document.restoredAs !== undefined;
      if (!document.synced && !final && !overtaken) return;
      stop();
      if (overtaken) reject(document.denial ?? new Error('It was closed before it had opened'));
      else resolve(document.synced);
    };
    const stop = document.changed.on(check);
    check();
  });
}
