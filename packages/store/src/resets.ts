import type { Person } from '@touchline/model';
import { hashSecret, newSecret } from './secrets.ts';
import { type Db, now } from './tables.ts';

export const RESET_HOURS = 24;

export interface StoredReset extends Person {
  /** Null for the operator's command. */
  created_by: string | null;
}

/** It takes the place of any earlier link for that person. Call it inside a writing transaction. */
export async function insertReset(
  db: Db,
  person: string,
  by: string | null,
): Promise<{ token: string; expires_at: string }> {
  const token = newSecret();
  const expires_at = new Date(Date.now() + RESET_HOURS * 3_600_000).toISOString();
  await db.deleteFrom('password_resets').where('user_id', '=', person).execute();
  await db
    .insertInto('password_resets')
    .values({ hash: hashSecret(token), user_id: person, created_by: by, expires_at })
    .execute();
  return { token, expires_at };
}

/** Whose password it sets, unless it has expired. Setting the password ends it. */
export function findReset(db: Db, token: string): Promise<StoredReset | undefined> {
  return db
    .selectFrom('password_resets')
    .innerJoin('user', 'user.id', 'user_id')
    .select(['id', 'name', 'created_by'])
    .where('hash', '=', hashSecret(token))
    .where('expires_at', '>', now())
    .executeTakeFirst();
}
