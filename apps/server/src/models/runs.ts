import { addAbortListener } from 'node:events';
import { ACTIVE_RUN_STATES, mainAddress, type RunRequest, UserError } from '@touchline/model';
import {
  activeRuns,
  changeRun,
  findRun,
  insertRun,
  type ProjectRow,
  projectById,
  type RunChange,
  type RunRow,
} from '@touchline/store';
import { forPeople } from '../http/problem.ts';
import { Line } from './line.ts';
import { type Plan, planRun } from './plan.ts';
import { cancelJob } from './protocol.ts';
import { Run, type RunNeeds, type Uploaded } from './run.ts';

const MAX_RUNS_EACH = 8;
const LOOK_EVERY_MS = 2000;
const OTHER_SERVICE = 'Touchline was restarted without the model service that had this run; run it again';

/** The model runs that this server is seeing through. They belong to no request and no tab. */
export class Runs {
  /** Undefined unless the operator has named a service. */
  readonly line: Line | undefined;
  readonly #needs: RunNeeds;
  readonly #running = new Map<string, Run>();
  readonly #uploaded: Uploaded = new Map();
  #stopping = false;
  #looking: NodeJS.Timeout | undefined;

  constructor(needs: RunNeeds) {
    this.#needs = needs;
    this.line = needs.config.models && new Line(needs.config.models);
  }

  async start(project: ProjectRow, sample: string, author: string, request: RunRequest): Promise<RunRow> {
    const { line } = this;
    if (!line)
      throw new UserError('conflict', 'There is no model service; the operator can name one with --model-service');
    const plan = await planRun(this.#needs, line, project, sample, request);
    const row = await this.#needs.store.write(async (db) => {
      if ((await activeRuns(db)).filter((run) => run.author === author).length >= MAX_RUNS_EACH) {
        throw new UserError('throttled', `You have ${MAX_RUNS_EACH} runs going; wait for one, or cancel one`);
      }
      return insertRun(db, { project_id: project.id, sample_id: sample, author, service: line.settings.url }, request);
    });
    this.#needs.rooms.notify(mainAddress(project, sample), 'runs');
    void this.#seeThrough(line, project, row, plan);
    return row;
  }

  /** Takes up what was under way when a server last stopped. */
  async resume(): Promise<void> {
    const { db } = this.#needs.store;
    for (const row of await activeRuns(db)) {
      const project = await projectById(db, row.project_id);
      if (!project) continue;
      if (this.line?.settings.url === row.service) void this.#seeThrough(this.line, project, row);
      else await this.#end(row, { state: 'failed', error: OTHER_SERVICE });
    }
    const { line } = this;
    if (!line || this.#needs.store.type !== 'postgres') return;
    const failed = (err: unknown): void => this.#needs.log.info({ err }, 'model runs could not be looked over');
    this.#looking = setInterval(() => this.#lookOver(line).catch(failed), LOOK_EVERY_MS);
  }

  /** It adds nothing from now on, whether or not the service listens. False if it has ended already. */
  async cancel(project: ProjectRow, row: RunRow): Promise<boolean> {
    const cancelled = await this.#end(row, { state: 'cancelled' });
    if (cancelled) this.#running.get(row.id)?.stop();
    this.#needs.rooms.notify(mainAddress(project, row.sample_id), 'runs');
    return cancelled;
  }

  /** The service goes on with its jobs, and the next start asks for them. */
  stop(): void {
    this.#stopping = true;
    clearInterval(this.#looking);
    for (const run of this.#running.values()) run.stop();
  }

  #end({ id }: RunRow, change: RunChange): Promise<boolean> {
    return this.#needs.store.write((db) => changeRun(db, id, { ...change, progress: null }));
  }

  /** Among several servers: stops runs that another has cancelled, and takes up those whose server has gone. */
  async #lookOver(line: Line): Promise<void> {
    const { db } = this.#needs.store;
    const running = [...this.#running];
    const active = await activeRuns(db);
    for (const [id, run] of running) if (!active.some((row) => row.id === id)) run.stop();
    for (const row of active.filter(({ id, service }) => service === line.settings.url && !this.#running.has(id))) {
      const project = await projectById(db, row.project_id);
      if (project) void this.#seeThrough(line, project, row);
    }
  }

  /** Does nothing if another server has the run. */
  async #seeThrough(line: Line, project: ProjectRow, { id }: RunRow, plan?: Plan): Promise<void> {
    const { store, log } = this.#needs;
    const work = async (lost: AbortSignal): Promise<void> => {
      const row = await findRun(store.db, id);
      const active = ACTIVE_RUN_STATES.some((state) => state === row?.state);
      if (row && active && !this.#stopping) await this.#work(line, project, row, lost, plan);
    };
    await store
      .alone(`run:${id}`, work)
      .catch((err: unknown) => log.warn({ err, run: id }, 'a run could not be taken up'));
  }

  async #work(line: Line, project: ProjectRow, row: RunRow, lost: AbortSignal, plan?: Plan): Promise<void> {
    const { log, rooms } = this.#needs;
    const warn = (what: string) => (err: unknown) => log.warn({ err, run: row.id }, what);
    const run = new Run(this.#needs, line, project, row);
    this.#running.set(row.id, run);
    using _ = addAbortListener(lost, () => run.stop());
    try {
      await run.work(this.#uploaded, plan);
    } catch (error) {
      if (!run.stopped) {
        // The cause may be that the service has forgotten them.
        this.#uploaded.clear();
        const failure = { state: 'failed', error: forPeople(error, log).message } as const;
        await this.#end(row, failure).catch(warn('the failure of a run was not stored'));
      }
    }
    this.#running.delete(row.id);
    // Whoever takes it up next asks the service for the same job.
    if (this.#stopping || lost.aborted) return;
    rooms.notify(mainAddress(project, row.sample_id), 'runs');
    if (run.job !== undefined) await cancelJob(line, run.job).catch(warn('the model service did not cancel a job'));
  }
}
