import { PeopleApi } from '@touchline/client';
import { Password, parseWith } from '@touchline/model';
import type { ReactNode } from 'react';
import { own } from '../shell/base-path.ts';
import { CardPage } from '../shell/page.tsx';
import { Form, TextField } from '../ui/index.ts';
import { PASSWORD_HINT } from './credentials.tsx';
import { LinkPage } from './link-page.tsx';
import { serverApi } from './signed-in.tsx';

async function readReset(token: string): Promise<{ token: string; name: string }> {
  return { token, ...(await new PeopleApi(serverApi()).reset(token)) };
}

async function setPassword(token: string, password: string): Promise<void> {
  await new PeopleApi(serverApi()).redeemReset(token, parseWith(Password, password, 'New password'));
  location.replace(own('/'));
}

export function ResetPage(): ReactNode {
  return (
    <LinkPage noun="reset link" read={readReset}>
      {({ token, name }) => (
        <CardPage title="Choose a new password" lead="It signs you in here, and out everywhere else.">
          <Form action="Set password" onSubmit={(field) => setPassword(token, field('password'))}>
            <TextField readOnly label="Name" name="name" autoComplete="username" value={name} />
            <TextField
              autoFocus
              label="New password"
              name="password"
              type="password"
              autoComplete="new-password"
              hint={PASSWORD_HINT}
            />
          </Form>
        </CardPage>
      )}
    </LinkPage>
  );
}
