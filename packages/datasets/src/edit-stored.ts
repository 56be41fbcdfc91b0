import { Editor, loadTable, sampleRecords } from '@touchline/document';
import { type DocumentAddress, digestOf, documentName, type Limits, listedSample, randomId } from '@touchline/model';
import { appendUpdates, type Db, demandSampleVisible, writeDigest } from '@touchline/store';
import * as Y from 'yjs';
import { ensureDocument } from './documents.ts';

export interface Actor {
  /** A user's id, or null for the operator. */
  author: string | null;
  limits: Limits;
  /** Their edit leaves a sample that is still to do as it is. */
  upkeep?: boolean;
  /** The edit ends work that was allowed when it began, so a blind pass that they were given since does not stop it. */
  begunEarlier?: boolean;
}

/**
 * Edits a stored document inside the caller's transaction, so that edits to many documents are all or nothing.
 * A server that has the document open picks the edit up from the log.
 */
export async function editStored<T>(
  db: Db,
  address: DocumentAddress,
  actor: Actor,
  edit: (editor: Editor) => T,
): Promise<T> {
  const sample = listedSample(address);
  if (sample !== undefined && actor.author !== null && !actor.begunEarlier)
    await demandSampleVisible(db, sample, actor.author);
  const table = loadTable((await ensureDocument(db, address)).updates);
  const updates: Uint8Array[] = [];
  table.doc.on('update', (update: Uint8Array) => updates.push(update));
  const result = edit(new Editor(table, actor.limits));
  const entry = {
    project: address.project,
    document: documentName(address),
    author: actor.author,
    upkeep: actor.upkeep,
  };
  // As one update, so that an editor is never shown half of it.
  if (updates.length > 0) await appendUpdates(db, randomId(), [{ ...entry, data: Y.mergeUpdates(updates) }]);
  if (sample !== undefined) await writeDigest(db, sample, digestOf(sampleRecords(table)));
  return result;
}
