import { Account, Credentials, Invite, InviteInfo, Role, UserError } from '@touchline/model';
import { type Db, findInvite, grantRole, insertInvite, insertPerson, writePasswordHash } from '@touchline/store';
import * as z from 'zod';
import { isLoopback, sharedOrigin } from '../http/origin.ts';
import { projectRoute, publicRoute, type Route } from '../http/route.ts';
import { accountOf, signIn } from './account.ts';
import { identify } from './caller.ts';

const INVITE_MS = 7 * 24 * 60 * 60 * 1000;

async function requireInvite(db: Db, token: string): Promise<NonNullable<Awaited<ReturnType<typeof findInvite>>>> {
  const invite = await findInvite(db, token);
  if (!invite) throw new UserError('not-found', 'This invite link is incomplete or has expired; ask for a new one');
  return invite;
}

export const inviteRoutes: Route[] = [
  projectRoute(
    'invite',
    {
      method: 'post',
      path: '/invites',
      summary: 'Make a link with which any number of people can join for seven days',
      body: z.object({ role: Role.default('annotator') }),
      reply: Invite,
      status: 201,
    },
    async ({ c, services: { store, config }, project, member, body: { role } }): Promise<Invite> => {
      const expires_at = new Date(Date.now() + INVITE_MS).toISOString();
      const token = await insertInvite(store.db, {
        project_id: project.id,
        role,
        created_by: member.person.id,
        expires_at,
      });
      // In the fragment, the token stays out of proxies' logs when the page is opened.
      const url = `${sharedOrigin(config, c.req.url)}/join/#${token}`;
      return { url, role, expires_at, loopback_only: config.publicUrl === undefined && isLoopback(config.host) };
    },
  ),

  publicRoute(
    { method: 'get', path: '/invites/{token}', summary: 'What an invite is for', reply: InviteInfo },
    async ({ services, param }): Promise<InviteInfo> => {
      const { project, role, inviter } = await requireInvite(services.store.db, param('token'));
      return { project, role, invited_by: inviter };
    },
  ),

  publicRoute(
    {
      method: 'post',
      path: '/invites/{token}/accept',
      summary: 'Join a project, with a new account or as the person who is signed in',
      body: z.object({ account: Credentials.optional() }),
      reply: Account,
    },
    async ({ c, services, param, body: { account } }) => {
      const { store, sessions } = services;
      const { project_id, role } = await requireInvite(store.db, param('token'));
      if (!account) {
        const { person } = await identify(services, c.req.raw.headers);
        await store.write((db) => grantRole(db, project_id, person.id, role));
        return accountOf(services, person);
      }
      const hash = await sessions.hashPassword(account.password);
      const newcomer = await store.write(async (db) => {
        const person = await insertPerson(db, account.name);
        await writePasswordHash(db, person.id, hash);
        await grantRole(db, project_id, person.id, role);
        return person;
      });
      return signIn(c, services, newcomer);
    },
  ),
];
