import { fileURLToPath, pathToFileURL } from 'node:url';

/** The file that an entry of a playlist on disk names; undefined for an address, which the browser loads itself. */
export function playlistTarget(entry: string, playlist: string): string | undefined {
  if (/^(?:[a-z][a-z0-9+.-]+:|[/\\]{2})/i.test(entry)) return undefined;
  // Packagers write file names as they are, so a lone % stands for itself. No file's name holds a slash.
  const url = URL.parse(entry.replace(/%(?![0-9a-f]{2})|%(?=2f|5c)/gi, '%25'), pathToFileURL(playlist).href);
  return url?.protocol === 'file:' && url.host === '' ? fileURLToPath(url) : undefined;
}

/** Points every entry that names a file, on its own line or in a tag's `URI`, at `link(file)`. */
export function rewritePlaylist(text: string, playlist: string, link: (file: string) => string): string {
  const rewrite = (entry: string): string => {
    const target = playlistTarget(entry, playlist);
    return target === undefined ? entry : link(target);
  };
  return text
    .split(/\r\n?|\n/)
    .map((line) => line.trim())
    .map((line) => {
      if (!line.startsWith('#')) return line && rewrite(line);
      return line.startsWith('#EXT-X-') ? line.replace(/(?<=[:,]\s*URI=")[^"]+/g, rewrite) : line;
    })
    .join('\n');
}
