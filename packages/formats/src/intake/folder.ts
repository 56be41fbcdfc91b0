import { compareText, fileNameOf, folderOf } from '@touchline/model';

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

/** Lists the folders that these paths of files make. */
export function listerOf(paths: Iterable<string>): Folder['list'] {
  const listings = new Map<string, { files: Set<string>; folders: Set<string> }>();
  const enter = (path: string, kind: 'files' | 'folders'): void => {
    const listing = listings.get(folderOf(path)) ?? { files: new Set(), folders: new Set() };
    listings.set(folderOf(path), listing);
    listing[kind].add(fileNameOf(path));
  };
  for (const path of paths) {
    enter(path, 'files');
    for (let inner = folderOf(path); inner !== ''; inner = folderOf(inner)) enter(inner, 'folders');
  }
  return (path) => ({
    files: [...(listings.get(path)?.files ?? [])],
    folders: [...(listings.get(path)?.folders ?? [])],
  });
}

export function folderOfFiles(files: ReadonlyMap<string, Uint8Array>): Folder {
  return { list: listerOf(files.keys()), read: (path) => files.get(path) };
}

export function subfolder(folder: Folder, base: string): Folder {
  const { list, read, size } = folder;
  const within = (path: string): string => joinPath(base, path);
  return {
    list: (path) => list(within(path)),
    read: (path) => read(within(path)),
    size: size && ((path) => size(within(path))),
  };
}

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
