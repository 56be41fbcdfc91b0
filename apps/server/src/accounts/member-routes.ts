import { can, demand, demandMemberChange, MemberInfo, quote, Role, UserError } from '@touchline/model';
import { type Db, listMembers, removeMember, revokeInvitesBy, setRole } from '@touchline/store';
import * as z from 'zod';
import { type InProject, projectRoute, type Route } from '../http/route.ts';

export function requireMember(members: readonly MemberInfo[], id: string): MemberInfo {
  const member = members.find((candidate) => candidate.id === id);
  if (member) return member;
  throw new UserError('not-found', `This project has no member with the id ${quote(id)}`);
}

/** Gives a member another role or, with none, removes them. Call it inside a writing transaction. */
async function change(db: Db, { project, member }: InProject, id: string, role?: Role): Promise<MemberInfo> {
  const members = await listMembers(db, project.id);
  // Asked again under the lock, or two managers could demote each other at once.
  demand(members.find((one) => one.id === member.person.id) ?? { role: 'viewer' }, 'administer');
  const target = requireMember(members, id);
  demandMemberChange(member.person.id, target, role, members);
  await (role === undefined ? removeMember(db, project.id, id) : setRole(db, project.id, id, role));
  // A link of their own would be their way back.
  if (role === undefined || !can({ role }, 'invite')) await revokeInvitesBy(db, project.id, id);
  return { ...target, role: role ?? target.role };
}

export const memberRoutes: Route[] = [
  projectRoute(
    'read',
    {
      method: 'get',
      path: '/members',
      summary: 'The members, by name',
      reply: z.object({ members: z.array(MemberInfo) }),
    },
    async ({ services, project }) => ({ members: await listMembers(services.store.db, project.id) }),
  ),

  projectRoute(
    'administer',
    {
      method: 'patch',
      path: '/members/{member}',
      summary: 'Change a member’s role',
      body: z.object({ role: Role }),
      reply: MemberInfo,
    },
    (call) => call.services.store.write((db) => change(db, call, call.param('member'), call.body.role)),
  ),

  projectRoute(
    'administer',
    {
      method: 'delete',
      path: '/members/{member}',
      summary: 'Remove a member, with their tokens and invites. Their work stays',
    },
    async (call) => {
      await call.services.store.write((db) => change(db, call, call.param('member')));
    },
  ),
];
