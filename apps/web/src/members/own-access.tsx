import type { Role } from '@touchline/model';
import { type ReactNode, useEffect, useRef } from 'react';
import { toast } from 'sonner';
import { Refusals } from '../saving/refusals.tsx';
import { ROLE_SUMMARIES } from '../sharing/roles.ts';
import { HomeButton } from '../shell/dead-ends.tsx';
import { DialogHost } from '../shell/dialogs.tsx';
import { BarePage } from '../shell/page.tsx';
import { Failure } from '../ui/index.ts';
import styles from './members.module.css';

/** Says why the workspace has just changed under someone's hands. */
export function useRoleNotice(role: Role | undefined): void {
  const known = useRef(role);
  useEffect(() => {
    if (role && known.current && role !== known.current) {
      toast.info(`Your role is now ${role}`, { id: 'role', description: ROLE_SUMMARIES[role] });
    }
    known.current = role;
  }, [role]);
}

/** For someone who is not a member, or no longer. What they had not sent is on offer here. */
export function NoAccess({
  project,
  error,
  onRetry,
}: {
  project: string;
  error: unknown;
  onRetry: () => void;
}): ReactNode {
  return (
    <div className={styles.page}>
      <Refusals />
      <BarePage>
        <Failure title={`${project} cannot be opened`} error={error} onRetry={onRetry}>
          <HomeButton />
        </Failure>
      </BarePage>
      <DialogHost />
    </div>
  );
}
