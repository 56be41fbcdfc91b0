import { UserError } from '@touchline/model';
import type { GivenFile } from './dropped.ts';

const ANNOTATION_FILE = /\.(json|xml|csv|tsv|vtt|srt)$/i;

/** What a person gave as one file. A folder, such as a tree of games, becomes a zip of its annotation files. */
export async function datasetFileOf(given: readonly GivenFile[]): Promise<File> {
  const wanted = given.length === 1 ? given : given.filter(({ name }) => ANNOTATION_FILE.test(name));
  const [first] = wanted;
  if (!first)
    throw new UserError('invalid', 'None of these is an annotation file; videos are added once the project exists');
  if (wanted.length === 1) return first.file;
  const top = /^[^/]+\//.exec(first.name)?.[0] ?? '';
  const folder = wanted.every(({ name }) => name.startsWith(top)) ? top : '';
  const files = await Promise.all(
    wanted.map(async ({ name, file }) => ({
      path: name.slice(folder.length),
      pieces: [new Uint8Array(await file.arrayBuffer())],
    })),
  );
  const { zipFiles } = await import('@touchline/formats/zip');
  return new File([zipFiles(files)], `${folder.slice(0, -1) || 'files'}.zip`);
}
