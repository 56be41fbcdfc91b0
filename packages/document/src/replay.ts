import {
  changedFields,
  isSampleRecord,
  type RecordChange,
  type RecordId,
  type SampleRecord,
  UserError,
} from '@touchline/model';
import * as Y from 'yjs';
import { decodeRecord, encodeRecord, splitChangeKey } from './layout.ts';
import { lostToAnother, writtenEntries } from './lost-values.ts';
import { loadTable, sampleRecords } from './seed.ts';
import type { RecordTable } from './table.ts';
import { checkChange, checkRecord } from './validate.ts';

/** What one update did. */
export interface Replayed {
  changes: RecordChange[];
  /** What it would have done, had a concurrent edit not won. */
  lost: RecordChange[];
  /** Records on which it replaced a value that its author had not seen. */
  overruled: Set<RecordId>;
}

/** Whether the key ends up with this value, or with one that the same update wrote over it. */
function prevails(item: Y.Item, written: ReadonlySet<Y.Item>): boolean {
  let next = item.right;
  while (next && written.has(next)) next = next.right;
  return next === null;
}

/** Plays a sample's log from its first state, one update at a time, and says what each did. */
export class Replay {
  readonly table: RecordTable;
  readonly #records: Map<RecordId, SampleRecord>;

  constructor(origin: Uint8Array) {
    this.table = loadTable([origin]);
    this.#records = new Map(sampleRecords(this.table).map((record) => [record.id, record]));
  }

  apply(update: Uint8Array): Replayed {
    const result: Replayed = { changes: [], lost: [], overruled: new Set() };
    const stop = this.table.onChange(({ ids }) => {
      for (const id of ids) {
        const [before, after] = [this.#records.get(id), this.table.get(id)];
        if (!after || !isSampleRecord(after)) continue;
        this.#records.set(id, after);
        if (before ? changedFields(before, after).length > 0 : !after.deleted) result.changes.push({ before, after });
      }
    });
    this.table.doc.once('afterTransaction', (transaction) => this.#findConflicts(transaction, result));
    Y.applyUpdate(this.table.doc, update);
    stop();
    return result;
  }

  #findConflicts(transaction: Y.Transaction, result: Replayed): void {
    const written = new Set(writtenEntries(transaction));
    const lost = new Map<RecordId, RecordChange>();
    for (const item of written) {
      const [id] = splitChangeKey(item.parentSub ?? '');
      if (item.left && !written.has(item.left) && lostToAnother(item.left) && prevails(item, written))
        result.overruled.add(id);
      const before = this.#records.get(id);
      if (!before || !item.right || written.has(item.right)) continue;
      const after = this.#withLostValue(lost.get(id)?.after ?? before, item);
      if (after && changedFields(before, after).length > 0) lost.set(id, { before, after });
    }
    result.lost = [...lost.values()];
  }

  #withLostValue(record: SampleRecord, item: Y.Item): SampleRecord | undefined {
    const json: unknown = item.content.getContent().at(-1);
    if (typeof json !== 'string') return undefined;
    const [id, field] = splitChangeKey(item.parentSub ?? '');
    const text = 'text' in record ? record.text : undefined;
    const whole = item.parent === this.table.roots.records;
    try {
      // The guard checks only values that take effect.
      if (!whole) checkChange(record.kind, id, field, json);
      else if (checkRecord(id, json) !== record.kind) return undefined;
    } catch (error) {
      if (error instanceof UserError) return undefined;
      throw error;
    }
    const after = whole
      ? { ...decodeRecord(id, json, undefined, text), order: record.order }
      : decodeRecord(id, encodeRecord(record), new Map([[field, json]]), text);
    return isSampleRecord(after) ? after : undefined;
  }
}
