import { type AnyRecord, changedFields, type Key, keyIndex, type RecordId } from '@touchline/model';
import { extraField } from './layout.ts';
import { givesBody, partsIn } from './parts.ts';
import { contentOf, type Pending, partsAfter, timesCreated } from './provisional.ts';
import type { RecordTable } from './table.ts';

/** A record and its parts as one of my edits left them. Whatever differs when that edit is undone is someone else's. */
export interface Footprint {
  record: AnyRecord;
  parts: readonly AnyRecord[];
  created: number;
}

export function footprintOf(table: RecordTable, record: AnyRecord): Footprint {
  return { record, parts: partsIn(table, record), created: timesCreated(table, record.id) };
}

/** These only hold what several people say, so that their staying leaves nothing of mine behind. */
function isBare(record: AnyRecord): boolean {
  if (record.kind === 'attribute' || record.kind === 'value' || record.kind === 'rule') return !record.added;
  return record.kind === 'frame' || record.kind === 'configuration' || (record.kind === 'marking' && !!record.multi);
}

/**
 * Of the records that a step of undo or redo would delete, those that must be kept because they hold a colleague's
 * work, and those of them that the person should be told of. With `retypes`, their texts are as before the edit.
 */
export function builtOn(
  table: RecordTable,
  footprints: ReadonlyMap<RecordId, Footprint>,
  pending: Pending,
  retypes: boolean,
): { kept: Set<RecordId>; told: RecordId[] } {
  const differs = (now: AnyRecord, left: AnyRecord | undefined): boolean =>
    now !== left &&
    (!left ||
      changedFields(contentOf(left), contentOf(now)).some(({ name, extra }) => {
        const field = extra ? extraField(name) : name;
        return !pending.get(now.id)?.has(field) && !(retypes && field === 'text');
      }));
  const going = new Map<RecordId, AnyRecord>();
  for (const id of footprints.keys()) {
    const record = table.get(id);
    if (record && !record.deleted && pending.get(id)?.get('deleted') === 'true') going.set(id, record);
  }
  const kept = new Map<RecordId, AnyRecord>();
  const keep = (record: AnyRecord): void => {
    kept.set(record.id, record);
    going.delete(record.id);
    pending.get(record.id)?.delete('deleted');
  };
  const holdsWork = (record: AnyRecord): boolean => {
    const footprint = footprints.get(record.id);
    if (differs(record, footprint?.record)) return true;
    const parts = partsAfter(table, record, pending);
    const left = new Map(parts.length > 0 ? footprint?.parts.map((part) => [part.id, part]) : []);
    return parts.some((part) => kept.has(part.id) || differs(part, left.get(part.id)));
  };
  // Keeping a part keeps its container, which may be a part in turn.
  for (let before = -1; before < kept.size; ) {
    before = kept.size;
    for (const record of going.values()) if (holdsWork(record)) keep(record);
  }
  const told = [...kept.values()].filter((record) => !isBare(record));
  // An object that a colleague has only named or linked would stay without a shape.
  for (const record of told) {
    if (partsAfter(table, record, pending).some(givesBody)) continue;
    for (const part of partsIn(table, record)) if (givesBody(part) && going.has(part.id)) keep(part);
  }
  return { kept: new Set(kept.keys()), told: told.map(({ id }) => id) };
}

/** The tracks in which `pending` would strand a colleague's shape, by taking those beside it to another track. */
export function strandingTracks(
  { objects }: RecordTable,
  footprints: ReadonlyMap<RecordId, Footprint>,
  pending: Pending,
): RecordId[] {
  const leaves = (key: Key | undefined): boolean =>
    key?.shapes.some(({ id }) => pending.get(id)?.has('track')) ?? false;
  const strands = ([track, { parts }]: [RecordId, Footprint]): boolean =>
    objects.inputsOf(track).some((input) => {
      const known = new Set(parts.map(({ id }) => id));
      const keys = objects.keysOf(track, input);
      const old = keys.filter(({ shapes }) => shapes.some(({ id }) => known.has(id)));
      return keys.some(({ at, shapes }) => {
        if (shapes.every(({ id }) => known.has(id))) return false;
        const index = keyIndex(old, at);
        return leaves(old[index]) || (old[index]?.at !== at && leaves(old[index - 1]));
      });
    });
  return [...footprints].filter(strands).map(([track]) => track);
}
