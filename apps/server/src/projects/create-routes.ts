import type { SentFile } from '@touchline/datasets';
import { ImportPreview, ProjectInfo, ProjectName, quote, UserError } from '@touchline/model';
import { findProject } from '@touchline/store';
import * as z from 'zod';
import type { Caller } from '../accounts/caller.ts';
import { type Call, creatorRoute, type Route } from '../http/route.ts';
import { projectInfo } from './routes.ts';
import { FileQuery, sentFile } from './sent-file.ts';

type AccountCall = Call<unknown, unknown> & { caller: Caller };

async function create({ services, caller }: AccountCall, name: string, file?: SentFile): Promise<ProjectInfo> {
  const { db } = services.store;
  // Checked again under the lock. This spares the parsing of a large file.
  if (await findProject(db, name)) {
    throw new UserError('conflict', `There is already a project named ${quote(name)}; choose another name`);
  }
  return projectInfo(db, await services.jobs.startProject(name, caller.person.id, file), 'manager');
}

export const createRoutes: Route[] = [
  creatorRoute(
    {
      method: 'post',
      path: '/projects',
      summary: 'Create an empty project. For the owner, and anyone who manages a project',
      body: z.object({ name: ProjectName }),
      reply: ProjectInfo,
      status: 201,
    },
    async (call) => create(call, call.body.name),
  ),

  creatorRoute(
    {
      method: 'post',
      path: '/imports',
      summary: 'Create a project from the dataset file in the body',
      query: FileQuery.extend({ project: ProjectName }),
      reply: ProjectInfo,
      status: 201,
    },
    async (call) => create(call, call.query.project, await sentFile(call)),
  ),

  creatorRoute(
    {
      method: 'post',
      path: '/imports/preview',
      summary: 'What the dataset file in the body holds, and its warnings. Stores nothing',
      query: FileQuery,
      reply: ImportPreview,
    },
    async (call) => call.services.jobs.previewFile(await sentFile(call)),
  ),
];
