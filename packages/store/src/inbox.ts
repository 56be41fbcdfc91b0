import type { Inbox, InboxThread } from '@touchline/model';
import { type RawBuilder, sql } from 'kysely';
import type { ProjectRow } from './projects.ts';
import { batches, type Db } from './tables.ts';

const EXCERPT_CHARACTERS = 300;
const THREAD = sql<string>`coalesce(reply_to, comments.id)`;

export interface InboxQuery {
  /** `mine` are the threads that mention the person, or that they wrote in. */
  show: 'all' | 'mine' | 'unread';
  limit: number;
}

interface ThreadRow {
  id: string;
  project_id: string;
  sample_id: string;
  sample: string;
  resolved_at: string | null;
  last_seq: number;
  last_at: string;
  unread: number;
  mentions: number;
  own: number;
}

/** Every thread that is open, and the resolved ones that the person has a part in. */
function threadsOf(person: string, projects: readonly ProjectRow[]): RawBuilder<ThreadRow> {
  return sql`
    select t.id, s.project_id, t.sample_id, s.name as sample, t.resolved_at,
      max(c.seq) as last_seq, max(c.created_at) as last_at, count(m.user_id) as mentions,
      count(case when c.author = ${person} then 1 end) as own,
      count(case when c.author <> ${person} and c.seq > coalesce(r.seq, 0) then 1 end) as unread
    from comments c
    cross join comments t
    cross join samples s
    left join comment_reads r on r.user_id = ${person} and r.thread = t.id
    left join comment_mentions m on m.comment_id = c.id and m.user_id = ${person}
    where t.id = coalesce(c.reply_to, c.id) and s.id = t.sample_id and s.deleted_at is null
      and s.project_id in (${sql.join(projects.map(({ id }) => id))})
    group by t.id, s.project_id, t.sample_id, s.name, t.resolved_at
    having t.resolved_at is null or count(m.user_id) > 0 or count(case when c.author = ${person} then 1 end) > 0
    order by last_at desc, t.id`;
}

async function readThreads(db: Db, person: string, projects: readonly ProjectRow[]): Promise<ThreadRow[]> {
  if (projects.length === 0) return [];
  const { rows } = await threadsOf(person, projects).execute(db);
  return rows.map((row) => ({
    ...row,
    unread: Number(row.unread),
    mentions: Number(row.mentions),
    own: Number(row.own),
  }));
}

async function describe(db: Db, row: ThreadRow, project: string): Promise<InboxThread> {
  const { id, text, author, name, created_at } = await db
    .selectFrom('comments')
    .innerJoin('user', 'user.id', 'author')
    .select(['comments.id', 'text', 'author', 'name', 'created_at'])
    .where((last) => last.and({ sample_id: row.sample_id, seq: row.last_seq }))
    .executeTakeFirstOrThrow();
  const excerpt = String(JSON.parse(text)).slice(0, EXCERPT_CHARACTERS).toWellFormed();
  return {
    id: row.id,
    project,
    sample: row.sample,
    resolved: row.resolved_at !== null,
    unread: row.unread,
    mentioned: row.mentions > 0,
    last: { id, text: excerpt, author: { id: author, name }, created_at },
  };
}

export async function readInbox(
  db: Db,
  person: string,
  projects: readonly ProjectRow[],
  { show, limit }: InboxQuery,
): Promise<Inbox> {
  const rows = await readThreads(db, person, projects);
  const names = new Map(projects.map(({ id, name }) => [id, name]));
  const unread = rows.filter((row) => row.unread > 0);
  const all = [...unread, ...rows.filter((row) => row.unread === 0)];
  const matches = { all, unread, mine: all.filter((row) => row.mentions + row.own > 0) }[show];
  const threads: InboxThread[] = [];
  for (const row of matches.slice(0, limit)) threads.push(await describe(db, row, names.get(row.project_id) ?? ''));
  return {
    unread: Array.from(
      Map.groupBy(unread, (row) => row.project_id),
      ([id, some]) => ({ project: names.get(id) ?? '', comments: some.reduce((sum, row) => sum + row.unread, 0) }),
    ),
    total: matches.length,
    threads,
  };
}

async function writeReads(db: Db, user_id: string, reads: readonly { id: string; last_seq: number }[]): Promise<void> {
  for (const batch of batches(reads)) {
    await db
      .insertInto('comment_reads')
      .values(batch.map(({ id, last_seq }) => ({ user_id, thread: id, seq: last_seq })))
      .onConflict((conflict) =>
        conflict
          .columns(['user_id', 'thread'])
          .doUpdateSet((row) => ({ seq: row.ref('excluded.seq') }))
          .whereRef('comment_reads.seq', '<', 'excluded.seq'),
      )
      .execute();
  }
}

/** Marks the threads of these comments as read up to them; without any, everything. Ids of other projects do nothing. */
export async function markRead(
  db: Db,
  person: string,
  projects: readonly ProjectRow[],
  comments?: readonly string[],
): Promise<void> {
  if (!comments) return writeReads(db, person, await readThreads(db, person, projects));
  if (comments.length === 0 || projects.length === 0) return;
  const reads = await db
    .selectFrom('comments')
    .innerJoin('samples', 'samples.id', 'sample_id')
    .select((row) => [THREAD.as('id'), row.fn.max('seq').as('last_seq')])
    .where('comments.id', 'in', comments)
    .where(
      'project_id',
      'in',
      projects.map(({ id }) => id),
    )
    .groupBy(THREAD)
    .execute();
  await writeReads(db, person, reads);
}

/** The ids of a sample's comments that others wrote and this person has not read. */
export async function unreadComments(db: Db, sample: string, person: string): Promise<Set<string>> {
  const rows = await db
    .selectFrom('comments')
    .leftJoin('comment_reads', (join) => join.on('user_id', '=', person).on('thread', '=', THREAD))
    .select('id')
    .where('sample_id', '=', sample)
    .where('author', '!=', person)
    .where('comments.seq', '>', sql<number>`coalesce(comment_reads.seq, 0)`)
    .execute();
  return new Set(rows.map(({ id }) => id));
}
