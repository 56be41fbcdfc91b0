import { createHash } from 'node:crypto';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { type Folder, mediaPathsOf, type OutputFile, type Reading, rebaseInput } from '@touchline/formats';
import type { ProjectRow, Store } from '@touchline/store';
import { archivedPictures } from './archived-media.ts';
import { uploadsOf } from './uploads-folder.ts';

function differs(file: string, [bytes = '']: OutputFile['pieces']): boolean {
  if (!existsSync(file)) return false;
  const stats = statSync(file);
  return !stats.isFile() || stats.size !== bytes.length || !readFileSync(file).equals(Buffer.from(bytes));
}

async function collide(store: Store, project: ProjectRow, pictures: readonly OutputFile[]): Promise<boolean> {
  for (const { path, pieces } of pictures) {
    const upload = join(uploadsOf(store, project), path);
    await store.bucket?.fetch(upload);
    if (differs(upload, pieces) || (project.folder !== null && differs(join(project.folder, path), pieces)))
      return true;
  }
  return false;
}

/**
 * Every T4 dataset has a `data/LIDAR_CONCAT/00000.pcd.bin`. If the project has another file at one of a zip's paths,
 * the zip's files get a folder of their own, named by their content, so that no sample shows another's pictures.
 */
export async function apartFromOwn<R extends Reading>(store: Store, project: ProjectRow, reading: R): Promise<R> {
  const [{ archive }, pictures] = [reading, archivedPictures(reading)];
  if (!archive || !(await collide(store, project, pictures))) return reading;
  const hash = createHash('sha256');
  for (const { path, pieces } of pictures) for (const piece of [path, ...pieces]) hash.update(piece);
  const folder = `import-${hash.digest('hex').slice(0, 12)}`;
  const packed = new Set(pictures.map(({ path }) => path));
  const samples = reading.samples.map(({ name, records }) => ({
    name,
    records: records.map((record) => {
      if (record.kind !== 'input') return record;
      const paths = (record.frames ?? [{ path: '' }]).map(({ path = '' }) => posix.join(record.path ?? '', path));
      return paths.some((path) => packed.has(path)) ? rebaseInput(record, (path) => posix.join(folder, path)) : record;
    }),
  }));
  const movedPaths = new Set(mediaPathsOf({ samples }));
  const awaited = reading.awaited?.map(({ file, path }) => {
    return { file, path: movedPaths.has(posix.join(folder, path)) ? posix.join(folder, path) : path };
  });
  const inner = (path: string): string => posix.relative(folder, path);
  const moved: Folder = { list: (path) => archive.list(inner(path)), read: (path) => archive.read(inner(path)) };
  return { ...reading, samples, awaited, archive: moved };
}
