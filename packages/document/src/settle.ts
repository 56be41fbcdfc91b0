import { type AnyRecord, type RecordId, renumbered, type Track } from '@touchline/model';
import type { Editor } from './editor.ts';
import { type Operation, update } from './operations.ts';
import { revivals } from './provisional.ts';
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

/** Of tracks that share a number, the one that was there first keeps it. */
function trackNumbers(table: RecordTable, { ids, before }: Arrival): Operation[] {
  if (![...ids].some((id) => table.get(id)?.kind === 'track')) return [];
  const tracks = table.everything().filter((record) => record.kind === 'track');
  const isSettled = ({ id }: Track): boolean => before !== undefined && (!ids.has(id) || before.has(id));
  const numbers = renumbered(tracks, new Set(tracks.filter(isSettled)));
  return Array.from(numbers, ([track, number]) => update(track, { number }));
}

export function settleArrival(editor: Editor, arrival: Arrival): void {
  const { table } = editor;
  editor.apply('Keep', revivals(table, arrival.ids));
  editor.apply('Renumber', trackNumbers(table, arrival));
}
