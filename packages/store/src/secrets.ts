import { createHash, randomBytes } from 'node:crypto';
import { type RawBuilder, sql } from 'kysely';
import { readSetting, writeSetting } from './settings.ts';
import type { Db } from './tables.ts';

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

const ID_LENGTH = 16;

/** What lists call a token or an invite: the start of its hash, which gives nothing away. */
export function idOfHash(hash: string): string {
  return hash.slice(0, ID_LENGTH);
}

/** The same, for a row's `hash` column. */
export const ID_OF_HASH: RawBuilder<string> = sql`substr(hash, 1, ${sql.lit(ID_LENGTH)})`;
