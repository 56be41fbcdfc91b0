import { entriesUsedIn, isListedEntry, Replay } from '@touchline/document';
import { documentName, mainAddress, parseDocumentName, type RecordId } from '@touchline/model';
import {
  type Db,
  lastUpdates,
  type ProjectRow,
  readOrigin,
  samplesImportedSince,
  updatesAfter,
} from '@touchline/store';
import { readRecords } from './documents.ts';

/**
 * Those of the project's heads, labels, categories, attributes and values `ids` that are used in a sample or a pass
 * which was edited or imported since they were added. Call it inside a transaction.
 */
export async function entriesUsedSinceAdded(
  db: Db,
  project: ProjectRow,
  ids: readonly RecordId[],
): Promise<RecordId[]> {
  const name = documentName(mainAddress(project));
  const replay = new Replay(await readOrigin(db, name));
  const isListed = (id: RecordId): boolean => isListedEntry(replay.table.get(id));
  const addedAt = new Map<RecordId, number>();
  for await (const { seq, data } of updatesAfter(db, name, 0)) {
    const unlisted = ids.filter((id) => !isListed(id));
    replay.apply(data);
    for (const id of unlisted.filter(isListed)) addedAt.set(id, seq);
  }
  if (addedAt.size === 0) return [];

  const since = Math.min(...addedAt.values());
  const edited = [...(await lastUpdates(db, project.id))].flatMap(([document, seq]) => {
    const address = seq > since ? parseDocumentName(document) : undefined;
    return address?.sample === undefined ? [] : address;
  });
  const imported = await samplesImportedSince(db, { project_id: project.id, after_cut: since });
  const used = new Set<RecordId>();
  for (const address of [...edited, ...imported.map((key) => mainAddress(project, key))]) {
    for (const id of entriesUsedIn(replay.table, [...addedAt.keys()], await readRecords(db, address))) used.add(id);
    if (used.size === addedAt.size) break;
  }
  return [...used];
}
