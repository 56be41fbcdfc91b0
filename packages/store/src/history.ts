import type { Person } from '@touchline/model';
import type { Db } from './tables.ts';

export interface LoggedUpdate {
  seq: number;
  author: string | null;
  created_at: string;
  data: Uint8Array;
}

/** A document's updates after `seq`, oldest first, whether they have been compacted or not. */
export async function* updatesAfter(db: Db, document: string, seq: number): AsyncGenerator<LoggedUpdate> {
  for (let after = seq; ; ) {
    const page = await db
      .selectFrom('updates')
      .select(['seq', 'author', 'created_at', 'data'])
      .where('document', '=', document)
      .where('seq', '>', after)
      .orderBy('seq')
      .limit(1000)
      .execute();
    const last = page.at(-1);
    if (!last) return;
    yield* page;
    after = last.seq;
  }
}

/** People who have left the project keep their name. */
export function peopleByIds(db: Db, ids: readonly string[]): Promise<Person[]> {
  if (ids.length === 0) return Promise.resolve([]);
  return db.selectFrom('user').select(['id', 'name']).where('id', 'in', ids).orderBy('username').execute();
}
