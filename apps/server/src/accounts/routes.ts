import { Account, Credentials, UserError } from '@touchline/model';
import { findPerson, passwordHashOf, renamePerson, writePasswordHash } from '@touchline/store';
import * as z from 'zod';
import { accountRoute, publicRoute, type Route } from '../http/route.ts';
import { accountOf, setCookies, signIn } from './account.ts';
import { demandBrowser } from './caller.ts';

const Attempt = z.object({ name: z.string().max(200), password: z.string().max(1024) });
const AccountChange = Credentials.partial().extend({ current_password: Attempt.shape.password.optional() });

export const accountRoutes: Route[] = [
  publicRoute(
    { method: 'post', path: '/session', summary: 'Sign in with a name and a password', body: Attempt, reply: Account },
    async ({ c, services, body }) => {
      const { store, sessions } = services;
      const person = await findPerson(store.db, body.name);
      const right = await sessions.verifyPassword(body.password, person && (await passwordHashOf(store.db, person.id)));
      if (!person || !right) throw new UserError('unauthenticated', 'The name or the password is wrong');
      return signIn(c, services, person);
    },
  ),

  publicRoute({ method: 'delete', path: '/session', summary: 'Sign out' }, async ({ c, services }) => {
    setCookies(c, await services.sessions.end(c.req.raw.headers));
  }),

  accountRoute(
    { method: 'get', path: '/account', summary: 'Who is calling', reply: Account },
    async ({ c, services, caller }) => {
      if (!caller.grant) setCookies(c, await services.sessions.renew(c.req.raw.headers));
      return accountOf(services, caller.person);
    },
  ),

  accountRoute(
    { method: 'patch', path: '/account', summary: 'Change your name or password', body: AccountChange, reply: Account },
    async ({ services, caller, body }) => {
      demandBrowser(caller, 'change an account');
      const { store, sessions } = services;
      const { id } = caller.person;
      const old = body.password === undefined ? undefined : await passwordHashOf(store.db, id);
      if (old !== undefined && !(await sessions.verifyPassword(body.current_password ?? '', old))) {
        throw new UserError('forbidden', 'current_password: it is not your current password');
      }
      const hash = body.password === undefined ? undefined : await sessions.hashPassword(body.password);
      await store.write(async (db) => {
        if (body.name !== undefined) await renamePerson(db, id, body.name);
        if (hash !== undefined) await writePasswordHash(db, id, hash);
      });
      return accountOf(services, { id, name: body.name ?? caller.person.name });
    },
  ),
];
