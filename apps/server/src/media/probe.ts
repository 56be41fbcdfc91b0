import { readFile, stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import type { VideoIndex } from '@touchline/media';
import { type Cloud, readCloud } from '@touchline/media/clouds';
import { isUrl, messageOf, UserError } from '@touchline/model';
import { onDisk } from './disk-file.ts';

/** Checks the file at `path`, and those that it names. */
function admitter(path: string): (file: string) => Promise<string> {
  if (isUrl(path)) throw new UserError('invalid', `${path}: only files can be probed; download it first`);
  return async (file) => {
    const name = file === resolve(path) ? path : `${path}: ${file}`;
    const stats = await stat(file).catch((cause: unknown) => {
      const reason = /^ENOENT/.test(messageOf(cause)) ? 'no such file' : messageOf(cause);
      throw new UserError('not-found', `${name}: ${reason}; check the path`, { cause });
    });
    if (!stats.isFile()) throw new UserError('invalid', `${name}: not a file; name a video, or a playlist's .m3u8`);
    return file;
  };
}

export async function probeCloud(path: string): Promise<Cloud> {
  const bytes = await readFile(await admitter(path)(resolve(path))).catch((cause: unknown) => {
    throw new UserError('invalid', `${path}: ${messageOf(cause)}`, { cause });
  });
  return readCloud(bytes, path);
}

/** The index of any video that the operator can read. */
export async function probeFile(path: string): Promise<VideoIndex> {
  const admit = admitter(path);
  const { readIndex } = await import('@touchline/media/container');
  return readIndex(...onDisk(resolve(path), admit), path);
}
