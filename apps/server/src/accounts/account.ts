import type { Account, Person } from '@touchline/model';
import { hasIdentity, ownerId, passwordHashOf } from '@touchline/store';
import type { Context } from 'hono';
import type { Services } from '../services.ts';
import { rememberBrowser } from './known-browser.ts';

export function setCookies(c: Context, cookies: readonly string[]): void {
  for (const cookie of cookies) c.header('set-cookie', cookie, { append: true });
}

export async function accountOf({ store, config }: Services, person: Person): Promise<Account> {
  return {
    ...person,
    owner: person.id === (await ownerId(store.db)),
    has_password: (await passwordHashOf(store.db, person.id)) !== undefined,
    has_provider: await hasIdentity(store.db, person.id),
    limits: config.limits,
  };
}

export async function signIn(c: Context, services: Services, person: Person): Promise<Account> {
  setCookies(c, await services.sessions.start(person.id));
  await rememberBrowser(c, services, person.id);
  return accountOf(services, person);
}
