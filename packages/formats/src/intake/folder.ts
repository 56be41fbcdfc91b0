import { compareText } from '@touchline/model';

/** Files on a disk or in an archive. Paths are relative, with forward slashes; the top is `''`. */
export interface Folder {
  /** The names in a folder. One that does not exist is empty. */
  list(path: string): { files: string[]; folders: string[] };
  /** Undefined for a file that does not exist, or that lies outside. */
  read(path: string): Uint8Array | undefined;
  /** In bytes, where that can be told without reading the file. */
  size?(path: string): number | undefined;
}

export const NO_FOLDER: Folder = { list: () => ({ files: [], folders: [] }), read: () => undefined };

export function sizeIn(folder: Folder, path: string): number | undefined {
  return folder.size ? folder.size(path) : folder.read(path)?.length;
}

const MAX_DEPTH = 12;

export function joinPath(...parts: string[]): string {
  return parts.filter((part) => part !== '').join('/');
}

export function withoutExtension(path: string): string {
  return path.replace(/(?<=[^/])\.[a-z][a-z0-9]{1,6}$/i, '');
}

/** Every file, in the same order on any system, without what systems and tools leave lying about. */
export function walk(folder: Folder, path = '', depth = 0): string[] {
  const wanted = (names: string[]): string[] =>
    names
      .filter((name) => !/^(\.|~\$|__MACOSX$|node_modules$)/.test(name))
      .sort(compareText)
      .map((name) => joinPath(path, name));
  const { files, folders } = folder.list(path);
  const deeper = depth < MAX_DEPTH ? wanted(folders).flatMap((inner) => walk(folder, inner, depth + 1)) : [];
  return [...wanted(files), ...deeper];
}
