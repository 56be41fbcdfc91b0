import { type AnyRecord, changedFields, compareText, type RecordId, UserError } from '@touchline/model';
import * as Y from 'yjs';
import { fingerprintOf } from './fingerprint.ts';
import { changeKey, decodeRecord, ProvisionalDeletion, splitChangeKey } from './layout.ts';
import { lostToAnother } from './lost-values.ts';
import { create, type Operation, update } from './operations.ts';
import { containersOf, givesBody, partsIn } from './parts.ts';
import type { RecordTable } from './table.ts';
import { checkRecord } from './validate.ts';

/*
 * Nobody chose to delete a record that goes with an undo, a merge or its last shape. Such a deletion is provisional:
 * it says what its author saw, and the server takes it back if a colleague turns out to have worked on the record.
 */

/** Changes to the table's `changes` that are about to be written, by record and field. */
export type Pending = Map<RecordId, Map<string, string | undefined>>;

export function pendingOf(changes: Iterable<readonly [key: string, json: string | undefined]>): Pending {
  const pending: Pending = new Map();
  for (const [key, json] of changes) {
    const [id, field] = splitChangeKey(key);
    pending.set(id, (pending.get(id) ?? new Map()).set(field, json));
  }
  return pending;
}

/** What people have put in a record. Its place in a list and its number also change without anyone's work. */
export function contentOf(record: AnyRecord): AnyRecord {
  const extra = record.extra?.length ? record.extra.toSorted(([a], [b]) => compareText(a, b)) : undefined;
  const content = { ...record, order: 0, deleted: undefined, extra };
  if (content.kind === 'category') return { ...content, exported: undefined };
  return content.kind === 'track' ? { ...content, number: 0 } : content;
}

function digestOf(record: AnyRecord): string {
  return fingerprintOf([contentOf(record)]).slice(0, 12);
}

/** More than one where people made a record with a derived id at once, such as a label or a classification. */
export function timesCreated({ roots }: RecordTable, id: RecordId): number {
  let times = 0;
  for (let item = roots.records._map.get(id) ?? null; item; item = item.left) times++;
  return times;
}

/** The parts of a record that are still in it once `pending` is written. */
export function partsAfter(table: RecordTable, record: AnyRecord, pending: Pending): AnyRecord[] {
  return partsIn(table, record).filter(({ id }) => {
    const after = table.withChanges(id, pending.get(id));
    return after && !after.deleted && containersOf(after).includes(record.id);
  });
}

/** Without `heir`, undefined unless `pending` hands shapes or links of this track to another. */
function mergeOf(
  table: RecordTable,
  track: AnyRecord,
  pending: Pending,
  heir?: RecordId,
): ProvisionalDeletion['merge'] {
  const fields: NonNullable<ProvisionalDeletion['merge']>['fields'] = [];
  let into = heir;
  for (const part of partsIn(table, track)) {
    const after = table.withChanges(part.id, pending.get(part.id));
    for (const { name, before, after: value } of after ? changedFields(part, after) : []) {
      if (name === 'last' && before === true) fields.push([part.id, name]);
      if ((name !== 'track' && name !== 'from' && name !== 'to') || before !== track.id) continue;
      fields.push([part.id, name]);
      into = String(value);
    }
  }
  return into === undefined ? undefined : { into, fields };
}

/** Call in the transaction that writes `pending`, after it. `created` is what `timesCreated` was for its author. */
export function markProvisional(
  table: RecordTable,
  id: RecordId,
  pending: Pending,
  created: number,
  heir?: RecordId,
): void {
  const { changes } = table.roots;
  const [record, deletion] = [table.withChanges(id, pending.get(id)), changes._map.get(changeKey(id, 'deleted'))];
  if (!record?.deleted || !deletion || partsAfter(table, record, pending).length > 0) return;
  const mark: ProvisionalDeletion = {
    deletion: [deletion.id.client, deletion.id.clock],
    content: digestOf(record),
    created,
    parts: partsIn(table, record).flatMap((part) => (givesBody(part) ? part.id : [])),
    merge: record.kind === 'track' ? mergeOf(table, record, pending, heir) : undefined,
  };
  changes.set(changeKey(id, 'provisional'), JSON.stringify(mark));
}

/** The value that lost to this one, having been written at the same time. */
export function rivalOf({ left }: Y.Item): unknown {
  return left && lostToAnother(left) ? left.content.getContent().at(-1) : undefined;
}

/** Undefined unless the record is deleted, and provisionally so by everyone who deleted it. */
export function markOf(
  { roots: { changes } }: RecordTable,
  id: RecordId,
): (ProvisionalDeletion & { sole: boolean }) | undefined {
  const key = changeKey(id, 'provisional');
  const [json, item, deletion] = [changes.get(key), changes._map.get(key), changes._map.get(changeKey(id, 'deleted'))];
  if (json === undefined || !item || !deletion || deletion.deleted) return undefined;
  const mark = ProvisionalDeletion.parse(JSON.parse(json));
  if (!Y.compareIDs(deletion.id, Y.createID(...mark.deletion))) return undefined;
  const sole = rivalOf(deletion) !== 'true';
  return sole || rivalOf(item) !== undefined ? { ...mark, sole } : undefined;
}

/** The record as a colleague created it, if the creation that won is that of the person who took it back. */
function colleaguesVersion(table: RecordTable, record: AnyRecord, deleter: number): AnyRecord | undefined {
  const item = table.roots.records._map.get(record.id);
  const json = item?.id.client === deleter ? rivalOf(item) : undefined;
  try {
    // The guard checks only values that take effect.
    if (typeof json !== 'string' || checkRecord(record.id, json) !== record.kind) return undefined;
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
  const theirs = { ...decodeRecord(record.id, json), order: record.order };
  return theirs.kind === 'track' && record.kind === 'track' ? { ...theirs, number: record.number } : theirs;
}

/** Brings back what was provisionally deleted among these records and their containers, if someone has worked on it. */
export function revivals(table: RecordTable, changed: Iterable<RecordId>): Operation[] {
  const operations = new Map<RecordId, Operation>();
  const bringBack = (record: AnyRecord, operation = update(record, { deleted: undefined })): void => {
    operations.set(record.id, operation);
    for (const id of containersOf(record)) examine(id, true);
  };
  const examine = (id: RecordId, needed: boolean): void => {
    const record = table.get(id);
    const mark = record?.deleted && !operations.has(id) ? markOf(table, id) : undefined;
    if (!record || !mark) return;
    const parts = partsIn(table, record);
    const edited = digestOf(record) !== mark.content;
    const madeAgain = mark.sole && timesCreated(table, id) > mark.created;
    if (!needed && !edited && !madeAgain && parts.length === 0) return;
    const theirs = madeAgain && !edited ? colleaguesVersion(table, record, mark.deletion[0]) : undefined;
    bringBack(record, theirs && create(theirs));
    if (!needed && !parts.some(givesBody)) for (const part of mark.parts) examine(part, true);
  };
  for (const id of changed) {
    const record = table.get(id);
    if (record?.deleted) examine(id, false);
    else if (record) for (const container of containersOf(record)) examine(container, false);
  }
  return [...operations.values()];
}
