import { type FileHandle, open, rename, rm } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { randomId } from '@touchline/model';

const WRITE_BYTES = 1 << 20;

export const STAGED_SUFFIX = '.partial';

type Pieces = Iterable<string | Uint8Array> | AsyncIterable<Uint8Array>;

/** A file that is whole and on disk, under a hidden name beside where it will go. */
export interface StagedFile {
  /** Its hidden name. */
  path: string;
  bytes: number;
  /** Gives it its name in one step, replacing what was there. It must be in the folder that it was staged in. */
  publish(path: string): Promise<void>;
  /** Does nothing once it is published. */
  discard(): Promise<void>;
}

/** Small pieces are gathered, since each write has a cost of its own. */
async function* buffersOf(pieces: Pieces): AsyncGenerator<Uint8Array[]> {
  let [gathered, bytes]: [Uint8Array[], number] = [[], 0];
  for await (const piece of pieces) {
    const buffer = typeof piece === 'string' ? Buffer.from(piece) : piece;
    gathered.push(buffer);
    bytes += buffer.length;
    if (bytes < WRITE_BYTES) continue;
    yield gathered;
    [gathered, bytes] = [[], 0];
  }
  yield gathered;
}

const MOST_UNCOPIED = 256;

async function writeAll(handle: FileHandle, buffers: Uint8Array[]): Promise<number> {
  const bytes = buffers.reduce((sum, { length }) => sum + length, 0);
  const direct = bytes > 0 && buffers.length <= MOST_UNCOPIED;
  const written = direct ? (await handle.writev(buffers)).bytesWritten : 0;
  // A disk that fills up cuts a write short, and says why only at the next.
  if (written < bytes) await handle.writeFile(Buffer.concat(buffers).subarray(written));
  return bytes;
}

/** A rename is on disk only when its folder is. Windows cannot open a folder, and does not need to. */
export async function syncFolder(folder: string): Promise<void> {
  if (process.platform === 'win32') return;
  const handle = await open(folder, 'r');
  await handle.sync().finally(() => handle.close());
}

export async function stageFile(folder: string, pieces: Pieces): Promise<StagedFile> {
  const staged = join(folder, `.${randomId()}${STAGED_SUFFIX}`);
  const discard = (): Promise<void> => rm(staged, { force: true });
  let bytes = 0;
  const handle = await open(staged, 'wx');
  try {
    for await (const buffers of buffersOf(pieces)) bytes += await writeAll(handle, buffers);
    await handle.sync();
    await handle.close();
  } catch (error) {
    await handle.close();
    await discard();
    throw error;
  }
  const publish = async (path: string): Promise<void> => {
    await rename(staged, join(folder, basename(path)));
    await syncFolder(folder);
  };
  return { path: staged, bytes, publish, discard };
}

/** A crash or a full disk leaves either the old file or the new one, never a part. */
export async function writeAtomically(path: string, pieces: Pieces): Promise<void> {
  const file = await stageFile(dirname(path), pieces);
  await file.publish(path).finally(file.discard);
}
