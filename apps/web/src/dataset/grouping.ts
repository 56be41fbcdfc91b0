import {
  extensionOf,
  fileNameOf,
  folderOf,
  isFrameFile,
  isPlaylist,
  mediaTypeOf,
  type NewSample,
  quote,
  UserError,
} from '@touchline/model';

const naturalOrder = new Intl.Collator('en', { numeric: true });

function stemOf(name: string): string {
  return name.slice(0, name.length - extensionOf(name).length);
}

/** Pictures or clouds that are all in one folder are its frames, if `asFrames`. Otherwise each file is an input. */
export function inputsOf(paths: readonly string[], asFrames: boolean): NewSample['inputs'] {
  const folder = folderOf(paths[0] ?? '');
  const together =
    paths.length > 1 &&
    paths.every(
      (path) => isFrameFile(path) && mediaTypeOf(path) === mediaTypeOf(paths[0] ?? '') && folderOf(path) === folder,
    );
  if (!asFrames || !together) return paths.map((path) => ({ path }));
  return [{ path: folder || '.', frames: paths.map(fileNameOf) }];
}

/**
 * The samples that some files make, named by their paths. With `asViews` each folder is one sample; files in no folder
 * are one too, named `top` or after the first of them.
 */
export function groupFiles<T extends { name: string }>(
  files: readonly T[],
  asViews: boolean,
  top?: string,
): { id: string; files: T[] }[] {
  const sorted = files.toSorted((a, b) => naturalOrder.compare(a.name, b.name));
  if (!asViews) return sorted.map((file) => ({ id: stemOf(file.name), files: [file] }));
  const folders = Map.groupBy(sorted, ({ name }) => folderOf(name));
  return Array.from(folders, ([folder, own]) => ({ id: folder || (top ?? stemOf(own[0]?.name ?? '')), files: own }));
}

export function isVisible({ name }: { name: string }): boolean {
  return !/(^|\/)\./.test(name);
}

/** Of the files that a person gave, those that can be uploaded as samples. */
export function mediaAmong<T extends { name: string }>(files: readonly T[]): T[] {
  const playlist = files.find(({ name }) => isPlaylist(name));
  if (playlist) {
    throw new UserError('invalid', `${quote(playlist.name)} is a stream; add it from a media folder, or by its URL`);
  }
  const media = files.filter((file) => isVisible(file) && mediaTypeOf(file.name) !== undefined);
  if (media.length > 0) return media;
  throw new UserError(
    'invalid',
    'None of these is a video, a picture, a point cloud, or an .npy, .parquet or .h5 file',
  );
}

/** One address a line. */
export function samplesOfUrls(text: string, asViews: boolean): NewSample[] {
  const lines = text.split('\n').map((line) => line.trim());
  const samples = lines.flatMap((path, index): NewSample[] => {
    if (path === '') return [];
    if (!/^https?:\/\//i.test(path) || !URL.canParse(path)) {
      throw new UserError('invalid', `Line ${index + 1}: ${quote(path)} is not an address; start it with https://`);
    }
    const { pathname, hostname } = new URL(path);
    const name = pathname.split('/').findLast(Boolean) ?? '';
    // As a query, since that decodes what it can and never throws.
    const decoded = new URLSearchParams(`name=${name.replace(/[&+]/g, encodeURIComponent)}`).get('name') ?? '';
    return [{ id: stemOf(decoded).trim() || hostname, inputs: [{ path }] }];
  });
  if (!samples[0]) throw new UserError('invalid', 'Give at least one address');
  return asViews ? [{ id: samples[0].id, inputs: samples.flatMap(({ inputs }) => inputs) }] : samples;
}
