import { setTimeout as sleep } from 'node:timers/promises';
import { clamp, mainAddress, UserError } from '@touchline/model';
import { changeRun, type ProjectRow, type RunChange, type RunRow, requestOfRun } from '@touchline/store';
import type { Services } from '../services.ts';
import { sharedAsset, type Transfer, uploadAsset } from './assets.ts';
import { brief, type Line } from './line.ts';
import { type Plan, planRun } from './plan.ts';
import { type Asset, type Capabilities, capabilitiesOf, itemResult, jobStatus, submitJob } from './protocol.ts';

const POLL_MS = { usual: 1000, least: 100, most: 60_000 };

export type RunNeeds = Pick<Services, 'store' | 'config' | 'jobs' | 'log' | 'rooms'>;

/** Files that the service has been sent, by their version. Another range of one match needs no second upload. */
export type Uploaded = Map<string, Asset>;

/** One run, from wherever its row says that it has got to. Each step is stored before the next begins. */
export class Run {
  /** The service's id for it, while the service may still be working on it. */
  job: string | undefined;
  readonly #needs: RunNeeds;
  readonly #line: Line;
  readonly #project: ProjectRow;
  readonly #row: RunRow;
  readonly #stop = new AbortController();
  #shown = '';

  constructor(needs: RunNeeds, line: Line, project: ProjectRow, row: RunRow) {
    this.#needs = needs;
    this.#line = line;
    this.#project = project;
    this.#row = row;
    this.job = row.job_id ?? undefined;
  }

  get stopped(): boolean {
    return this.#stop.signal.aborted;
  }

  stop(): void {
    this.#stop.abort();
  }

  async work(uploaded: Uploaded, plan?: Plan): Promise<void> {
    const [{ jobs, config, rooms }, { signal }, row] = [this.#needs, this.#stop, this.#row];
    const capabilities = await capabilitiesOf(this.#line, signal);
    if (this.job === undefined) {
      const body = row.job ?? (await this.#prepare(capabilities, uploaded, plan));
      this.job = await submitJob(this.#line, row.id, body, signal);
      await this.#store({ job_id: this.job });
    }
    const job = this.job;
    const inline = await this.#await(job, capabilities);
    const item = await itemResult(this.#line, job, inline, row.id, signal);
    await jobs.deliverResult(row.id, JSON.stringify(item), config.limits);
    await rooms.catchUp();
  }

  /** Gets the files to the service, and returns the job to submit. */
  async #prepare(capabilities: Capabilities, uploaded: Uploaded, given?: Plan): Promise<string> {
    const [row, request] = [this.#row, requestOfRun(this.#row)];
    const plan = given ?? (await planRun(this.#needs, this.#line, this.#project, row.sample_id, request));
    let [sent, total] = [0, 0];
    const onSent = (bytes: number): Promise<void> => {
      sent += bytes;
      return this.#show('uploading', sent / total);
    };
    const transfer: Transfer = { line: this.#line, capabilities, signal: this.#stop.signal, onSent };
    const known = plan.inputs.map(({ file }) => sharedAsset(transfer, file) ?? uploaded.get(file.version));
    total = plan.inputs.reduce((bytes, { file }, n) => bytes + (known[n] ? 0 : file.size), 0);
    const inputs: { type: string; asset: Asset }[] = [];
    for (const [n, { type, file }] of plan.inputs.entries()) {
      const asset = known[n] ?? (await uploadAsset(transfer, file));
      if (asset.kind === 'upload') uploaded.set(file.version, asset);
      inputs.push({ type, asset });
    }
    const job = JSON.stringify({
      idempotency_key: row.id,
      model_id: request.model_id,
      task: request.task,
      schema: plan.schema,
      parameters: plan.parameters,
      items: [{ item_id: row.id, sample_id: plan.sampleName, inputs }],
    });
    await this.#store({ job, clock_offset: plan.offset, state: 'queued', progress: null });
    return job;
  }

  /** Resolves when the job has succeeded, with its result if its status holds that. */
  async #await(job: string, { poll_interval_seconds: seconds }: Capabilities): Promise<unknown> {
    const { signal } = this.#stop;
    const every = seconds ? clamp(seconds * 1000, POLL_MS.least, POLL_MS.most) : POLL_MS.usual;
    for (;;) {
      const { status, progress, error, message, result, wait } = await jobStatus(this.#line, job, signal);
      if (status !== 'queued' && status !== 'running') {
        this.job = undefined;
        if (status === 'succeeded') return result;
        const cause =
          status === 'failed'
            ? `The model failed: ${brief(error ?? message ?? 'its service gave no reason')}`
            : 'The model service cancelled the job';
        throw new UserError('unavailable', cause);
      }
      // Some count in per cent.
      await this.#show(status, progress !== undefined && progress > 1 ? progress / 100 : progress);
      await sleep(wait ?? every, undefined, { signal });
    }
  }

  /** Each write waits for the disk, so only a whole per cent is worth one. */
  async #show(state: RunRow['state'], fraction: number | undefined): Promise<void> {
    const progress = fraction === undefined ? null : Math.floor(clamp(fraction, 0, 1) * 100) / 100;
    if (this.#shown === `${state} ${progress}`) return;
    this.#shown = `${state} ${progress}`;
    await this.#store({ state, progress });
  }

  async #store(change: RunChange): Promise<void> {
    const { store, rooms } = this.#needs;
    if (!(await store.write((db) => changeRun(db, this.#row.id, change)))) this.stop();
    this.#stop.signal.throwIfAborted();
    rooms.notify(mainAddress(this.#project, this.#row.sample_id), 'runs');
  }
}
