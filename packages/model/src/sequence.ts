import { extensionOf, isUrl, mediaTypeOf, slashed } from './media-path.ts';
import { CLOUD_TYPE } from './objects/space.ts';
import type { RecordId } from './record.ts';
import type { Input } from './sample.ts';

export const SEQUENCE_TYPE = 'image_sequence';
/** The pace of pictures that come without times. */
export const SEQUENCE_FPS = 25;

export function isImageFile(path: string): boolean {
  return mediaTypeOf(path) === 'image';
}

/** The pace of clouds that come without times, which is that of most lidars. */
const CLOUD_FPS = 10;

export function isCloudFile(path: string): boolean {
  return mediaTypeOf(path) === CLOUD_TYPE;
}

/** A picture or a cloud, of which a folder can be a sequence. */
export function isFrameFile(path: string): boolean {
  return isImageFile(path) || isCloudFile(path);
}

function under(folder: string | undefined, path: string): string {
  if (!folder || isUrl(path) || /^([a-z]:)?\//i.test(path)) return path;
  return `${folder.replace(/\/$/, '')}/${path}`;
}

/** Where a frame of a sequence is or, without `frame`, a still. Unset if the dataset names no picture for it. */
export function picturePath({ path, frames }: Input, frame?: number): string | undefined {
  if (frame === undefined) return path || undefined;
  const own = frames?.[frame]?.path;
  return own ? under(path, slashed(own)) : undefined;
}

function fileNameInUrl(url: string): string {
  const name =
    url
      .replace(/[?#].*$/, '')
      .split('/')
      .at(-1) ?? '';
  // As a query, since that decodes what it can and never throws.
  const decoded = new URLSearchParams(`name=${name.replace(/[&+]/g, encodeURIComponent)}`).get('name') ?? '';
  return decoded.split(/[/\\]/).at(-1) ?? '';
}

/** The file that holds that picture. For a URL it is a file of the same name beside the dataset, if it is a picture's or a cloud's. */
export function localPicturePath(input: Input, frame?: number): string | undefined {
  const path = picturePath(input, frame);
  if (path === undefined || !isUrl(path) || !isFrameFile(fileNameInUrl(path))) return path;
  return under(frame === undefined || isUrl(input.path ?? '') ? undefined : input.path, fileNameInUrl(path));
}

/** The file that stands for a sequence when it is looked for: its first picture that starts from its folder. */
export function leadingFrame(input: Input): { path: string; own: string } | undefined {
  const bare = { ...input, path: undefined };
  for (const frame of input.frames?.keys() ?? []) {
    const [path, own] = [localPicturePath(input, frame), localPicturePath(bare, frame)];
    if (path !== undefined && own !== undefined && path !== own) return isUrl(path) ? undefined : { path, own };
  }
  return undefined;
}

/** The path that a sequence gets when one of its pictures is found to be `file`. */
export function folderForSequence(input: Input, file: string): string {
  const depth = (leadingFrame(input)?.own ?? '').split('/').length;
  return file.split('/').slice(0, -depth).join('/') || '.';
}

/** A sequence of the pictures or the clouds in a folder, in the order given. */
export function newSequence(id: RecordId, order: number, folder: string, names: readonly string[]): Input {
  const [type, fps] = isCloudFile(names[0] ?? '') ? [CLOUD_TYPE, CLOUD_FPS] : [SEQUENCE_TYPE, SEQUENCE_FPS];
  const frames = names.map((name, index) => ({ path: slashed(name), at: (index * 1000) / fps }));
  return { kind: 'input', id, order, type, path: slashed(folder), frames };
}

/** Whether these are the names of frames: several, and alike but for their numbers. */
export function areNumbered(names: readonly string[]): boolean {
  const patterns = new Set(names.map((name) => name.slice(0, -extensionOf(name).length).replace(/\d+/g, '0')));
  return names.length > 1 && patterns.size === 1;
}
