import { createReadStream, existsSync } from 'node:fs';
import { mkdir, open, readdir } from 'node:fs/promises';
import { dirname, join, relative, sep } from 'node:path';
import { type Store, writeAtomically } from '@touchline/store';
import { KEPT_FOLDERS } from './manifest.ts';

/* The files that a store keeps, in its bucket or else in its folder, by their paths from that folder. */

async function pathsUnder({ bucket }: Store, folder: string): Promise<string[]> {
  const entries = existsSync(folder) ? await readdir(folder, { recursive: true, withFileTypes: true }) : [];
  const local = entries.filter((entry) => entry.isFile()).map(({ parentPath, name }) => join(parentPath, name));
  return [...new Set([...((await bucket?.list(folder)) ?? []).map(({ path }) => path), ...local])];
}

/** Without hidden ones, which are unfinished. */
export async function keptFiles(store: Store): Promise<string[]> {
  const paths = await Promise.all(KEPT_FOLDERS.map((name) => pathsUnder(store, join(store.folder, name))));
  return paths
    .flat()
    .map((path) => relative(store.folder, path).split(sep))
    .filter((steps) => !steps.some((step) => step.startsWith('.')))
    .map((steps) => steps.join('/'))
    .sort();
}

/** Undefined if it is gone, as a snapshot is once it has been thinned out. */
export async function readKept(store: Store, name: string): Promise<AsyncIterable<Uint8Array> | undefined> {
  const path = join(store.folder, name);
  const stored = await store.bucket?.read(path);
  if (stored) return stored;
  const file = await open(path).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ENOENT') throw error;
  });
  return file?.createReadStream();
}

export async function writeFileAt(path: string, bytes: AsyncIterable<Uint8Array>): Promise<void> {
  await mkdir(dirname(path), { recursive: true });
  await writeAtomically(path, bytes);
}

export async function writeKept(store: Store, name: string, source: string): Promise<void> {
  const path = join(store.folder, name);
  await store.bucket?.keep(path, source);
  // The demo is played from the folder itself, and a copy in the cache must not stay behind as it was.
  if (!store.bucket || name.startsWith('demo/') || existsSync(path)) await writeFileAt(path, createReadStream(source));
}
