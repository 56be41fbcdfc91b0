import { MAIN_LAYER, parseDocumentName, stageAfterEdit } from '@touchline/model';
import type { Db } from '../tables.ts';
import { slotOf, stagedSample, writeStage } from './stages.ts';
import type { SampleSlot } from './tables.ts';

const OPERATOR = '';

export interface Edits {
  /** A user's id, or null for the operator. */
  author: string | null;
  count: number;
  /** The project's head at the last of them. */
  seq: number;
  upkeep?: boolean;
}

/** Counts one person's edits to a sample, and moves it on. Returns whether they ended its approval. */
export async function noteSampleEdits(db: Db, id: string, { author, count, seq, upkeep }: Edits): Promise<boolean> {
  const sample = await stagedSample(db, id);
  await db
    .insertInto('sample_edits')
    .values({ ...slotOf(sample), author: author ?? OPERATOR, edits: count, last_seq: seq })
    .onConflict((conflict) =>
      conflict
        .columns(['project_id', 'position', 'author'])
        .doUpdateSet((row) => ({ edits: row('sample_edits.edits', '+', count), last_seq: seq })),
    )
    .execute();
  await writeStage(db, sample, { to: stageAfterEdit(sample.stage, author !== null && !upkeep), cause: 'edit', author });
  return sample.stage === 'approved';
}

export interface LoggedEdit {
  document: string;
  author: string | null;
}

/**
 * What updates mean for the workflow. It runs in the transaction that appends them, so no reader and no crash can see
 * an approved sample with an edit that came later. Returns the edits that ended an approval.
 */
export async function noteUpdates(
  db: Db,
  updates: readonly (LoggedEdit & Omit<Edits, 'count'>)[],
): Promise<LoggedEdit[]> {
  const reopening: LoggedEdit[] = [];
  for (const own of Map.groupBy(updates, ({ document, author }) => `${document} ${author}`).values()) {
    const last = own.at(-1);
    const address = last && parseDocumentName(last.document);
    if (!last || address?.sample === undefined || address.layer !== MAIN_LAYER) continue;
    const { document, author, seq, upkeep } = last;
    if (await noteSampleEdits(db, address.sample, { author, seq, upkeep, count: own.length }))
      reopening.push({ document, author });
  }
  return reopening;
}

/** Whether anyone, but for `except`, has edited a sample since the project's head was `cut`. */
export async function isEditedAfter(db: Db, sample: SampleSlot, cut: number, except?: string): Promise<boolean> {
  const later = await db
    .selectFrom('sample_edits')
    .select('author')
    .where((row) => row.and(slotOf(sample)))
    .where('last_seq', '>', cut)
    .execute();
  return later.some(({ author }) => author !== except);
}
