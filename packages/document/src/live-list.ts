import { type AnyRecord, byOrder, partition } from '@touchline/model';

/** With more changes than this between two readings, listing afresh is quicker than splicing. */
const MOST_SPLICES = 200;

function placeOf(list: readonly AnyRecord[], record: AnyRecord): number {
  return partition(list, (other) => byOrder(other, record) < 0);
}

/** The records of one kind that are not deleted, in order. An edit costs a copy and a splice, not a sort. */
export class LiveList {
  #records: readonly AnyRecord[];
  readonly #changes: [before: AnyRecord | undefined, after: AnyRecord][] = [];

  constructor(records: readonly AnyRecord[]) {
    this.#records = records;
  }

  /** The same array until a record changes. */
  get records(): readonly AnyRecord[] {
    if (this.#changes.length === 0) return this.#records;
    const records = [...this.#records];
    for (const [before, after] of this.#changes.splice(0)) {
      if (before && !before.deleted) records.splice(placeOf(records, before), 1);
      if (!after.deleted) records.splice(placeOf(records, after), 0, after);
    }
    this.#records = records;
    return records;
  }

  /** False once it is not worth keeping up. */
  note(before: AnyRecord | undefined, after: AnyRecord): boolean {
    return this.#changes.push([before, after]) <= MOST_SPLICES;
  }
}
