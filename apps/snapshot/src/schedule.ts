import { nextTurn } from '@touchline/datasets';
import { messageOf, type SnapshotDetails } from '@touchline/model';
import {
  changePlan,
  isApprovedAfter,
  listProjects,
  type ProjectRow,
  readJob,
  readPlan,
  type Store,
} from '@touchline/store';

const RETRY_MS = 30_000;

export interface ScheduleOptions {
  /** For projects without a schedule of their own; 0 for none. */
  everyMs: number;
  take(project: ProjectRow, reason: SnapshotDetails['reason']): Promise<unknown>;
  onError(error: unknown, what: string): void;
}

/** Decides when each project is written. Where it stands is in the database, so a turn missed while stopped is made up. */
export class Schedule {
  readonly #store: Store;
  readonly #options: ScheduleOptions;
  readonly #failedAt = new Map<string, number>();

  constructor(store: Store, options: ScheduleOptions) {
    this.#store = store;
    this.#options = options;
  }

  /** Of the services on one database, one at a time does it. The next then finds the turns taken. */
  async step(): Promise<void> {
    await this.#store.alone('snapshot-schedule', () => this.#visitAll());
  }

  async #visitAll(): Promise<void> {
    for (const project of await listProjects(this.#store.db)) {
      await this.#visit(project).catch(async (error: unknown) => {
        this.#failedAt.set(project.id, Date.now());
        this.#options.onError(error, 'a scheduled snapshot failed');
        await this.#store.write((db) => changePlan(db, project.id, { failure: messageOf(error) }));
      });
    }
  }

  async #visit(project: ProjectRow): Promise<void> {
    const store = this.#store;
    // Half of a restore or of a relink is no state to hand on. The turn is made up afterwards.
    if ((await readJob(store.db, project.id))?.state === 'running') return;
    const plan = (await readPlan(store.db, project.id)) ?? (await store.write((db) => changePlan(db, project.id)));
    const { settings, turnAt, checkedCut, failure } = plan;
    const turn = nextTurn(settings.schedule, new Date(turnAt), this.#options.everyMs);
    // After the clock has gone back, the last turn seems still to come.
    const turned = turn !== undefined && (turn.getTime() <= Date.now() || Date.parse(turnAt) > Date.now());
    const changed = project.head > checkedCut;
    const rested = Date.now() - (this.#failedAt.get(project.id) ?? 0) >= RETRY_MS;
    const approved =
      changed && rested && settings.on_approval && (await isApprovedAfter(store.db, project.id, checkedCut));
    try {
      if (approved || (changed && (turned || (rested && failure !== undefined)))) {
        await this.#options.take(project, approved ? 'approval' : 'schedule');
      }
    } finally {
      // Noted afterwards, so that a turn that a crash cut short is made up too.
      if (turned) await store.write((db) => changePlan(db, project.id, { turnAt: new Date().toISOString() }));
    }
  }
}
