import {
  type Clock,
  clockOf,
  type DenseCaption,
  type Event,
  extraOf,
  formatUtc,
  type Kind,
  liveRecords,
  type Quiz,
  type RecordOf,
  type SampleRecord,
  type Taxonomy,
} from '@touchline/model';
import type { WriteOptions, WrittenIds } from '../format.ts';
import type { Json } from '../json/value.ts';
import type { Entry } from './entry.ts';

type Timed = Event | DenseCaption | Quiz;

/** What the writers of one sample's blocks share. */
export class SampleWriter {
  readonly taxonomy: Taxonomy;
  readonly options: WriteOptions;
  readonly ids: WrittenIds = {};
  readonly records: readonly SampleRecord[];
  readonly clock: Clock;
  readonly #kinds = new Set<Kind>();

  constructor(records: readonly SampleRecord[], taxonomy: Taxonomy, options: WriteOptions) {
    this.records = records;
    this.taxonomy = taxonomy;
    this.options = options;
    this.clock = clockOf(records);
    for (const { kind } of records) this.#kinds.add(kind);
  }

  all<K extends Kind>(kind: K): RecordOf<K>[] {
    return this.#kinds.has(kind) ? liveRecords(this.records, kind) : [];
  }

  /** Ties keep their order. Those without a readable time come last. */
  inTimeOrder<T extends Timed>(records: readonly T[]): T[] {
    const position = ({ time }: Timed): number => (time ? this.clock.position(time) : Number.MAX_VALUE);
    return records
      .map((record) => ({ record, at: position(record) }))
      .sort((a, b) => a.at - b.at)
      .map(({ record }) => record);
  }

  putTime(entry: Entry, record: Timed): Entry {
    if (!record.time) return entry;
    const { start, end } = this.clock.span(record.time);
    entry.put(record.kind === 'dense' && end !== undefined ? 'start_ms' : 'position_ms', start).put('end_ms', end);
    // One that could not be read goes out as it came.
    if (extraOf(record, 'timestamp_utc') !== undefined) return entry;
    const instant = this.clock.instant(record.time);
    return entry.put('timestamp_utc', instant === undefined ? record.time.utc : formatUtc(instant));
  }

  noteId(block: string, record: SampleRecord): void {
    this.ids[block] ??= [];
    this.ids[block].push(record.id);
  }

  finish(block: string, record: SampleRecord, entry: Entry): Json {
    this.noteId(block, record);
    return entry.putConfidence().finish(this.options.ids);
  }
}
