import type { Db } from './tables.ts';

/** One input of one sample, while it has this path. */
export interface StreamKey {
  sample_id: string;
  input: string;
  path: string;
}

/** As JSON, in the order stored. */
export async function listAnchors(db: Db, stream: StreamKey): Promise<string[]> {
  const rows = await db
    .selectFrom('anchors')
    .select('anchor')
    .where((row) => row.and(stream))
    .orderBy('place')
    .execute();
  return rows.map(({ anchor }) => anchor);
}

/** Of two anchors for one place, the first stays. */
export async function insertAnchor(db: Db, stream: StreamKey, place: number, anchor: string): Promise<void> {
  await db
    .insertInto('anchors')
    .values({ ...stream, place, anchor })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}
