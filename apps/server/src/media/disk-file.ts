import { open } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { type MediaFile, type OpenFile, sniffContainer } from '@touchline/media';
import { isUrl, quote, UserError } from '@touchline/model';
import { playlistTarget } from './playlist.ts';

export async function openDiskFile(path: string): Promise<Required<MediaFile> & { descriptor: number }> {
  const handle = await open(path, 'r');
  const { size } = await handle.stat();
  const read = async (start: number, end: number): Promise<Uint8Array> => {
    const bytes = new Uint8Array(end - start);
    for (let filled = 0; filled < bytes.length; ) {
      const { bytesRead } = await handle.read(bytes, filled, bytes.length - filled, start + filled);
      if (bytesRead === 0) throw new UserError('conflict', `${path} changed while it was being read; try again`);
      filled += bytesRead;
    }
    return bytes;
  };
  return { size, read, descriptor: handle.fd, close: () => handle.close() };
}

export async function containerOf(path: string): Promise<string | undefined> {
  const file = await openDiskFile(path);
  return sniffContainer(file).finally(file.close);
}

/** The arguments with which `@touchline/media` reads a video on disk. `admit` gives the file to open for each path. */
export function onDisk(path: string, admit: (path: string) => Promise<string>): [root: string, open: OpenFile] {
  // A playlist's entries are URLs, and are joined to this as such.
  return [
    pathToFileURL(path).pathname,
    async (entry) => {
      const target = isUrl(entry) ? undefined : playlistTarget(entry, path);
      if (!target) throw new UserError('invalid', `${path}: it names ${quote(entry)}, and only a browser loads URLs`);
      return openDiskFile(await admit(target));
    },
  ];
}
