import { openAsBlob, readFileSync, statSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { imageSize, type WriteOptions } from '@touchline/formats';
import { indexedFrames, type MediaFile, openNpy, picturesOf, storedTime } from '@touchline/media';
import { readCloud } from '@touchline/media/clouds';
import { CLOUD_TYPE, DEFAULT_LIMITS, type Input, isUrl, quote, type Sample, Side, UserError } from '@touchline/model';
import { type Db, mediaRootsOf, type ProjectRow, type Store } from '@touchline/store';
import { fileWithin } from './disk-folder.ts';
import { fetchUpload, type RemoteUploads, remoteUploads, uploadsOf } from './uploads-folder.ts';

/** Where media is looked for. */
export interface MediaFolders {
  /** What a relative path is looked up in, in order. */
  bases: readonly string[];
  /** Nothing outside these is opened. */
  roots: readonly string[];
  remote?: RemoteUploads | undefined;
}

/** `named` are the operator's `--media` folders. */
export async function mediaFoldersOf(
  store: Store,
  db: Db,
  project: ProjectRow,
  named: readonly string[] = [],
): Promise<MediaFolders> {
  const bases = [...(project.folder === null ? [] : [project.folder]), ...named, uploadsOf(store, project)];
  return { bases, roots: [...bases, ...(await mediaRootsOf(db, project.id))], remote: remoteUploads(store, project) };
}

/** An image's size is in its header, which a camera's thumbnail may push this far. */
const HEADER_BYTES = 1024 * 1024;

function placesFor(path: string | undefined, { bases }: MediaFolders): string[] {
  if (!path || isUrl(path)) return [];
  return isAbsolute(path) ? [path] : bases.map((base) => resolve(base, path));
}

function findHere(path: string | undefined, folders: MediaFolders): string | undefined {
  return placesFor(path, folders)
    .map((one) => fileWithin(folders.roots, one))
    .find(Boolean);
}

/** Fetches it if it is an upload that only the bucket has. */
export async function findMedia(path: string | undefined, folders: MediaFolders): Promise<string | undefined> {
  const here = findHere(path, folders);
  if (here !== undefined || !folders.remote) return here;
  for (const one of placesFor(path, folders)) await fetchUpload(folders.remote, one);
  return findHere(path, folders);
}

async function open(path: string, folders: MediaFolders): Promise<MediaFile> {
  const real = await findMedia(path, folders);
  if (real === undefined) throw new UserError('not-found', `${quote(path)} is not in a media folder`);
  const blob = await openAsBlob(real);
  return { size: blob.size, read: (start, end) => blob.slice(start, end).bytes() };
}

/** For formats that count the points in a cuboid. They say so where a cloud cannot be had. */
export function cloudsIn(folders: MediaFolders): WriteOptions['cloudAt'] {
  return (path, encoding) => {
    const real = findHere(path, folders);
    try {
      if (real === undefined || statSync(real).size > DEFAULT_LIMITS.fileBytes) return undefined;
      return readCloud(readFileSync(real), path, encoding);
    } catch (error) {
      if (error instanceof UserError) return undefined;
      throw error;
    }
  };
}

type Pictures = Pick<Input, 'width' | 'height' | 'frames'>;

async function ofVideo(path: string, folders: MediaFolders): Promise<Pictures> {
  const { readIndex } = await import('@touchline/media/container');
  const entry = (name: string): Promise<MediaFile> =>
    open(isUrl(name) ? name : fileURLToPath(`file://${name}`), folders);
  const index = await readIndex(pathToFileURL(path).pathname, entry);
  const times = indexedFrames(index);
  const frames = Array.from({ length: times.last + 1 }, (_, frame) => ({ at: storedTime(times, frame) }));
  return {
    width: Side.safeParse(Math.round(index.width)).data,
    height: Side.safeParse(Math.round(index.height)).data,
    frames,
  };
}

async function picturesIn(input: Input, folders: MediaFolders): Promise<Pictures | undefined> {
  // `cloudsIn` cannot wait for a download.
  if (folders.remote && input.type === CLOUD_TYPE) {
    const frames = input.frames?.map(({ path }) => path && `${input.path || '.'}/${path}`);
    for (const path of frames ?? [input.path]) await findMedia(path, folders);
  }
  const first = input.frames?.find(({ path }) => path !== undefined && !isUrl(path))?.path;
  const path = await findMedia(
    input.type === 'image_sequence' ? first && `${input.path || '.'}/${first}` : input.path,
    folders,
  );
  if (path === undefined) return undefined;
  if (input.type === 'video') return ofVideo(path, folders);
  if (input.type === 'frames_npy' && input.fps) {
    const { fps } = input;
    const { count, width, height } = picturesOf(await openNpy(await open(path, folders), path), path);
    return {
      width,
      height,
      frames: Array.from({ length: count }, (_, frame) => ({ at: Math.round((frame * 1000) / fps) })),
    };
  }
  if ((input.type !== 'image' && input.type !== 'image_sequence') || (input.width && input.height)) return undefined;
  const file = await open(path, folders);
  return imageSize(await file.read(0, Math.min(file.size, HEADER_BYTES)));
}

/** An input with the size and the frame times that its file has. It stays as it is if that is missing or unreadable. */
export async function measuredInput(input: Input, folders: MediaFolders): Promise<Input> {
  try {
    return { ...input, ...(await picturesIn(input, folders)) };
  } catch (error) {
    // Whoever asked tells people that frames had to be counted from a frame rate.
    if (error instanceof UserError && error.kind !== 'unavailable') return input;
    throw error;
  }
}

/** For formats that number frames and size masks. */
export async function measured(sample: Sample, folders: MediaFolders): Promise<Sample> {
  const records = [...sample.records];
  for (const [index, record] of records.entries()) {
    if (record.kind === 'input' && !record.deleted) records[index] = await measuredInput(record, folders);
  }
  return { ...sample, records };
}
