import type { ReactNode } from 'react';
import { closeDialog } from '../shell/dialogs.tsx';
import { Dialog, Tabs } from '../ui/index.ts';
import { useWorkspace } from '../workspace/context.ts';
import { InviteList } from './invite-list.tsx';
import { Listing } from './listing.tsx';
import { MemberRow } from './member-row.tsx';
import { TokenList } from './token-list.tsx';
import { useMembers } from './use-members.ts';

export function MembersDialog(): ReactNode {
  const { project } = useWorkspace();
  const members = useMembers();
  const tabs = {
    Members: (
      <Listing noun="Members" query={members}>
        {(member) => <MemberRow member={member} />}
      </Listing>
    ),
    Invites: <InviteList />,
    Tokens: <TokenList project={project.name} />,
  };
  return (
    <Dialog title={`People in ${project.name}`} width={600} onClose={closeDialog}>
      <Tabs label="Who has access" tabs={tabs} height={360} />
    </Dialog>
  );
}
