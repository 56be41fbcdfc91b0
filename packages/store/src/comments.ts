import { type Comment, type Person, Spot, Time } from '@touchline/model';
import { type Db, now } from './tables.ts';

export interface CommentDraft {
  id: string;
  author: string;
  text: string;
  time?: Time;
  spot?: Spot;
  annotation?: string;
  reply_to?: string;
}

/** The stored text of a deleted comment. Its row stays, so that replies keep their thread, also those still to arrive. */
export const ERASED = JSON.stringify('');

/** Oldest first, or only the one with `id`. Their `position_ms` depends on the sample's clock, and is for the caller to add. */
export async function listComments(db: Db, sample: string, id?: string): Promise<Comment[]> {
  const wanted = db
    .selectFrom('comments')
    .where('sample_id', '=', sample)
    .$if(id !== undefined, (query) => query.where('comments.id', '=', id ?? ''));
  const rows = await wanted
    .innerJoin('user', 'user.id', 'comments.author')
    .leftJoin('user as resolver', 'resolver.id', 'comments.resolved_by')
    .selectAll('comments')
    .select(['user.name', 'resolver.name as resolver'])
    .orderBy('seq')
    .execute();
  const mentions = Map.groupBy(
    await wanted.innerJoin('comment_mentions', 'comment_id', 'comments.id').selectAll('comment_mentions').execute(),
    (mention) => mention.comment_id,
  );
  return rows.map((row) => ({
    id: row.id,
    text: JSON.parse(row.text),
    author: { id: row.author, name: row.name },
    created_at: row.created_at,
    time: row.time === null ? undefined : Time.parse(JSON.parse(row.time)),
    spot: row.spot === null ? undefined : Spot.parse(JSON.parse(row.spot)),
    annotation: row.annotation ?? undefined,
    reply_to: row.reply_to ?? undefined,
    mentions: mentions.get(row.id)?.map(({ user_id, name }) => ({ id: user_id, name })),
    edited_at: row.edited_at ?? undefined,
    deleted: row.text === ERASED || undefined,
    resolved_at: row.resolved_at ?? undefined,
    resolved_by: row.resolved_by === null ? undefined : { id: row.resolved_by, name: row.resolver ?? '' },
  }));
}

export async function findComment(db: Db, sample: string, id: string): Promise<Comment | undefined> {
  return (await listComments(db, sample, id))[0];
}

/** Does nothing, and gives false, when the id is taken. Call it inside a writing transaction. */
export async function insertComment(db: Db, sample: string, draft: CommentDraft): Promise<boolean> {
  const last = await db
    .selectFrom('comments')
    .select((row) => row.fn.max('seq').as('seq'))
    .where('sample_id', '=', sample)
    .executeTakeFirst();
  const added = await db
    .insertInto('comments')
    .values({
      ...draft,
      sample_id: sample,
      seq: (last?.seq ?? 0) + 1,
      // As JSON, because no database keeps a NUL character in text.
      text: JSON.stringify(draft.text),
      time: draft.time ? JSON.stringify(draft.time) : null,
      spot: draft.spot ? JSON.stringify(draft.spot) : null,
      created_at: now(),
    })
    .onConflict((conflict) => conflict.doNothing())
    .returning('id')
    .execute();
  return added.length > 0;
}

export async function editComment(db: Db, id: string, text: string): Promise<void> {
  await db
    .updateTable('comments')
    .set({ text: JSON.stringify(text), edited_at: now() })
    .where('id', '=', id)
    .execute();
}

export async function eraseComment(db: Db, id: string): Promise<void> {
  await db.updateTable('comments').set({ text: ERASED, edited_at: null }).where('id', '=', id).execute();
  await db.deleteFrom('comment_mentions').where('comment_id', '=', id).execute();
  await db.deleteFrom('unread_comments').where('comment_id', '=', id).execute();
}

/** With nobody, opens it again. */
export async function resolveThread(db: Db, id: string, by: string | undefined): Promise<void> {
  await db
    .updateTable('comments')
    .set({ resolved_by: by ?? null, resolved_at: by === undefined ? null : now() })
    .where('id', '=', id)
    .execute();
}

/** Returns the ids of those whom it did not mention before. */
export async function writeMentions(db: Db, id: string, people: readonly Person[]): Promise<string[]> {
  const before = await db.deleteFrom('comment_mentions').where('comment_id', '=', id).returning('user_id').execute();
  const names = new Map(people.map((person) => [person.id, person.name]));
  for (const [user_id, name] of names) {
    await db.insertInto('comment_mentions').values({ comment_id: id, user_id, name }).execute();
  }
  return [...names.keys()].filter((person) => !before.some(({ user_id }) => user_id === person));
}
