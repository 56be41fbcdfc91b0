import { mediaTypeOf, UserError } from '@touchline/model';
import type { GivenFile } from './dropped.ts';

const ANNOTATION_FILE = /\.(json|xml|csv|tsv|vtt|srt)$/i;

const PICTURE_FILE = /\.(jpe?g|png|webp|bin|pcd|ply)$/i;
const T4_TABLE = /(^|\/)sample_data\.json$/;
const OBJECT_KEYS =
  /"(?:segmentation_bitmap|task_attributes|label_status|annotated_image_paths|point_annotations|pcd)"/;
const SNIFFED_BYTES = 1024 * 1024;
/** Beyond this, only what may be a bitmap is sent along, and the pictures are uploaded afterwards. */
const MOST_PICTURE_BYTES = 200 * 1024 * 1024;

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
  return given.some(({ name }) => mediaTypeOf(name)) && !given.some(({ name }) => ANNOTATION_FILE.test(name));
}

/** What a person gave as one file. A folder, such as a tree of games, becomes a zip of its annotation files. */
export async function datasetFileOf(given: readonly GivenFile[]): Promise<File> {
  const datasets = given.filter(({ name }) => ANNOTATION_FILE.test(name));
  const wanted = given.length === 1 ? given : [...datasets, ...(await picturesFor(datasets, given))];
  const [first] = wanted;
  if (!first || isBareMedia(given))
    throw new UserError('invalid', 'There is no annotation file here; give a dataset, such as OSL JSON or CSV');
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
