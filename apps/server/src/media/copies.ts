import { mkdir, open, rename, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { CopyKind, CopyStatus } from '@touchline/media';
import { messageOf } from '@touchline/model';
import type { Bucket } from '@touchline/store';
import type { Conversion } from './ffmpeg.ts';
import type { FoundFile } from './locate.ts';

/** A job that nobody has asked after for this long is dropped when its turn comes: they have moved on. */
const FORGOTTEN_MS = 90_000;

interface Job {
  status: CopyStatus;
  stop: AbortController;
  asked: number;
}

export type Converter = (conversion: Conversion) => Promise<void>;

/** Playable copies of videos, made one of each kind at a time and kept in the cache. Originals are only read. */
export class Copies {
  readonly #folder: string;
  readonly #converters: Record<CopyKind, Converter>;
  readonly #bucket: Bucket | undefined;
  readonly #jobs = new Map<string, Job>();
  readonly #queues: Record<CopyKind, Promise<void>> = { remux: Promise.resolve(), proxy: Promise.resolve() };

  constructor(folder: string, converters: Record<CopyKind, Converter>, bucket?: Bucket) {
    this.#bucket = bucket;
    this.#folder = folder;
    this.#converters = converters;
  }

  /** The copy, if it is ready. */
  async find(file: FoundFile, kind: CopyKind): Promise<FoundFile | undefined> {
    const path = this.#pathOf(file, kind);
    await this.#bucket?.fetch(path);
    const stats = await stat(path, { throwIfNoEntry: false });
    return stats && { path, real: path, size: stats.size, version: `${file.version}-${kind}-${stats.size}` };
  }

  async status(file: FoundFile, kind: CopyKind): Promise<CopyStatus> {
    const job = this.#jobs.get(this.#pathOf(file, kind));
    if (!job) return { state: (await this.find(file, kind)) ? 'ready' : 'none' };
    job.asked = Date.now();
    return job.status;
  }

  /** Does nothing if the copy is ready or under way. */
  async start(file: FoundFile, kind: CopyKind, container: string): Promise<CopyStatus> {
    const path = this.#pathOf(file, kind);
    const ready = await this.find(file, kind);
    if (!ready && (this.#jobs.get(path)?.status.state ?? 'failed') === 'failed') {
      const job: Job = { status: { state: 'queued' }, stop: new AbortController(), asked: Date.now() };
      this.#jobs.set(path, job);
      this.#queues[kind] = this.#queues[kind].then(() => this.#run(job, file, kind, container));
    }
    return this.status(file, kind);
  }

  cancel(file: FoundFile, kind: CopyKind): Promise<CopyStatus> {
    this.#jobs.get(this.#pathOf(file, kind))?.stop.abort();
    this.#jobs.delete(this.#pathOf(file, kind));
    return this.status(file, kind);
  }

  async close(): Promise<void> {
    for (const job of this.#jobs.values()) job.stop.abort();
    await Promise.all(Object.values(this.#queues));
  }

  #pathOf(file: FoundFile, kind: CopyKind): string {
    return join(this.#folder, `${file.version}.${kind}-1.mp4`);
  }

  async #run(job: Job, file: FoundFile, kind: CopyKind, container: string): Promise<void> {
    const path = this.#pathOf(file, kind);
    const target = `${path}.partial`;
    const { signal } = job.stop;
    const progress = (share?: number): void => {
      job.status = { state: 'running', progress: share };
    };
    try {
      if (!signal.aborted && Date.now() - job.asked < FORGOTTEN_MS) {
        progress();
        await mkdir(this.#folder, { recursive: true });
        await this.#converters[kind]({ source: file.real, container, target, signal, progress })
          .then(() => flush(target))
          .then(() => this.#bucket?.keep(path, target))
          .then(() => rename(target, path))
          .finally(() => rm(target, { force: true }));
      }
      if (this.#jobs.get(path) === job) this.#jobs.delete(path);
    } catch (error) {
      job.status = { state: 'failed', message: messageOf(error) };
    }
  }
}

/** After a power cut, a copy that has its name must be whole. */
async function flush(path: string): Promise<void> {
  const handle = await open(path, 'r+');
  await handle.sync().finally(() => handle.close());
}
