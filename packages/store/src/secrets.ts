import { createHash, randomBytes } from 'node:crypto';
import type { Role } from '@touchline/model';
import { readSetting, writeSetting } from './settings.ts';
import { type Db, now } from './tables.ts';

export function newSecret(): string {
  return randomBytes(24).toString('base64url');
}

/** A fast hash is enough: what is hashed is 192 random bits, not a password. */
export function hashSecret(secret: string): string {
  return createHash('sha256').update(secret).digest('hex');
}

/** What this installation signs cookies and links with. Call it inside a writing transaction. */
export async function ensureInstanceSecret(db: Db): Promise<string> {
  const secret = (await readSetting(db, 'secret')) ?? newSecret() + newSecret();
  await writeSetting(db, 'secret', secret);
  return secret;
}

/** A token opens one project, with at most its own role. */
export interface TokenGrant {
  user_id: string;
  project_id: string;
  role: Role;
}

export async function insertToken(db: Db, grant: TokenGrant): Promise<string> {
  const token = `tl_${newSecret()}`;
  await db
    .insertInto('tokens')
    .values({ ...grant, hash: hashSecret(token), created_at: now() })
    .execute();
  return token;
}

export function findToken(db: Db, token: string): Promise<TokenGrant | undefined> {
  return db
    .selectFrom('tokens')
    .select(['user_id', 'project_id', 'role'])
    .where('hash', '=', hashSecret(token))
    .executeTakeFirst();
}

export interface InviteGrant {
  project_id: string;
  role: Role;
  created_by: string;
  expires_at: string;
}

export async function insertInvite(db: Db, grant: InviteGrant): Promise<string> {
  const token = newSecret();
  await db
    .insertInto('invites')
    .values({ ...grant, hash: hashSecret(token) })
    .execute();
  return token;
}

/** Only one that has not expired. */
export function findInvite(
  db: Db,
  token: string,
): Promise<(InviteGrant & { project: string; inviter: string }) | undefined> {
  return db
    .selectFrom('invites')
    .innerJoin('projects', 'projects.id', 'invites.project_id')
    .innerJoin('user', 'user.id', 'invites.created_by')
    .select(['project_id', 'role', 'created_by', 'expires_at', 'projects.name as project', 'user.name as inviter'])
    .where('hash', '=', hashSecret(token))
    .where('expires_at', '>', now())
    .executeTakeFirst();
}
