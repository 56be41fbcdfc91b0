import { type AnyRecord, byOrder } from '@touchline/model';

/** With more changes than this between two readings, listing afresh is quicker than splicing. */
const MOST_SPLICES = 200;

function placeOf(list: readonly AnyRecord[], record: AnyRecord): number {
  let [low, high] = [0, list.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (byOrder(list[middle] ?? record, record) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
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
