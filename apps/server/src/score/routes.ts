import { ScoreQuery, ScoreReport } from '@touchline/model';
import { projectRoute, type Route } from '../http/route.ts';
import { FileQuery, sentFile } from '../projects/sent-file.ts';

export const scoreRoutes: Route[] = [
  projectRoute(
    'read',
    {
      method: 'get',
      path: '/score',
      summary: 'The project’s predicted events against its confirmed ones, with the misses and false alarms',
      query: ScoreQuery,
      reply: ScoreReport,
      blind: 'refuse',
    },
    ({ services, project, query }) => services.jobs.scoreProject(project, query),
  ),

  projectRoute(
    'read',
    {
      method: 'post',
      path: '/score',
      summary: 'The predictions file in the body against the project’s confirmed events. Stores nothing',
      query: ScoreQuery.extend(FileQuery.shape),
      reply: ScoreReport,
      blind: 'refuse',
    },
    async (call) => call.services.jobs.scoreProject(call.project, call.query, await sentFile(call)),
  ),
];
