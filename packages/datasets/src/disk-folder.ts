import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, join, relative, resolve, sep } from 'node:path';
import type { Folder } from '@touchline/formats';
import { type Limits, limitError } from '@touchline/model';

/** What is missing, or closed to us, is simply not in the folder. */
function unlessAbsent<T>(look: () => T): T | undefined {
  try {
    return look();
  } catch (error) {
    const code = error instanceof Error && 'code' in error ? String(error.code) : '';
    if (['ENOENT', 'ENOTDIR', 'EACCES', 'ELOOP', 'ENAMETOOLONG', 'ERR_INVALID_ARG_VALUE'].includes(code))
      return undefined;
    throw error;
  }
}

/** The real path of a file that lies in one of the folders, and in no hidden folder within it. */
export function fileWithin(roots: readonly string[], path: string): string | undefined {
  const real = unlessAbsent(() => realpathSync(path));
  if (real === undefined || !statSync(real).isFile()) return undefined;
  const holds = (root: string): boolean => {
    const way = relative(unlessAbsent(() => realpathSync(root)) ?? root, real);
    return !isAbsolute(way) && way.split(sep).every((step) => !step.startsWith('.'));
  };
  return roots.some(holds) ? real : undefined;
}

/** A folder on disk, given by its real path. No path or link in a dataset leads a format out of it. */
export function diskFolder(root: string, limits: Limits): Folder {
  const inside = (path: string): string | undefined => {
    const real = unlessAbsent(() => realpathSync(resolve(root, path)));
    return real === root || real?.startsWith(join(root, sep)) ? real : undefined;
  };
  return {
    list: (path) => {
      const real = inside(path);
      const entries = real === undefined ? [] : (unlessAbsent(() => readdirSync(real, { withFileTypes: true })) ?? []);
      const names = (folders: boolean): string[] =>
        entries.filter((entry) => entry.isDirectory() === folders).map(({ name }) => name);
      return { files: names(false), folders: names(true) };
    },
    size: (path) => {
      const real = inside(path);
      const stats = real === undefined ? undefined : statSync(real);
      return stats?.isFile() ? stats.size : undefined;
    },
    read: (path) => {
      const real = inside(path);
      const stats = real === undefined ? undefined : statSync(real);
      if (real === undefined || !stats?.isFile()) return undefined;
      if (stats.size > limits.fileBytes) throw limitError(real, 'fileBytes', limits);
      return readFileSync(real);
    },
  };
}
