import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { canCreateProjects, ProjectInfo } from '@touchline/model';
import { ChartColumn, ChevronRight, Clapperboard, FolderOpen, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { AccountMenu } from '../account/account-menu.tsx';
import { SignedIn, useVisit } from '../account/signed-in.tsx';
import { InboxButton } from '../comments/inbox.tsx';
import { UnreadIn } from '../comments/unread.tsx';
import { dashboardAddress } from '../dashboard/addresses.ts';
import { Refusals } from '../saving/refusals.tsx';
import { SaveStatus } from '../saving/save-status.tsx';
import { editAddress } from '../shell/addresses.ts';
import { DialogHost, openDialog } from '../shell/dialogs.tsx';
import { TopBar } from '../shell/page.tsx';
import { remembered } from '../shell/remembered.ts';
import { useWatch } from '../shell/watch.ts';
import { Button, count, Failure, Fill, LinkButton, Loading, Notice, Row } from '../ui/index.ts';
import { useDrop } from '../uploads/drop-zone.tsx';
import { NewProjectDialog, startProjectFrom } from './new-project.tsx';
import styles from './projects.module.css';

function ProjectList({ projects }: { projects: UseQueryResult<ProjectInfo[]> }): ReactNode {
  const { account } = useVisit();
  const { data, error, refetch } = projects;
  if (error) return <Failure title="Your projects cannot be listed" error={error} onRetry={refetch} />;
  if (!data) return <Loading>Listing your projects…</Loading>;
  if (data.length === 0) {
    return (
      <Notice icon={FolderOpen} title="No projects yet">
        {account.owner
          ? 'Drop a video or a dataset here, or start an empty project.'
          : 'Ask a project’s manager for an invite link.'}
      </Notice>
    );
  }
  return (
    <ul className={styles.list}>
      {data.map(({ name, role, samples }) => (
        <li key={name}>
          <a className={styles.project} href={editAddress({ project: name })}>
            <Clapperboard aria-hidden />
            <Fill className={styles.name}>{name}</Fill>
            <UnreadIn project={name} />
            <span>
              {count(samples, 'sample')} · {role}
            </span>
            <ChevronRight aria-hidden />
          </a>
          <LinkButton
            variant="ghost"
            icon={ChartColumn}
            aria-label={`Dashboard of ${name}`}
            href={dashboardAddress(name)}
          >
            Dashboard
          </LinkButton>
        </li>
      ))}
    </ul>
  );
}

function Projects(): ReactNode {
  const { api, account, session } = useVisit();
  const projects = useQuery({
    queryKey: [account.id, 'projects'],
    queryFn: remembered(ProjectInfo.array(), () => api.projects()),
  });
  const mayCreate = canCreateProjects({ owner: account.owner, roles: projects.data?.map(({ role }) => role) ?? [] });
  const drop = useDrop(startProjectFrom);
  const sending = useWatch(session.changed, () => session.state.unsent > 0);
  return (
    <>
      <TopBar>
        <Fill />
        {sending && <SaveStatus />}
        <InboxButton />
        <AccountMenu />
      </TopBar>
      <Refusals />
      <main className={styles.page} {...(mayCreate && drop)}>
        <Row>
          <h1>Projects</h1>
          {mayCreate && (
            <Button variant="primary" icon={Plus} onClick={() => openDialog(<NewProjectDialog />)}>
              New project
            </Button>
          )}
        </Row>
        <ProjectList projects={projects} />
      </main>
      <DialogHost />
    </>
  );
}

export function ProjectsPage(): ReactNode {
  return (
    <SignedIn>
      <Projects />
    </SignedIn>
  );
}
