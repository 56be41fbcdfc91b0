import { clockOfTable, type RecordTable } from '@touchline/document';
import type { AnyRecord, Clock, Millis, RecordId, Taxonomy } from '@touchline/model';
import { type Filter, filterTest, type ReviewOf } from './filter.ts';
import { inTimeOrder, isTimed, LANES, type Mark, placeOf } from './mark.ts';

/** One lane's marks, each list in time order. */
export interface Run {
  points: Mark[];
  ranges: Mark[];
}

const NO_RUN: Run = { points: [], ranges: [] };
/** With more changes than this at once, sorting again is quicker than splicing. */
const MOST_SPLICES = 200;

/** The timed annotations that pass the filter, in time order. An edit costs a few splices, not a sort. */
export class MarkIndex {
  readonly #table: RecordTable;
  readonly #reviewOf: ReviewOf;
  readonly #byId = new Map<RecordId, Mark>();
  readonly #runs = new Map<string, Run>();
  #all: readonly Mark[] = [];
  #reach: { start: Millis; end: Millis } | undefined;
  #basis: { taxonomy: Taxonomy; filter: Filter; clock: Clock; passes: (record: AnyRecord) => boolean } | undefined;

  constructor(table: RecordTable, reviewOf: ReviewOf = () => undefined) {
    this.#reviewOf = reviewOf;
    this.#table = table;
  }

  /** The same array until a mark changes. */
  get all(): readonly Mark[] {
    return this.#all;
  }

  /** Covers every timed annotation, hidden ones too. It does not shrink while one edits. */
  get reach(): { start: Millis; end: Millis } | undefined {
    return this.#reach;
  }

  get(id: RecordId): Mark | undefined {
    return this.#byId.get(id);
  }

  /** By a label's id, a head's id, or one of `LANES`. The lists change in place. */
  run(lane: string): Readonly<Run> {
    return this.#runs.get(lane) ?? NO_RUN;
  }

  size(lane: string): number {
    const { points, ranges } = this.run(lane);
    return points.length + ranges.length;
  }

  /** The lanes that have marks. */
  lanes(): string[] {
    return [...this.#runs.keys()].filter((lane) => this.size(lane) > 0);
  }

  passes(record: AnyRecord): boolean {
    return this.#basis?.passes(record) ?? true;
  }

  /** Catches up with the taxonomy, the filter, the clock, and the records that have `changed`. */
  update(taxonomy: Taxonomy, filter: Filter, changed: ReadonlySet<RecordId> = new Set()): void {
    const clock = clockOfTable(this.#table);
    const same = this.#basis?.taxonomy === taxonomy && this.#basis.filter === filter && this.#basis.clock === clock;
    if (same && changed.size <= MOST_SPLICES) {
      for (const id of changed) this.#replace(id);
      return;
    }
    if (this.#basis?.clock !== clock) this.#reach = undefined;
    this.#basis = { taxonomy, filter, clock, passes: filterTest(filter, taxonomy, this.#reviewOf) };
    this.#byId.clear();
    this.#runs.clear();
    this.#all = this.#table
      .everything()
      .flatMap((record) => this.#markOf(record) ?? [])
      .sort(inTimeOrder);
    for (const mark of this.#all) {
      this.#byId.set(mark.id, mark);
      for (const list of this.#listsOf(mark)) list.push(mark);
    }
  }

  #replace(id: RecordId): void {
    const [old, mark] = [this.#byId.get(id), this.#markOf(this.#table.get(id))];
    if (!old && !mark) return;
    const all = [...this.#all];
    if (old) {
      for (const list of [all, ...this.#listsOf(old)]) list.splice(placeOf(list, old), 1);
      this.#byId.delete(id);
    }
    if (mark) {
      for (const list of [all, ...this.#listsOf(mark)]) list.splice(placeOf(list, mark), 0, mark);
      this.#byId.set(id, mark);
    }
    this.#all = all;
  }

  #listsOf(mark: Mark): Mark[][] {
    return (mark.head === undefined ? [mark.lane] : [mark.lane, mark.head]).map((lane) => {
      const run = this.#runs.get(lane) ?? { points: [], ranges: [] };
      this.#runs.set(lane, run);
      return mark.end === undefined ? run.points : run.ranges;
    });
  }

  #markOf(record: AnyRecord | undefined): Mark | undefined {
    if (!this.#basis || !isTimed(record) || record.deleted || !record.time) return undefined;
    const { clock, taxonomy, passes } = this.#basis;
    const { start, end } = clock.span(record.time);
    const reach = this.#reach ?? { start, end: start };
    this.#reach = { start: Math.min(reach.start, start), end: Math.max(reach.end, end ?? start) };
    if (!passes(record)) return undefined;
    const label = record.kind === 'event' && record.label !== undefined ? taxonomy.label(record.label) : undefined;
    return { id: record.id, record, start, end, lane: label?.id ?? LANES[record.kind], head: label?.head };
  }
}
