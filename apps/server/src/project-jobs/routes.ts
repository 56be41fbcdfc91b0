import { ProjectJob } from '@touchline/model';
import { readJob } from '@touchline/store';
import * as z from 'zod';
import { projectRoute, type Route } from '../http/route.ts';

export const jobRoutes: Route[] = [
  projectRoute(
    'read',
    {
      method: 'get',
      path: '/job',
      summary: 'How far the project’s last snapshot restore or bulk relink has got',
      reply: z.object({ job: ProjectJob.nullable() }),
    },
    async ({ services, project }) => ({ job: (await readJob(services.store.db, project.id)) ?? null }),
  ),
];
