import { ImportReport, ImportStep, ImportUndone } from '@touchline/model';
import { listImportSteps } from '@touchline/store';
import * as z from 'zod';
import { projectRoute, type Route } from '../http/route.ts';
import { FileQuery, sentFile } from './sent-file.ts';

export const importRoutes: Route[] = [
  projectRoute(
    'manage',
    {
      method: 'post',
      path: '/imports',
      summary: 'Add what is new in the dataset file in the body, all or nothing',
      query: FileQuery.extend({
        predictions: z.stringbool().optional().describe('It is a model’s output'),
        sample: z
          .string()
          .optional()
          .describe(
            'The sample that the file goes to: ID, or FILE_ID=ID for one of several, with no ID for a new sample. May be repeated',
          ),
        dry_run: z.stringbool().optional().describe('Only tell what would be added or changed'),
      }),
      reply: ImportReport,
    },
    async (call) => {
      const { services, project, member, query } = call;
      return services.jobs.importSent(project, await sentFile(call), {
        ...query,
        sample: call.c.req.queries('sample'),
        author: member.person.id,
        media: services.config.mediaRoots,
      });
    },
  ),

  projectRoute(
    'manage',
    {
      method: 'get',
      path: '/imports',
      summary: 'The last 100 imports into the project, newest first',
      reply: z.object({ imports: z.array(ImportStep) }),
    },
    async ({ services, project }) => ({ imports: await listImportSteps(services.store.db, project.id, 100) }),
  ),

  projectRoute(
    'manage',
    {
      method: 'post',
      path: '/imports/{import}/undo',
      summary: 'Take an import back. What people have worked on since stays',
      reply: ImportUndone,
    },
    async ({ services: { jobs, rooms, config }, project, member, param }) => {
      await rooms.updateList(project.id);
      return jobs.undoImport(project, param('import'), { author: member.person.id, limits: config.limits });
    },
  ),
];
