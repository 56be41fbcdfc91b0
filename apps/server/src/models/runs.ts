import { mainAddress, type RunRequest, UserError } from '@touchline/model';
import {
  activeRuns,
  changeRun,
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
const OTHER_SERVICE = 'Touchline was restarted without the model service that had this run; run it again';

/** The model runs that this server is seeing through. They belong to no request and no tab. */
export class Runs {
  /** Undefined unless the operator has named a service. */
  readonly line: Line | undefined;
  readonly #needs: RunNeeds;
  readonly #running = new Map<string, Run>();
  readonly #uploaded: Uploaded = new Map();
  #stopping = false;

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
    for (const run of this.#running.values()) run.stop();
  }

  #end({ id }: RunRow, change: RunChange): Promise<boolean> {
    return this.#needs.store.write((db) => changeRun(db, id, { ...change, progress: null }));
  }

  async #seeThrough(line: Line, project: ProjectRow, row: RunRow, plan?: Plan): Promise<void> {
    const { log, rooms } = this.#needs;
    const warn = (what: string) => (err: unknown) => log.warn({ err, run: row.id }, what);
    const run = new Run(this.#needs, line, project, row);
    this.#running.set(row.id, run);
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
    if (this.#stopping) return;
    rooms.notify(mainAddress(project, row.sample_id), 'runs');
    if (run.job !== undefined) await cancelJob(line, run.job).catch(warn('the model service did not cancel a job'));
  }
}
