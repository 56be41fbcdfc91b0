import { useQuery } from '@tanstack/react-query';
import type { Account, Credentials, InviteInfo } from '@touchline/model';
import { type ReactNode, useEffect, useState } from 'react';
import { ROLE_SUMMARIES } from '../sharing/roles.ts';
import { editAddress, signInAddress } from '../shell/addresses.ts';
import { BarePage, CardPage } from '../shell/page.tsx';
import { isUnreachable } from '../shell/remembered.ts';
import { Button, Failure, Form, Hint, LinkButton, Loading } from '../ui/index.ts';
import { CredentialFields, readCredentials } from './credentials.tsx';
import { isSignedOut, serverApi } from './signed-in.tsx';

interface Invitation {
  token: string;
  invite: InviteInfo;
  account: Account | undefined;
}

async function readInvitation(): Promise<Invitation> {
  // The token is in the fragment, which reaches no server's log.
  const token = location.hash.slice(1);
  if (token === '') throw new Error('The link has lost its ending. Ask for it again, and copy all of it.');
  const api = serverApi();
  const account = api.account().catch((error) => (isSignedOut(error) ? undefined : Promise.reject(error)));
  const [invite, known] = await Promise.all([api.invite(token), account]);
  return { token, invite, account: known };
}

function JoinCard({ token, invite, account }: Invitation): ReactNode {
  const [me, setMe] = useState(account);
  const join = async (credentials?: Credentials): Promise<void> => {
    await serverApi().acceptInvite(token, credentials);
    location.replace(editAddress({ project: invite.project }));
  };
  const lead = `${invite.invited_by} invites you as ${invite.role}. ${ROLE_SUMMARIES[invite.role]}`;
  return (
    <CardPage title={`Join ${invite.project}`} lead={lead}>
      {me ? (
        <>
          <Form action={`Join as ${me.name}`} onSubmit={() => join()} />
          <Button variant="ghost" onClick={() => setMe(undefined)}>
            Join as someone else
          </Button>
        </>
      ) : (
        <>
          <Form action="Join" onSubmit={(field) => join(readCredentials(field))}>
            <CredentialFields fresh />
          </Form>
          <Hint>
            Already have an account here? <a href={signInAddress()}>Sign in first</a>.
          </Hint>
        </>
      )}
    </CardPage>
  );
}

export function JoinPage(): ReactNode {
  const { data, error, refetch } = useQuery({ queryKey: ['invitation'], queryFn: readInvitation });
  useEffect(() => {
    // Pasting another invite into this tab changes only the fragment.
    const reload = (): void => location.reload();
    addEventListener('hashchange', reload);
    return () => removeEventListener('hashchange', reload);
  }, []);
  if (data) return <JoinCard {...data} />;
  return (
    <BarePage>
      {error ? (
        <Failure
          title="This invite cannot be opened"
          error={error}
          onRetry={isUnreachable(error) ? refetch : undefined}
        >
          <LinkButton href="/signin/">Sign in</LinkButton>
        </Failure>
      ) : (
        <Loading>Opening the invite…</Loading>
      )}
    </BarePage>
  );
}
