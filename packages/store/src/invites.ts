import type { PendingInvite, Role } from '@touchline/model';
import { hashSecret, ID_OF_HASH, idOfHash, newSecret } from './secrets.ts';
import { type Db, now } from './tables.ts';

export interface InviteGrant {
  project_id: string;
  role: Role;
  created_by: string;
  expires_at: string;
}

export interface StoredInvite extends InviteGrant {
  hash: string;
  project: string;
  inviter: string;
}

export async function insertInvite(db: Db, grant: InviteGrant): Promise<{ id: string; token: string }> {
  const token = newSecret();
  const hash = hashSecret(token);
  await db.deleteFrom('invites').where('expires_at', '<=', now()).execute();
  await db
    .insertInto('invites')
    .values({ ...grant, hash })
    .execute();
  return { id: idOfHash(hash), token };
}

/** Only one that has not expired. */
export function findInvite(db: Db, token: string): Promise<StoredInvite | undefined> {
  return db
    .selectFrom('invites')
    .innerJoin('projects', 'projects.id', 'invites.project_id')
    .innerJoin('user', 'user.id', 'invites.created_by')
    .selectAll('invites')
    .select(['projects.name as project', 'user.name as inviter'])
    .where('hash', '=', hashSecret(token))
    .where('expires_at', '>', now())
    .executeTakeFirst();
}

/** False if this person has used it before. */
export async function noteInviteUse(db: Db, invite: StoredInvite, person: string): Promise<boolean> {
  const added = await db
    .insertInto('invite_uses')
    .values({ invite: invite.hash, user_id: person })
    .onConflict((conflict) => conflict.doNothing())
    .returning('user_id')
    .execute();
  return added.length > 0;
}

/** Those that have not expired, newest first. */
export async function listInvites(db: Db, project: string): Promise<PendingInvite[]> {
  const rows = await db
    .selectFrom('invites')
    .innerJoin('user', 'user.id', 'created_by')
    .select(['hash', 'role', 'expires_at', 'user.id', 'user.name'])
    .select((row) =>
      row.selectFrom('invite_uses').whereRef('invite', '=', 'hash').select(row.fn.countAll().as('n')).as('uses'),
    )
    .where('project_id', '=', project)
    .where('expires_at', '>', now())
    .orderBy('expires_at', 'desc')
    .execute();
  return rows.map(({ hash, id, name, uses, ...rest }) => ({
    id: idOfHash(hash),
    invited_by: { id, name },
    uses: Number(uses),
    ...rest,
  }));
}

/** False if there is none such. */
export async function revokeInvite(db: Db, project: string, id: string): Promise<boolean> {
  const doomed = db.deleteFrom('invites').where('project_id', '=', project).where(ID_OF_HASH, '=', id);
  return (await doomed.returning('hash').execute()).length > 0;
}

export async function revokeInvitesBy(db: Db, project: string, person: string): Promise<void> {
  await db.deleteFrom('invites').where('project_id', '=', project).where('created_by', '=', person).execute();
}
