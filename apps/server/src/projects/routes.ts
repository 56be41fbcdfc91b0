import { documentName, mainAddress, ProjectInfo, type Role } from '@touchline/model';
import { countSamples, type Db, listProjects, type ProjectRow } from '@touchline/store';
import * as z from 'zod';
import { roleIn } from '../accounts/caller.ts';
import { accountRoute, projectRoute, type Route } from '../http/route.ts';

export const WithIds = z.object({
  ids: z.stringbool().optional().describe('Add each annotation’s id as touchline.id'),
});

export async function projectInfo(db: Db, project: ProjectRow, role: Role): Promise<ProjectInfo> {
  return {
    name: project.name,
    role,
    samples: await countSamples(db, project.id),
    document: documentName(mainAddress(project)),
  };
}

export const projectRoutes: Route[] = [
  accountRoute(
    { method: 'get', path: '/projects', summary: 'Your projects', reply: z.object({ projects: z.array(ProjectInfo) }) },
    async ({ services: { store }, caller }) => {
      const projects: ProjectInfo[] = [];
      for (const project of await listProjects(store.db)) {
        const role = await roleIn(store.db, caller, project);
        if (role !== undefined) projects.push(await projectInfo(store.db, project, role));
      }
      return { projects };
    },
  ),

  projectRoute(
    'read',
    { method: 'get', path: '', summary: 'One project', reply: ProjectInfo },
    ({ services, project, member }) => projectInfo(services.store.db, project, member.role),
  ),
];
