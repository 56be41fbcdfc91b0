import {
  AnnotationVerdict,
  type BulkMove,
  BulkMoveResult,
  MAX_BATCH,
  type NewShare,
  type NewVerdicts,
  NextWork,
  Progress,
  Reopening,
  type StageMove,
  Workflow,
} from '@touchline/model';
import * as z from 'zod';
import { type Api, projectPath, queryString, type SampleRef, sampleName, samplePath } from './api.ts';

/** The calls that assign, review and measure one project's work. */
export class WorkflowApi {
  readonly #api: Api;
  readonly #project: string;

  constructor(api: Api, project: string) {
    this.#api = api;
    this.#project = project;
  }

  of(sample: SampleRef): Promise<Workflow> {
    return this.#api.call(Workflow, 'GET', this.#path('/workflow', sample));
  }

  move(sample: SampleRef, move: StageMove): Promise<Workflow> {
    return this.#api.call(Workflow, 'PUT', this.#path('/stage', sample), move);
  }

  moveAll(samples: readonly SampleRef[], move: Omit<BulkMove, 'samples'>): Promise<BulkMoveResult> {
    return this.#api.call(BulkMoveResult, 'POST', this.#path('/batch/stage'), {
      ...move,
      samples: samples.map(sampleName),
    });
  }

  /** With `seen`, the ids of the shares that these replace, it is refused if someone has changed those meanwhile. */
  assign(sample: SampleRef, shares: readonly NewShare[], seen?: readonly string[]): Promise<Workflow> {
    return this.#api.call(Workflow, 'PUT', this.#path('/shares', sample), { shares, seen });
  }

  /** Deals the samples out to the people in turn. */
  deal(samples: readonly SampleRef[], people: readonly string[]): Promise<void> {
    return this.#api.call(z.void(), 'POST', this.#path('/batch/assign'), { people, samples: samples.map(sampleName) });
  }

  finish(sample: SampleRef, share: string, done: boolean): Promise<Workflow> {
    return this.#api.call(Workflow, 'PATCH', this.#path(`/shares/${encodeURIComponent(share)}`, sample), { done });
  }

  next(after?: SampleRef): Promise<NextWork> {
    return this.#api.call(NextWork, 'GET', this.#path(`/next${queryString({ after: after && sampleName(after) })}`));
  }

  async reopened(): Promise<Reopening[]> {
    return (await this.#api.call(z.object({ samples: z.array(Reopening) }), 'GET', this.#path('/reopened'))).samples;
  }

  async verdicts(sample: SampleRef): Promise<AnnotationVerdict[]> {
    const reply = z.object({ verdicts: z.array(AnnotationVerdict) });
    return (await this.#api.call(reply, 'GET', this.#path('/verdicts', sample))).verdicts;
  }

  async judge(sample: SampleRef, { verdict, annotations }: NewVerdicts): Promise<void> {
    for (let start = 0; start < annotations.length; start += MAX_BATCH) {
      const body = { verdict, annotations: annotations.slice(start, start + MAX_BATCH) };
      await this.#api.call(z.void(), 'POST', this.#path('/verdicts', sample), body);
    }
  }

  progress(): Promise<Progress> {
    return this.#api.call(Progress, 'GET', this.#path('/progress'));
  }

  #path(rest: string, sample?: SampleRef): string {
    return (sample === undefined ? projectPath(this.#project) : samplePath(this.#project, sample)) + rest;
  }
}
