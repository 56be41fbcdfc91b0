import type { ReactNode } from 'react';
import { nextAddress } from '../shell/addresses.ts';
import { CardPage } from '../shell/page.tsx';
import { Callout, Form, Hint } from '../ui/index.ts';
import { CredentialFields, readCredentials } from './credentials.tsx';
import { ProviderButton } from './provider.tsx';
import { serverApi } from './signed-in.tsx';

async function signIn(field: (name: string) => string): Promise<void> {
  await serverApi().signIn(readCredentials(field));
  location.replace(nextAddress(location.search, location.origin));
}

/** By the query that the server sends a browser here with. */
const FAILURES = new Map([
  [
    '?link=expired',
    'That sign-in link no longer works. Sign in with your password, or restart the server to get a new link.',
  ],
  ['?provider=late', 'That sign-in took too long, or began in another browser. Try again.'],
  ['?provider=failed', 'The provider did not sign you in. Try again; the server’s log says what it answered.'],
  ['?provider=taken', 'Who you are at the provider already has another account here, so the two were not linked.'],
]);

export function SignInPage(): ReactNode {
  const failure = FAILURES.get(location.search);
  return (
    <CardPage title="Sign in">
      {failure && <Callout tone="warn">{failure}</Callout>}
      <ProviderButton verb="Sign in with" next={nextAddress(location.search, location.origin)} />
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
