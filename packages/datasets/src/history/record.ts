import { Replay, sampleRecords } from '@touchline/document';
import {
  type DocumentAddress,
  documentName,
  type RecordChange,
  type RecordId,
  type SampleRecord,
} from '@touchline/model';
import { type Db, hasDocument, type LoggedUpdate, readOrigin, updatesAfter } from '@touchline/store';
import { LRUCache } from 'lru-cache';
import { firstRecords } from '../documents.ts';

/** What one logged update did to a sample, or would have done. */
export interface Step extends Omit<LoggedUpdate, 'seq' | 'data'> {
  version: number;
  previous: number;
  changes: RecordChange[];
  /** `at once`: a concurrent edit had got there first, so it never took effect. `later`: one came after, and won. */
  lost?: 'at once' | 'later';
}

export interface History {
  /** Oldest first. */
  steps: readonly Step[];
  /** The sample after the last step. */
  records: readonly SampleRecord[];
}

class Recorder {
  readonly steps: Step[] = [];
  readonly replay: Replay;
  readonly #lastStep = new Map<RecordId, Step>();
  seq = 0;

  constructor(origin: Uint8Array) {
    this.replay = new Replay(origin);
  }

  add({ seq, data, ...stamp }: LoggedUpdate): void {
    // Two readers may be catching up at once.
    if (seq <= this.seq) return;
    const { changes, lost, overruled } = this.replay.apply(data);
    const step = { ...stamp, version: seq, previous: this.seq, changes };
    this.seq = seq;
    for (const id of overruled) {
      const loser = this.#lastStep.get(id);
      // Of a step that changed many records, the others still stand.
      if (loser?.changes.length === 1 && changes.some(({ after }) => after.id === id)) loser.lost = 'later';
    }
    for (const { after } of changes) this.#lastStep.set(after.id, step);
    if (changes.length > 0) this.steps.push(step);
    if (lost.length > 0) this.steps.push({ ...step, changes: lost, lost: 'at once' });
  }
}

/** The log only grows, so a history that is being read needs only its newest updates played. */
const recorders = new LRUCache<string, Recorder>({
  max: 8,
  ttl: 10 * 60_000,
  ttlAutopurge: true,
  updateAgeOnGet: true,
});

/** Read from the log, which compaction leaves whole. Call it inside a transaction. */
export async function readHistory(db: Db, address: DocumentAddress): Promise<History> {
  const name = documentName(address);
  if (!(await hasDocument(db, name))) return { steps: [], records: await firstRecords(db, address) };
  const recorder = recorders.get(name) ?? new Recorder(await readOrigin(db, name));
  recorders.set(name, recorder);
  for await (const update of updatesAfter(db, name, recorder.seq)) recorder.add(update);
  return { steps: [...recorder.steps], records: sampleRecords(recorder.replay.table) };
}

/** The sample as it was just after a version. */
export function recordsAt({ steps, records }: History, version: number): SampleRecord[] {
  const state = new Map(records.map((record) => [record.id, record]));
  for (const step of steps.toReversed()) {
    if (step.version <= version) break;
    if (step.lost === 'at once') continue;
    for (const { before, after } of step.changes) {
      if (before) state.set(after.id, before);
      else state.delete(after.id);
    }
  }
  return [...state.values()];
}
