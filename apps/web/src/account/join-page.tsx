import type { Account, Credentials, InviteInfo } from '@touchline/model';
import { type ReactNode, useState } from 'react';
import { ROLE_SUMMARIES } from '../sharing/roles.ts';
import { editAddress, signInAddress } from '../shell/addresses.ts';
import { CardPage } from '../shell/page.tsx';
import { Button, Form, Hint } from '../ui/index.ts';
import { CredentialFields, readCredentials } from './credentials.tsx';
import { LinkPage } from './link-page.tsx';
import { ProviderButton } from './provider.tsx';
import { isSignedOut, serverApi } from './signed-in.tsx';

interface Invitation {
  token: string;
  invite: InviteInfo;
  account: Account | undefined;
}

async function readInvitation(token: string): Promise<Invitation> {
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
          <ProviderButton verb="Sign in with" next={location.href} />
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
  return (
    <LinkPage noun="invite" read={readInvitation}>
      {(invitation) => <JoinCard {...invitation} />}
    </LinkPage>
  );
}
