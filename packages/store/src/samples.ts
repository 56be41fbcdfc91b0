import type { SampleSummary } from '@touchline/model';
import { type SelectQueryBuilder, sql } from 'kysely';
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

const COLUMNS = ['id', 'name', 'position', 'annotations', 'predictions'] as const;

function samplesOf(db: Db, project: string): SelectQueryBuilder<Tables, 'samples', object> {
  return db.selectFrom('samples').where('project_id', '=', project).where('deleted_at', 'is', null);
}

export async function insertSamples(db: Db, project: string, samples: Omit<SeededSample, 'position'>[]): Promise<void> {
  const last = await db
    .selectFrom('samples')
    .select((row) => row.fn.max('position').as('position'))
    .where('project_id', '=', project)
    .executeTakeFirst();
  const first = (last?.position ?? -1) + 1;
  const rows = samples.map((sample, index) => ({
    ...sample,
    project_id: project,
    name_key: nameKey(sample.name),
    position: first + index,
  }));
  for (const batch of batches(rows)) await db.insertInto('samples').values(batch).execute();
}

export function findSample(db: Db, project: string, name: string): Promise<SampleRow | undefined> {
  return samplesOf(db, project).select(COLUMNS).where('name', '=', name).executeTakeFirst();
}

export function sampleById(db: Db, project: string, id: string): Promise<SampleRow | undefined> {
  return samplesOf(db, project).select(COLUMNS).where('id', '=', id).executeTakeFirst();
}

export function seededSample(db: Db, id: string): Promise<SeededSample> {
  return db
    .selectFrom('samples')
    .select([...COLUMNS, 'layout', 'seed'])
    .where('id', '=', id)
    .executeTakeFirstOrThrow();
}

/** Every sample in order, a page at a time. */
export async function* eachSample(db: Db, project: string): AsyncGenerator<SeededSample> {
  for (let after = -1; ; ) {
    const page = await samplesOf(db, project)
      .select([...COLUMNS, 'layout', 'seed'])
      .where('position', '>', after)
      .orderBy('position')
      .limit(100)
      .execute();
    const last = page.at(-1);
    if (!last) return;
    yield* page;
    after = last.position;
  }
}

export interface SampleQuery {
  /** Part of the id, in any letter case. */
  search?: string;
}

function matching(db: Db, project: string, { search }: SampleQuery): SelectQueryBuilder<Tables, 'samples', object> {
  const all = samplesOf(db, project);
  if (!search) return all;
  const pattern = `%${nameKey(search).replace(/[!%_]/g, '!$&')}%`;
  return all.where(sql<boolean>`name_key like ${pattern} escape '!'`);
}

async function count(query: SelectQueryBuilder<Tables, 'samples', object>): Promise<number> {
  return Number((await query.select((row) => row.fn.countAll().as('count')).executeTakeFirstOrThrow()).count);
}

export function countSamples(db: Db, project: string, query: SampleQuery = {}): Promise<number> {
  return count(matching(db, project, query));
}

export function pageSamples(
  db: Db,
  project: string,
  query: SampleQuery & { offset: number; limit: number },
): Promise<SampleRow[]> {
  return matching(db, project, query)
    .select(COLUMNS)
    .orderBy('position')
    .limit(query.limit)
    .offset(query.offset)
    .execute();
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

export async function writeSummary(db: Db, id: string, summary: SampleSummary): Promise<void> {
  await db.updateTable('samples').set(summary).where('id', '=', id).execute();
}
