import { isAbsolute, relative, resolve, sep } from 'node:path';

/** `C:/…` and `//server/…` name a place on another system, which no folder here is relative to. */
function isForeign(path: string): boolean {
  return path.startsWith('//') || (/^[a-z]:\//i.test(path) && !isAbsolute(path));
}

export function relativePath(folder: string, file: string): string {
  return relative(folder, file).split(sep).join('/') || '.';
}

/** Turns a path that starts from one folder into one that starts from another. */
export function rebaser(from: string | null, to: string): (path: string) => string {
  return (path) => {
    if (isForeign(path) || (!isAbsolute(path) && (from === null || from === to))) return path;
    return relativePath(to, resolve(from ?? to, path));
  };
}
