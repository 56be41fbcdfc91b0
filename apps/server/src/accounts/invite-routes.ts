import { Account, Credentials, Invite, InviteInfo, PendingInvite, Role, UserError } from '@touchline/model';
import {
  type Db,
  findInvite,
  grantRole,
  insertInvite,
  insertPerson,
  listInvites,
  noteInviteUse,
  revokeInvite,
  roleOf,
  type StoredInvite,
  writePasswordHash,
} from '@touchline/store';
import * as z from 'zod';
import { isLoopback, sharedOrigin } from '../http/origin.ts';
import { type Call, projectRoute, publicRoute, type Route } from '../http/route.ts';
import { accountOf, signIn } from './account.ts';
import { identify } from './caller.ts';
import { followLink, spendLink } from './guessing.ts';

const INVITE_MS = 7 * 24 * 60 * 60 * 1000;
const GONE = 'This invite link is incomplete or has expired; ask for a new one';

function requireInvite({ c, services, param }: Call<unknown, unknown>): Promise<StoredInvite> {
  return followLink(c, services, () => findInvite(services.store.db, param('token')), GONE);
}

/** Call it inside a writing transaction: the invite may have been revoked since it was looked up. */
async function join(db: Db, token: string, person: string): Promise<void> {
  const invite = await findInvite(db, token);
  if (!invite) throw new UserError('not-found', GONE);
  if (await noteInviteUse(db, invite, person)) await grantRole(db, invite.project_id, person, invite.role);
  else if ((await roleOf(db, invite.project_id, person)) === undefined) {
    throw new UserError('forbidden', 'You were removed after joining with this link; ask a manager for a new one');
  }
}

export const inviteRoutes: Route[] = [
  projectRoute(
    'invite',
    {
      method: 'post',
      path: '/invites',
      repeat: 'unkept',
      summary: 'Make a link with which any number of people can join for seven days',
      body: z.object({ role: Role.default('annotator') }),
      reply: Invite,
      status: 201,
    },
    async ({ c, services: { store, config }, project, member, body: { role } }): Promise<Invite> => {
      const expires_at = new Date(Date.now() + INVITE_MS).toISOString();
      const grant = { project_id: project.id, role, created_by: member.person.id, expires_at };
      const { id, token } = await store.write((db) => insertInvite(db, grant));
      // In the fragment, the token stays out of proxies' logs when the page is opened.
      const url = `${sharedOrigin(config, c.req.url)}/join/#${token}`;
      return { id, url, role, expires_at, loopback_only: config.publicUrl === undefined && isLoopback(config.host) };
    },
  ),

  projectRoute(
    'invite',
    {
      method: 'get',
      path: '/invites',
      summary: 'The invite links that still work, newest first',
      reply: z.object({ invites: z.array(PendingInvite) }),
    },
    async ({ services, project }) => ({ invites: await listInvites(services.store.db, project.id) }),
  ),

  projectRoute(
    'invite',
    { method: 'delete', path: '/invites/{id}', summary: 'Revoke an invite link. Those who joined with it stay' },
    async ({ services, project, param }) => {
      if (await services.store.write((db) => revokeInvite(db, project.id, param('id')))) return;
      throw new UserError('not-found', 'There is no invite with that id; it may have been revoked already');
    },
  ),

  publicRoute(
    { method: 'get', path: '/invites/{token}', summary: 'What an invite is for', reply: InviteInfo },
    async (call): Promise<InviteInfo> => {
      const { project, role, inviter } = await requireInvite(call);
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
    async (call) => {
      const { c, services, param, body } = call;
      const { store, sessions } = services;
      const { account } = body;
      await requireInvite(call);
      if (!account) {
        const { person } = await identify(services, c.req.raw.headers);
        await store.write((db) => join(db, param('token'), person.id));
        return accountOf(services, person);
      }
      await spendLink(services, param('token'));
      const hash = await sessions.hashPassword(account.password);
      const newcomer = await store.write(async (db) => {
        const person = await insertPerson(db, account.name);
        await writePasswordHash(db, person.id, hash);
        await join(db, param('token'), person.id);
        return person;
      });
      return signIn(c, services, newcomer);
    },
  ),
];
