import {
  Comment,
  CommentChange,
  canEditComment,
  canResolve,
  checkTextSize,
  findMentions,
  mainAddress,
  NewComment,
  quote,
  randomId,
  UserError,
} from '@touchline/model';
import {
  type Db,
  editComment,
  eraseComment,
  findComment,
  insertComment,
  listComments,
  listMembers,
  markUnread,
  releaseBystanders,
  resolveThread,
  unreadComments,
  writeMentions,
} from '@touchline/store';
import * as z from 'zod';
import { type InSample, type Route, sampleRoute } from '../http/route.ts';
import type { Services } from '../services.ts';
import { pinOf, pinOfReply, placed } from './pins.ts';

/** Notes whom a comment mentions. A new one is unread for every member, an edited one for those newly mentioned. */
async function address(
  db: Db,
  { project, member }: InSample,
  id: string,
  text: string,
  before?: Comment,
): Promise<void> {
  const members = await listMembers(db, project.id);
  // Those whom it mentioned before may have taken another name since.
  const mentions = findMentions(text, [...(before?.mentions ?? []), ...members]);
  const added = await writeMentions(
    db,
    id,
    mentions.map(({ person }) => person),
  );
  const readers = before ? added : members.map((one) => one.id);
  await markUnread(
    db,
    id,
    readers.filter((reader) => reader !== member.person.id),
  );
}

async function announce({ store, rooms }: Services, { project, sample }: InSample): Promise<void> {
  rooms.notify(mainAddress(project, sample.id), 'comments');
  rooms.notifyPeople(new Set((await listMembers(store.db, project.id)).map(({ id }) => id)), 'inbox');
}

async function changeComment(db: Db, at: InSample, comment: Comment, { text, resolved }: CommentChange): Promise<void> {
  const me = { id: at.member.person.id, role: at.member.role };
  if (text !== undefined) {
    if (!canEditComment(me, comment))
      throw new UserError('forbidden', 'Only its author may edit a comment; reply instead');
    if (comment.deleted) throw new UserError('not-found', 'This comment has been deleted');
    if (text !== comment.text) await editComment(db, comment.id, text);
    await address(db, at, comment.id, text, comment);
  }
  if (resolved === undefined) return;
  if (comment.reply_to !== undefined) {
    throw new UserError('invalid', `resolved: this is a reply; its thread is the comment ${quote(comment.reply_to)}`);
  }
  if (!canResolve(me, comment)) {
    throw new UserError('forbidden', 'Only its author or a reviewer may resolve or reopen a thread; reply instead');
  }
  if (resolved === (comment.resolved_at !== undefined)) return;
  await resolveThread(db, comment.id, resolved ? me.id : undefined);
  if (resolved) await releaseBystanders(db, comment.id);
}

async function requireComment(db: Db, { sample }: InSample, id: string): Promise<Comment> {
  const comment = await findComment(db, sample.id, id);
  if (comment) return comment;
  throw new UserError('not-found', `This sample has no comment ${quote(id)}`);
}

function withoutDeleted(comments: readonly Comment[]): Comment[] {
  const answered = new Set(comments.map(({ deleted, reply_to }) => (deleted ? undefined : reply_to)));
  return comments.filter(({ id, deleted }) => !deleted || answered.has(id));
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
    async ({ services: { store, rooms }, project, member, sample }) => {
      const comments = await store.read(async (db) => {
        const unread = await unreadComments(db, sample.id, member.person.id);
        return withoutDeleted(await listComments(db, sample.id)).map((one) =>
          unread.has(one.id) ? { ...one, unread: true } : one,
        );
      });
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
      summary: 'Comment on the sample, a moment, a range, an annotation or a spot in the picture, or reply',
      body: NewComment,
      reply: Comment,
      status: 201,
    },
    async (call) => {
      const { services, project, member, sample, body } = call;
      const { id = randomId(), text, reply_to } = body;
      const author = member.person.id;
      checkTextSize('text', text, services.config.limits);
      const table = await services.rooms.table(mainAddress(project, sample.id));
      const comment = await services.store.write(async (db) => {
        const parent = reply_to === undefined ? undefined : await findComment(db, sample.id, reply_to);
        if (reply_to !== undefined && !parent) {
          throw new UserError('invalid', `reply_to: this sample has no comment ${quote(reply_to)}`);
        }
        const pin = parent ? pinOfReply(parent) : pinOf(body, table);
        if (await insertComment(db, sample.id, { id, author, text, ...pin })) await address(db, call, id, text);
        return findComment(db, sample.id, id);
      });
      if (comment?.author.id !== author) throw new UserError('conflict', `id: ${quote(id)} belongs to another comment`);
      await announce(services, call);
      return placed(comment, table);
    },
  ),

  sampleRoute(
    'comment',
    {
      method: 'patch',
      path: '/comments/{comment}',
      summary: 'Edit your own comment, or resolve or reopen the thread that it starts',
      body: CommentChange,
      blind: 'refuse',
      reply: Comment,
    },
    async (call) => {
      const { services, project, sample, body, param } = call;
      checkTextSize('text', body.text ?? '', services.config.limits);
      const read = (db: Db): Promise<Comment> => requireComment(db, call, param('comment'));
      const changed = await services.store.write(async (db) => {
        await changeComment(db, call, await read(db), body);
        return read(db);
      });
      await announce(services, call);
      return placed(changed, await services.rooms.table(mainAddress(project, sample.id)));
    },
  ),

  sampleRoute(
    'comment',
    { method: 'delete', path: '/comments/{comment}', summary: 'Delete your own comment. Replies to it stay' },
    async (call) => {
      const { services, member, param } = call;
      await services.store.write(async (db) => {
        const comment = await requireComment(db, call, param('comment'));
        if (!canEditComment({ id: member.person.id, role: member.role }, comment))
          throw new UserError('forbidden', 'Only its author may delete a comment; resolve its thread instead');
        await eraseComment(db, comment.id);
      });
      await announce(services, call);
    },
  ),
];
