import { Credentials, parseWith } from '@touchline/model';
import type { ReactNode } from 'react';
import { TextField } from '../ui/index.ts';

export const PASSWORD_HINT = 'At least 8 characters.';

export function CredentialFields({ fresh }: { fresh: boolean }): ReactNode {
  return (
    <>
      <TextField
        autoFocus
        label="Name"
        name="name"
        autoComplete="username"
        hint={fresh && 'Your colleagues see it beside your cursor, and you sign in with it.'}
      />
      <TextField
        label="Password"
        name="password"
        type="password"
        autoComplete={fresh ? 'new-password' : 'current-password'}
        hint={fresh && PASSWORD_HINT}
      />
    </>
  );
}

export function readCredentials(field: (name: string) => string): Credentials {
  return parseWith(Credentials, { name: field('name'), password: field('password') });
}
