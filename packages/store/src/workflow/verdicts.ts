import type { AnnotationVerdict, VerdictKind } from '@touchline/model';
import { batches, type Db, now } from '../tables.ts';

/** Whether one is stale depends on the sample's document, and is for the caller to add. */
export async function listVerdicts(db: Db, sample: string): Promise<Omit<AnnotationVerdict, 'stale'>[]> {
  const rows = await db
    .selectFrom('verdicts')
    .innerJoin('user', 'user.id', 'verdicts.author')
    .select(['annotation', 'verdict', 'seen', 'author', 'created_at', 'user.name'])
    .where('sample_id', '=', sample)
    .orderBy('annotation')
    .execute();
  return rows.map(({ author, name, ...verdict }) => ({ ...verdict, author: { id: author, name } }));
}

/** `judged` holds each annotation's fingerprint, by id. Call it inside a writing transaction. */
export async function writeVerdicts(
  db: Db,
  sample_id: string,
  author: string,
  verdict: VerdictKind | null,
  judged: ReadonlyMap<string, string>,
): Promise<void> {
  const created_at = now();
  for (const batch of batches([...judged])) {
    const ids = batch.map(([annotation]) => annotation);
    await db.deleteFrom('verdicts').where('sample_id', '=', sample_id).where('annotation', 'in', ids).execute();
    if (verdict === null) continue;
    const rows = batch.map(([annotation, seen]) => ({ sample_id, annotation, verdict, seen, author, created_at }));
    await db.insertInto('verdicts').values(rows).execute();
  }
}
