import { useQuery } from '@tanstack/react-query';
import { WorkflowApi } from '@touchline/client';
import { messageOf } from '@touchline/model';
import type { ReactNode } from 'react';
import { useVisit } from '../account/signed-in.tsx';
import { PlotGrid } from '../plots/index.tsx';
import { HomeButton } from '../shell/dead-ends.tsx';
import { DialogHost } from '../shell/dialogs.tsx';
import { ProjectBar } from '../shell/project-bar.tsx';
import { ProjectPage } from '../shell/project-page.tsx';
import { Callout, Failure, Loading } from '../ui/index.ts';
import styles from './dashboard.module.css';
import { Assignments, Edits, Labels, OverTime, Stages, Threads } from './panels.tsx';

const REFRESH_MS = 10_000;

function Dashboard({ project }: { project: string }): ReactNode {
  const { api, account } = useVisit();
  const { data, error, refetch } = useQuery({
    queryKey: [account.id, 'project', project, 'progress'],
    queryFn: () => new WorkflowApi(api, project).progress(),
    // At its own pace, not the editors': every edit would otherwise sum the whole project again.
    refetchInterval: REFRESH_MS,
    refetchOnWindowFocus: true,
  });
  const shown = data && { project, progress: data };
  return (
    <>
      <ProjectBar project={project} page="Dashboard" />
      <main className={styles.page}>
        {!data && !error && <Loading>Adding up {project}…</Loading>}
        {!data && error && (
          <Failure title="The dashboard cannot be shown" error={error} onRetry={refetch}>
            <HomeButton />
          </Failure>
        )}
        {data && error && <Callout tone="warn">These figures may be out of date. {messageOf(error)}</Callout>}
        {shown && (
          <>
            <Stages {...shown} />
            <OverTime {...shown} />
            <PlotGrid>
              <Edits {...shown} />
              <Assignments {...shown} />
              <Threads {...shown} />
              <Labels {...shown} />
            </PlotGrid>
          </>
        )}
      </main>
      <DialogHost />
    </>
  );
}

export function DashboardPage(): ReactNode {
  return <ProjectPage view={Dashboard} />;
}
