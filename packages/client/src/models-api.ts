import { ModelList, ModelRun, ModelRuns, type RunRequest } from '@touchline/model';
import * as z from 'zod';
import { type Api, projectPath, type SampleRef, samplePath } from './api.ts';

/** The operator's models, and their runs on one sample. */
export class ModelsApi {
  readonly #api: Api;
  readonly #project: string;
  readonly #runs: string;

  constructor(api: Api, project: string, sample: SampleRef) {
    this.#api = api;
    this.#project = project;
    this.#runs = `${samplePath(project, sample)}/runs`;
  }

  models(): Promise<ModelList> {
    return this.#api.call(ModelList, 'GET', `${projectPath(this.#project)}/models`);
  }

  async runs(): Promise<ModelRun[]> {
    return (await this.#api.call(ModelRuns, 'GET', this.#runs)).runs;
  }

  start(request: RunRequest): Promise<ModelRun> {
    return this.#api.call(ModelRun, 'POST', this.#runs, request);
  }

  cancel(run: string): Promise<void> {
    return this.#api.call(z.void(), 'DELETE', `${this.#runs}/${encodeURIComponent(run)}`);
  }
}
