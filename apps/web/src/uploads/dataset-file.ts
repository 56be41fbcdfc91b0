import { type AwaitedMedia, fileNameOf, mediaTypeOf, UserError } from '@touchline/model';
import type { GivenFile } from './dropped.ts';

const ANNOTATION_FILE = /\.(json|xml|csv|tsv|xlsx|vtt|srt)$/i;
const ARCHIVE_FILE = /\.zip$/i;
/** What systems and tools leave lying about. */
const HIDDEN = /(^|\/)(\.|~\$|__MACOSX\/)/;

const PICTURE_FILE = /\.(jpe?g|png|webp|bin|pcd|ply)$/i;
const T4_TABLE = /(^|\/)sample_data\.json$/;
const OBJECT_KEYS =
  /"(?:segmentation_bitmap|task_attributes|label_status|annotated_image_paths|point_annotations|pcd)"/;
const SNIFFED_BYTES = 1024 * 1024;
/** Beyond this, only what may be a bitmap is sent along, and the pictures are uploaded afterwards. */
const MOST_PICTURE_BYTES = 200 * 1024 * 1024;

/** What a person gave, as one file for the server to read. */
export interface GivenDataset {
  file: File;
  /** The files of which `file` has only the names, by their paths in it. */
  outside: ReadonlyMap<string, File>;
}

/** The bitmaps, pictures and point clouds that lie around a BURST or Segments.ai file, or T4's tables. */
async function picturesFor(datasets: readonly GivenFile[], given: readonly GivenFile[]): Promise<GivenFile[]> {
  const [only, second] = datasets;
  const start = only && !second ? await only.file.slice(0, SNIFFED_BYTES).text() : '';
  if (!OBJECT_KEYS.test(start) && !datasets.some(({ name }) => T4_TABLE.test(name))) return [];
  const pictures = given.filter(({ name }) => PICTURE_FILE.test(name));
  if (pictures.reduce((total, { file }) => total + file.size, 0) <= MOST_PICTURE_BYTES) return pictures;
  return start.includes('"segmentation_bitmap"') ? pictures.filter(({ name }) => /\.png$/i.test(name)) : [];
}

export function isBareMedia(given: readonly GivenFile[]): boolean {
  const names = given.map(({ name }) => name).filter((name) => !HIDDEN.test(name));
  return names.some(mediaTypeOf) && !names.some((name) => ANNOTATION_FILE.test(name));
}

/**
 * Several files, such as a tree of games, become a zip of the annotation files. The others are in it as empty files, so
 * that the server can say which of them to upload, and which are left out.
 */
export async function datasetOf(all: readonly GivenFile[]): Promise<GivenDataset> {
  const given = all.length === 1 ? all : all.filter(({ name }) => !HIDDEN.test(name));
  const datasets = given.filter(({ name }) => ANNOTATION_FILE.test(name));
  const [first] = given.length === 1 ? given : datasets;
  if (!first || isBareMedia(given)) {
    const hint = given.some(({ name }) => ARCHIVE_FILE.test(name))
      ? 'give a zip by itself'
      : 'give a dataset, such as OSL JSON or CSV';
    throw new UserError('invalid', `There is no annotation file here; ${hint}`);
  }
  if (given.length === 1) return { file: first.file, outside: new Map() };
  const packed = new Set([...datasets, ...(await picturesFor(datasets, given))]);
  const top = /^[^/]+\//.exec(first.name)?.[0] ?? '';
  const folder = given.every(({ name }) => name.startsWith(top)) ? top : '';
  const pathOf = ({ name }: GivenFile): string => name.slice(folder.length).normalize('NFC');
  const files = await Promise.all(
    given.map(async (one) => ({
      path: pathOf(one),
      pieces: packed.has(one) ? [new Uint8Array(await one.file.arrayBuffer())] : [],
    })),
  );
  const { zipFiles } = await import('@touchline/formats/zip');
  const name =
    folder.slice(0, -1) || (datasets.length === 1 ? fileNameOf(first.name).replace(/\.[^.]*$/, '') : 'files');
  return {
    // The date tells one drop from the next, for whoever keeps a preview of it.
    file: new File([zipFiles(files)], `${name}.zip`, { lastModified: Date.now() }),
    outside: new Map(given.flatMap((one) => (packed.has(one) ? [] : [[pathOf(one), one.file]]))),
  };
}

export async function datasetFileOf(given: readonly GivenFile[]): Promise<File> {
  return (await datasetOf(given)).file;
}

/** The given files that the dataset's samples show, each under the path that the dataset has for it. */
export function awaitedFiles(
  outside: GivenDataset['outside'] | undefined,
  awaited: readonly AwaitedMedia[] = [],
): GivenFile[] {
  return awaited.flatMap(({ file: listed, path }) => {
    const file = outside?.get(listed);
    return file ? { name: path, file } : [];
  });
}
