import { createHash } from 'node:crypto';
import { open, rename, rm } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { randomId } from '@touchline/model';

const WRITE_BYTES = 1 << 20;

export const STAGED_SUFFIX = '.partial';

/** A file that is whole and on disk, under a hidden name beside where it will go. */
export interface StagedFile {
  bytes: number;
  sha256: string;
  /** Gives it its name in one step, replacing what was there. It must be in the folder that it was staged in. */
  publish(path: string): Promise<void>;
  /** Does nothing once it is published. */
  discard(): Promise<void>;
}

function* buffersOf(pieces: Iterable<string | Uint8Array>): Generator<Uint8Array> {
  let gathered = '';
  for (const piece of pieces) {
    if (typeof piece === 'string') gathered += piece;
    if (typeof piece === 'string' && gathered.length < WRITE_BYTES) continue;
    yield Buffer.from(gathered);
    if (typeof piece !== 'string') yield piece;
    gathered = '';
  }
  yield Buffer.from(gathered);
}

/** A rename is on disk only when its folder is. Windows cannot open a folder, and does not need to. */
export async function syncFolder(folder: string): Promise<void> {
  if (process.platform === 'win32') return;
  const handle = await open(folder, 'r');
  await handle.sync().finally(() => handle.close());
}

export async function stageFile(folder: string, pieces: Iterable<string | Uint8Array>): Promise<StagedFile> {
  const staged = join(folder, `.${randomId()}${STAGED_SUFFIX}`);
  const discard = (): Promise<void> => rm(staged, { force: true });
  const hash = createHash('sha256');
  let bytes = 0;
  const handle = await open(staged, 'wx');
  try {
    for (const buffer of buffersOf(pieces)) {
      await handle.writeFile(buffer);
      hash.update(buffer);
      bytes += buffer.length;
    }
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
  return { bytes, sha256: hash.digest('hex'), publish, discard };
}

/** A crash or a full disk leaves either the old file or the new one, never a part. */
export async function writeAtomically(path: string, pieces: Iterable<string | Uint8Array>): Promise<void> {
  const file = await stageFile(dirname(path), pieces);
  await file.publish(path).finally(file.discard);
}
