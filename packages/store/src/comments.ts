import { type Comment, Time } from '@touchline/model';
import { type Db, now } from './tables.ts';

export interface CommentDraft {
  id: string;
  author: string;
  text: string;
  time?: Time;
  annotation?: string;
  reply_to?: string;
}

/** Oldest first. Their `position_ms` depends on the sample's clock, and is for the caller to add. */
export async function listComments(db: Db, sample: string): Promise<Comment[]> {
  const rows = await db
    .selectFrom('comments')
    .innerJoin('user', 'user.id', 'comments.author')
    .selectAll('comments')
    .select('user.name')
    .where('sample_id', '=', sample)
    .orderBy('seq')
    .execute();
  return rows.map((row) => ({
    id: row.id,
    text: JSON.parse(row.text),
    author: { id: row.author, name: row.name },
    created_at: row.created_at,
    time: row.time === null ? undefined : Time.parse(JSON.parse(row.time)),
    annotation: row.annotation ?? undefined,
    reply_to: row.reply_to ?? undefined,
  }));
}

/** Does nothing when the id is taken. Call it inside a writing transaction. */
export async function insertComment(db: Db, sample: string, draft: CommentDraft): Promise<void> {
  const last = await db
    .selectFrom('comments')
    .select((row) => row.fn.max('seq').as('seq'))
    .where('sample_id', '=', sample)
    .executeTakeFirst();
  await db
    .insertInto('comments')
    .values({
      ...draft,
      sample_id: sample,
      seq: (last?.seq ?? 0) + 1,
      // As JSON, because no database keeps a NUL character in text.
      text: JSON.stringify(draft.text),
      time: draft.time ? JSON.stringify(draft.time) : null,
      created_at: now(),
    })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}
