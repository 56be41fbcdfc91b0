import type { Role, TokenInfo } from '@touchline/model';
import { hashSecret, ID_OF_HASH, idOfHash, newSecret } from './secrets.ts';
import { accessChanged } from './settings.ts';
import type { Store } from './store.ts';
import { type Db, now } from './tables.ts';

const NOTE_USE_EVERY_MS = 60_000;

/** A token opens one project, with at most its own role. */
export interface TokenGrant {
  user_id: string;
  project_id: string;
  role: Role;
}

export interface StoredToken extends TokenGrant {
  hash: string;
}

/** One person's tokens, one project's, or with neither all of them. */
export type TokenScope = Partial<Pick<TokenGrant, 'user_id' | 'project_id'>>;

export async function insertToken(db: Db, grant: TokenGrant, name?: string): Promise<{ id: string; token: string }> {
  const token = `tl_${newSecret()}`;
  const hash = hashSecret(token);
  await db
    .insertInto('tokens')
    .values({ ...grant, hash, name, created_at: now() })
    .execute();
  return { id: idOfHash(hash), token };
}

export function findToken(db: Db, token: string): Promise<StoredToken | undefined> {
  return db
    .selectFrom('tokens')
    .select(['hash', 'user_id', 'project_id', 'role'])
    .where('hash', '=', hashSecret(token))
    .executeTakeFirst();
}

/** When this process last set out to note each token's use. The write may wait long for another process's lock. */
const noted = new Map<string, number>();

/** Writes once a minute at most, so that a busy script's reads stay reads. */
export async function noteTokenUse(store: Store, { hash }: StoredToken): Promise<void> {
  if (Date.now() - (noted.get(hash) ?? 0) < NOTE_USE_EVERY_MS) return;
  noted.set(hash, Date.now());
  await store.write((db) => db.updateTable('tokens').set({ last_used_at: now() }).where('hash', '=', hash).execute());
}

/** Newest first. */
export async function listTokens(db: Db, scope: TokenScope): Promise<TokenInfo[]> {
  const rows = await db
    .selectFrom('tokens')
    .innerJoin('user', 'user.id', 'user_id')
    .innerJoin('projects', 'projects.id', 'project_id')
    .selectAll('tokens')
    .select(['user.name as holder', 'projects.name as project'])
    .where((row) => row.and(scope))
    .orderBy('tokens.created_at', 'desc')
    .execute();
  return rows.map((row) => ({
    id: idOfHash(row.hash),
    name: row.name ?? undefined,
    holder: { id: row.user_id, name: row.holder },
    project: row.project,
    role: row.role,
    created_at: row.created_at,
    last_used_at: row.last_used_at ?? undefined,
  }));
}

/** False if there is none such. Call it inside a writing transaction. */
export async function revokeToken(db: Db, id: string, scope: TokenScope): Promise<boolean> {
  const gone = await db
    .deleteFrom('tokens')
    .where(ID_OF_HASH, '=', id)
    .where((row) => row.and(scope))
    .returning('user_id')
    .execute();
  for (const { user_id } of gone) await accessChanged(db, user_id);
  return gone.length > 0;
}
