import { existsSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import type { NewUpload, UploadState } from '@touchline/model';
import { type Bucket, type Store, stageFile } from '@touchline/store';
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

const RECORD = 'upload.json';
const TURN_EVERY_MS = 200;

/** `stored` is the path that the whole file got. */
const Announced = z.object({ version: z.literal(1), path: z.string(), bytes: z.int(), stored: z.string().optional() });
type Announced = z.infer<typeof Announced>;

/** One project's uploads, with all of their state in the bucket, so that each request may go to another server. */
export class BucketUploads {
  readonly #store: Store;
  readonly #bucket: Bucket;
  readonly #folder: string;
  readonly #bases: readonly string[];

  constructor(store: Store, bucket: Bucket, folder: string, bases: readonly string[]) {
    this.#store = store;
    this.#bucket = bucket;
    this.#folder = folder;
    this.#bases = bases;
  }

  async start(person: string, upload: NewUpload): Promise<UploadState> {
    const id = uploadId(person, upload);
    const known = await this.#read(id);
    if (known) return this.#advance(id, known);
    await mkdir(this.#folder, { recursive: true });
    await checkRoom(this.#folder, upload.path, upload.bytes);
    for (const { path, modified } of await this.#bucket.list(join(this.#folder, INCOMING))) {
      if (modified < Date.now() - KEEP_MS) await this.#bucket.remove(path);
    }
    await this.#record(id, { version: 1, path: upload.path, bytes: upload.bytes });
    return { id, offset: 0 };
  }

  /** Each request's bytes become one object, named after where they start and end. */
  async append(id: string, offset: number, body: Bytes): Promise<UploadState> {
    const upload = await this.#require(id);
    const state = await this.#advance(id, upload);
    if (state.path !== undefined) return state;
    checkOffset(offset, state.offset);
    async function* bounded(): AsyncGenerator<Uint8Array> {
      let end = offset;
      for await (const chunk of body) {
        end += chunk.length;
        if (end > upload.bytes) throw tooLong(upload);
        yield chunk;
      }
    }
    await mkdir(this.#folder, { recursive: true });
    const piece = await stageFile(this.#folder, bounded());
    await this.#bucket.keep(this.#in(id, `${offset}-${offset + piece.bytes}`), piece.path).finally(piece.discard);
    return this.#advance(id, await this.#require(id));
  }

  /** A file that is already whole stays, since an input may name it. */
  async cancel(id: string): Promise<void> {
    await this.#require(id);
    for (const { path } of await this.#bucket.list(this.#in(id))) await this.#bucket.remove(path);
  }

  #in(id: string, name = ''): string {
    return join(this.#folder, INCOMING, id, name);
  }

  async #read(id: string): Promise<Announced | undefined> {
    const bytes = isUploadId(id) ? await this.#bucket.read(this.#in(id, RECORD)) : undefined;
    return bytes && Announced.parse(await json(bytes));
  }

  async #require(id: string): Promise<Announced> {
    return (await this.#read(id)) ?? Promise.reject(noSuchUpload(id));
  }

  #record(id: string, upload: Announced): Promise<void> {
    return this.#bucket.write(this.#in(id, RECORD), JSON.stringify(upload));
  }

  /** The pieces that follow on from the start, and how much of each repeats the one before, after a retry. */
  async #pieces(id: string): Promise<{ path: string; skip: number; end: number }[]> {
    const all = (await this.#bucket.list(this.#in(id))).flatMap(({ path }) => {
      const [, start, end] = /^(\d+)-(\d+)$/.exec(basename(path)) ?? [];
      return end === undefined ? [] : { path, start: Number(start), end: Number(end) };
    });
    let reached = 0;
    return all
      .sort((a, b) => a.start - b.start)
      .flatMap(({ path, start, end }) => {
        if (start > reached || end <= reached) return [];
        const skip = reached - start;
        reached = end;
        return { path, skip, end };
      });
  }

  /** Says how far it has got, and finishes it if all is there. */
  async #advance(id: string, { bytes, stored }: Announced): Promise<UploadState> {
    if (stored !== undefined) return { id, offset: bytes, path: stored };
    const offset = (await this.#pieces(id)).at(-1)?.end ?? 0;
    if (offset < bytes) return { id, offset };
    // One at a time in a project, so that two files cannot take one name.
    const turn = `uploads:${basename(this.#folder)}`;
    while (!(await this.#store.alone(turn, () => this.#publish(id)))) await sleep(TURN_EVERY_MS);
    return this.#advance(id, await this.#require(id));
  }

  async #publish(id: string): Promise<void> {
    const [bucket, upload, pieces] = [this.#bucket, await this.#require(id), await this.#pieces(id)];
    if (upload.stored !== undefined) return;
    const stored = await freePath(upload.path, async (path) => {
      const local = this.#bases.some((base) => existsSync(join(base, path)));
      return local || (await bucket.find(join(this.#folder, path))) !== undefined;
    });
    async function* whole(): AsyncGenerator<Uint8Array> {
      for (let { path, skip } of pieces) {
        for await (const chunk of (await bucket.read(path)) ?? []) {
          yield chunk.subarray(skip);
          skip = Math.max(0, skip - chunk.length);
        }
      }
    }
    const target = await makePlace(this.#folder, stored);
    const file = await stageFile(dirname(target), whole());
    try {
      if (file.bytes !== upload.bytes) throw noSuchUpload(id);
      await bucket.adopt(file, target);
    } finally {
      await file.discard();
    }
    await this.#record(id, { ...upload, stored });
    for (const { path } of await bucket.list(this.#in(id))) if (basename(path) !== RECORD) await bucket.remove(path);
  }
}
