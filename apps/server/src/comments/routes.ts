import { clockOfTable, type RecordTable } from '@touchline/document';
import {
  Comment,
  checkTextSize,
  isAnnotationKind,
  mainAddress,
  NewComment,
  quote,
  randomId,
  type Time,
  UserError,
} from '@touchline/model';
import { type CommentDraft, insertComment, listComments } from '@touchline/store';
import * as z from 'zod';
import { type Route, sampleRoute } from '../http/route.ts';

function timeOf(table: RecordTable, annotation: string | undefined): Time | undefined {
  const record = annotation === undefined ? undefined : table.get(annotation);
  return record && 'time' in record ? record.time : undefined;
}

function placed(comment: Comment, table: RecordTable): Comment {
  const time = timeOf(table, comment.annotation) ?? comment.time;
  return { ...comment, position_ms: time && clockOfTable(table).position(time) };
}

/** A reply takes its thread's pin. A comment on an annotation remembers where that was. */
function pinOf(
  body: NewComment,
  table: RecordTable,
  comments: readonly Comment[],
): Pick<CommentDraft, 'time' | 'annotation' | 'reply_to'> {
  if (body.reply_to !== undefined) {
    const parent = comments.find(({ id }) => id === body.reply_to);
    if (!parent) throw new UserError('invalid', `reply_to: this sample has no comment ${quote(body.reply_to)}`);
    return { time: parent.time, annotation: parent.annotation, reply_to: parent.reply_to ?? parent.id };
  }
  const { annotation, position_ms } = body;
  const kind = annotation === undefined ? undefined : table.get(annotation)?.kind;
  // With a position to fall back on, the annotation may be one that is still on its way from the same browser.
  if (annotation !== undefined && (kind ? !isAnnotationKind(kind) : position_ms === undefined)) {
    throw new UserError('invalid', `annotation: this sample has no annotation ${quote(annotation)}`);
  }
  const given = position_ms === undefined ? undefined : clockOfTable(table).time({ start: position_ms });
  return { time: timeOf(table, annotation) ?? given, annotation };
}

export const commentRoutes: Route[] = [
  sampleRoute(
    'read',
    {
      method: 'get',
      path: '/comments',
      summary: 'Comments and replies, oldest first',
      reply: z.object({ comments: z.array(Comment) }),
    },
    async ({ services: { store, rooms }, project, sample }) => {
      const comments = await listComments(store.db, sample.id);
      if (comments.length === 0) return { comments };
      const table = await rooms.table(mainAddress(project, sample.id));
      return { comments: comments.map((comment) => placed(comment, table)) };
    },
  ),

  sampleRoute(
    'comment',
    {
      method: 'post',
      path: '/comments',
      summary: 'Comment on the sample, a moment or an annotation, or reply',
      body: NewComment,
      reply: Comment,
      status: 201,
    },
    async ({ services: { store, rooms, config }, project, member, sample, body }) => {
      checkTextSize('text', body.text, config.limits);
      const address = mainAddress(project, sample.id);
      const table = await rooms.table(address);
      const id = body.id ?? randomId();
      const comment = await store.write(async (db) => {
        const pin = pinOf(body, table, await listComments(db, sample.id));
        await insertComment(db, sample.id, { id, author: member.person.id, text: body.text, ...pin });
        return (await listComments(db, sample.id)).find((stored) => stored.id === id);
      });
      if (comment?.author.id !== member.person.id)
        throw new UserError('conflict', `id: ${quote(id)} belongs to another comment`);
      rooms.notify(address, 'comments');
      return placed(comment, table);
    },
  ),
];
