import { uploadsOf } from '@touchline/datasets';
import { MediaListing, quote, RelinkReport, UserError } from '@touchline/model';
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
      query: Where.extend({
        limit: z.coerce.number().int().min(1).optional().describe('How many to list; 200 if absent'),
      }),
      reply: RelinkReport,
    },
    async ({ services, project, query }) => (await planRelink(services, project, query.folder, query.limit)).report,
  ),

  projectRoute(
    'manage',
    {
      method: 'post',
      path: '/relink',
      summary: 'Give missing inputs the paths that were found, as an edit of each sample',
      body: Where.extend({
        plan: z.string().optional().describe('From the preview; refused if no longer true'),
        except: z.array(z.string()).default([]).describe('The pairs to leave out, each by its "from"'),
      }),
      reply: RelinkReport.extend({ samples: z.int().describe('How many were changed') }),
    },
    async ({ services, project, member, body }) => {
      const { moves, report } = await planRelink(services, project, body.folder);
      if (body.plan !== undefined && body.plan !== report.plan) {
        throw new UserError('conflict', 'The files or the inputs have changed since the preview; look at it again');
      }
      for (const path of new Set(body.except)) {
        if (!moves.delete(path)) throw new UserError('invalid', `except: no pair starts from ${quote(path)}`);
      }
      const chosen = { ...report, matched: moves.size, matches: report.matches.filter(({ from }) => moves.has(from)) };
      if (moves.size === 0) return { ...chosen, samples: 0 };
      await services.jobs.beginRelink(project, moves, member.person.id);
      return { ...chosen, samples: (await services.jobs.finishJob(project.id, services.config.limits)).changed };
    },
  ),
];
