import { dirname, join, sep } from 'node:path';
import { ProjectName, parseWith, quote, randomId, UserError } from '@touchline/model';
import type { Selectable } from 'kysely';
import { type Db, nameKey, now, type Tables } from './tables.ts';

export type ProjectRow = Selectable<Tables['projects']>;

export function listProjects(db: Db): Promise<ProjectRow[]> {
  return db.selectFrom('projects').selectAll().orderBy('name_key').execute();
}

export function findProject(db: Db, name: string): Promise<ProjectRow | undefined> {
  return db.selectFrom('projects').selectAll().where('name_key', '=', nameKey(name)).executeTakeFirst();
}

export function projectById(db: Db, id: string): Promise<ProjectRow | undefined> {
  return db.selectFrom('projects').selectAll().where('id', '=', id).executeTakeFirst();
}

/** For the operator, who may know the names of all projects. */
export async function requireProject(db: Db, name: string): Promise<ProjectRow> {
  const project = await findProject(db, name);
  if (project) return project;
  const names = (await listProjects(db)).map((other) => quote(other.name));
  const known = names.length > 0 ? `the projects are ${names.slice(0, 10).join(', ')}` : 'import one first';
  throw new UserError('not-found', `There is no project named ${quote(name)}; ${known}`);
}

export function checkProjectName(name: string): void {
  parseWith(ProjectName, name, `The project name ${quote(name)}`);
}

export async function insertProject(db: Db, name: string, folder: string | null): Promise<ProjectRow> {
  checkProjectName(name);
  if (await findProject(db, name)) throw new UserError('conflict', `There is already a project named ${quote(name)}`);
  const project = { id: randomId(), name, name_key: nameKey(name), folder, generation: 1, head: 0, created_at: now() };
  await db.insertInto('projects').values(project).execute();
  return project;
}

/** Counts `changes` more changes to a project, and returns its new head. Call it inside the writing transaction. */
export async function advanceHead(db: Db, project: string, changes = 1): Promise<number> {
  const { head } = await db
    .updateTable('projects')
    .set((row) => ({ head: row('head', '+', changes) }))
    .where('id', '=', project)
    .returning('head')
    .executeTakeFirstOrThrow();
  return head;
}

export async function addMediaRoot(db: Db, project: string, path: string): Promise<void> {
  await db
    .insertInto('media_roots')
    .values({ project_id: project, path })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

export async function mediaRootsOf(db: Db, project: string): Promise<string[]> {
  const rows = await db.selectFrom('media_roots').select('path').where('project_id', '=', project).execute();
  return rows.map(({ path }) => path);
}

/** The names of the other projects that have one of this project's media folders, or one above or below it. */
export async function projectsSharingMedia(db: Db, project: string): Promise<string[]> {
  const own = (await mediaRootsOf(db, project)).map((path) => join(path, sep));
  const others = await db
    .selectFrom('media_roots')
    .innerJoin('projects', 'projects.id', 'project_id')
    .select(['name', 'path'])
    .where('project_id', '!=', project)
    .orderBy('name_key')
    .execute();
  const overlaps = (other: string): boolean => own.some((root) => root.startsWith(other) || other.startsWith(root));
  return [...new Set(others.filter(({ path }) => overlaps(join(path, sep))).map(({ name }) => name))];
}

export async function noteImport(db: Db, project: string, path: string, sha256: string): Promise<void> {
  await db.insertInto('imports').values({ project_id: project, path, sha256, created_at: now() }).execute();
}

/** The project that a file went into most recently, and the file's hash at that time. */
export function findImport(db: Db, path: string): Promise<(ProjectRow & { sha256: string }) | undefined> {
  return db
    .selectFrom('imports')
    .innerJoin('projects', 'projects.id', 'imports.project_id')
    .selectAll('projects')
    .select('imports.sha256')
    .where('imports.path', '=', path)
    .orderBy('imports.created_at', 'desc')
    .executeTakeFirst();
}

/** Where files with this content were imported from, the latest first. */
export function importsOfContent(db: Db, sha256: string): Promise<{ project_id: string; path: string }[]> {
  return db
    .selectFrom('imports')
    .select(['project_id', 'path'])
    .where('sha256', '=', sha256)
    .orderBy('created_at', 'desc')
    .execute();
}

/** Notes that an imported file is now in another folder, and takes the project's media to have moved with it. */
export async function moveImport(db: Db, project: string, from: string, to: string): Promise<void> {
  await db
    .updateTable('imports')
    .set({ path: to })
    .where('project_id', '=', project)
    .where('path', '=', from)
    .execute();
  await db
    .updateTable('projects')
    .set({ folder: dirname(to) })
    .where('id', '=', project)
    .where('folder', '=', dirname(from))
    .execute();
  await addMediaRoot(db, project, dirname(to));
}
