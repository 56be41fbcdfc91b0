export function isUrl(path: string): boolean {
  return /^[a-z][a-z0-9+.-]+:\/\//i.test(path);
}

/** Lower-case, with its dot; a URL's query is ignored. */
export function extensionOf(path: string): string {
  const file = isUrl(path) ? path.replace(/[?#].*$/, '') : path;
  return /\.[^./]+$/.exec(file)?.[0].toLowerCase() ?? '';
}

export function isPlaylist(path: string): boolean {
  return extensionOf(path) === '.m3u8';
}

const VIDEO_EXTENSIONS = ['.mp4', '.m4v', '.mov', '.webm', '.mkv', '.avi', '.ts', '.mts', '.mpg', '.mpeg', '.m3u8'];

export function isVideoFile(path: string): boolean {
  return VIDEO_EXTENSIONS.includes(extensionOf(path));
}

const TYPE_BY_EXTENSION: Record<string, string> = {
  '.npy': 'frames_npy',
  '.parquet': 'tracking_parquet',
  '.h5': 'player_joints_h5',
};

/** The type of an input that does not state one. */
export function inputTypeOf(path: string): string {
  return TYPE_BY_EXTENSION[extensionOf(path)] ?? 'video';
}
