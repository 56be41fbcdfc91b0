import { existsSync } from 'node:fs';
import { type FileHandle, mkdir, open, readdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { NewUpload, UploadState } from '@touchline/model';
import { syncFolder, writeAtomically } from '@touchline/store';
import * as z from 'zod';
import {
  type Bytes,
  checkOffset,
  checkRoom,
  freePath,
  INCOMING,
  isUploadId,
  KEEP_MS,
  makePlace,
  noSuchUpload,
  tooLong,
  uploadId,
} from './rules.ts';

/** `offset` counts only bytes that have been synced. `stored` is the path that the whole file got. */
const Progress = z.object({
  version: z.literal(1),
  path: z.string(),
  bytes: z.int(),
  offset: z.int(),
  stored: z.string().optional(),
});
type Progress = z.infer<typeof Progress>;

let lastChange: Promise<unknown> = Promise.resolve();

/** Changes to uploads' records run one at a time. The bytes themselves do not wait, so a dead request blocks nobody. */
function inTurn<T>(change: () => Promise<T>): Promise<T> {
  const result = lastChange.then(change, change);
  lastChange = result;
  return result;
}

/** Writes by position, so that a request which is still arriving after its retry does no harm. Gives the new end. */
async function writeFrom(
  file: FileHandle,
  { path, bytes, offset }: Omit<Progress, 'version'>,
  body: Bytes,
): Promise<number> {
  let end = offset;
  for await (const chunk of body) {
    if (end + chunk.length > bytes) throw tooLong({ path, bytes });
    for (let done = 0; done < chunk.length; ) {
      done += (await file.write(chunk, done, chunk.length - done, end + done)).bytesWritten;
    }
    end += chunk.length;
  }
  await file.sync();
  return end;
}

/** One project's uploads. All of their state is on disk, so they go on after a reload or a restart. */
export class Uploads {
  readonly #folder: string;
  readonly #bases: readonly string[];

  /** `bases` are the folders in which the project's paths are looked up; an upload takes no path that one has. */
  constructor(folder: string, bases: readonly string[]) {
    this.#folder = folder;
    this.#bases = [...bases, folder];
  }

  start(person: string, upload: NewUpload): Promise<UploadState> {
    const [id, { path, bytes }] = [uploadId(person, upload), upload];
    return inTurn(async () => {
      await mkdir(join(this.#folder, INCOMING), { recursive: true });
      const known = await this.#read(id);
      if (known) return { id, offset: known.offset, path: known.stored };
      await this.#sweep();
      await checkRoom(this.#folder, path, bytes);
      await writeFile(this.#part(id), '');
      return this.#record(id, { version: 1, path, bytes, offset: 0 });
    });
  }

  async append(id: string, offset: number, body: Bytes): Promise<UploadState> {
    const { path, bytes, stored, offset: reached } = await this.#require(id);
    if (stored !== undefined) return { id, offset: bytes, path: stored };
    checkOffset(offset, reached);
    await checkRoom(this.#folder, path, bytes - offset);
    const file = await open(this.#part(id), 'r+');
    const end = await writeFrom(file, { path, bytes, offset }, body).finally(() => file.close());
    return inTurn(async () => {
      const now = await this.#require(id);
      const whole = now.stored ?? (end === bytes ? await this.#publish(id, path) : undefined);
      return this.#record(id, { ...now, offset: Math.max(end, now.offset), stored: whole });
    });
  }

  /** A file that is already whole stays, since an input may name it. */
  cancel(id: string): Promise<void> {
    return inTurn(async () => {
      await this.#require(id);
      await this.#forget(id);
    });
  }

  #part(id: string): string {
    return join(this.#folder, INCOMING, id);
  }

  async #read(id: string): Promise<Progress | undefined> {
    if (!isUploadId(id) || !existsSync(`${this.#part(id)}.json`)) return undefined;
    const progress = Progress.parse(JSON.parse(await readFile(`${this.#part(id)}.json`, 'utf8')));
    const file = progress.stored === undefined ? this.#part(id) : join(this.#folder, progress.stored);
    return existsSync(file) ? progress : undefined;
  }

  async #require(id: string): Promise<Progress> {
    const progress = await this.#read(id);
    if (progress) return progress;
    throw noSuchUpload(id);
  }

  async #record(id: string, progress: Progress): Promise<UploadState> {
    await writeAtomically(`${this.#part(id)}.json`, [JSON.stringify(progress)]);
    return { id, offset: progress.offset, path: progress.stored };
  }

  async #forget(id: string): Promise<void> {
    for (const file of [`${this.#part(id)}.json`, this.#part(id)]) await rm(file, { force: true });
  }

  async #sweep(): Promise<void> {
    for (const name of await readdir(join(this.#folder, INCOMING))) {
      if (name.endsWith('.json') || name.startsWith('.')) continue;
      if ((await stat(this.#part(name))).mtimeMs < Date.now() - KEEP_MS) await this.#forget(name);
    }
  }

  async #publish(id: string, wanted: string): Promise<string> {
    const path = await freePath(wanted, (one) => this.#bases.some((base) => existsSync(join(base, one))));
    const target = await makePlace(this.#folder, path);
    await rename(this.#part(id), target);
    for (let folder = target; folder !== dirname(this.#folder); ) {
      folder = dirname(folder);
      await syncFolder(folder);
    }
    return path;
  }
}
