import type { AnyRecord, RecordId } from '@touchline/model';
import { changeKey, readMark } from './layout.ts';
import { type Merge, mergesIn } from './merges.ts';
import type { Pending } from './provisional.ts';
import { Splits } from './splits.ts';
import type { RecordTable } from './table.ts';

/**
 * Notes which splits and merges the author of an edit had seen, since Yjs does not tell the server that. Drawing on a
 * track after its split, or deleting one after a merge, is then meant as it stands. Call in the edit's transaction.
 */
export function markSeen(table: RecordTable, created: Iterable<AnyRecord>, pending: Pending): void {
  const { roots } = table;
  const write = (id: RecordId, seen: readonly RecordId[]): unknown =>
    roots.changes.set(changeKey(id, 'seen'), JSON.stringify(seen));
  const placed = [...pending].flatMap(([id, fields]) =>
    fields.has('track') || fields.has('deleted') ? (table.withChanges(id, fields) ?? []) : [],
  );
  let splits: Splits | undefined;
  let merges: Merge[] | undefined;
  const made = [...created];
  const newTracks = new Set(
    made.flatMap(({ kind, id }) => (kind === 'track' && !readMark(roots, id, 'split') ? id : [])),
  );
  for (const record of [...made, ...placed]) {
    if (record.kind === 'track' && record.deleted) {
      merges ??= mergesIn(table);
      write(
        record.id,
        merges.flatMap(({ track, into }) => (into === record.id ? track.id : [])),
      );
    } else if (record.kind === 'shape' && !record.deleted && !newTracks.has(record.track)) {
      splits ??= new Splits(table);
      const seen = splits.cutting(record.track, record.time).map(({ id }) => id);
      // Even an empty list is written: a shape without one is from a client that cannot say, and is never moved.
      write(record.id, [...new Set([...(readMark(roots, record.id, 'seen') ?? []), ...seen])]);
    }
  }
}
