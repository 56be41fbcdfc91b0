import { uploadsOf } from '@touchline/datasets';
import { MediaListing, RelinkReport, UserError } from '@touchline/model';
import * as z from 'zod';
import { projectRoute, type Route } from '../http/route.ts';
import { placesOf } from '../media/places.ts';
import { listFolder, listRoots } from './browse.ts';
import { planRelink } from './relink.ts';

const Where = z.object({ folder: z.string().max(4096).optional().describe('As a listing gives it; all if absent') });

export const fileRoutes: Route[] = [
  projectRoute(
    'manage',
    {
      method: 'get',
      path: '/files',
      summary: 'The project’s media folders, or what is in one',
      query: Where.extend({ deep: z.stringbool().default(false).describe('List the files of its folders too') }),
      reply: MediaListing,
    },
    async ({ services, project, query: { folder, deep } }) => {
      const places = await placesOf(services, project);
      return folder === undefined
        ? listRoots(places, uploadsOf(services.store, project))
        : listFolder(places, folder, deep);
    },
  ),

  projectRoute(
    'manage',
    {
      method: 'get',
      path: '/relink',
      summary: 'Which inputs’ files are missing, and the file whose path ends most like each',
      query: Where,
      reply: RelinkReport,
    },
    async ({ services, project, query }) => (await planRelink(services, project, query.folder)).report,
  ),

  projectRoute(
    'manage',
    {
      method: 'post',
      path: '/relink',
      summary: 'Give missing inputs the paths that were found, all or nothing',
      body: Where.extend({ plan: z.string().optional().describe('From the preview; refused if no longer true') }),
      reply: RelinkReport,
    },
    async ({ services, project, member, body }) => {
      const { moves, report } = await planRelink(services, project, body.folder);
      if (body.plan !== undefined && body.plan !== report.plan) {
        throw new UserError('conflict', 'The files or the inputs have changed since the preview; look at it again');
      }
      const actor = { author: member.person.id, limits: services.config.limits };
      if (moves.size > 0) await services.jobs.relinkInputs(project, moves, actor);
      return report;
    },
  ),
];
