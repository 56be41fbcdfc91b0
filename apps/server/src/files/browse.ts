import type { Dirent } from 'node:fs';
import { access, readdir, realpath, stat } from 'node:fs/promises';
import { basename, isAbsolute, join, resolve, sep } from 'node:path';
import {
  isAmongUploads,
  naturalOrder,
  type RemoteUploads,
  relativePath,
  topPlaylists,
  UPLOADS_FOLDER,
} from '@touchline/datasets';
import { isPlaylist, type MediaListing, mediaTypeOf, quote, UserError } from '@touchline/model';
import { type Places, refusalOf } from '../media/locate.ts';

const MAX_FILES = 500_000;

export interface ListedFile {
  /** From the folder that was asked for. */
  name: string;
  /** Where it is on this computer. */
  absolute: string;
}

type Entries = Record<'folders' | 'files', string[]>;

function exists(path: string): Promise<boolean> {
  return access(path).then(
    () => true,
    () => false,
  );
}

/** A path's real one, if it is there and may be served. */
async function allowed(places: Places, path: string): Promise<string | undefined> {
  const real = await realpath(path).catch(() => undefined);
  return real === undefined || (await refusalOf(places, real)) ? undefined : real;
}

/** From the bucket, since this server holds only the uploads that it has needed. Playlists are fetched, to be read. */
async function remoteEntries({ bucket }: RemoteUploads, folder: string): Promise<Entries> {
  const found: Entries = { folders: [], files: [] };
  for (const { path, isFolder } of await bucket.list(folder, { shallow: true })) {
    if (basename(path).startsWith('.')) continue;
    if (!isFolder && isPlaylist(path)) await bucket.fetch(path);
    (isFolder ? found.folders : found.files).push(basename(path));
  }
  return { folders: found.folders.sort(naturalOrder.compare), files: found.files.sort(naturalOrder.compare) };
}

async function entriesOf(places: Places, folder: string): Promise<Entries> {
  if (places.remote && isAbsolute(folder) && isAmongUploads(places.remote, folder))
    return remoteEntries(places.remote, folder);
  // One answer for both, so that nobody learns what is outside the media folders.
  const real = isAbsolute(folder) ? await allowed(places, folder) : undefined;
  const entries = real && (await readdir(real, { withFileTypes: true }).catch(() => undefined));
  if (!entries) {
    throw new UserError('not-found', `${quote(folder)} is not a media folder that Touchline can read; see --media`);
  }
  const found = { folders: [] as string[], files: [] as string[] };
  const visible = ({ name }: Dirent): boolean => !name.startsWith('.') && name !== 'node_modules';
  // Only a link or a folder can lead somewhere private, except in the data folder itself.
  const guarded = real === (await realpath(places.dataFolder));
  for (const entry of entries.filter(visible).sort((a, b) => naturalOrder.compare(a.name, b.name))) {
    const path = join(folder, entry.name);
    if ((guarded || !entry.isFile()) && !(await allowed(places, path))) continue;
    const kind = entry.isSymbolicLink() ? await stat(path) : entry;
    if (kind.isDirectory()) found.folders.push(entry.name);
    else if (kind.isFile()) found.files.push(entry.name);
  }
  return found;
}

/** A folder with a playlist is one stream, not a heap of segments. */
async function mediaAmong(folder: string, files: readonly string[]): Promise<string[]> {
  const playlists = files.filter(isPlaylist);
  return playlists.length > 0 ? topPlaylists(folder, playlists) : files.filter((name) => mediaTypeOf(name));
}

/** The files in some folders and all below them, each folder once however many links lead to it. */
export async function walk(places: Places, tops: readonly string[], only?: 'media'): Promise<ListedFile[]> {
  const found: ListedFile[] = [];
  const seen = new Set<string>();
  const visit = async (folder: string, prefix: string): Promise<void> => {
    const { folders, files } = await entriesOf(places, folder);
    const real = await realpath(folder).catch(() => folder);
    if (seen.has(real)) return;
    seen.add(real);
    for (const name of only ? await mediaAmong(folder, files) : files) {
      found.push({ name: prefix + name, absolute: join(folder, name) });
    }
    if (found.length > MAX_FILES) {
      throw new UserError('limit', `There are over ${MAX_FILES} files to look through; choose a folder further down`);
    }
    if (only && files.some(isPlaylist)) return;
    for (const name of folders) {
      // Such as lost+found: a folder that cannot be read must not hide the rest.
      await visit(join(folder, name), `${prefix}${name}/`).catch((error: unknown) => {
        if (!(error instanceof UserError && error.kind === 'not-found')) throw error;
      });
    }
  };
  for (const top of tops) await visit(top, '');
  return found;
}

/** What an input stores to name a file: a relative path, and one that no earlier folder answers to. */
export async function storedPath({ bases, dataFolder }: Places, absolute: string): Promise<string> {
  // The data folder is often inside the project's, and a path through it would mean nothing anywhere else.
  const uploaded = (path: string): boolean => resolve(path).startsWith(join(dataFolder, UPLOADS_FOLDER, sep));
  for (const [index, base] of bases.entries()) {
    if (uploaded(absolute) && !uploaded(base)) continue;
    const path = relativePath(base, absolute);
    if (path.startsWith('../') || isAbsolute(path)) continue;
    const hidden = await Promise.all(bases.slice(0, index).map((earlier) => exists(resolve(earlier, path))));
    if (!hidden.includes(true)) return path;
  }
  return bases[0] === undefined ? absolute : relativePath(bases[0], absolute);
}

export async function topFolders(places: Places): Promise<string[]> {
  const roots = [...new Set(places.roots)];
  const real = await Promise.all(roots.map((root) => allowed(places, root)));
  return roots.filter((_, index) => real[index] !== undefined);
}

export async function listRoots(places: Places, uploads: string): Promise<MediaListing> {
  const tops = await topFolders(places);
  const name = (folder: string): string => {
    if (folder === uploads) return 'Uploads';
    return tops.filter((other) => basename(other) === basename(folder)).length > 1
      ? folder
      : basename(folder) || folder;
  };
  return { folders: tops.map((folder) => ({ name: name(folder), folder })), files: [] };
}

/** With `deep`, every media file below it and no folders. */
export async function listFolder(places: Places, folder: string, deep: boolean): Promise<MediaListing> {
  const own = await entriesOf(places, folder);
  const names = deep
    ? (await walk(places, [folder], 'media')).map(({ name }) => name)
    : await mediaAmong(folder, own.files);
  const files: MediaListing['files'] = [];
  for (const name of names) files.push({ name, path: await storedPath(places, join(folder, name)) });
  return { folders: deep ? [] : own.folders.map((name) => ({ name, folder: join(folder, name) })), files };
}
