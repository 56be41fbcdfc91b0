import { EXPORT_NAMES } from '@touchline/formats';
import { ExportFilter, ExportPreview } from '@touchline/model';
import * as z from 'zod';
import { downloadHeaders } from '../http/download.ts';
import { projectRoute, type Route } from '../http/route.ts';
import { WithIds } from './routes.ts';

const ExportQuery = WithIds.extend({
  to: z.string().default('osl').describe(EXPORT_NAMES.join(', ')),
  approved: z.stringbool().optional().describe('Only the approved samples'),
  without_predictions: z.stringbool().optional(),
  split: ExportFilter.shape.split,
});

/** Clients refuse long headers. The preview lists the rest. */
const LOSSES_IN_HEADER = 30;

function asciiJson(value: unknown): string {
  return JSON.stringify(value).replace(/[^ -~]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export const exportRoutes: Route[] = [
  projectRoute(
    'read',
    {
      method: 'get',
      path: '/export',
      summary: 'The whole project as a file, or a zip of several, with every edit that has been saved',
      query: ExportQuery,
      reply: 'application/json',
    },
    async ({ services, project, member, query }) => {
      const { content, extension, mediaType, losses } = await services.jobs.downloadProject(project.id, {
        ...query,
        media: services.config.mediaRoots,
        reader: member.person.id,
      });
      const headers = downloadHeaders(project.name + extension, mediaType, content.size);
      if (losses.length > 0) headers['touchline-losses'] = asciiJson(losses.slice(0, LOSSES_IN_HEADER));
      return new Response(content.stream(), { headers });
    },
  ),

  projectRoute(
    'read',
    {
      method: 'get',
      path: '/export/preview',
      summary: 'How many files an export is, and what its format has no place for',
      query: ExportQuery,
      reply: ExportPreview,
    },
    ({ services, project, member, query }) =>
      services.jobs.previewExport(project.id, {
        ...query,
        media: services.config.mediaRoots,
        reader: member.person.id,
      }),
  ),
];
