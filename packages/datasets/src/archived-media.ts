import { existsSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { dirname, join, posix } from 'node:path';
import type { OutputFile, Reading } from '@touchline/formats';
import { isUrl, liveRecords, mediaTypeOf } from '@touchline/model';
import { type ProjectRow, type Store, stageFile } from '@touchline/store';
import { uploadsOf } from './uploads-folder.ts';

/** Relative, without hidden parts or a way up, and with a name that any system takes. */
const PLAIN_PATH = /^(?:[^./\\:\0][^/\\:\0]{0,199}(?:\/|$))+$/;

const CLOUD_FILE = /\.(bin|pcd|ply)$/i;

function pathsIn({ samples }: Reading): Set<string> {
  const inputs = samples.flatMap(({ records }) => liveRecords(records, 'input'));
  const paths = inputs.flatMap(({ path = '', frames }) =>
    frames
      ? frames.flatMap((frame) => (frame.path === undefined || isUrl(frame.path) ? [] : posix.join(path, frame.path)))
      : path,
  );
  return new Set(
    paths.filter((path) => PLAIN_PATH.test(path) && (mediaTypeOf(path) === 'image' || CLOUD_FILE.test(path))),
  );
}

/** The pictures and point clouds that came in a dataset's zip. Unpacked before anything is stored, since that may be refused. */
export function archivedPictures(reading: Reading | undefined): OutputFile[] {
  return [...(reading?.archive ? pathsIn(reading) : [])].flatMap((path) => {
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
