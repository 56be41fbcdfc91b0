import { atLeast, type Person, quote, type Role, UserError } from '@touchline/model';
import {
  type Db,
  findToken,
  noteTokenUse,
  type ProjectRow,
  personById,
  roleOf,
  type StoredToken,
} from '@touchline/store';
import type { Services } from '../services.ts';

export interface Caller {
  person: Person;
  /** Set when they came with a token, which opens one project and nothing else. */
  grant?: StoredToken;
}

export interface Member {
  person: Person;
  role: Role;
}

/** Who is calling: by token if there is one, else by cookie. Routes and sockets both ask here. */
export async function identify(
  { store, sessions, log }: Pick<Services, 'store' | 'sessions' | 'log'>,
  headers: Headers,
  token?: string,
): Promise<Caller> {
  const grant = token === undefined ? undefined : await findToken(store.db, token);
  const id = token === undefined ? await sessions.personOf(headers) : grant?.user_id;
  const person = id === undefined ? undefined : await personById(store.db, id);
  // Not awaited: reading must work while the disk is full, or another process is writing.
  if (grant) noteTokenUse(store, grant).catch((err: unknown) => log.warn({ err }, 'the use of a token was not noted'));
  if (person) return { person, grant };
  const message =
    token === undefined
      ? 'Sign in, or send "Authorization: Bearer TOKEN"'
      : 'This token is not valid, or has been revoked; make one in the account menu, or with "touchline token create"';
  throw new UserError('unauthenticated', message);
}

/** A token never has more rights than its holder, nor more than it was made with. */
export async function roleIn(db: Db, { person, grant }: Caller, project: ProjectRow): Promise<Role | undefined> {
  const role = await roleOf(db, project.id, person.id);
  if (role === undefined || !grant) return role;
  if (grant.project_id !== project.id) return undefined;
  return atLeast(role, grant.role) ? grant.role : role;
}

export async function memberOf(db: Db, caller: Caller, project: ProjectRow): Promise<Member> {
  const role = await roleIn(db, caller, project);
  if (role !== undefined) return { person: caller.person, role };
  const name = quote(project.name);
  throw new UserError(
    'forbidden',
    caller.grant
      ? `This token is not for ${name}`
      : `You are not a member of ${name}; ask a manager for an invite link`,
  );
}

export function demandBrowser({ grant }: Caller, what: string): void {
  if (grant) throw new UserError('forbidden', `A token cannot ${what}; sign in to do that`);
}
