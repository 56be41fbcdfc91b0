import type { Stage } from '@touchline/model';
import { type Expression, type SqlBool, sql } from 'kysely';
import { ERASED } from '../comments.ts';
import type { Db } from '../tables.ts';

/* Sums over a whole project, without its removed samples. They are for the job thread. */

const howMany = sql<number>`cast(count(*) as integer)`;

function listed(project: string, column = 'position'): Expression<SqlBool> {
  return sql`${sql.ref(column)} not in (select position from samples where project_id = ${project} and deleted_at > '')`;
}

function ofListedSample(project: string): Expression<SqlBool> {
  return sql`sample_id not in (select id from samples where project_id = ${project} and deleted_at > '')`;
}

/** Moves between stages, by the first `precision` characters of their ISO time, oldest first. */
export function tallyMoves(
  db: Db,
  project: string,
  precision: number,
): Promise<{ period: string; previous: Stage; stage: Stage; count: number }[]> {
  return db
    .selectFrom('stage_changes')
    .select([
      sql<string>`substr(created_at, 1, ${sql.lit(precision)})`.as('period'),
      'previous',
      'stage',
      howMany.as('count'),
    ])
    .where('project_id', '=', project)
    .where(ofListedSample(project))
    .groupBy(['period', 'previous', 'stage'])
    .orderBy('period')
    .execute();
}

export async function firstMoveAt(db: Db, project: string): Promise<string | undefined> {
  const first = db
    .selectFrom('stage_changes')
    .select('created_at')
    .where('project_id', '=', project)
    .orderBy('created_at');
  return (await first.limit(1).executeTakeFirst())?.created_at;
}

/** By the ids that annotations hold. */
export function tallyLabels(db: Db, project: string): Promise<{ label: string; uses: number }[]> {
  return db
    .selectFrom('sample_labels')
    .select(['label', sql<number>`cast(coalesce(sum(uses), 0) as integer)`.as('uses')])
    .where('project_id', '=', project)
    .where(listed(project))
    .groupBy('label')
    .execute();
}

export function tallyEdits(db: Db, project: string): Promise<{ author: string; edits: number; samples: number }[]> {
  return db
    .selectFrom('sample_edits')
    .select(['author', sql<number>`cast(sum(edits) as integer)`.as('edits'), howMany.as('samples')])
    .where('project_id', '=', project)
    .where(listed(project))
    .groupBy('author')
    .execute();
}

/** A null stage is to do. */
export function tallyShares(
  db: Db,
  project: string,
): Promise<{ user_id: string; stage: Stage | null; samples: number }[]> {
  return db
    .selectFrom('shares')
    .leftJoin('stages', (join) =>
      join.onRef('stages.project_id', '=', 'shares.project_id').onRef('stages.position', '=', 'shares.position'),
    )
    .select(['user_id', 'stage', sql<number>`cast(count(distinct shares.position) as integer)`.as('samples')])
    .where('shares.project_id', '=', project)
    .where(listed(project, 'shares.position'))
    .groupBy(['user_id', 'stage'])
    .execute();
}

/** How often each person has approved a sample or sent one back. */
export function tallyReviews(db: Db, project: string): Promise<{ author: string | null; reviews: number }[]> {
  return db
    .selectFrom('stage_changes')
    .select(['author', howMany.as('reviews')])
    .where('project_id', '=', project)
    .where('stage', 'in', ['approved', 'changes_requested'])
    .where(ofListedSample(project))
    .groupBy('author')
    .execute();
}

/** By OSL id, the sample with the most first. */
export function tallyOpenThreads(db: Db, project: string): Promise<{ id: string; open: number }[]> {
  return db
    .selectFrom('comments')
    .innerJoin('samples', 'samples.id', 'comments.sample_id')
    .select(['samples.name as id', howMany.as('open')])
    .where('samples.project_id', '=', project)
    .where('samples.deleted_at', 'is', null)
    .where('reply_to', 'is', null)
    .where('resolved_at', 'is', null)
    .where(({ exists, selectFrom }) =>
      exists(
        selectFrom('comments as part')
          .select('part.id')
          .whereRef('part.sample_id', '=', 'comments.sample_id')
          .where(sql<boolean>`coalesce(part.reply_to, part.id) = comments.id`)
          .where('part.text', '!=', ERASED),
      ),
    )
    .groupBy(['samples.name', 'samples.position'])
    .orderBy('open', 'desc')
    .orderBy('samples.position')
    .execute();
}
