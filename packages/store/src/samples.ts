import { quote, type SampleDigest, type SampleSummary, type Stage, UserError } from '@touchline/model';
import { PostgresAdapter, type SelectQueryBuilder, sql } from 'kysely';
import type { ProjectRow } from './projects.ts';
import { indexSamples } from './sample-index.ts';
import { batches, type Db, nameKey, type Tables } from './tables.ts';

export interface SampleRow extends SampleSummary {
  id: string;
  /** The OSL id. */
  name: string;
  position: number;
}

export interface SeededSample extends SampleRow {
  layout: number;
  /** The imported records as JSON, until the sample has a document. */
  seed: string | null;
}

export interface NewSampleRow extends Pick<SeededSample, 'id' | 'name' | 'layout' | 'seed'> {
  digest: SampleDigest;
}

export type SampleSelection = SelectQueryBuilder<Tables, 'samples', object>;

const MANY_SAMPLES = 1000;

export const SAMPLE_COLUMNS = ['id', 'name', 'position', 'annotations', 'predictions'] as const;
const SEEDED_COLUMNS = [...SAMPLE_COLUMNS, 'layout', 'seed'] as const;
/** How many seeds are read at once. */
const PAGE = 100;

/** Those that have not been removed. */
export function samplesOf(db: Db, project: string): SampleSelection {
  return db.selectFrom('samples').where('project_id', '=', project).where('deleted_at', 'is', null);
}

export async function insertSamples(db: Db, project: string, samples: readonly NewSampleRow[]): Promise<void> {
  const last = await db
    .selectFrom('samples')
    .select((row) => row.fn.max('position').as('position'))
    .where('project_id', '=', project)
    .executeTakeFirst();
  const first = (last?.position ?? -1) + 1;
  for (const batch of batches(samples.map((sample, index) => ({ position: first + index, ...sample })))) {
    const rows = batch.map(({ digest: { annotations, predictions }, ...sample }) => {
      return { annotations, predictions, project_id: project, name_key: nameKey(sample.name), ...sample };
    });
    await db.insertInto('samples').values(rows).execute();
    await indexSamples(db, project, batch);
  }
  // Until it has looked, PostgreSQL takes the project for small, and sorts all of it for each page.
  if (samples.length >= MANY_SAMPLES && db.getExecutor().adapter instanceof PostgresAdapter) {
    await sql`analyze samples, sample_labels, sample_questions`.execute(db);
  }
}

export function findSample(db: Db, project: string, name: string): Promise<SampleRow | undefined> {
  return samplesOf(db, project).select(SAMPLE_COLUMNS).where('name', '=', name).executeTakeFirst();
}

export function sampleById(db: Db, project: string, id: string): Promise<SampleRow | undefined> {
  return samplesOf(db, project).select(SAMPLE_COLUMNS).where('id', '=', id).executeTakeFirst();
}

/** By OSL id, or by `~` and its key. */
export async function requireSample(db: Db, project: ProjectRow, name: string): Promise<SampleRow> {
  const byKey = name.startsWith('~') ? await sampleById(db, project.id, name.slice(1)) : undefined;
  const sample = byKey ?? (await findSample(db, project.id, name));
  if (sample) return sample;
  if (name.startsWith('~') && (await hasSample(db, project.id, name.slice(1)))) {
    const removed = quote((await seededSample(db, name.slice(1))).name);
    throw new UserError('not-found', `${removed} has been removed; a manager can restore it`);
  }
  throw new UserError('not-found', `${quote(project.name)} has no sample with the id ${quote(name)}`);
}

/** True of a removed sample too. */
export async function hasSample(db: Db, project: string, id: string): Promise<boolean> {
  const row = await db.selectFrom('samples').select('project_id').where('id', '=', id).executeTakeFirst();
  return row?.project_id === project;
}

export function seededSample(db: Db, id: string): Promise<SeededSample> {
  return db.selectFrom('samples').select(SEEDED_COLUMNS).where('id', '=', id).executeTakeFirstOrThrow();
}

type MovedStage = Exclude<Stage, 'todo'>;

function samplesAt(db: Db, project: string, stage: MovedStage | undefined): SampleSelection {
  const all = samplesOf(db, project);
  const staged = db.selectFrom('stages').select('position').where('project_id', '=', project);
  if (!stage) return all;
  return all.where((row) =>
    row.exists(staged.where('stage', '=', stage).where('position', '=', sql.ref<number>('samples.position'))),
  );
}

/** Like `eachSample`, but at once and without the seeds. */
export function samplesInOrder(db: Db, project: string, stage?: MovedStage): Promise<SampleRow[]> {
  return samplesAt(db, project, stage).select(SAMPLE_COLUMNS).orderBy('position').execute();
}

/** These samples in order, a page at a time. */
export async function* withSeeds(db: Db, samples: readonly SampleRow[]): AsyncGenerator<SeededSample> {
  for (const page of batches(samples, PAGE)) {
    const ids = page.map(({ id }) => id);
    yield* await db.selectFrom('samples').select(SEEDED_COLUMNS).where('id', 'in', ids).orderBy('position').execute();
  }
}

/** Every sample in order, or those at one stage that they have been moved to, a page at a time. */
export async function* eachSample(db: Db, project: string, stage?: MovedStage): AsyncGenerator<SeededSample> {
  for (let after = -1; ; ) {
    const page = await samplesAt(db, project, stage)
      .select(SEEDED_COLUMNS)
      .where('position', '>', after)
      .orderBy('position')
      .limit(PAGE)
      .execute();
    const last = page.at(-1);
    if (!last) return;
    yield* page;
    after = last.position;
  }
}
