import { Agreement, MAX_BATCH, PassPage, type PassState, SamplePasses } from '@touchline/model';
import * as z from 'zod';
import { type Api, projectPath, queryString, type SampleRef, samplePath } from './api.ts';

function inBatches(keys: readonly string[]): string[][] {
  return Array.from({ length: Math.ceil(keys.length / MAX_BATCH) }, (_, n) =>
    keys.slice(n * MAX_BATCH, (n + 1) * MAX_BATCH).map((key) => `~${key}`),
  );
}

/** One project's blind passes. Lists of samples are their keys. */
export class PassesApi {
  readonly #api: Api;
  readonly #project: string;

  constructor(api: Api, project: string) {
    this.#api = api;
    this.#project = project;
  }

  page(query: { person?: string; state?: PassState; offset?: number; limit?: number }): Promise<PassPage> {
    return this.#api.call(PassPage, 'GET', `${projectPath(this.#project)}/passes${queryString(query)}`);
  }

  of(sample: SampleRef): Promise<SamplePasses> {
    return this.#api.call(SamplePasses, 'GET', `${samplePath(this.#project, sample)}/passes`);
  }

  async start(keys: readonly string[], people: readonly string[]): Promise<void> {
    for (const samples of inBatches(keys)) {
      await this.#api.call(z.void(), 'POST', `${projectPath(this.#project)}/batch/passes`, { samples, people });
    }
  }

  /** Returns how many annotations the consensus added. */
  async close(
    keys: readonly string[],
    options: { accept_consensus?: boolean; tolerance_ms?: number } = {},
  ): Promise<number> {
    const path = `${projectPath(this.#project)}/batch/passes/close`;
    let total = 0;
    for (const samples of inBatches(keys)) {
      total += (await this.#api.call(z.object({ accepted: z.int() }), 'POST', path, { samples, ...options })).accepted;
    }
    return total;
  }

  finish(sample: SampleRef, finished: boolean): Promise<void> {
    return this.#api.call(z.void(), 'PATCH', `${samplePath(this.#project, sample)}/passes/mine`, { finished });
  }

  dismiss(sample: SampleRef, annotations: readonly string[], dismissed: boolean): Promise<void> {
    return this.#api.call(z.void(), 'POST', `${samplePath(this.#project, sample)}/passes/dismissals`, {
      annotations,
      dismissed,
    });
  }

  agreement(tolerance_ms: number): Promise<Agreement> {
    return this.#api.call(Agreement, 'GET', `${projectPath(this.#project)}/agreement${queryString({ tolerance_ms })}`);
  }
}
