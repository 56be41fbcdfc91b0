import type { ReactNode } from 'react';
import { nextAddress } from '../shell/addresses.ts';
import { CardPage } from '../shell/page.tsx';
import { Callout, Form, Hint } from '../ui/index.ts';
import { CredentialFields, readCredentials } from './credentials.tsx';
import { serverApi } from './signed-in.tsx';

async function signIn(field: (name: string) => string): Promise<void> {
  await serverApi().signIn(readCredentials(field));
  location.replace(nextAddress(location.search, location.origin));
}

export function SignInPage(): ReactNode {
  return (
    <CardPage title="Sign in">
      {new URLSearchParams(location.search).get('link') === 'expired' && (
        <Callout tone="warn">
          That sign-in link no longer works. Sign in with your password, or restart the server to get a new link.
        </Callout>
      )}
      <Form action="Sign in" onSubmit={signIn}>
        <CredentialFields fresh={false} />
      </Form>
      <Hint>
        New here, or lost your password? Ask a project’s manager for a link. If you run this server, open the link that
        it printed when it started.
      </Hint>
    </CardPage>
  );
}
