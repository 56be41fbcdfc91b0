import { sql } from 'kysely';
import { blindSamples } from './passes.ts';
import { batches, type Db } from './tables.ts';

/* Who has yet to read which comment. Call what writes inside a writing transaction. */

export async function markUnread(db: Db, comment_id: string, people: readonly string[]): Promise<void> {
  for (const batch of batches(people)) {
    await db
      .insertInto('unread_comments')
      .values(batch.map((user_id) => ({ user_id, comment_id })))
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  }
}

/** Marks the threads of these comments as read up to them. */
export async function markRead(db: Db, person: string, comments: readonly string[]): Promise<void> {
  if (comments.length === 0) return;
  const seen = db
    .selectFrom('comments as last')
    .innerJoin('comments', 'comments.sample_id', 'last.sample_id')
    .select('comments.id')
    .where('last.id', 'in', comments)
    .whereRef('comments.seq', '<=', 'last.seq')
    .where(sql<boolean>`coalesce(comments.reply_to, comments.id) = coalesce(last.reply_to, last.id)`);
  await db.deleteFrom('unread_comments').where('user_id', '=', person).where('comment_id', 'in', seen).execute();
}

export async function markAllRead(db: Db, person: string, projects: readonly string[]): Promise<void> {
  if (projects.length === 0) return;
  const theirs = db
    .selectFrom('comments')
    .innerJoin('samples', 'samples.id', 'sample_id')
    .select('comments.id')
    .where('project_id', 'in', projects)
    .where('sample_id', 'not in', blindSamples(db, person));
  await db.deleteFrom('unread_comments').where('user_id', '=', person).where('comment_id', 'in', theirs).execute();
}

/** A resolved thread stays unread only for those who wrote in it or are mentioned. */
export async function releaseBystanders(db: Db, thread: string): Promise<void> {
  const comments = db.selectFrom('comments').where((row) => row.or({ id: thread, reply_to: thread }));
  const mentioned = db
    .selectFrom('comment_mentions')
    .select('user_id')
    .where('comment_id', 'in', comments.select('id'));
  await db
    .deleteFrom('unread_comments')
    .where('comment_id', 'in', comments.select('id'))
    .where('user_id', 'not in', comments.select('author'))
    .where('user_id', 'not in', mentioned)
    .execute();
}

/** The ids of a sample's comments that someone has yet to read. */
export async function unreadComments(db: Db, sample: string, person: string): Promise<Set<string>> {
  const rows = await db
    .selectFrom('comments')
    .innerJoin('unread_comments', 'comment_id', 'id')
    .select('id')
    .where((row) => row.and({ sample_id: sample, user_id: person }))
    .execute();
  return new Set(rows.map(({ id }) => id));
}

/** By project id. Removed samples do not count, nor do those that the person is making a blind pass of. */
export async function unreadCounts(db: Db, person: string): Promise<Map<string, number>> {
  const rows = await db
    .selectFrom('unread_comments')
    .innerJoin('comments', 'comments.id', 'comment_id')
    .innerJoin('samples', 'samples.id', 'sample_id')
    .select((row) => ['project_id', row.fn.countAll().as('comments')])
    .where('user_id', '=', person)
    .where('deleted_at', 'is', null)
    .where('sample_id', 'not in', blindSamples(db, person))
    .groupBy('project_id')
    .execute();
  return new Map(rows.map((row) => [row.project_id, Number(row.comments)]));
}
