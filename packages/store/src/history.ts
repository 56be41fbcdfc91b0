import { listedSample, type Person, parseDocumentName } from '@touchline/model';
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

/** The number of each document's last update, or 0, by name. */
export async function lastUpdates(db: Db, project: string): Promise<Map<string, number>> {
  const rows = await db
    .selectFrom('documents')
    .select((row) => [
      'name',
      row
        .selectFrom('updates')
        .select((update) => update.fn.max('seq').as('seq'))
        .whereRef('document', '=', 'name')
        .as('seq'),
    ])
    .where('project_id', '=', project)
    .execute();
  return new Map(rows.map(({ name, seq }) => [name, seq ?? 0]));
}

/** The samples, removed ones too, that have an update after one value of the project's head and up to another. */
export async function samplesEditedBetween(
  db: Db,
  project: string,
  after: number,
  until: number,
): Promise<Set<string>> {
  const rows = await db
    .selectFrom('updates')
    .select('document')
    .distinct()
    .where('project_id', '=', project)
    .where('seq', '>', after)
    .where('seq', '<=', until)
    .execute();
  const addresses = rows.flatMap(({ document }) => parseDocumentName(document) ?? []);
  return new Set(addresses.flatMap((address) => listedSample(address) ?? []));
}
