import * as z from 'zod';
import { UserError } from './errors.ts';
import { isAnnotationKind, type Kind } from './kinds.ts';

/** Each role has the rights of the ones before it. */
export const ROLES = ['viewer', 'annotator', 'reviewer', 'manager'] as const;
export const Role = z.enum(ROLES);
export type Role = z.infer<typeof Role>;

const RIGHTS = {
  read: { role: 'viewer', verb: 'read this project' },
  annotate: { role: 'annotator', verb: 'edit annotations' },
  comment: { role: 'annotator', verb: 'comment' },
  snapshot: { role: 'annotator', verb: 'take snapshots' },
  review: { role: 'reviewer', verb: 'review' },
  restore: { role: 'reviewer', verb: 'restore earlier work' },
  invite: { role: 'manager', verb: 'invite people' },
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
