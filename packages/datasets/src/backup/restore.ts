import { createReadStream, existsSync } from 'node:fs';
import { mkdir, mkdtemp, readFile, realpath, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, relative, resolve, sep } from 'node:path';
import { documentName, parseDocumentName, UserError } from '@touchline/model';
import {
  accessChanged,
  accessVersion,
  copyRows,
  DATABASE_FILE,
  type Db,
  filesElsewhere,
  findSnapshot,
  listProjects,
  type Row,
  Store,
  type StoreLocation,
  settleFiles,
  writeAtomically,
} from '@touchline/store';
import { snapshotPath } from '../snapshots/files.ts';
import { finishBackup, writeDatabase } from './backup.ts';
import { readKept, writeFileAt, writeKept } from './kept-files.ts';
import { checkBackup, digestOfBytes, type Manifest, REPLACED_FOLDER } from './manifest.ts';

/** Left in a backup, so that restoring it into a second empty place does not give out one generation twice. */
const GENERATION_FILE = 'last-generation';

export interface Restored {
  manifest: Manifest;
  generation: number;
  /** A backup of what was there, if anything was. */
  replaced?: string;
  /** False if the backup's folder could not take note of the generation. */
  noted: boolean;
  /** The bucket that held the files until now, if they have gone to another place. */
  formerStorage?: string;
}

async function highestGeneration(db: Db): Promise<number> {
  return Math.max(0, ...(await listProjects(db)).map(({ generation }) => generation));
}

/** Gives every document a name of the new generation, and moves paths that led into the old data folder. */
function rewriter(
  { data_folders }: Manifest,
  dataFolder: string,
  generation: number,
): (table: string, row: Row) => void {
  const renamed = (name: unknown): unknown => {
    const address = parseDocumentName(String(name));
    return address ? documentName({ ...address, generation }) : name;
  };
  const moved = (path: unknown): unknown => {
    if (typeof path !== 'string') return path;
    const old = data_folders.find((folder) => `${path}${sep}`.startsWith(join(folder, 'demo', sep)));
    return old === undefined ? path : join(dataFolder, relative(old, path));
  };
  return (table, row) => {
    if (table === 'projects') Object.assign(row, { generation, folder: moved(row.folder) });
    if (table === 'documents') row.name = renamed(row.name);
    if (table === 'updates') row.document = renamed(row.document);
    if (table === 'media_roots' || table === 'imports') row.path = moved(row.path);
  };
}

/** Adds the backup's files, and removes none. One that is there with other content is first copied to `aside`. */
async function restoreFiles(store: Store, folder: string, { files }: Manifest, aside: string): Promise<string[]> {
  const displaced: string[] = [];
  for (const { path, sha256 } of files.filter((file) => file.path !== DATABASE_FILE)) {
    const present = await readKept(store, path);
    const same = present && (await digestOfBytes(present)).sha256 === sha256;
    if (same && (!store.bucket || (await store.bucket.find(join(store.folder, path))))) continue;
    const other = present && !same ? await readKept(store, path) : undefined;
    if (other) {
      await writeFileAt(join(aside, path), other);
      displaced.push(path);
    }
    await writeKept(store, path, join(folder, path));
  }
  return displaced;
}

async function restoreLatest(store: Store, db: Db, folder: string): Promise<void> {
  for (const project of await listProjects(db)) {
    const snapshot = await findSnapshot(db, project.id, 'latest');
    const nameOf = (id: string): string => relative(store.folder, snapshotPath(store, project, id));
    const source = snapshot && join(folder, nameOf(snapshot.id));
    if (source && existsSync(source)) await writeKept(store, nameOf('latest'), source);
  }
}

async function replace(
  store: Store,
  source: Store,
  folder: string,
  manifest: Manifest,
  wanted?: number,
): Promise<Restored> {
  const aside = join(store.folder, REPLACED_FOLDER, new Date().toISOString().replace(/[-:.]/g, ''));
  const given = Number.parseInt(await readFile(join(folder, GENERATION_FILE), 'utf8').catch(() => ''), 10) || 0;
  const generationFor = async (db: Db): Promise<number> => {
    const least = Math.max(given, await highestGeneration(source.db), await highestGeneration(db), 1) + 1;
    if (wanted === undefined || wanted >= least) return wanted ?? least;
    throw new UserError('invalid', `--generation: ${wanted} may have been used already; give ${least} or more`);
  };
  await generationFor(store.db);
  const formerStorage = await filesElsewhere(store);
  const displaced = await restoreFiles(store, folder, manifest, aside);
  const dataFolder = await realpath(store.folder);
  const restored = await store.write(async (db): Promise<Restored> => {
    const [generation, access] = [await generationFor(db), await accessVersion(db)];
    const occupied = displaced.length > 0 || (await listProjects(db)).length > 0;
    if (occupied) {
      await mkdir(aside, { recursive: true, mode: 0o700 });
      await finishBackup(store, aside, await writeDatabase(store, db, aside), displaced);
    }
    await source.read((from) =>
      copyRows({ db: from, type: source.type }, { db, type: store.type }, rewriter(manifest, dataFolder, generation)),
    );
    await settleFiles(store, db);
    // Servers that are running then admit every socket again, and turn out those of the old generation.
    await accessChanged(db, '*', access);
    const noted = await writeAtomically(join(folder, GENERATION_FILE), [`${generation}\n`]).then(
      () => true,
      () => false,
    );
    return { manifest, generation, noted, formerStorage, replaced: occupied ? aside : undefined };
  });
  await store.write((db) => restoreLatest(store, db, folder));
  return restored;
}

/** Makes a store hold what a backup does, in one transaction and under a new generation. It may be in use meanwhile. */
export async function restoreBackup(location: StoreLocation, path: string, generation?: number): Promise<Restored> {
  const folder = resolve(path);
  if (folder === resolve(location.data)) {
    throw new UserError('invalid', `${folder} is both the backup and the data folder; choose another with --data`);
  }
  const manifest = await checkBackup(folder);
  await using cleanup = new AsyncDisposableStack();
  // Opening brings an older schema up to date, so it is a copy that is opened.
  const scratch = await mkdtemp(join(tmpdir(), 'touchline-restore-'));
  cleanup.defer(() => rm(scratch, { recursive: true, force: true }));
  await writeFileAt(join(scratch, DATABASE_FILE), createReadStream(join(folder, DATABASE_FILE)));
  const source = await Store.open(scratch).catch((cause: Error) => {
    throw new UserError('invalid', cause.message.replace(scratch, folder), { cause });
  });
  cleanup.defer(() => source.close());
  const store = await Store.open(location);
  cleanup.defer(() => store.close());
  return await replace(store, source, folder, manifest, generation);
}
