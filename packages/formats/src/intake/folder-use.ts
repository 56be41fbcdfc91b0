import {
  count,
  type Dataset,
  extensionOf,
  folderOf,
  isPlaylist,
  isUrl,
  liveRecords,
  localPicturePath,
  mediaTypeOf,
} from '@touchline/model';
import type { Note } from '../notes.ts';
import { type Folder, joinPath, walk } from './folder.ts';

/* What a dataset makes use of in its folder or zip, and what it does not. */

const NAMED_FILES = 20;

/** The files that a dataset's inputs name, as its paths spell them. */
export function mediaPathsOf({ samples }: Pick<Dataset, 'samples'>): string[] {
  const inputs = samples.flatMap(({ records }) => liveRecords(records, 'input'));
  const paths = inputs.flatMap((input) =>
    input.frames ? input.frames.map((_, frame) => localPicturePath(input, frame)) : [localPicturePath(input)],
  );
  return [...new Set(paths.flatMap((path) => (path === undefined || isUrl(path) ? [] : path.replace(/^(\.\/)+/, ''))))];
}

/** A path that starts from `base`, as the listing of the whole folder has it. */
export function listedPath(base: string, path: string): string {
  const parts: string[] = [];
  for (const part of joinPath(base, path).normalize('NFC').split('/')) {
    if (part === '..' && parts.length > 0) parts.pop();
    else if (part !== '.') parts.push(part);
  }
  return parts.join('/');
}

/** The same folder, which adds the path of each file that is read to `opened`. */
export function watched(folder: Folder, opened: Set<string>): Folder {
  return {
    ...folder,
    read: (path) => {
      opened.add(path);
      return folder.read(path);
    },
  };
}

/** The files that are not among `used`. A stream's segments count as used with its playlist. */
export function unusedFiles(folder: Folder, used: Iterable<string>, base = ''): string[] {
  const paths = new Set(Array.from(used, (path) => listedPath(base, path)));
  const streams = [...paths].filter(isPlaylist).map((path) => joinPath(folderOf(path), ' ').trimEnd());
  const isSegment = (path: string): boolean =>
    /^\.(m3u8|ts|m4s|mp4|aac)$/.test(extensionOf(path)) && streams.some((stream) => path.startsWith(stream));
  return walk(folder).filter((path) => !paths.has(path.normalize('NFC')) && !isSegment(path));
}

function reasonFor(path: string): string {
  if (mediaTypeOf(path)) return 'that no sample shows';
  return /\.(json|xml|csv|tsv|xlsx|vtt|srt)$/i.test(path)
    ? 'that must be imported separately'
    : 'of a kind that Touchline does not read';
}

/** One warning for each reason. */
export function leftOutNotes(paths: readonly string[]): Note[] {
  return Array.from(Map.groupBy(paths, reasonFor), ([reason, own]) => {
    const more = own.length > NAMED_FILES ? `, and ${own.length - NAMED_FILES} more` : '';
    return {
      place: '',
      message: `left out ${count(own.length, 'file')} ${reason}: ${own.slice(0, NAMED_FILES).join(', ')}${more}`,
    };
  });
}
