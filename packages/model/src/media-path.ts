import { CLOUD_TYPE } from './objects/space.ts';
import type { RecordId } from './record.ts';
import type { Input } from './sample.ts';

export function isUrl(path: string): boolean {
  return /^[a-z][a-z0-9+.-]+:\/\//i.test(path);
}

export function folderOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf('/'), 0));
}

export function fileNameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** Lower-case, with its dot; a URL's query is ignored. */
export function extensionOf(path: string): string {
  const file = isUrl(path) ? path.replace(/[?#].*$/, '') : path;
  return /\.[^./]+$/.exec(file)?.[0].toLowerCase() ?? '';
}

export function isPlaylist(path: string): boolean {
  return extensionOf(path) === '.m3u8';
}

const VIDEO_EXTENSIONS = [
  '.mp4',
  '.m4v',
  '.mov',
  '.webm',
  '.mkv',
  '.avi',
  '.ts',
  '.mts',
  '.mpg',
  '.mpeg',
  '.flv',
  '.wmv',
  '.mxf',
  '.ogv',
  '.m3u8',
];

export function isVideoFile(path: string): boolean {
  return VIDEO_EXTENSIONS.includes(extensionOf(path));
}

const TYPE_BY_EXTENSION: Record<string, string> = {
  '.npy': 'frames_npy',
  '.parquet': 'tracking_parquet',
  '.h5': 'player_joints_h5',
  '.pcd': CLOUD_TYPE,
  '.ply': CLOUD_TYPE,
  '.bin': CLOUD_TYPE,
};

/** The type of an input that does not state one. */
export function inputTypeOf(path: string): string {
  return TYPE_BY_EXTENSION[extensionOf(path)] ?? 'video';
}

const IMAGE_EXTENSIONS = ['.jpg', '.jpeg', '.png', '.webp'];

/** The input type of a file that can be shown as a sample by itself. */
export function mediaTypeOf(path: string): string | undefined {
  if (IMAGE_EXTENSIONS.includes(extensionOf(path))) return 'image';
  return isVideoFile(path) ? 'video' : TYPE_BY_EXTENSION[extensionOf(path)];
}

/** A path as it is stored: with forward slashes. */
export function slashed(path: string): string {
  return isUrl(path) ? path : path.replaceAll('\\', '/');
}

/** An input that a person adds. Its type follows the file unless they give one. */
export function newInput(id: RecordId, order: number, path: string, type?: string): Input {
  return { kind: 'input', id, order, type: type?.toLowerCase() ?? mediaTypeOf(path) ?? 'video', path: slashed(path) };
}
