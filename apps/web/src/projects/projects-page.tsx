import { useQuery } from '@tanstack/react-query';
import { ProjectInfo } from '@touchline/model';
import { ChevronRight, Clapperboard, FolderOpen } from 'lucide-react';
import type { ReactNode } from 'react';
import { AccountMenu } from '../account/account-menu.tsx';
import { SignedIn, useVisit } from '../account/signed-in.tsx';
import { Refusals } from '../saving/refusals.tsx';
import { SaveStatus } from '../saving/save-status.tsx';
import { editAddress } from '../shell/addresses.ts';
import { DialogHost } from '../shell/dialogs.tsx';
import { TopBar } from '../shell/page.tsx';
import { remembered } from '../shell/remembered.ts';
import { useWatch } from '../shell/watch.ts';
import { count, Failure, Fill, Loading, Notice } from '../ui/index.ts';
import styles from './projects.module.css';

function ProjectList(): ReactNode {
  const { api, account } = useVisit();
  const { data, error, refetch } = useQuery({
    queryKey: [account.id, 'projects'],
    queryFn: remembered(ProjectInfo.array(), () => api.projects()),
  });
  if (error) return <Failure title="Your projects cannot be listed" error={error} onRetry={refetch} />;
  if (!data) return <Loading>Listing your projects…</Loading>;
  if (data.length === 0) {
    return (
      <Notice icon={FolderOpen} title="No projects yet">
        {account.owner ? (
          <>
            Start the server on a dataset or a video: <code>npm start -- match.mp4</code>
          </>
        ) : (
          'Ask a project’s manager for an invite link.'
        )}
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
            <span>
              {count(samples, 'sample')} · {role}
            </span>
            <ChevronRight aria-hidden />
          </a>
        </li>
      ))}
    </ul>
  );
}

function Projects(): ReactNode {
  const { session } = useVisit();
  const sending = useWatch(session.changed, () => session.state.unsent > 0);
  return (
    <>
      <TopBar>
        <Fill />
        {sending && <SaveStatus />}
        <AccountMenu />
      </TopBar>
      <Refusals />
      <main className={styles.page}>
        <h1>Projects</h1>
        <ProjectList />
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
