import { quote, SnapshotDetails, type SnapshotInfo, UserError } from '@touchline/model';
import type { Selectable, SelectQueryBuilder } from 'kysely';
import type { ProjectRow } from '../projects.ts';
import type { Db, Tables } from '../tables.ts';

export interface SnapshotRow extends SnapshotInfo {
  /** The project's head at the moment that it shows. */
  cut: number;
  /** It has another filter than the project's, or was taken for a restore. It is never "latest", and is not delivered. */
  oneOff: boolean;
}

function rowOf({ project_id: _, name, details, one_off, ...rest }: Selectable<Tables['snapshots']>): SnapshotRow {
  return {
    ...rest,
    name: name ?? undefined,
    oneOff: one_off === 1,
    ...(details !== null && SnapshotDetails.parse(JSON.parse(details))),
  };
}

function newestFirst(
  db: Db,
  project: string,
): SelectQueryBuilder<Tables, 'snapshots', Selectable<Tables['snapshots']>> {
  return db.selectFrom('snapshots').selectAll().where('project_id', '=', project).orderBy('id', 'desc');
}

export async function listSnapshots(
  db: Db,
  project: string,
  page: { limit?: number; before?: string } = {},
): Promise<SnapshotRow[]> {
  const all = newestFirst(db, project);
  const older = page.before === undefined ? all : all.where('id', '<', page.before);
  return (await (page.limit === undefined ? older : older.limit(page.limit)).execute()).map(rowOf);
}

/** By its id, its name, or "latest". */
export async function findSnapshot(db: Db, project: string, given: string): Promise<SnapshotRow | undefined> {
  const row = await newestFirst(db, project)
    .where((where) => (given === 'latest' ? where('one_off', '=', 0) : where('id', '=', given).or('name', '=', given)))
    .limit(1)
    .executeTakeFirst();
  return row && rowOf(row);
}

export async function requireSnapshot(db: Db, project: ProjectRow, given: string): Promise<SnapshotRow> {
  const snapshot = await findSnapshot(db, project.id, given);
  if (snapshot) return snapshot;
  throw new UserError('not-found', `${quote(project.name)} has no snapshot ${quote(given)}`);
}

export async function checkSnapshotName(
  db: Db,
  project: string,
  name: string | undefined,
  self?: string,
): Promise<void> {
  const holder = name === undefined ? undefined : await findSnapshot(db, project, name);
  if (!holder || holder.id === self) return;
  throw new UserError(
    'conflict',
    `name: the snapshot ${holder.id} is already named ${quote(holder.name ?? '')}; choose another name`,
  );
}

export async function insertSnapshot(
  db: Db,
  project_id: string,
  snapshot: SnapshotRow & SnapshotDetails,
): Promise<void> {
  const { id, cut, created_at, bytes, samples, annotations, sha256, name, oneOff } = snapshot;
  await checkSnapshotName(db, project_id, name);
  const details = JSON.stringify(SnapshotDetails.parse(snapshot));
  await db
    .insertInto('snapshots')
    .values({
      project_id,
      id,
      cut,
      created_at,
      bytes,
      samples,
      annotations,
      sha256,
      name,
      details,
      one_off: Number(oneOff),
    })
    .execute();
}

export async function writeSnapshotName(db: Db, project: string, id: string, name: string | undefined): Promise<void> {
  await checkSnapshotName(db, project, name, id);
  await db
    .updateTable('snapshots')
    .set({ name: name ?? null })
    .where('project_id', '=', project)
    .where('id', '=', id)
    .execute();
}

export async function deleteSnapshot(db: Db, project: string, id: string): Promise<void> {
  await db.deleteFrom('snapshots').where('project_id', '=', project).where('id', '=', id).execute();
}

/** Who has edited the samples at these positions, the busiest first. */
export async function contributorsOf(
  db: Db,
  project: string,
  positions: ReadonlySet<number>,
): Promise<SnapshotDetails['contributors']> {
  const rows = await db
    .selectFrom('sample_edits')
    .innerJoin('user', 'user.id', 'author')
    .select(['position', 'user.id', 'user.name', 'edits'])
    .where('project_id', '=', project)
    .orderBy('user.username')
    .execute();
  const people = new Map<string, SnapshotDetails['contributors'][number]>();
  for (const { position, id, name, edits } of rows) {
    if (positions.has(position)) people.set(id, { id, name, edits: (people.get(id)?.edits ?? 0) + edits });
  }
  return [...people.values()].sort((a, b) => b.edits - a.edits);
}
