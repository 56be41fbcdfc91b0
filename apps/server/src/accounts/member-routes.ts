import { MemberInfo } from '@touchline/model';
import { listMembers } from '@touchline/store';
import * as z from 'zod';
import { projectRoute, type Route } from '../http/route.ts';

export const memberRoutes: Route[] = [
  projectRoute(
    'read',
    {
      method: 'get',
      path: '/members',
      summary: 'The members, by name',
      reply: z.object({ members: z.array(MemberInfo) }),
    },
    async ({ services, project }) => ({ members: await listMembers(services.store.db, project.id) }),
  ),
];
