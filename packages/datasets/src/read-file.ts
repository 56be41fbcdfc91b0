import { createHash } from 'node:crypto';
import type { Stats } from 'node:fs';
import { readdir, readFile, realpath, stat } from 'node:fs/promises';
import { basename, dirname, extname, join, resolve } from 'node:path';
import {
  type Folder,
  folderFormat,
  type IntakeOptions,
  isTablesFolder,
  leftOutNotes,
  mediaPathsOf,
  onlyDatasetIn,
  outranksItsFiles,
  type Reading,
  readDataset,
  readFolder,
  unusedFiles,
  walk,
  watched,
} from '@touchline/formats';
import { readCloud } from '@touchline/media/clouds';
import {
  DEFAULT_LIMITS,
  isCloudFile,
  isFrameFile,
  isPlaylist,
  isVideoFile,
  limitError,
  messageOf,
  newInput,
  quote,
  UserError,
} from '@touchline/model';
import { unstorableNotes } from './archived-media.ts';
import { diskFolder } from './disk-folder.ts';
import { findImages, inputsOfImages } from './images.ts';
import { datasetOfInputs, findVideos, unlikeVideos } from './videos.ts';

/** What the operator named as FILE, once it is known to exist. */
export interface Located {
  /** As it was typed, for messages. */
  name: string;
  path: string;
  /** What its relative media paths start from. */
  folder: string;
  /** A name for a project made from it. */
  stem: string;
  /** For a video, a picture, a cloud, or a folder of such: the files. */
  media?: string[];
  /** It is a folder whose files are one dataset together, such as a tree of games. */
  tree?: boolean;
  /** A whole folder was named, so whatever else is in it is left out. */
  whole?: boolean;
}

export interface FileReading extends Reading {
  file: Located;
  sha256: string;
}

function unreadable(name: string, cause: unknown): never {
  const missing = cause instanceof Error && 'code' in cause && cause.code === 'ENOENT';
  const why = missing ? 'there is no such file or folder; check the path' : `cannot be read (${messageOf(cause)})`;
  throw new UserError('invalid', `${name}: ${why}`, { cause });
}

/** The sensors' files are beside the tables, so the dataset is the folder above, with only these tables in it. */
function locateTables(name: string, path: string): Located {
  const folder = dirname(path);
  return { name: join(name, '..'), path, folder, stem: basename(folder), tree: true };
}

/** Whether a folder's one dataset is a table. Beside media, one that does not read as annotations is some other list, unless its columns are given. */
function hasTable(name: string, disk: Folder, hasVideos: boolean, mapped: boolean): boolean {
  const paths = walk(disk);
  const table = onlyDatasetIn(paths);
  if (table === undefined || /\.json$/i.test(table) || paths.some(isPlaylist)) return false;
  if (mapped) return true;
  if (!hasVideos) return !paths.some(isFrameFile);
  try {
    readFolder(name, disk);
    return true;
  } catch (error) {
    if (error instanceof UserError) return false;
    throw error;
  }
}

async function locateInFolder(
  name: string,
  folder: string,
  from: string | undefined,
  mapped: boolean,
): Promise<Located> {
  const own = { name, path: folder, folder, stem: basename(folder), whole: true };
  const disk = diskFolder(folder, DEFAULT_LIMITS);
  if (isTablesFolder(basename(folder), disk)) return locateTables(name, folder);
  const isTree = (sidecars: boolean): boolean => folderFormat(disk, { from, sidecars }) !== undefined;
  const datasets = (await readdir(folder)).filter((file) => /^[^.].*\.json$/i.test(file)).sort();
  const [only] = datasets;
  if (from === undefined ? outranksItsFiles(disk) : isTree(true)) return { ...own, tree: true };
  if (only !== undefined && datasets.length === 1) return { ...(await locate(join(name, only))), whole: true };
  if (isTree(false)) return { ...own, tree: true };
  if (only !== undefined) {
    const some = datasets.slice(0, 3).map(quote).join(', ');
    throw new UserError(
      'invalid',
      `${name}: the folder holds ${datasets.length} JSON files (${some}); name the one to open`,
    );
  }
  const videos = await findVideos(folder);
  if (hasTable(name, disk, videos.length > 0, mapped)) return { ...own, tree: true };
  if (videos.length > 0) return { ...own, media: videos };
  if (isTree(true)) return { ...own, tree: true };
  const images = await findImages(folder);
  if (images.length > 0) return { ...own, media: images };
  const clouds = await findImages(folder, isCloudFile);
  if (clouds.length > 0) return { ...own, media: clouds };
  throw new UserError('invalid', `${name}: the folder holds no dataset, video, picture or point cloud; name a file`);
}

/** A dataset, a dataset's folder, a video, a picture, or a folder of either. `from` and `map` are as given for reading it. */
export async function locate(name: string, from?: string, map: readonly string[] = []): Promise<Located> {
  const stats: Stats = await stat(name).catch((cause) => unreadable(name, cause));
  if (stats.isDirectory()) return locateInFolder(name, await realpath(name), from, map.length > 0);
  // Only the folder is resolved: the media is beside a link, not beside what it points to.
  const folder = await realpath(dirname(resolve(name)));
  const file = basename(name);
  const media = isVideoFile(file) || isFrameFile(file) ? [file] : undefined;
  return { name, path: join(folder, file), folder, stem: basename(file, extname(file)), media };
}

function sha256Of(content: Uint8Array | string): string {
  return createHash('sha256').update(content).digest('hex');
}

async function bytesOf({ name, path }: Located, options: IntakeOptions): Promise<Uint8Array> {
  const limits = options.limits ?? DEFAULT_LIMITS;
  if ((await stat(path)).size > limits.fileBytes) throw limitError(name, 'fileBytes', limits);
  return readFile(path).catch((cause) => unreadable(name, cause));
}

/** Its hash is of the files that its format read, so that a video added beside them is no change. */
function readTree(file: Located, options: IntakeOptions): FileReading {
  const disk = diskFolder(file.folder, options.limits ?? DEFAULT_LIMITS);
  const hash = createHash('sha256');
  const read: Folder['read'] = (path) => {
    const bytes = disk.read(path);
    hash.update(`${path}\0${sha256Of(bytes ?? '')}`);
    return bytes;
  };
  const list: Folder['list'] = (path) =>
    path === '' && file.path !== file.folder ? { files: [], folders: [basename(file.path)] } : disk.list(path);
  const reading = readFolder(file.name, { ...disk, list, read }, { readCloud, ...options });
  // A table that is read with other columns, or that takes other videos, is another import.
  if (reading.table) hash.update([...(options.map ?? []), ...mediaPathsOf(reading)].join('\n'));
  return { ...reading, file, sha256: hash.digest('hex') };
}

export async function fingerprint(file: Located, options: IntakeOptions): Promise<string> {
  if (file.tree) return readTree(file, options).sha256;
  return sha256Of(file.media ? file.media.join('\n') : await bytesOf(file, options));
}

export async function readLocated(file: Located, options: IntakeOptions): Promise<FileReading> {
  if (file.tree) return readTree(file, options);
  const opened = new Set([basename(file.path)]);
  const disk = diskFolder(file.folder, options.limits ?? DEFAULT_LIMITS);
  const reading = await readFiles(file, watched(disk, opened), options);
  const unused = file.whole ? unusedFiles(disk, [...opened, ...mediaPathsOf(reading)]) : [];
  return { ...reading, notes: [...reading.notes, ...unstorableNotes(reading), ...leftOutNotes(unused)] };
}

async function readFiles(file: Located, folder: Folder, options: IntakeOptions): Promise<FileReading> {
  if (file.media) {
    const videos = file.media.filter(isVideoFile);
    const inputs = videos.length > 0 ? videos.map((path) => newInput('0', 0, path)) : inputsOfImages(file.media);
    const notes = await unlikeVideos(file.folder, videos);
    return { ...datasetOfInputs(file.stem, inputs), notes, file, sha256: await fingerprint(file, options) };
  }
  const bytes = await bytesOf(file, options);
  // A table that is read with other columns is another import.
  const sha256 = options.map?.length ? sha256Of([sha256Of(bytes), ...options.map].join('\n')) : sha256Of(bytes);
  return { ...readDataset(file.name, bytes, { readCloud, ...options, folder }), file, sha256 };
}
