import { ACTIVE_RUN_STATES, type ModelRun, RunRequest, type RunState, randomId } from '@touchline/model';
import type { Generated, Selectable, SelectQueryBuilder } from 'kysely';
import { type Db, now, type Tables } from './tables.ts';

const LISTED_RUNS = 50;

export interface ModelRunTables {
  model_runs: {
    id: string;
    project_id: string;
    sample_id: string;
    author: string;
    service: string;
    request: string;
    state: RunState;
    progress: number | null;
    job: string | null;
    job_id: string | null;
    clock_offset: Generated<number>;
    added: number | null;
    error: string | null;
    notes: Generated<string>;
    created_at: string;
  };
}

export type RunRow = Selectable<ModelRunTables['model_runs']>;
export type RunChange = Partial<
  Pick<RunRow, 'state' | 'progress' | 'job' | 'job_id' | 'clock_offset' | 'added' | 'error' | 'notes'>
>;

function runs(db: Db): SelectQueryBuilder<Tables, 'model_runs', RunRow> {
  return db.selectFrom('model_runs').selectAll();
}

export function requestOfRun({ request }: RunRow): RunRequest {
  return RunRequest.parse(JSON.parse(request));
}

export function insertRun(
  db: Db,
  run: Pick<RunRow, 'project_id' | 'sample_id' | 'author' | 'service'>,
  request: RunRequest,
): Promise<RunRow> {
  return db
    .insertInto('model_runs')
    .values({ ...run, id: randomId(), request: JSON.stringify(request), state: 'uploading', created_at: now() })
    .returningAll()
    .executeTakeFirstOrThrow();
}

export function findRun(db: Db, id: string): Promise<RunRow | undefined> {
  return runs(db).where('id', '=', id).executeTakeFirst();
}

export function activeRuns(db: Db): Promise<RunRow[]> {
  return runs(db).where('state', 'in', ACTIVE_RUN_STATES).execute();
}

/** A sample's latest runs, the newest first. */
export function runsOfSample(db: Db, sample: string): Promise<RunRow[]> {
  return runs(db).where('sample_id', '=', sample).orderBy('created_at', 'desc').limit(LISTED_RUNS).execute();
}

/** False if the run has ended, after which it never changes. That is what makes its results arrive once. */
export async function changeRun(db: Db, id: string, change: RunChange): Promise<boolean> {
  const { numUpdatedRows } = await db
    .updateTable('model_runs')
    .set(change)
    .where('id', '=', id)
    .where('state', 'in', ACTIVE_RUN_STATES)
    .executeTakeFirstOrThrow();
  return numUpdatedRows === 1n;
}

export async function describeRun(db: Db, row: RunRow): Promise<ModelRun> {
  const author = await db.selectFrom('user').select(['id', 'name']).where('id', '=', row.author).executeTakeFirst();
  return {
    ...requestOfRun(row),
    id: row.id,
    author: author ?? { id: row.author, name: 'Someone' },
    state: row.state,
    progress: row.progress ?? undefined,
    added: row.added ?? undefined,
    error: row.error ?? undefined,
    notes: JSON.parse(row.notes),
    created_at: row.created_at,
  };
}
