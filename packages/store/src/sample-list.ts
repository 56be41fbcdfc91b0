import { type HeadId, type LabelId, type SampleStatus, type Stage, WORKING_STAGES } from '@touchline/model';
import { type Expression, type SqlBool, sql } from 'kysely';
import { blindSamples, samplesToCompare } from './passes.ts';
import { SAMPLE_COLUMNS, type SampleRow, type SampleSelection, samplesOf } from './samples.ts';
import { type Db, nameKey } from './tables.ts';

export interface SampleQuery {
  /** Part of the id, in any letter case. */
  search?: string;
  status?: SampleStatus;
  /** Makes `labelled` and `unlabelled` mean classified, or not, under one of these ids. */
  heads?: readonly HeadId[];
  /** Samples that nobody has classified under at least one of these heads, each given by all its ids. */
  lacking?: readonly (readonly HeadId[])[];
  /** The ids of samples to leave out. */
  except?: readonly string[];
  /** Samples that use one of these ids. */
  labels?: readonly LabelId[];
  /** Leaves out the samples that this person is making a blind pass of. */
  visibleTo?: string;
  stage?: Stage;
  /** People by id: someone with a share of it, someone who has edited it, someone who has work to finish in it. */
  assignee?: string;
  editor?: string;
  waitingFor?: string;
  /** Samples that wait for this reviewer: in review and not withheld from them, or with every blind pass finished. */
  toReviewBy?: string;
}

/**
 * The positions of samples without shares that were sent back to this person: the last one to hand it in or, if nobody
 * but the reviewer who sent it back did, anyone who has edited it.
 */
function sentBackTo(project: string, person: string): Expression<unknown> {
  const handedInBy = sql`select handed.author from stage_changes as handed
    where handed.sample_id = sent.sample_id and handed.stage = 'in_review' and handed.author != sent.author
    order by handed.seq desc limit 1`;
  const editor = sql`select author from sample_edits
    where project_id = ${project} and position = stages.position and author = ${person}`;
  return sql`select stages.position from stages
    join samples as own on own.project_id = stages.project_id and own.position = stages.position
    join stage_changes as sent on sent.sample_id = own.id and sent.seq = stages.changed_seq
    where stages.project_id = ${project} and stages.stage = 'changes_requested'
      and not exists (select 1 from shares where project_id = ${project} and position = stages.position)
      and coalesce((${handedInBy}), (${editor})) = ${person}`;
}

function toReview(db: Db, project: string, reviewer: string): Expression<SqlBool> {
  const positionsOf = (ids: Expression<unknown>): Expression<unknown> =>
    sql`select position from samples where project_id = ${project} and id in ${ids}`;
  return sql`position in (select position from stages where project_id = ${project} and stage = 'in_review'
    except ${positionsOf(blindSamples(db, reviewer))} union ${positionsOf(samplesToCompare(db))})`;
}

function inWorkflow(project: string, { stage, assignee, editor, waitingFor }: SampleQuery): Expression<SqlBool>[] {
  const among = (table: string, test: Expression<unknown>): Expression<SqlBool> =>
    sql`position in (select position from ${sql.table(table)} where project_id = ${project} and ${test})`;
  const tests: Expression<SqlBool>[] = [];
  // A sample that has never been moved has no row.
  if (stage === 'todo') tests.push(sql`not ${among('stages', sql`stage != 'todo'`)}`);
  else if (stage) tests.push(among('stages', sql`stage = ${stage}`));
  if (assignee !== undefined) tests.push(among('shares', sql`user_id = ${assignee}`));
  if (editor !== undefined) tests.push(among('sample_edits', sql`author = ${editor}`));
  if (waitingFor !== undefined) {
    tests.push(sql`position in (select position from shares
      where project_id = ${project} and user_id = ${waitingFor} and done_at is null
      union ${sentBackTo(project, waitingFor)})`);
    tests.push(sql`not ${among('stages', sql`stage not in (${sql.join(WORKING_STAGES)})`)}`);
  }
  return tests;
}

function matching(db: Db, project: string, which: SampleQuery): SampleSelection {
  const { search, status, heads, labels, lacking, except } = which;
  const having = (column: 'label' | 'classifies', ids: readonly string[]): Expression<SqlBool> =>
    sql`position in (select position from sample_labels
      where project_id = ${project} and ${sql.ref(column)} in (${sql.join(ids)}))`;
  const labelled = heads ? having('classifies', heads) : sql<SqlBool>`annotations > 0`;

  let query = samplesOf(db, project);
  // Unlike "is not null", this is a range of the index.
  if (status === 'removed') query = query.clearWhere().where('project_id', '=', project).where('deleted_at', '>', '');
  if (status === 'predicted') query = query.where('predictions', '>', 0);
  if (status === 'labelled') query = query.where(labelled);
  if (status === 'unlabelled') query = query.where((row) => row.not(labelled));
  if (lacking) query = query.where((row) => row.or(lacking.map((ids) => row.not(having('classifies', ids)))));
  if (except?.length) query = query.where('id', 'not in', except);
  if (labels) query = query.where(having('label', labels));
  if (which.visibleTo !== undefined) query = query.where('id', 'not in', blindSamples(db, which.visibleTo));
  if (which.toReviewBy !== undefined) query = query.where(toReview(db, project, which.toReviewBy));
  for (const test of inWorkflow(project, which)) query = query.where(test);
  if (!search) return query;
  return query.where(sql<SqlBool>`instr(name_key, ${nameKey(search)}) > 0`);
}

async function count(query: SampleSelection): Promise<number> {
  return Number((await query.select((row) => row.fn.countAll().as('count')).executeTakeFirstOrThrow()).count);
}

export function countSamples(db: Db, project: string, query: SampleQuery = {}): Promise<number> {
  return count(matching(db, project, query));
}

export function pageSamples(
  db: Db,
  project: string,
  query: SampleQuery,
  { offset, limit }: { offset: number; limit: number },
): Promise<SampleRow[]> {
  return matching(db, project, query).select(SAMPLE_COLUMNS).orderBy('position').limit(limit).offset(offset).execute();
}

/** The first match after a sample, going round from the end to the start. Never the sample itself. */
export async function nextSample(
  db: Db,
  project: string,
  { position }: SampleRow,
  query: SampleQuery,
): Promise<SampleRow | undefined> {
  const first = matching(db, project, query).select(SAMPLE_COLUMNS).orderBy('position').limit(1);
  const after = await first.where('position', '>', position).executeTakeFirst();
  return after ?? first.where('position', '<', position).executeTakeFirst();
}

/** A sample's index in the list, and the ids before and after it. */
export async function placeOfSample(
  db: Db,
  project: string,
  { position }: SampleRow,
): Promise<{ index: number; previous: string | null; next: string | null }> {
  const before = samplesOf(db, project).where('position', '<', position);
  const after = samplesOf(db, project).where('position', '>', position);
  return {
    index: await count(before),
    previous: (await before.select('name').orderBy('position', 'desc').limit(1).executeTakeFirst())?.name ?? null,
    next: (await after.select('name').orderBy('position').limit(1).executeTakeFirst())?.name ?? null,
  };
}
