import { useQuery } from '@tanstack/react-query';
import { queryString } from '@touchline/client';
import type { ReactNode } from 'react';
import { own } from '../shell/base-path.ts';
import { LinkButton } from '../ui/index.ts';
import { serverApi } from './signed-in.tsx';

/** Leads through the operator's OpenID Connect provider and on to `next`. Without a provider it is nothing. */
export function ProviderButton({ verb, next, link }: { verb: string; next: string; link?: true }): ReactNode {
  const { data } = useQuery({ queryKey: ['server'], queryFn: () => serverApi().server() });
  if (data?.provider === undefined) return null;
  return (
    <LinkButton href={own(`/auth/oidc${queryString({ next, link: link && '1' })}`)}>
      {verb} {data.provider}
    </LinkButton>
  );
}
