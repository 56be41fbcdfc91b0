import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { PeopleApi } from '@touchline/client';
import type { PendingInvite } from '@touchline/model';
import type { ReactNode } from 'react';
import { count, formatMoment } from '../ui/index.ts';
import { useWorkspace } from '../workspace/context.ts';
import { Listing, Revocable } from './listing.tsx';

export function useInvites(): UseQueryResult<PendingInvite[]> {
  const { project } = useWorkspace();
  return useQuery({
    queryKey: project.queryKey('members', 'invites'),
    queryFn: () => new PeopleApi(project.api).invites(project.name),
    gcTime: 0,
  });
}

export function InviteList(): ReactNode {
  const { project } = useWorkspace();
  const invites = useInvites();
  return (
    <Listing noun="Invites" query={invites} empty="No invite link works at present. Share makes one.">
      {({ id, role, invited_by, uses, expires_at }) => (
        <Revocable
          title={`Joins as ${role}`}
          detail={`From ${invited_by.name} · ${count(uses, 'person has', 'people have')} joined · until ${formatMoment(expires_at)}`}
          effect="The link stops working. Those who have joined stay."
          onRevoke={() => new PeopleApi(project.api).revokeInvite(project.name, id).finally(invites.refetch)}
        />
      )}
    </Listing>
  );
}
