import { Replay, sampleRecords } from '@touchline/document';
import {
  type DocumentAddress,
  documentName,
  type RecordChange,
  type RecordId,
  type SampleRecord,
  UserError,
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
  /** The newest version. */
  latest: number;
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
    const beaten = new Set(changes.map(({ after }) => after.id).filter((id) => overruled.has(id)));
    for (const loser of new Set([...beaten].flatMap((id) => this.#lastStep.get(id) ?? [])))
      this.#markLost(loser, beaten);
    for (const { after } of changes) this.#lastStep.set(after.id, step);
    if (changes.length > 0) this.steps.push(step);
    if (lost.length > 0) this.steps.push({ ...step, changes: lost, lost: 'at once' });
  }

  /** Of a step that changed many records the others still stand, so it becomes two. */
  #markLost(loser: Step, beaten: ReadonlySet<RecordId>): void {
    const isLost = ({ after }: RecordChange): boolean => beaten.has(after.id) && this.#lastStep.get(after.id) === loser;
    const standing: Step = { ...loser, changes: loser.changes.filter((change) => !isLost(change)) };
    const lost: Step = { ...loser, changes: loser.changes.filter(isLost), lost: 'later' };
    this.steps.splice(this.steps.lastIndexOf(loser), 1, ...(standing.changes.length > 0 ? [standing, lost] : [lost]));
    for (const { after } of standing.changes)
      if (this.#lastStep.get(after.id) === loser) this.#lastStep.set(after.id, standing);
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
  if (!(await hasDocument(db, name))) return { steps: [], records: await firstRecords(db, address), latest: 0 };
  const recorder = recorders.get(name) ?? new Recorder(await readOrigin(db, name));
  recorders.set(name, recorder);
  for await (const update of updatesAfter(db, name, recorder.seq)) recorder.add(update);
  return { steps: [...recorder.steps], records: sampleRecords(recorder.replay.table), latest: recorder.seq };
}

export function requireVersion({ latest }: History, version: number): void {
  if (version > latest)
    throw new UserError('not-found', `The sample has no version ${version}; its newest is ${latest}`);
}

/** The history as it stood just after a version. */
export function historyAt(history: History, version: number): History {
  const steps = history.steps.filter((step) => step.version <= version);
  return { steps, records: recordsAt(history, version), latest: version };
}

/** The sample as it was just after a version. */
export function recordsAt(history: History, version: number): SampleRecord[] {
  requireVersion(history, version);
  const { steps, records } = history;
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
