import { Inbox } from '@touchline/model';
import { type Db, listProjects, markAllRead, markRead, type ProjectRow, readInbox } from '@touchline/store';
import * as z from 'zod';
import { type Caller, roleIn } from '../accounts/caller.ts';
import { accountRoute, type Route } from '../http/route.ts';

async function readableProjects(db: Db, caller: Caller): Promise<ProjectRow[]> {
  const projects = await listProjects(db);
  const roles = await Promise.all(projects.map((project) => roleIn(db, caller, project)));
  return projects.filter((_, index) => roles[index] !== undefined);
}

export const inboxRoutes: Route[] = [
  accountRoute(
    {
      method: 'get',
      path: '/inbox',
      summary: 'The open threads of your projects and the resolved ones that you have a part in, with unread counts',
      query: z.object({
        show: z.enum(['all', 'mine', 'unread']).default('all'),
        limit: z.coerce.number().int().min(0).max(1000).default(50),
      }),
      reply: Inbox,
    },
    ({ services, caller, query }) =>
      services.store.read(async (db) => readInbox(db, caller.person.id, await readableProjects(db, caller), query)),
  ),

  accountRoute(
    {
      method: 'post',
      path: '/inbox/read',
      summary: 'Mark threads as read up to these comments; without any, mark everything',
      body: z.object({ comments: z.array(z.string()).max(1000).optional() }),
    },
    async ({ services, caller, body }) => {
      const { id } = caller.person;
      await services.store.write(async (db) => {
        if (body.comments) return markRead(db, id, body.comments);
        await markAllRead(
          db,
          id,
          (await readableProjects(db, caller)).map((project) => project.id),
        );
      });
      services.rooms.notifyPeople(new Set([id]), 'inbox');
    },
  ),
];
