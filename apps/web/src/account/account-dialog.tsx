import { useQueryClient } from '@tanstack/react-query';
import { Password, PersonName, parseWith } from '@touchline/model';
import type { ReactNode } from 'react';
import { toast } from 'sonner';
import { closeDialog } from '../shell/dialogs.tsx';
import { remember } from '../shell/remembered.ts';
import { Callout, Dialog, Form, TextField } from '../ui/index.ts';
import { PASSWORD_HINT } from './credentials.tsx';
import { ProviderButton } from './provider.tsx';
import { ACCOUNT_QUERY, useVisit } from './signed-in.tsx';

export function AccountDialog(): ReactNode {
  const { account, api, session } = useVisit();
  const queries = useQueryClient();
  const save = async (field: (name: string) => string): Promise<void> => {
    const password = field('password') === '' ? undefined : parseWith(Password, field('password'), 'New password');
    const changed = await api.updateAccount({
      name: parseWith(PersonName, field('name'), 'Name'),
      password,
      current_password: field('current') || undefined,
    });
    queries.setQueryData(ACCOUNT_QUERY, changed);
    remember(ACCOUNT_QUERY, changed);
    // The server names a cursor when its socket opens.
    if (changed.name !== account.name) session.reconnect();
    closeDialog();
    toast.success('Your account is saved');
  };
  return (
    <Dialog title="Your account" width={400} onClose={closeDialog}>
      {!account.has_password && !account.has_provider && (
        <Callout tone="info">
          You have no password yet, so only the link that the server prints signs you in. Set one to sign in anywhere.
        </Callout>
      )}
      <Form action="Save" onSubmit={save}>
        <TextField label="Name" name="name" autoComplete="username" defaultValue={account.name} />
        <TextField
          label="New password"
          name="password"
          type="password"
          autoComplete="new-password"
          hint={`${PASSWORD_HINT} Changing it signs you out on other devices.`}
        />
        {account.has_password && (
          <TextField
            label="Current password"
            name="current"
            type="password"
            autoComplete="current-password"
            hint="Needed only to change the password."
          />
        )}
      </Form>
      {!account.has_provider && <ProviderButton verb="Link this account to" next={location.href} link />}
    </Dialog>
  );
}
