import { existsSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { mediaPathsOf, type Note, type OutputFile, type Reading } from '@touchline/formats';
import { isPlaylist, mediaTypeOf } from '@touchline/model';
import { type ProjectRow, type Store, stageFile } from '@touchline/store';
import { uploadsOf } from './uploads-folder.ts';

/** Relative, without hidden parts or a way up, and with a name that any system takes. */
const PLAIN_PATH = /^(?:[^./\\:\0][^/\\:\0]{0,199}(?:\/|$))+$/;

function isStorable(path: string): boolean {
  return PLAIN_PATH.test(path) && mediaTypeOf(path) !== undefined && !isPlaylist(path);
}

/** Warns of the media in a dataset's zip that its samples show, and that cannot become an upload. */
export function unstorableNotes(reading: Reading): Note[] {
  const { archive } = reading;
  const paths = archive
    ? mediaPathsOf(reading).filter((path) => !isStorable(path) && (path.startsWith('../') || archive.size?.(path)))
    : [];
  return paths.map((place) => ({
    place,
    message: 'left out, since it cannot be unpacked from a zip; upload it, and relink it',
  }));
}

/** The pictures, clouds and videos that came in a dataset's zip. Unpacked before anything is stored, since that may be refused. */
export function archivedPictures(reading: Reading | undefined): OutputFile[] {
  return (reading?.archive ? mediaPathsOf(reading).filter(isStorable) : []).flatMap((path) => {
    const bytes = reading?.archive?.read(path);
    return bytes ? { path, pieces: [bytes] } : [];
  });
}

/** They have no other home, so they become the project's uploads. None is replaced. */
export async function keepPictures(store: Store, project: ProjectRow, pictures: readonly OutputFile[]): Promise<void> {
  for (const { path, pieces } of pictures) {
    const target = join(uploadsOf(store, project), path);
    if (existsSync(target) || (await store.bucket?.find(target))) continue;
    await mkdir(dirname(target), { recursive: true });
    const file = await stageFile(dirname(target), pieces);
    await (store.bucket ? store.bucket.adopt(file, target) : file.publish(target)).finally(file.discard);
  }
}
