import { existsSync } from 'node:fs';
import { mkdir, utimes } from 'node:fs/promises';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { messageOf, UserError } from '@touchline/model';
import { type StagedFile, stageFile } from './files.ts';
import { S3, type StorageSettings, type StoredObject } from './s3.ts';

export interface BucketFile extends Omit<StoredObject, 'key'> {
  /** Where it is in the data folder, or would be. */
  path: string;
  isFolder: boolean;
}

/**
 * S3-compatible storage as the home of the data folder's files, each under its path in that folder. The folder is then
 * a cache: a file is stored here before anyone is told of it, and fetched whole by a server that needs it.
 */
export class Bucket {
  readonly #folder: string;
  readonly #s3: S3;
  readonly #fetching = new Map<string, Promise<boolean>>();

  constructor(dataFolder: string, settings: StorageSettings) {
    this.#folder = dataFolder;
    this.#s3 = new S3(settings);
  }

  /** Its failure is worded for the operator. */
  prepare(): Promise<void> {
    return this.#s3.prepare().catch((cause: unknown) => {
      throw new UserError('unavailable', `${messageOf(cause).replace(/;[^;]*$/, '')}; check --storage and its key`);
    });
  }

  /** Stores the file that is at `path`, or another in its name. */
  keep(path: string, from = path): Promise<void> {
    return this.#s3.put(this.#keyOf(path), from);
  }

  /** Stores a staged file, and only then gives it its name in the data folder. */
  async adopt(file: StagedFile, path: string): Promise<void> {
    await this.keep(path, file.path);
    await stamp(file.path, (await this.find(path))?.modified ?? Date.now());
    await file.publish(path);
  }

  write(path: string, text: string): Promise<void> {
    return this.#s3.putBytes(this.#keyOf(path), text);
  }

  copy(from: string, to: string): Promise<void> {
    return this.#s3.copy(this.#keyOf(from), this.#keyOf(to));
  }

  remove(path: string): Promise<void> {
    return this.#s3.remove(this.#keyOf(path));
  }

  find(path: string): Promise<Omit<StoredObject, 'key'> | undefined> {
    return this.#s3.head(this.#keyOf(path));
  }

  /** Its bytes, past the cache. */
  async read(path: string): Promise<AsyncIterable<Uint8Array> | undefined> {
    return (await this.#s3.get(this.#keyOf(path)))?.body;
  }

  /** Sees that a file which never changes is in the data folder. False if there is none. */
  async fetch(path: string): Promise<boolean> {
    if (existsSync(path)) return true;
    const fetching = this.#fetching.get(path) ?? this.#download(path).finally(() => this.#fetching.delete(path));
    this.#fetching.set(path, fetching);
    return fetching;
  }

  async fetchFolder(folder: string): Promise<void> {
    for (const { path } of await this.list(folder)) await this.fetch(path);
  }

  /** The files in a folder and below it or, with `shallow`, its own files and folders. */
  async list(folder: string, { shallow = false } = {}): Promise<BucketFile[]> {
    const objects = await this.#s3.list(`${this.#keyOf(folder)}/`, shallow);
    // Other programs may write to the bucket too, and no key must lead out of the folder.
    const plain = objects.filter(({ key }) => !key.split(/[/\\]/).includes('..') && (shallow || !key.endsWith('/')));
    return plain.map(({ key, ...rest }) => {
      return { ...rest, path: join(this.#folder, key.replace(/\/$/, '')), isFolder: key.endsWith('/') };
    });
  }

  #keyOf(path: string): string {
    const steps = relative(this.#folder, path).split(sep);
    if (isAbsolute(steps.join(sep)) || steps[0] === '..') throw new Error(`${path} is outside the data folder`);
    return steps.join('/').toWellFormed();
  }

  async #download(path: string): Promise<boolean> {
    const object = await this.#s3.get(this.#keyOf(path));
    if (!object) return false;
    await mkdir(dirname(path), { recursive: true });
    const file = await stageFile(dirname(path), object.body);
    try {
      await stamp(file.path, object.modified);
      await file.publish(path);
      return true;
    } finally {
      await file.discard();
    }
  }
}

/** A file's version comes from its date, which must be the same on every server. */
function stamp(path: string, modified: number): Promise<void> {
  return utimes(path, new Date(), new Date(modified));
}
