import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { access, constants, realpath, stat } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import {
  fetchUpload,
  KEPT_FOLDERS,
  MANIFEST_FILE,
  REPLACED_FOLDER,
  type RemoteUploads,
  UPLOADS_FOLDER,
} from '@touchline/datasets';
import { isUrl } from '@touchline/model';
import { DATABASE_FILE } from '@touchline/store';

export const CACHE_FOLDER = 'cache';

/** Where one project's media may be. */
export interface Places {
  /** What a relative path is looked up in, in order. */
  bases: readonly string[];
  /** The folders that the operator named. Nothing outside them is served. */
  roots: readonly string[];
  dataFolder: string;
  /** It cannot be sent to a thread. */
  remote?: RemoteUploads | undefined;
}

export interface FoundFile {
  /** As it was looked up. A playlist's entries are relative to this. */
  path: string;
  /** With links resolved. */
  real: string;
  size: number;
  /** Changes whenever the file does. */
  version: string;
}

/** Why there is no file to serve. `refused` tells a rule from an absence. */
export interface Miss {
  message: string;
  refused?: boolean;
}

export type Lookup = { lookedAt: string[] } & ({ file: FoundFile } | (Miss & { file?: undefined }));

const ABSENT = {
  message: 'Put the file there, or start Touchline with --media and the folder that its path starts from.',
};
const OUTSIDE = {
  message: 'The path leads outside the media folders; start Touchline with --media and the folder that holds the file.',
  refused: true,
};
const PRIVATE = {
  message:
    'Touchline’s databases, backups, snapshots, cache and other projects’ uploads are not media; choose another file.',
  refused: true,
};
const UNREADABLE = { message: 'Touchline may not read the file; change its permissions.', refused: true };

/** The steps from a folder down to a path; undefined if the path is not in it. */
function stepsTo(folder: string, path: string): string[] | undefined {
  const way = relative(folder, path);
  const steps = way.split(sep);
  return isAbsolute(way) || steps[0] === '..' ? undefined : steps;
}

/** Hidden folders hold keys and settings, so one counts as media only when it is itself named as a root. */
function isWithin(roots: readonly string[], path: string): boolean {
  return roots.some((root) => stepsTo(root, path)?.every((step) => !step.startsWith('.')));
}

function codeOf(error: unknown): unknown {
  return error instanceof Error && 'code' in error ? error.code : undefined;
}

/** A folder that is not there holds nothing, under either name. */
function resolved(folder: string): Promise<string> {
  return realpath(folder).catch(() => folder);
}

const PRIVATE_FOLDERS = ['snapshots', CACHE_FOLDER, REPLACED_FOLDER];

/** Whether a path is in a backup, or in the private part of a data folder other than ours. Each has a database at its top. */
function isInOtherData(real: string, data: string): boolean {
  for (let path = real; path !== dirname(path); path = dirname(path)) {
    const [top, name] = [dirname(path), basename(path).toLowerCase()];
    const always = [UPLOADS_FOLDER, ...PRIVATE_FOLDERS].includes(name);
    // The disk is asked only about the few names that Touchline gives to folders, since a relink looks up every file.
    if (top === data || !(always || KEPT_FOLDERS.includes(name)) || !existsSync(join(top, DATABASE_FILE))) continue;
    if (always || existsSync(join(top, MANIFEST_FILE))) return true;
  }
  return false;
}

/** Why a file or a folder, given with links resolved, may not be served. */
export async function refusalOf(places: Places, real: string): Promise<Miss | undefined> {
  const roots = await Promise.all(places.roots.map(resolved));
  if (!isWithin(roots, real)) return OUTSIDE;
  const data = await resolved(places.dataFolder);
  const top = stepsTo(data, real)?.[0]?.toLowerCase();
  const isDatabase = basename(real).toLowerCase().startsWith(DATABASE_FILE);
  if (isDatabase || PRIVATE_FOLDERS.includes(top ?? '') || isInOtherData(real, data)) return PRIVATE;
  // The data folder is often inside a media folder, which must not open one project's uploads to another.
  const own = roots.filter((root) => stepsTo(data, root)?.[0] === UPLOADS_FOLDER);
  return top === UPLOADS_FOLDER && !isWithin(own, real) ? PRIVATE : undefined;
}

/** The file at an absolute path if it may be served, or else why not. */
export async function confine(places: Places, path: string): Promise<FoundFile | Miss> {
  await fetchUpload(places.remote, path);
  try {
    const real = await realpath(path);
    const refusal = await refusalOf(places, real);
    if (refusal) return refusal;
    const stats = await stat(real, { bigint: true });
    if (!stats.isFile()) return { message: 'The path names a folder or a device; choose a file.' };
    await access(real, constants.R_OK);
    // An upload has one version on all servers, wherever each keeps its copy.
    const name = (places.remote && stepsTo(await resolved(places.dataFolder), real)?.join('/')) ?? real;
    const version = createHash('sha256').update(`${name}\0${stats.size}\0${stats.mtimeNs}`).digest('hex').slice(0, 32);
    return { path, real, size: Number(stats.size), version };
  } catch (error) {
    const roots = await Promise.all(places.roots.map(resolved));
    // The answer must not tell whether a file exists where none may be read.
    if (!isWithin([...roots, ...places.roots], path)) return OUTSIDE;
    if (codeOf(error) === 'EACCES') return UNREADABLE;
    if (['ENOENT', 'ENOTDIR', 'ELOOP', 'ENAMETOOLONG', 'ERR_INVALID_ARG_VALUE'].includes(String(codeOf(error))))
      return ABSENT;
    throw error;
  }
}

/** macOS writes an accent as a character of its own, so a name on the disk may differ unseen from the dataset's. */
async function confineAnySpelling(places: Places, path: string): Promise<FoundFile | Miss> {
  const found = await confine(places, path);
  if (found !== ABSENT) return found;
  const root = places.bases.find((base) => path.startsWith(base + sep)) ?? '';
  const spellings = ['NFD', 'NFC'].map((form) => root + path.slice(root.length).normalize(form));
  for (const other of new Set(spellings.filter((one) => one !== path))) {
    const file = await confine(places, other);
    if (!('message' in file)) return file;
  }
  return found;
}

/** Looks for the file that an input names. */
export async function locate(places: Places, path: string | undefined): Promise<Lookup> {
  if (!path) return { lookedAt: [], message: 'The input has no path; give it one.' };
  if (isUrl(path))
    return { lookedAt: [path], message: 'The server fetches no URL; load the input from its own address.' };
  const tries = isAbsolute(path) ? [resolve(path)] : [...new Set(places.bases.map((base) => resolve(base, path)))];
  let miss: Miss = ABSENT;
  for (const [index, candidate] of tries.entries()) {
    const file = await confineAnySpelling(places, candidate);
    if (!('message' in file)) return { file, lookedAt: tries.slice(0, index + 1) };
    if (miss === ABSENT) miss = file;
  }
  return { lookedAt: tries.length > 0 ? tries : [path], ...miss };
}
