import { type Db, now } from './tables.ts';

/* Attempts to sign in, counted across servers. Only PostgreSQL has this table. */

export interface AttemptTables {
  attempts: { key: string; count: number; ends_at: string };
}

/**
 * Counts one attempt against every key. If one has had its `most`, it throws what `usedUp` makes of the time when that
 * ends, and the caller's transaction takes the counts back.
 */
export async function countAttempt(
  db: Db,
  allowances: readonly { key: string; most: number }[],
  windowMs: number,
  usedUp: (until: number) => Error,
): Promise<void> {
  await db.deleteFrom('attempts').where('ends_at', '<=', now()).execute();
  const ends_at = new Date(Date.now() + windowMs).toISOString();
  const counters = await db
    .insertInto('attempts')
    .values(allowances.map(({ key }) => ({ key, count: 1, ends_at })))
    .onConflict((conflict) => conflict.column('key').doUpdateSet((row) => ({ count: row('attempts.count', '+', 1) })))
    .returningAll()
    .execute();
  const over = counters.filter(({ key, count }) => allowances.some((one) => one.key === key && count > one.most));
  if (over.length > 0) throw usedUp(Math.max(...over.map((counter) => Date.parse(counter.ends_at))));
}

export async function uncountAttempt(db: Db, keys: readonly string[]): Promise<void> {
  await db
    .updateTable('attempts')
    .set((row) => ({ count: row('count', '-', 1) }))
    .where('key', 'in', keys)
    .where('count', '>', 0)
    .execute();
}
