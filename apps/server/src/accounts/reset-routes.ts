import { Account, demandReset, Password, type Person, ResetInfo, ResetLink, UserError } from '@touchline/model';
import {
  type Db,
  findReset,
  insertReset,
  listMembers,
  ownerId,
  projectsOf,
  roleOf,
  writePasswordHash,
} from '@touchline/store';
import * as z from 'zod';
import { sharedOrigin } from '../http/origin.ts';
import { type Call, callerOf, projectRoute, publicRoute, type Route } from '../http/route.ts';
import { signIn } from './account.ts';
import { demandBrowser } from './caller.ts';
import { followLink, spendLink } from './guessing.ts';
import { requireMember } from './member-routes.ts';

const GONE = 'This link is incomplete, has expired or has been used; ask a manager for a new one';

async function checkReset(db: Db, actor: string, target: Person): Promise<void> {
  const roles = await Promise.all((await projectsOf(db, target.id)).map((project) => roleOf(db, project, actor)));
  demandReset(actor, { ...target, owner: target.id === (await ownerId(db)) }, roles);
}

/** Whose password a link sets. Since it was made, they may have gained rights, or its maker lost them. */
async function holderOf(db: Db, token: string): Promise<Person | undefined> {
  const reset = await findReset(db, token);
  if (!reset) return undefined;
  const { created_by, ...person } = reset;
  try {
    if (created_by !== null) await checkReset(db, created_by, person);
    return person;
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

function requireHolder({ c, services, param }: Call<unknown, unknown>): Promise<Person> {
  return followLink(c, services, () => holderOf(services.store.db, param('token')), GONE);
}

export const resetRoutes: Route[] = [
  projectRoute(
    'administer',
    {
      method: 'post',
      path: '/members/{member}/reset',
      repeat: 'unkept',
      summary: 'Make a link with which a member sets a new password, once. A token cannot',
      reply: ResetLink,
      status: 201,
    },
    async ({ c, services, project, member, param }): Promise<ResetLink> => {
      demandBrowser(await callerOf(c, services), 'reset a password');
      const { token, expires_at } = await services.store.write(async (db) => {
        const target = requireMember(await listMembers(db, project.id), param('member'));
        await checkReset(db, member.person.id, target);
        return insertReset(db, target.id, member.person.id);
      });
      return { url: `${sharedOrigin(services.config, c.req.url)}/reset/#${token}`, expires_at };
    },
  ),

  publicRoute(
    { method: 'get', path: '/resets/{token}', summary: 'Whose password a reset link sets', reply: ResetInfo },
    async (call): Promise<ResetInfo> => ({ name: (await requireHolder(call)).name }),
  ),

  publicRoute(
    {
      method: 'post',
      path: '/resets/{token}',
      summary: 'Set a new password, end the account’s sessions and sign in',
      body: z.object({ password: Password }),
      reply: Account,
    },
    async (call) => {
      const { c, services, param, body } = call;
      const person = await requireHolder(call);
      await spendLink(services, param('token'));
      const hash = await services.sessions.hashPassword(body.password);
      await services.store.write(async (db) => {
        // Of two who use it at once, only the first gets through here.
        if (!(await holderOf(db, param('token')))) throw new UserError('not-found', GONE);
        await writePasswordHash(db, person.id, hash);
      });
      return signIn(c, services, person);
    },
  ),
];
