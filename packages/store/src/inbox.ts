import type { Inbox, InboxThread } from '@touchline/model';
import { type RawBuilder, sql } from 'kysely';
import { ERASED } from './comments.ts';
import { blindSamples } from './passes.ts';
import type { ProjectRow } from './projects.ts';
import type { Db } from './tables.ts';
import { unreadCounts } from './unread.ts';

const EXCERPT_CHARACTERS = 300;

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

/** Every thread that is open, and the resolved ones that the person has a part in or has yet to read. */
function threadsOf(db: Db, person: string, projects: readonly ProjectRow[]): RawBuilder<ThreadRow> {
  return sql`
    select t.id, s.project_id, t.sample_id, s.name as sample, t.resolved_at,
      max(c.seq) as last_seq, max(c.created_at) as last_at, count(m.user_id) as mentions,
      count(case when c.author = ${person} then 1 end) as own,
      count(u.user_id) as unread
    from comments c
    cross join comments t
    cross join samples s
    left join unread_comments u on u.comment_id = c.id and u.user_id = ${person}
    left join comment_mentions m on m.comment_id = c.id and m.user_id = ${person}
    where t.id = coalesce(c.reply_to, c.id) and s.id = t.sample_id and s.deleted_at is null and c.text != ${ERASED}
      and s.project_id in (${sql.join(projects.map(({ id }) => id))})
      and s.id not in ${blindSamples(db, person)}
    group by t.id, s.project_id, t.sample_id, s.name, t.resolved_at
    having t.resolved_at is null or count(m.user_id) > 0 or count(u.user_id) > 0
      or count(case when c.author = ${person} then 1 end) > 0
    order by last_at desc, t.id`;
}

async function readThreads(db: Db, person: string, projects: readonly ProjectRow[]): Promise<ThreadRow[]> {
  if (projects.length === 0) return [];
  const { rows } = await threadsOf(db, person, projects).execute(db);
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
  // Everyone asks for the counts alone after every comment, so that must not list the threads.
  const rows = limit === 0 ? [] : await readThreads(db, person, projects);
  const counts = await unreadCounts(db, person);
  const names = new Map(projects.map(({ id, name }) => [id, name]));
  const unread = rows.filter((row) => row.unread > 0);
  const all = [...unread, ...rows.filter((row) => row.unread === 0)];
  const matches = { all, unread, mine: all.filter((row) => row.mentions + row.own > 0) }[show];
  const threads: InboxThread[] = [];
  for (const row of matches.slice(0, limit)) threads.push(await describe(db, row, names.get(row.project_id) ?? ''));
  return {
    unread: projects
      .filter(({ id }) => counts.has(id))
      .map(({ id, name }) => ({ project: name, comments: counts.get(id) ?? 0 })),
    more: matches.length > limit,
    threads,
  };
}
