import { quote, randomId, UserError } from '@touchline/model';
import { advanceHead, type ProjectRow } from './projects.ts';
import { findSample, requireSample, SAMPLE_COLUMNS, type SampleRow } from './samples.ts';
import { type Db, nameKey, now } from './tables.ts';

/* Call these inside a writing transaction. Each advances the project's head, which snapshots and servers watch. */

export async function renameSample(db: Db, project: ProjectRow, sample: SampleRow, name: string): Promise<SampleRow> {
  const holder = await findSample(db, project.id, name);
  if (holder?.id === sample.id) return holder;
  if (holder) throw new UserError('conflict', `id: another sample is named ${quote(name)}; choose a different id`);
  await db
    .updateTable('samples')
    .set({ name, name_key: nameKey(name) })
    .where('id', '=', sample.id)
    .execute();
  await db.insertInto('former_names').values({ sample_id: sample.id, name: sample.name, created_at: now() }).execute();
  await advanceHead(db, project.id);
  return { ...sample, name };
}

/** The ids that a project's samples had before they were renamed, the latest first. */
export function formerNamesOf(db: Db, project: string): Promise<{ sample_id: string; name: string }[]> {
  return db
    .selectFrom('former_names')
    .innerJoin('samples', 'samples.id', 'sample_id')
    .select(['sample_id', 'former_names.name'])
    .where('project_id', '=', project)
    .where('deleted_at', 'is', null)
    .orderBy('created_at', 'desc')
    .execute();
}

/** Their annotations, comments and places in the list are kept, for restoring. */
export async function removeSamples(db: Db, project: ProjectRow, names: readonly string[]): Promise<SampleRow[]> {
  const rows: SampleRow[] = [];
  for (const name of new Set(names)) rows.push(await requireSample(db, project, name));
  const ids = rows.map(({ id }) => id);
  await db.updateTable('samples').set({ deleted_at: now() }).where('id', 'in', ids).execute();
  await advanceHead(db, project.id);
  return rows;
}

/** By `~` and its key, or the last that was removed with this OSL id. */
export async function findRemovedSample(db: Db, project: ProjectRow, name: string): Promise<SampleRow | undefined> {
  const own = db.selectFrom('samples').select(SAMPLE_COLUMNS).where('project_id', '=', project.id);
  const removed = own.where('deleted_at', '>', '');
  const byKey = name.startsWith('~')
    ? await own.where('id', '=', name.slice(1)).where('deleted_at', 'is not', null).executeTakeFirst()
    : undefined;
  return byKey ?? removed.where('name', '=', name).orderBy('deleted_at', 'desc').executeTakeFirst();
}

async function removedSample(db: Db, project: ProjectRow, name: string): Promise<SampleRow> {
  const row = await findRemovedSample(db, project, name);
  if (row) return row;
  throw new UserError('not-found', `${quote(project.name)} has no removed sample with the id ${quote(name)}`);
}

/** One whose id has been taken since comes back with `__2`. */
export async function restoreSamples(db: Db, project: ProjectRow, names: readonly string[]): Promise<SampleRow[]> {
  const rows: SampleRow[] = [];
  for (const given of new Set(names)) {
    const row = await removedSample(db, project, given);
    let { name } = row;
    for (let n = 2; await findSample(db, project.id, name); n++) name = `${row.name}__${n}`;
    await db
      .updateTable('samples')
      .set({ name, name_key: nameKey(name), deleted_at: null })
      .where('id', '=', row.id)
      .execute();
    rows.push({ ...row, name });
  }
  await advanceHead(db, project.id);
  return rows;
}

/** Gives several samples new ids at once, so that two can swap theirs. No other sample may hold one of the ids. */
export async function renameSamples(db: Db, project: ProjectRow, names: ReadonlyMap<string, string>): Promise<void> {
  const rename = (id: string, name: string): Promise<unknown> =>
    db
      .updateTable('samples')
      .set({ name, name_key: nameKey(name) })
      .where('id', '=', id)
      .execute();
  for (const id of names.keys()) {
    const { name } = await db.selectFrom('samples').select('name').where('id', '=', id).executeTakeFirstOrThrow();
    await db.insertInto('former_names').values({ sample_id: id, name, created_at: now() }).execute();
  }
  // Ids are checked for uniqueness row by row, so each is given up before any is taken.
  for (const id of names.keys()) await rename(id, `${id} ${randomId()}`);
  for (const [id, name] of names) await rename(id, name);
  await advanceHead(db, project.id);
}

export async function wasRenamed(db: Db, sample: string): Promise<boolean> {
  const former = db.selectFrom('former_names').select('name').where('sample_id', '=', sample);
  return (await former.executeTakeFirst()) !== undefined;
}
