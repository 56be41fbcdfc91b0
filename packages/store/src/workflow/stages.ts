import type { Person, Reopening, Stage, StageChange } from '@touchline/model';
import { sql } from 'kysely';
import { advanceHead } from '../projects.ts';
import { type Db, now } from '../tables.ts';
import type { SampleSlot } from './tables.ts';

export interface StagedSample extends SampleSlot {
  id: string;
  stage: Stage;
}

export interface StageDraft {
  to: Stage;
  cause: StageChange['cause'];
  author: string | null;
  note?: string;
}

export function slotOf({ project_id, position }: SampleSlot): SampleSlot {
  return { project_id, position };
}

function personOf(id: string | null, name: string | null): Person | null {
  return id === null || name === null ? null : { id, name };
}

export async function stagedSample(db: Db, id: string): Promise<StagedSample> {
  const row = await db
    .selectFrom('samples')
    .leftJoin('stages', (join) =>
      join.onRef('stages.project_id', '=', 'samples.project_id').onRef('stages.position', '=', 'samples.position'),
    )
    .select(['samples.project_id', 'samples.position', 'stages.stage'])
    .where('samples.id', '=', id)
    .executeTakeFirstOrThrow();
  return { ...row, id, stage: row.stage ?? 'todo' };
}

/**
 * The one way in which a stage changes. Returns whether it did. Call it inside a writing transaction: it advances the
 * project's head, from which every server tells its editors.
 */
export async function writeStage(
  db: Db,
  sample: StagedSample,
  { to, cause, author, note }: StageDraft,
): Promise<boolean> {
  if (sample.stage === to && !note) return false;
  const seq = await advanceHead(db, sample.project_id);
  const values = { stage: to, changed_seq: seq, ...(to === 'approved' && { approver: author }) };
  await db
    .insertInto('stages')
    .values({ ...slotOf(sample), ...values })
    .onConflict((conflict) => conflict.columns(['project_id', 'position']).doUpdateSet(values))
    .execute();
  await db
    .insertInto('stage_changes')
    .values({
      sample_id: sample.id,
      project_id: sample.project_id,
      seq,
      previous: sample.stage,
      stage: to,
      cause,
      author,
      // As JSON, because no database keeps a NUL character in text.
      note: note ? JSON.stringify(note) : null,
      created_at: now(),
    })
    .execute();
  return true;
}

/** Oldest first. */
export async function listStageChanges(db: Db, sample: string): Promise<StageChange[]> {
  const rows = await db
    .selectFrom('stage_changes')
    .leftJoin('user', 'user.id', 'stage_changes.author')
    .selectAll('stage_changes')
    .select('user.name')
    .where('sample_id', '=', sample)
    .orderBy('seq')
    .execute();
  return rows.map((row) => ({
    seq: row.seq,
    from: row.previous,
    to: row.stage,
    cause: row.cause,
    author: personOf(row.author, row.name),
    note: row.note === null ? undefined : JSON.parse(row.note),
    created_at: row.created_at,
  }));
}

export interface ReopeningQuery {
  /** Only those that this person edited or had approved. */
  concerning?: string;
  /** Only those after this value of the project's head. */
  after?: number;
}

/** The samples that an edit has taken out of approval and that nobody has moved since, the latest first. */
export async function listReopened(
  db: Db,
  project: string,
  { concerning, after = 0 }: ReopeningQuery,
): Promise<Reopening[]> {
  let query = db
    .selectFrom('stages')
    .innerJoin('samples', (join) =>
      join.onRef('samples.project_id', '=', 'stages.project_id').onRef('samples.position', '=', 'stages.position'),
    )
    .innerJoin('stage_changes as change', (join) =>
      join.onRef('change.sample_id', '=', 'samples.id').onRef('change.seq', '=', 'stages.changed_seq'),
    )
    .leftJoin('user', 'user.id', 'change.author')
    .select(['change.seq', 'change.author', 'samples.name as sample', 'user.name'])
    .where('stages.project_id', '=', project)
    // Spelled as in the partial index, since every editor asks this whenever the list changes.
    .where('stages.approver', 'is not', null)
    .where('stages.stage', '=', sql.lit<Stage>('in_review'))
    .where('stages.changed_seq', '>', after)
    .where('change.cause', '=', 'edit')
    .where('samples.deleted_at', 'is', null)
    .orderBy('change.seq', 'desc');
  if (concerning !== undefined) {
    query = query.where((row) => row('change.author', '=', concerning).or('stages.approver', '=', concerning));
  }
  return (await query.execute()).map(({ seq, sample, author, name }) => ({
    seq,
    sample,
    editor: personOf(author, name),
  }));
}
