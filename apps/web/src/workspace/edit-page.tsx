import { useQuery } from '@tanstack/react-query';
import type { LiveDocument } from '@touchline/client';
import { ProjectInfo, UserError } from '@touchline/model';
import { type ReactNode, useState } from 'react';
import { useVisit } from '../account/signed-in.tsx';
import { NoAccess, useRoleNotice } from '../members/own-access.tsx';
import { HomeButton } from '../shell/dead-ends.tsx';
import { BarePage } from '../shell/page.tsx';
import { ProjectPage } from '../shell/project-page.tsx';
import { remembered } from '../shell/remembered.ts';
import { Failure, Loading } from '../ui/index.ts';
import { OpenProject } from './open-project.ts';
import { useDocument } from './use-document.ts';
import { WorkspaceView } from './workspace.tsx';

function Opened({ info, document }: { info: ProjectInfo; document: LiveDocument }): ReactNode {
  const visit = useVisit();
  const [project] = useState(() => new OpenProject(visit, info, document));
  return <WorkspaceView project={project} />;
}

function Project({ project: name }: { project: string }): ReactNode {
  const { api, account } = useVisit();
  const { data, error, refetch } = useQuery({
    queryKey: [account.id, 'project', name, 'info'],
    queryFn: remembered(ProjectInfo, () => api.project(name)),
  });
  const { document, problem } = useDocument(name, data?.document, name);
  useRoleNotice(data?.role);
  if (error instanceof UserError && error.kind === 'forbidden')
    return <NoAccess project={name} error={error} onRetry={refetch} />;
  if (data && document) return <Opened key={`${document.name} ${data.role}`} info={data} document={document} />;
  const failure = error ?? problem;
  return (
    <BarePage>
      {failure ? (
        <Failure title={`${name} cannot be opened`} error={failure} onRetry={refetch}>
          <HomeButton />
        </Failure>
      ) : (
        <Loading>Opening {name}…</Loading>
      )}
    </BarePage>
  );
}

export function EditPage(): ReactNode {
  return <ProjectPage view={Project} />;
}
