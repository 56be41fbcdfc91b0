import { createReadStream } from 'node:fs';
import { chmod, mkdir, readdir, realpath, rm } from 'node:fs/promises';
import { dirname, join, resolve, sep } from 'node:path';
import { messageOf, UserError } from '@touchline/model';
import {
  copyRows,
  DATABASE_FILE,
  type Db,
  forgetFiles,
  listProjects,
  requireFiles,
  Store,
  syncFolder,
  writeAtomically,
} from '@touchline/store';
import { keptFiles, readKept, writeFileAt } from './kept-files.ts';
import {
  BACKUP_VERSION,
  type BackedUpFile,
  digestOfBytes,
  KEPT_FOLDERS,
  MANIFEST_FILE,
  type Manifest,
} from './manifest.ts';

/** It may be newer than the database, so a restore makes it again. */
const LATEST_SNAPSHOT = /^snapshots\/[^/]+\/latest\.json$/;

/** Writes what a transaction sees, as a SQLite file in a folder. Gives the projects' names. */
export async function writeDatabase(store: Store, db: Db, folder: string): Promise<string[]> {
  const copy = await Store.open(folder);
  const fill = async (to: Db): Promise<void> => {
    await copyRows({ db, type: store.type }, { db: to, type: copy.type });
    // A backup's files are beside it.
    await forgetFiles(to);
  };
  await copy.write(fill).finally(() => copy.close());
  await chmod(join(folder, DATABASE_FILE), 0o600);
  return (await listProjects(db)).map(({ name }) => name);
}

/** Makes a folder a backup of the database and these files, which are in it. */
export async function finishBackup(
  store: Store,
  folder: string,
  projects: string[],
  paths: readonly string[],
): Promise<Manifest> {
  const files: BackedUpFile[] = [];
  for (const path of [DATABASE_FILE, ...paths])
    files.push({ path, ...(await digestOfBytes(createReadStream(join(folder, path)))) });
  const manifest: Manifest = {
    format: 'touchline-backup',
    version: BACKUP_VERSION,
    created_at: new Date().toISOString(),
    data_folders: [...new Set([store.folder, await realpath(store.folder).catch(() => store.folder)])],
    projects,
    files,
  };
  await writeAtomically(join(folder, MANIFEST_FILE), [`${JSON.stringify(manifest, null, 2)}\n`]);
  await syncFolder(dirname(folder));
  return manifest;
}

async function emptyFolder(store: Store, folder: string): Promise<void> {
  if (KEPT_FOLDERS.some((name) => `${folder}${sep}`.startsWith(join(store.folder, name, sep)))) {
    throw new UserError('invalid', `${folder} is among the files that a backup copies; choose a folder outside them`);
  }
  // It holds password hashes and sessions.
  await mkdir(folder, { recursive: true, mode: 0o700 }).catch((cause: unknown) => {
    throw new UserError('invalid', `${folder} cannot be a folder (${messageOf(cause)}); choose another path`, {
      cause,
    });
  });
  if ((await readdir(folder)).some((name) => name !== 'lost+found')) {
    throw new UserError('conflict', `${folder} is not empty; name a new folder for each backup`);
  }
}

/**
 * The database at one moment, while people go on editing, and then the files. Those are only ever added, so every file
 * that the database names is among them.
 */
export async function backUp(store: Store, path: string): Promise<Manifest> {
  const folder = resolve(path);
  await requireFiles(store);
  await emptyFolder(store, folder);
  try {
    const projects = await store.read((db) => writeDatabase(store, db, folder));
    const copied: string[] = [];
    for (const name of (await keptFiles(store)).filter((file) => !LATEST_SNAPSHOT.test(file))) {
      const bytes = await readKept(store, name);
      if (!bytes) continue;
      await writeFileAt(join(folder, name), bytes);
      copied.push(name);
    }
    return await finishBackup(store, folder, projects, copied);
  } catch (cause) {
    const own = [...KEPT_FOLDERS, ...['', '-wal', '-shm'].map((end) => DATABASE_FILE + end)];
    await Promise.allSettled(own.map((name) => rm(join(folder, name), { recursive: true, force: true })));
    throw new UserError('unavailable', `The backup to ${folder} failed, and was removed: ${messageOf(cause)}`, {
      cause,
    });
  }
}
