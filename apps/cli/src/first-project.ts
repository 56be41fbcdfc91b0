import { existsSync } from 'node:fs';
import { copyFile, mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fingerprint, importFile, type Located, locate, readLocated, uploadsOf } from '@touchline/datasets';
import { type Limits, quote, UserError } from '@touchline/model';
import {
  claimFiles,
  type Db,
  findImport,
  findProject,
  importsOfContent,
  listProjects,
  moveImport,
  Store,
  type StoreLocation,
} from '@touchline/store';
import { reportImport } from './commands/import.ts';
import { DEMO_FOLDER } from './installation.ts';
import { say } from './output.ts';
import { reportSharedMedia } from './shared-media.ts';

/** The open store, and the project that the sign-in link should show. */
export interface Opening {
  store: Store;
  project?: string;
}

async function freeProjectName(db: Db, stem: string): Promise<string> {
  const safe = [...stem.replace(/[\p{Control}/\\:*?"<>|]/gu, '-')]
    .slice(0, /^\p{ASCII}*$/u.test(stem) ? 100 : 28)
    .join('');
  const base = safe.replace(/^[.\s]+|[.\s]+$/g, '') || 'project';
  let name = base;
  for (let n = 2; await findProject(db, name); n++) name = `${base}-${n}`;
  return name;
}

/** The demo is copied, so that it goes on playing when Touchline is moved or upgraded. */
async function addDemo(store: Store, limits: Limits): Promise<void> {
  const folder = join(store.folder, 'demo');
  await mkdir(folder, { recursive: true });
  for (const name of ['match.json', 'match.mp4']) await copyFile(join(DEMO_FOLDER, name), join(folder, name));
  const reading = await readLocated(await locate(join(folder, 'match.json')), {});
  const { project } = await importFile(store, 'demo', reading, { author: null, limits });
  // Other servers do not have this folder, and look among the uploads next.
  await store.bucket?.keep(join(uploadsOf(store, project), 'match.mp4'), join(folder, 'match.mp4'));
}

/** Servers that start together take turns, so that what they all would import is imported once. */
async function inTurn(store: Store, work: () => Promise<void>): Promise<void> {
  while (!(await store.alone('first-project', work))) await sleep(100);
}

async function openWithoutFile(location: StoreLocation, limits: Limits): Promise<Opening> {
  const store = await Store.open(location);
  await claimFiles(store);
  await inTurn(store, async () => {
    if ((await listProjects(store.db)).length === 0) await addDemo(store, limits);
  });
  const [first, second] = await listProjects(store.db);
  return { store, project: second ? undefined : first?.name };
}

/** The same dataset, gone from where it was imported, has been moved: its project goes on from the new place. */
async function followMove(store: Store, file: Located, limits: Limits): Promise<void> {
  if (file.media || (await findImport(store.db, file.path))) return;
  const gone = (await importsOfContent(store.db, await fingerprint(file, { limits }))).find(
    ({ path }) => !existsSync(path),
  );
  if (!gone) return;
  await store.write((db) => moveImport(db, gone.project_id, gone.path, file.path));
  say(`${file.name} was imported from ${gone.path}, which is gone; opening that project.`);
}

async function openFile(location: StoreLocation, file: Located, limits: Limits): Promise<Opening> {
  // A file that cannot be read must leave nothing behind, not even an empty data folder.
  const existing = await Store.open(location, { create: false }).catch((error: unknown) => {
    if (error instanceof UserError && error.kind === 'not-found') return undefined;
    throw error;
  });
  if (existing) await followMove(existing, file, limits);
  const known = existing && (await findImport(existing.db, file.path));
  if (existing && known) {
    await claimFiles(existing);
    if (known.sha256 !== (await fingerprint(file, { limits }))) {
      const again = `touchline import ${quote(file.name)} --project ${quote(known.name)}`;
      say(`warning: ${file.name} has changed since it was imported. To add what is new in it: ${again}`);
    }
    return { store: existing, project: known.name };
  }
  const reading = await readLocated(file, { limits });
  await existing?.close();
  const store = await Store.open(location);
  await claimFiles(store);
  await inTurn(store, async () => {
    if (await findImport(store.db, file.path)) return;
    const name = await freeProjectName(store.db, file.stem);
    const result = await importFile(store, name, reading, { author: null, limits });
    reportImport(reading, result);
    await reportSharedMedia(store, result.project);
  });
  return { store, project: (await findImport(store.db, file.path))?.name };
}

/** Opens the data folder with FILE in it, imported once, or with the demo when there is nothing else to show. */
export async function openFirstProject(
  location: StoreLocation,
  file: string | undefined,
  limits: Limits,
): Promise<Opening> {
  return file === undefined ? openWithoutFile(location, limits) : openFile(location, await locate(file), limits);
}
