import {
  type BulkLabel,
  BulkLabelled,
  MAX_BATCH,
  MediaListing,
  type NewSample,
  ProjectJob,
  RelinkReport,
  SampleEntry,
} from '@touchline/model';
import * as z from 'zod';
import { type Api, projectPath, queryString, type SampleRef, sampleName, samplePath } from './api.ts';

const Entries = z.object({ samples: z.array(SampleEntry) });
const Relinked = RelinkReport.extend({ samples: z.int() });
const Added = Entries.extend({ added: z.int() });

/** The calls that change one project's list of samples, and find its media. */
export class DatasetApi {
  readonly #api: Api;
  readonly #project: string;

  constructor(api: Api, project: string) {
    this.#api = api;
    this.#project = project;
  }

  /** Gives an entry for each, in order. `added` leaves out those that the project had already. */
  async add(samples: readonly NewSample[]): Promise<z.infer<typeof Added>> {
    const all: z.infer<typeof Added> = { added: 0, samples: [] };
    for (let start = 0; start < samples.length; start += MAX_BATCH) {
      const some = await this.#call(Added, 'POST', '/samples', { samples: samples.slice(start, start + MAX_BATCH) });
      all.added += some.added;
      all.samples.push(...some.samples);
    }
    return all;
  }

  rename(sample: SampleRef, id: string): Promise<SampleEntry> {
    return this.#api.call(SampleEntry, 'PATCH', samplePath(this.#project, sample), { id });
  }

  async remove(samples: readonly SampleRef[]): Promise<SampleEntry[]> {
    return (await this.#call(Entries, 'POST', '/batch/remove', { samples: samples.map(sampleName) })).samples;
  }

  async restore(samples: readonly SampleRef[]): Promise<SampleEntry[]> {
    return (await this.#call(Entries, 'POST', '/batch/restore', { samples: samples.map(sampleName) })).samples;
  }

  label(samples: readonly SampleRef[], label: Omit<BulkLabel, 'samples'>): Promise<BulkLabelled> {
    const body = { ...label, samples: samples.map(sampleName) };
    return this.#call(BulkLabelled, 'POST', '/batch/label', body);
  }

  /** Without a folder, the media folders themselves. */
  files(folder?: string, deep?: boolean): Promise<MediaListing> {
    return this.#call(MediaListing, 'GET', `/files${queryString({ folder, deep })}`);
  }

  previewRelink(folder?: string, limit?: number): Promise<RelinkReport> {
    return this.#call(RelinkReport, 'GET', `/relink${queryString({ folder, limit })}`);
  }

  /** `except` are the missing paths whose pairs are left out. `samples` in the reply is how many were changed. */
  relink(
    folder: string | undefined,
    { plan }: RelinkReport,
    except?: readonly string[],
  ): Promise<z.infer<typeof Relinked>> {
    return this.#call(Relinked, 'POST', '/relink', { folder, plan, except });
  }

  /** The project's last snapshot restore or bulk relink. */
  async job(): Promise<ProjectJob | null> {
    return (await this.#call(z.object({ job: ProjectJob.nullable() }), 'GET', '/job')).job;
  }

  #call<T>(reply: z.ZodType<T>, method: string, path: string, body?: unknown): Promise<T> {
    return this.#api.call(reply, method, projectPath(this.#project) + path, body);
  }
}
