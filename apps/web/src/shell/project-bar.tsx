import { ChevronRight, Clapperboard } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { AccountMenu } from '../account/account-menu.tsx';
import { Fill, LinkButton } from '../ui/index.ts';
import workspace from '../workspace/workspace.module.css';
import { editAddress } from './addresses.ts';
import { TopBar } from './page.tsx';

/** The top of a project's page that is not its editor. */
export function ProjectBar({ project, page }: { project: string; page: string }): ReactNode {
  useEffect(() => {
    document.title = `${page} · ${project} · Touchline`;
  }, [project, page]);
  return (
    <TopBar>
      <h1 className={workspace.trail}>
        <ChevronRight aria-hidden />
        <span>{project}</span>
        <ChevronRight aria-hidden />
        <span>{page}</span>
      </h1>
      <Fill />
      <LinkButton icon={Clapperboard} href={editAddress({ project })}>
        Open the editor
      </LinkButton>
      <AccountMenu />
    </TopBar>
  );
}
