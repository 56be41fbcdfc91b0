import { type AnyRecord, clashingIds, type RecordId, renumbered } from '@touchline/model';
import type { Editor } from './editor.ts';
import { clashingMerges } from './merges.ts';
import { type Operation, update } from './operations.ts';
import { revivals, timesCreated } from './provisional.ts';
import { lateForSplits } from './splits.ts';
import type { RecordTable } from './table.ts';

/* Edits that were each right can clash once they meet. The server settles that, with an edit of its own. */

/** What an update changed. */
export interface Arrival {
  ids: ReadonlySet<RecordId>;
  /** Those that were there already, as they were. Without it, nothing counts as having been there first. */
  before?: ReadonlyMap<RecordId, AnyRecord>;
}

export function watchArrival(table: RecordTable, apply: () => void): Arrival {
  const [ids, before] = [new Set<RecordId>(), new Map<RecordId, AnyRecord>()];
  const stop = table.onChange((change) => {
    for (const [id, record] of change.before) if (!ids.has(id)) before.set(id, record);
    for (const id of change.ids) ids.add(id);
  });
  try {
    apply();
  } finally {
    stop();
  }
  return { ids, before };
}

/** A record that two people created at once keeps the number or id that it had first, whichever creation won. */
function restoredNumbers(table: RecordTable, { before }: Arrival): Operation[] {
  return [...(before ?? [])].flatMap(([id, was]) => {
    const [is, made] = was.kind === 'track' || was.kind === 'category' ? [table.get(id), table.asCreated(id)] : [];
    if (timesCreated(table, id) < 2) return [];
    if (was.kind === 'track' && is?.kind === 'track') return update(is, { number: was.number });
    if (was.kind !== 'category' || is?.kind !== 'category' || made?.kind !== 'category') return [];
    return is.exported === made.exported ? update(is, { exported: was.exported }) : [];
  });
}

/** Of tracks that share a number, or categories an id, the one that was there first keeps it. */
function freeNumbers(table: RecordTable, { ids, before }: Arrival): Operation[] {
  const kinds = new Set(Array.from(ids, (id) => table.get(id)?.kind));
  const records = kinds.has('track') || kinds.has('category') ? table.everything() : [];
  const isSettled = ({ id }: AnyRecord): boolean => before !== undefined && (!ids.has(id) || before.has(id));
  const tracks = records.filter((record) => record.kind === 'track');
  const categories = records.filter((record) => record.kind === 'category');
  return [
    ...Array.from(renumbered(tracks, new Set(tracks.filter(isSettled))), ([track, number]) =>
      update(track, { number }),
    ),
    ...Array.from(clashingIds(categories, isSettled), ([category, exported]) => update(category, { exported })),
  ];
}

export function settleArrival(editor: Editor, arrival: Arrival): void {
  const { table } = editor;
  const merges = clashingMerges(table, arrival.ids);
  editor.apply('Keep', merges.operations);
  editor.apply(
    'Keep',
    revivals(
      table,
      [...arrival.ids].filter((id) => !merges.settled.has(id)),
    ),
  );
  editor.apply('Split', lateForSplits(table, arrival.ids));
  editor.apply('Renumber', restoredNumbers(table, arrival));
  editor.apply('Renumber', freeNumbers(table, arrival));
}
