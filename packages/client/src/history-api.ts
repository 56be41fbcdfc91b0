import {
  AnySampleRecord,
  Difference,
  type HistoryFilter,
  HistoryPage,
  Restoration,
  type RestoreRequest,
  type SampleRecord,
} from '@touchline/model';
import * as z from 'zod';
import { type Api, queryString, type SampleRef, samplePath } from './api.ts';

/** The history of one sample or, given its author's id, of one blind pass. */
export class HistoryApi {
  readonly #api: Api;
  readonly #path: string;
  readonly #pass: string | undefined;

  constructor(api: Api, project: string, sample: SampleRef, pass?: string) {
    this.#api = api;
    this.#path = `${samplePath(project, sample)}/history`;
    this.#pass = pass;
  }

  page(filter: HistoryFilter & { limit?: number }): Promise<HistoryPage> {
    return this.#api.call(HistoryPage, 'GET', this.#path + queryString({ ...filter, pass: this.#pass }));
  }

  difference(from: number, to?: number): Promise<Difference> {
    return this.#api.call(Difference, 'GET', `${this.#path}/difference${queryString({ from, to, pass: this.#pass })}`);
  }

  async recordsAt(version: number): Promise<SampleRecord[]> {
    const path = `${this.#path}/${version}/records${queryString({ pass: this.#pass })}`;
    return (await this.#api.call(z.object({ records: z.array(AnySampleRecord) }), 'GET', path)).records;
  }

  restore(request: RestoreRequest): Promise<Restoration> {
    return this.#api.call(Restoration, 'POST', `${this.#path}/restore`, request);
  }
}
