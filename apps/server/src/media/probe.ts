import { stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import type { VideoIndex } from '@touchline/media';
import { isUrl, messageOf, UserError } from '@touchline/model';
import { onDisk } from './disk-file.ts';

/** The index of any video that the operator can read. */
export async function probeFile(path: string): Promise<VideoIndex> {
  if (isUrl(path)) throw new UserError('invalid', `${path}: only files can be probed; download it first`);
  const admit = async (file: string): Promise<string> => {
    const name = file === resolve(path) ? path : `${path}: ${file}`;
    const stats = await stat(file).catch((cause: unknown) => {
      const reason = /^ENOENT/.test(messageOf(cause)) ? 'no such file' : messageOf(cause);
      throw new UserError('not-found', `${name}: ${reason}; check the path`, { cause });
    });
    if (!stats.isFile()) throw new UserError('invalid', `${name}: not a file; name a video, or a playlist's .m3u8`);
    return file;
  };
  const { readIndex } = await import('@touchline/media/container');
  return readIndex(...onDisk(resolve(path), admit), path);
}
