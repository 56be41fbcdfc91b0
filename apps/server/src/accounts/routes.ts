import { Account, Credentials, ServerInfo, UserError } from '@touchline/model';
import { accessChanged, findPerson, passwordHashOf, renamePerson, writePasswordHash } from '@touchline/store';
import * as z from 'zod';
import { accountRoute, publicRoute, type Route } from '../http/route.ts';
import { webBuild } from '../http/web-app.ts';
import { accountOf, setCookies, signIn } from './account.ts';
import { demandBrowser } from './caller.ts';
import { guessing } from './guessing.ts';

const Attempt = z.object({ name: z.string().max(200), password: z.string().max(1024) });
const AccountChange = Credentials.partial().extend({ current_password: Attempt.shape.password.optional() });

export const accountRoutes: Route[] = [
  publicRoute(
    { method: 'get', path: '/server', summary: 'What a browser needs to know before it signs in', reply: ServerInfo },
    async ({ services: { config } }) => ({ build: await webBuild(config.webFolder), provider: config.provider?.name }),
  ),

  publicRoute(
    { method: 'post', path: '/session', summary: 'Sign in with a name and a password', body: Attempt, reply: Account },
    async ({ c, services, body }) => {
      const { store, sessions } = services;
      const person = await findPerson(store.db, body.name);
      const subject = { name: body.name, person: person?.id };
      const proven = await guessing(c, services, subject, async () => {
        const hash = person && (await passwordHashOf(store.db, person.id));
        if ((await sessions.verifyPassword(body.password, hash)) && person) return person;
        throw new UserError('unauthenticated', 'The name or the password is wrong');
      });
      return signIn(c, services, proven);
    },
  ),

  publicRoute({ method: 'delete', path: '/session', summary: 'Sign out' }, async ({ c, services }) => {
    const { store, sessions } = services;
    const person = await sessions.personOf(c.req.raw.headers);
    setCookies(c, await sessions.end(c.req.raw.headers));
    if (person !== undefined) await store.write((db) => accessChanged(db, person));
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
    async ({ c, services, caller, body }) => {
      demandBrowser(caller, 'change an account');
      const { store, sessions } = services;
      const { id, name } = caller.person;
      const old = body.password === undefined ? undefined : await passwordHashOf(store.db, id);
      if (old !== undefined) {
        await guessing(c, services, { name, person: id }, async () => {
          if (await sessions.verifyPassword(body.current_password ?? '', old)) return;
          throw new UserError('forbidden', 'current_password: it is not your current password');
        });
      }
      const session = await sessions.idOf(c.req.raw.headers);
      const hash = body.password === undefined ? undefined : await sessions.hashPassword(body.password);
      await store.write(async (db) => {
        if (body.name !== undefined) await renamePerson(db, id, body.name);
        if (hash !== undefined) await writePasswordHash(db, id, hash, session);
      });
      return accountOf(services, { id, name: body.name ?? name });
    },
  ),
];
