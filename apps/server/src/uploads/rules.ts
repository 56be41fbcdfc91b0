import { createHash } from 'node:crypto';
import { mkdir, statfs } from 'node:fs/promises';
import { dirname, join, posix } from 'node:path';
import { type NewUpload, quote, UserError } from '@touchline/model';

/* What uploads have in common, whether they go to a folder or to a bucket. */

/** Hidden, so that half a file is never served or listed. */
export const INCOMING = '.incoming';
export const KEEP_MS = 7 * 24 * 3_600_000;
/** Left for the database: an upload must not be what stops edits from being saved. */
const SPARE_BYTES = 512 * 1024 * 1024;

export type Bytes = AsyncIterable<Uint8Array> | Uint8Array[];

/** The same file from the same person is the same upload, at whatever point it has reached. */
export function uploadId(person: string, { path, bytes, version }: NewUpload): string {
  return createHash('sha256')
    .update(JSON.stringify([person, path, bytes, version]))
    .digest('hex')
    .slice(0, 32);
}

export function isUploadId(id: string): boolean {
  return /^[0-9a-f]{32}$/.test(id);
}

export function noSuchUpload(id: string): UserError {
  return new UserError('not-found', `There is no upload with the id ${quote(id)}; start it again`);
}

export function tooLong({ path, bytes }: Pick<NewUpload, 'path' | 'bytes'>): UserError {
  return new UserError('invalid', `${quote(path)} is longer than its ${bytes} bytes`);
}

export function checkOffset(given: number, reached: number): void {
  if (given !== reached) throw new UserError('conflict', `offset: the upload has reached ${reached}; go on from there`);
}

export async function checkRoom(folder: string, path: string, bytes: number): Promise<void> {
  const { bavail, bsize } = await statfs(folder);
  if (bytes + SPARE_BYTES <= bavail * bsize) return;
  const free = `${(Math.max(0, bavail * bsize - SPARE_BYTES) / 1e9).toFixed(1)} GB`;
  throw new UserError('limit', `${quote(path)} does not fit: the server’s disk has ${free} to spare; make room there`);
}

/** The wanted path or, if that is taken, the first free one with `__2` and so on. */
export async function freePath(wanted: string, isTaken: (path: string) => boolean | Promise<boolean>): Promise<string> {
  const { dir, name, ext } = posix.parse(wanted);
  let path = wanted;
  for (let n = 2; await isTaken(path); n++) path = posix.join(dir, `${name}__${n}${ext}`);
  return path;
}

/** Makes the folders that an upload's path names, and gives the place of its file. */
export async function makePlace(uploads: string, path: string): Promise<string> {
  const target = join(uploads, path);
  await mkdir(dirname(target), { recursive: true }).catch((cause: unknown) => {
    const message = `${quote(posix.dirname(path))} cannot be a folder among the uploads; rename it`;
    throw new UserError('invalid', message, { cause });
  });
  return target;
}
