import { type ImportStep, quote, randomId, UserError } from '@touchline/model';
import type { Selectable } from 'kysely';
import { type Db, now, type Tables } from './tables.ts';

export type ImportStepRow = Omit<Selectable<Tables['import_steps']>, 'samples'> & { samples: string[] };

/** Returns its id. */
export async function insertImportStep(
  db: Db,
  step: Omit<ImportStepRow, 'id' | 'created_at' | 'undone_at'>,
): Promise<string> {
  const id = randomId();
  await db
    .insertInto('import_steps')
    .values({ ...step, id, created_at: now(), samples: JSON.stringify(step.samples), undone_at: null })
    .execute();
  return id;
}

/** Newest first. */
export async function listImportSteps(db: Db, project: string, limit: number): Promise<ImportStep[]> {
  const rows = await db
    .selectFrom('import_steps')
    .leftJoin('user', 'user.id', 'author')
    .select(['import_steps.id', 'file', 'author', 'user.name', 'created_at', 'samples', 'annotations', 'undone_at'])
    .where('project_id', '=', project)
    .orderBy('after_cut', 'desc')
    .limit(limit)
    .execute();
  return rows.map(({ author, name, samples, undone_at, ...rest }) => ({
    ...rest,
    author: author === null ? null : { id: author, name: name ?? '' },
    samples: JSON.parse(samples).length,
    undone: undone_at !== null,
  }));
}

/** Marks a step as undone, by default the last that is not, and forgets its file, which can then be imported again. */
export async function takeImportStep(db: Db, project: string, id?: string): Promise<ImportStepRow> {
  const own = db.selectFrom('import_steps').selectAll().where('project_id', '=', project).orderBy('after_cut', 'desc');
  const step = await (id === undefined ? own.where('undone_at', 'is', null) : own.where('id', '=', id))
    .limit(1)
    .executeTakeFirst();
  if (!step)
    throw new UserError(
      'not-found',
      id === undefined ? 'There is no import to undo' : `There is no import with the id ${quote(id)}`,
    );
  if (step.undone_at !== null)
    throw new UserError('conflict', `The import of ${quote(step.file)} has been undone already`);
  await db.updateTable('import_steps').set({ undone_at: now() }).where('id', '=', step.id).execute();
  if (step.sha256 !== null)
    await db.deleteFrom('imports').where('project_id', '=', project).where('sha256', '=', step.sha256).execute();
  return { ...step, samples: JSON.parse(step.samples) };
}

/** The imports before this one that were undone after it, the latest first. */
export async function undoneSince(db: Db, step: ImportStepRow): Promise<ImportStepRow[]> {
  const rows = await db
    .selectFrom('import_steps')
    .selectAll()
    .where('project_id', '=', step.project_id)
    .where('after_cut', '<', step.after_cut)
    .where('undone_at', '>=', step.created_at)
    .orderBy('after_cut', 'desc')
    .execute();
  return rows.map((row) => ({ ...row, samples: JSON.parse(row.samples) }));
}

/** The keys of the samples that this import and later ones added. */
export async function samplesImportedSince(
  db: Db,
  step: Pick<ImportStepRow, 'project_id' | 'after_cut'>,
): Promise<string[]> {
  const rows = await db
    .selectFrom('import_steps')
    .select('samples')
    .where('project_id', '=', step.project_id)
    .where('after_cut', '>=', step.after_cut)
    .execute();
  return rows.flatMap(({ samples }) => JSON.parse(samples));
}

export async function hasUndoneImport(db: Db, project: string): Promise<boolean> {
  const undone = db.selectFrom('import_steps').select('id').where('project_id', '=', project);
  return (await undone.where('undone_at', 'is not', null).executeTakeFirst()) !== undefined;
}
