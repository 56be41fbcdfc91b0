import { extraOf, type RecordId, type Track } from '@touchline/model';
import { changeKey, type ProvisionalDeletion, readMark } from './layout.ts';
import { type Operation, setExtra, update } from './operations.ts';
import { partsIn } from './parts.ts';
import { markOf, rivalOf } from './provisional.ts';
import type { RecordTable } from './table.ts';

/* A merge must not take a track down with one that a colleague has deleted, or merged the other way, meanwhile. */

export interface Merge extends NonNullable<ProvisionalDeletion['merge']> {
  /** The track that went. */
  track: Track;
  /** All the shapes that it had. */
  parts: readonly RecordId[];
}

export function mergesIn(table: RecordTable): Merge[] {
  return table.objects.everyTrack.flatMap((track) => {
    const mark = track.deleted ? markOf(table, track.id) : undefined;
    return mark?.merge ? { ...mark.merge, track, parts: mark.parts } : [];
  });
}

/** Brings a merged track back with its shapes and links, as far as they have not gone elsewhere since. */
function takeBack(table: RecordTable, { track, into, fields, parts }: Merge): Operation[] {
  const handed = fields.flatMap(([id, field]) => {
    const part = table.get(id);
    if (part?.kind === 'link' && (field === 'from' || field === 'to'))
      return part[field] === into ? update(part, { [field]: track.id }) : [];
    if (part?.kind !== 'shape' || (part.track !== into && part.track !== track.id)) return [];
    if (field === 'track') return update(part, { track: track.id });
    // An end that a merge the other way has opened too stays open.
    const last = table.roots.changes._map.get(changeKey(id, 'last'));
    return last && rivalOf(last) === 'null' ? [] : update(part, { last: true });
  });
  const dropped = parts.flatMap((id) => {
    const part = table.get(id);
    return part?.kind === 'shape' && part.track === track.id && markOf(table, id)
      ? update(part, { deleted: undefined })
      : [];
  });
  return [update(track, { deleted: undefined }), ...handed, ...dropped];
}

/** Gives `kept` whatever the merge the other way round has left with `gone`. */
function takeOver(table: RecordTable, kept: Track, gone: Track): Operation[] {
  const end = (id: RecordId | undefined): RecordId | undefined => (id === gone.id ? kept.id : id);
  return [
    ...partsIn(table, gone).flatMap((part) => {
      if (part.kind === 'link') return update(part, { from: end(part.from), to: end(part.to) });
      return part.kind === 'shape' ? update(part, { track: kept.id }) : [];
    }),
    ...(gone.extra ?? []).flatMap(([key, value]) =>
      extraOf(kept, key) === undefined ? setExtra(kept, key, value) : [],
    ),
  ];
}

/** Whether a track went into one that someone deleted without having seen that. */
function isLost(table: RecordTable, { track, into, fields }: Merge): boolean {
  const seen = readMark(table.roots, into, 'seen');
  if (!table.get(into)?.deleted || markOf(table, into) || !seen || seen.includes(track.id)) return false;
  const shapes = fields.flatMap(([id]) => table.live('shape', id) ?? []);
  return shapes.length === 0 || shapes.some((shape) => shape.track === into);
}

/** `settled` stay deleted, although the merge that lost has changed them. */
export function clashingMerges(
  table: RecordTable,
  changed: ReadonlySet<RecordId>,
): { operations: Operation[]; settled: Set<RecordId> } {
  const settled = new Set<RecordId>();
  const deletesTrack = [...changed].some((id) => table.get(id)?.kind === 'track' && table.get(id)?.deleted);
  const merges = new Map(deletesTrack ? mergesIn(table).map((merge) => [merge.track.id, merge]) : []);
  const operations = [...merges.values()].flatMap((merge) => {
    const { track, into } = merge;
    if (!changed.has(track.id) && !changed.has(into)) return [];
    const opposite = merges.get(into);
    if (opposite?.into !== track.id) return isLost(table, merge) ? takeBack(table, merge) : [];
    // The lower number stays, so that every server chooses alike.
    if (track.number > opposite.track.number) return [];
    for (const id of [into, ...opposite.parts]) settled.add(id);
    return [...takeBack(table, merge), ...takeOver(table, track, opposite.track)];
  });
  return { operations, settled };
}
