import { atLeast, CreatedToken, NewToken, quote, TokenInfo, UserError } from '@touchline/model';
import { findProject, insertToken, listTokens, revokeToken, type TokenScope } from '@touchline/store';
import * as z from 'zod';
import { browserRoute, projectRoute, type Route } from '../http/route.ts';
import type { Services } from '../services.ts';
import { memberOf } from './caller.ts';

const Tokens = z.object({ tokens: z.array(TokenInfo) });

async function revoke({ store }: Services, id: string, scope: TokenScope): Promise<void> {
  if (await store.write((db) => revokeToken(db, id, scope))) return;
  throw new UserError('not-found', 'There is no token with that id; it may have been revoked already');
}

export const tokenRoutes: Route[] = [
  browserRoute(
    'list tokens',
    { method: 'get', path: '/account/tokens', summary: 'Your tokens, newest first', reply: Tokens },
    async ({ services, caller }) => ({ tokens: await listTokens(services.store.db, { user_id: caller.person.id }) }),
  ),

  browserRoute(
    'make tokens',
    {
      method: 'post',
      path: '/account/tokens',
      summary: 'Make a token for one project. It is shown only here',
      body: NewToken,
      reply: CreatedToken,
      status: 201,
    },
    ({ services, caller, body }) =>
      services.store.write(async (db) => {
        const project = await findProject(db, body.project);
        if (!project) throw new UserError('not-found', `project: there is none named ${quote(body.project)}`);
        const member = await memberOf(db, caller, project);
        const { role = member.role } = body;
        if (!atLeast(member.role, role)) {
          throw new UserError('forbidden', `role: a token cannot have more than your own, which is ${member.role}`);
        }
        const scope = { user_id: caller.person.id, project_id: project.id };
        const { id, token } = await insertToken(db, { ...scope, role }, body.name);
        return { ...(await listTokens(db, scope)).find((info) => info.id === id), token };
      }),
  ),

  browserRoute(
    'revoke tokens',
    { method: 'delete', path: '/account/tokens/{id}', summary: 'Revoke one of your tokens' },
    ({ services, caller, param }) => revoke(services, param('id'), { user_id: caller.person.id }),
  ),

  projectRoute(
    'administer',
    { method: 'get', path: '/tokens', summary: 'Everyone’s tokens for this project, newest first', reply: Tokens },
    async ({ services, project }) => ({ tokens: await listTokens(services.store.db, { project_id: project.id }) }),
  ),

  projectRoute(
    'administer',
    { method: 'delete', path: '/tokens/{id}', summary: 'Revoke a token for this project' },
    ({ services, project, param }) => revoke(services, param('id'), { project_id: project.id }),
  ),
];
