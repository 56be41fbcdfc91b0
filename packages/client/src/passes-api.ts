import { Agreement, ConsensusTaken, MAX_BATCH, PassPage, type PassState, SamplePasses } from '@touchline/model';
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
    return (await this.#close(keys, options)).accepted;
  }

  /** Accepts the consensus of every sample that nobody is still labelling. `unfinished` counts the other samples. */
  async acceptAll(tolerance_ms: number): Promise<ConsensusTaken & { unfinished: number }> {
    const all: PassPage['samples'] = [];
    for (let offset = 0, total = 1; offset < total; offset += MAX_BATCH) {
      const page = await this.page({ offset, limit: MAX_BATCH });
      all.push(...page.samples);
      total = page.total;
    }
    const ready = all.filter(({ passes }) => passes.every(({ finished, closed }) => finished || closed));
    const taken = await this.#close(
      ready.map(({ key }) => key),
      { accept_consensus: true, tolerance_ms },
    );
    return { ...taken, unfinished: all.length - ready.length };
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

  async #close(keys: readonly string[], options: object): Promise<ConsensusTaken> {
    const path = `${projectPath(this.#project)}/batch/passes/close`;
    const total = { accepted: 0, samples: 0, kept: 0 };
    for (const samples of inBatches(keys)) {
      const some = await this.#api.call(ConsensusTaken, 'POST', path, { samples, ...options });
      total.accepted += some.accepted;
      total.samples += some.samples;
      total.kept += some.kept;
    }
    return total;
  }
}
