import { useQuery } from '@tanstack/react-query';
import { PeopleApi } from '@touchline/client';
import type { TokenInfo } from '@touchline/model';
import type { ReactNode } from 'react';
import { useVisit } from '../account/signed-in.tsx';
import { formatMoment } from '../ui/index.ts';
import { Listing, Revocable } from './listing.tsx';

export function tokensKey(account: string, project?: string): unknown[] {
  return project === undefined ? [account, 'tokens'] : [account, 'project', project, 'members', 'tokens'];
}

/** My own tokens or, given a project, everyone's for that. */
export function TokenList({ project }: { project?: string }): ReactNode {
  const { api, account } = useVisit();
  const people = new PeopleApi(api);
  const tokens = useQuery({
    queryKey: tokensKey(account.id, project),
    queryFn: () => people.tokens(project),
    gcTime: 0,
  });
  const detailOf = (token: TokenInfo): string =>
    [
      project === undefined ? token.project : token.holder.name,
      token.role,
      `made ${formatMoment(token.created_at)}`,
      token.last_used_at === undefined ? 'no use recorded' : `last used ${formatMoment(token.last_used_at)}`,
    ].join(' · ');
  return (
    <Listing noun="Tokens" query={tokens} empty="There are no tokens.">
      {(token) => (
        <Revocable
          title={token.name ?? 'Made on the command line'}
          detail={detailOf(token)}
          effect="Scripts that use it stop working at once."
          onRevoke={() => people.revokeToken(token.id, project).finally(tokens.refetch)}
        />
      )}
    </Listing>
  );
}
