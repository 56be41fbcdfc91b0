import { existsSync } from 'node:fs';
import { mkdir, readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { isAmongUploads } from '@touchline/datasets';
import { type Bucket, writeAtomically } from '@touchline/store';
import { containerOf } from './disk-file.ts';
import type { FoundFile, Places } from './locate.ts';
import { ReaderThread } from './reader-thread.ts';

const REMEMBERED = 64;
/** An index that is read faster than this is not worth a file, of which there could be one for each of 100,000 clips. */
const WORTH_KEEPING_MS = 300;

/** Frame indexes as JSON text: read once for each version of a file, however many people ask at a time. */
export class Indexes {
  readonly #folder: string;
  readonly #notKept: (error: unknown) => void;
  readonly #bucket: Bucket | undefined;
  readonly #thread = new ReaderThread();
  readonly #recent = new Map<string, Promise<string>>();

  /** `notKept` hears of an index that was read but could not be written to the cache. */
  constructor(folder: string, notKept: (error: unknown) => void, bucket?: Bucket) {
    this.#bucket = bucket;
    this.#folder = folder;
    this.#notKept = notKept;
  }

  of(file: FoundFile, name: string, places: Places): Promise<string> {
    const index = this.#recent.get(file.version) ?? this.#read(file, name, places);
    this.#recent.delete(file.version);
    this.#recent.set(file.version, index);
    for (const version of [...this.#recent.keys()].slice(0, -REMEMBERED)) this.#recent.delete(version);
    return index;
  }

  close(): Promise<void> {
    return this.#thread.close();
  }

  async #read(file: FoundFile, name: string, places: Places): Promise<string> {
    const path = join(this.#folder, `${file.version}.index-1.json`);
    try {
      await this.#bucket?.fetch(path).catch(this.#notKept);
      if (existsSync(path)) return await readFile(path, 'utf8');
      const { remote, ...local } = places;
      // The thread reads a stream's segments, and cannot fetch them.
      if (remote && isAmongUploads(remote, file.path) && (await containerOf(file.real)) === 'hls') {
        await remote.bucket.fetchFolder(dirname(file.path));
      }
      const began = performance.now();
      const index = await this.#thread.run({ do: 'index', file, name, places: local });
      if (performance.now() - began > WORTH_KEEPING_MS) {
        await mkdir(this.#folder, { recursive: true })
          .then(() => writeAtomically(path, [index]))
          .then(() => this.#bucket?.keep(path))
          .catch(this.#notKept);
      }
      return index;
    } catch (error) {
      this.#recent.delete(file.version);
      throw error;
    }
  }
}
