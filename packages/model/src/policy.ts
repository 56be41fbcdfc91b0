import * as z from 'zod';
import { quote, UserError } from './errors.ts';
import { isAnnotationKind, type Kind } from './kinds.ts';

/** Each role has the rights of the ones before it. */
export const ROLES = ['viewer', 'annotator', 'reviewer', 'manager'] as const;
export const Role = z.enum(ROLES);
export type Role = z.infer<typeof Role>;

const RIGHTS = {
  read: { role: 'viewer', verb: 'read this project' },
  annotate: { role: 'annotator', verb: 'edit annotations' },
  comment: { role: 'annotator', verb: 'comment' },
  call: { role: 'annotator', verb: 'call everyone' },
  snapshot: { role: 'annotator', verb: 'take snapshots' },
  review: { role: 'reviewer', verb: 'review' },
  restore: { role: 'reviewer', verb: 'restore earlier work' },
  invite: { role: 'manager', verb: 'invite people' },
  administer: { role: 'manager', verb: 'change the members or their tokens' },
  manage: { role: 'manager', verb: 'change the samples, the taxonomy or the settings' },
} as const satisfies Record<string, { role: Role; verb: string }>;
export type Right = keyof typeof RIGHTS;

export function atLeast(role: Role, least: Role): boolean {
  return ROLES.indexOf(role) >= ROLES.indexOf(least);
}

/** The one place that decides who may do what. Routes, sockets and the interface all ask it. */
export function can(member: { role: Role }, right: Right): boolean {
  return atLeast(member.role, RIGHTS[right].role);
}

export function demand(member: { role: Role }, right: Right): void {
  if (can(member, right)) return;
  const { role, verb } = RIGHTS[right];
  throw new UserError('forbidden', `The ${member.role} role may not ${verb}; ask a manager for the ${role} role`);
}

export function rightToEdit(kind: Kind): Right {
  return isAnnotationKind(kind) ? 'annotate' : 'manage';
}

/** Someone apart from any one project. */
interface Standing {
  owner: boolean;
  roles: readonly Role[];
}

/** A new project may use the `--media` folders and the server's disk, which every manager may already. */
export function canCreateProjects({ owner, roles }: Standing): boolean {
  return owner || roles.some((role) => can({ role }, 'manage'));
}

export function demandProjectCreation(person: Standing): void {
  if (canCreateProjects(person)) return;
  throw new UserError('forbidden', 'Only the owner and managers may create projects; ask one of them');
}

/** A member, as the author or not of a comment. */
interface Writer {
  role: Role;
  id: string;
}

/** Nobody puts words into another's mouth, not even a manager. */
export function canEditComment(member: Writer, comment: { author: { id: string } }): boolean {
  return can(member, 'comment') && member.id === comment.author.id;
}

/** To resolve it, or to open it again. */
export function canResolve(member: Writer, thread: { author: { id: string } }): boolean {
  return can(member, 'review') || canEditComment(member, thread);
}

interface Colleague {
  id: string;
  name: string;
  owner: boolean;
}

/** For changing a role, or with none for removing someone. Only the owner can leave a project to the owner alone. */
export function demandMemberChange(
  actor: string,
  target: Colleague,
  role: Role | undefined,
  members: readonly (Colleague & { role: Role })[],
): void {
  if (target.owner) throw new UserError('conflict', `${quote(target.name)} is the owner, who manages every project`);
  const keepsManaging = (member: (typeof members)[number]): boolean =>
    member.owner ? member.id === actor : (member.id === target.id ? role : member.role) === 'manager';
  if (members.some(keepsManaging)) return;
  throw new UserError('conflict', `${quote(target.name)} is the last manager; make someone else a manager first`);
}

/**
 * Whoever holds a reset link can become that person, so it must open nothing that its maker could not open already.
 * `roles` are the maker's, in each project that the other is a member of.
 */
export function demandReset(actor: string, target: Colleague, roles: readonly (Role | undefined)[]): void {
  const name = quote(target.name);
  if (target.id === actor) throw new UserError('forbidden', 'Change your own password in the account menu');
  if (target.owner) {
    throw new UserError('forbidden', `${name} is the owner; the operator can run "touchline recover" on the server`);
  }
  if (roles.length > 0 && roles.every((role) => role !== undefined && can({ role }, 'administer'))) return;
  throw new UserError('forbidden', `${name} is also in a project that you do not manage; ask the owner for the link`);
}
