import { type Limits, limitError, mediaTypeOf, messageOf, slashed, UserError } from '@touchline/model';
import { type UnzipFileInfo, unzipSync, zipSync } from 'fflate';
import type { OutputFile } from '../format.ts';
import { bytesOf } from './bytes.ts';
import { type Folder, listerOf } from './folder.ts';
import { entryName } from './zip-names.ts';

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] === 3 || bytes[2] === 5);
}

/** Unpacks a file when it is asked for, never beyond its declared size, and never more than the limit in all. */
export function openZip(name: string, bytes: Uint8Array, limits: Limits): Folder {
  const unzip = (filter: (file: UnzipFileInfo) => boolean): Uint8Array[] => {
    try {
      return Object.values(unzipSync(bytes, { filter }));
    } catch (cause) {
      if (cause instanceof UserError) throw cause;
      throw new UserError('invalid', `${name}: a damaged or encrypted zip (${messageOf(cause)}); save it again`);
    }
  };
  const entries = new Map<string, string>();
  const sizes = new Map<string, number>();
  let listed = 0;
  unzip((file) => {
    // Each entry takes at least this much of the archive, whatever count it claims.
    if (++listed * 46 > bytes.length) throw new Error('it lists more files than it holds');
    const parts = slashed(entryName(file.name))
      .split('/')
      .filter((part) => !/^\.{0,2}$/.test(part));
    if (parts.length > limits.nesting) throw limitError(name, 'nesting', limits);
    if (parts.length === 0 || /[/\\]$/.test(file.name)) return false;
    const path = parts.join('/');
    entries.set(path, file.name);
    sizes.set(path, file.originalSize);
    return false;
  });
  const list = listerOf(entries.keys());
  let unpacked = 0;
  const counted = new Set<string>();
  return {
    list: (path) => list(path.normalize('NFC')),
    size: (path) => sizes.get(path.normalize('NFC')),
    read: (spelled) => {
      const path = spelled.normalize('NFC');
      // An empty media file stands for one that is uploaded by itself.
      if (sizes.get(path) === 0 && mediaTypeOf(path)) return undefined;
      // A file that is read again counts once, but each entry of its name counts.
      const again = counted.has(path);
      counted.add(path);
      return unzip((file) => {
        if (file.name !== entries.get(path)) return false;
        if (!again) unpacked += Math.max(file.originalSize, file.size);
        if (unpacked > limits.fileBytes) throw limitError(`${name}, unpacked`, 'fileBytes', limits);
        return true;
      })[0];
    },
  };
}

/** The same files give the same bytes: their date is fixed. */
export function zipFiles(files: readonly OutputFile[]): Uint8Array<ArrayBuffer> {
  const entries = Object.fromEntries(files.map(({ path, pieces }) => [path, bytesOf(pieces)]));
  return new Uint8Array(zipSync(entries, { mtime: new Date(2000, 0, 1) }));
}
