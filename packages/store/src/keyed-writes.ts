import { type Db, now } from './tables.ts';

const KEEP_MS = 24 * 3_600_000;

/** An `Idempotency-Key`, which is one person's in one project. */
export interface WriteKey {
  project_id: string;
  user_id: string;
  key: string;
}

export interface KeyedWrite {
  /** A hash of what was asked. */
  request: string;
  /** Null from when the write begins until it has an answer. */
  status: number | null;
  reply: string | null;
}

export interface KeyedWriteTables {
  keyed_writes: WriteKey & KeyedWrite & { created_at: string };
}

function oldestKept(): string {
  return new Date(Date.now() - KEEP_MS).toISOString();
}

export function findKeyedWrite(db: Db, key: WriteKey): Promise<KeyedWrite | undefined> {
  return db
    .selectFrom('keyed_writes')
    .select(['request', 'status', 'reply'])
    .where((row) => row.and(key))
    .where('created_at', '>=', oldestKept())
    .executeTakeFirst();
}

/** False if the key is taken. Call it inside a writing transaction. */
export async function insertKeyedWrite(db: Db, key: WriteKey, write: KeyedWrite): Promise<boolean> {
  await db.deleteFrom('keyed_writes').where('created_at', '<', oldestKept()).execute();
  const { numInsertedOrUpdatedRows } = await db
    .insertInto('keyed_writes')
    .values({ ...key, ...write, created_at: now() })
    .onConflict((conflict) => conflict.doNothing())
    .executeTakeFirstOrThrow();
  return numInsertedOrUpdatedRows === 1n;
}

export async function answerKeyedWrite(db: Db, key: WriteKey, answer: Omit<KeyedWrite, 'request'>): Promise<void> {
  await db
    .updateTable('keyed_writes')
    .set(answer)
    .where((row) => row.and(key))
    .execute();
}

export async function forgetKeyedWrite(db: Db, key: WriteKey): Promise<void> {
  await db
    .deleteFrom('keyed_writes')
    .where((row) => row.and(key))
    .execute();
}
