import { type HeadId, type Person, randomId, Time } from '@touchline/model';
import { advanceHead } from '../projects.ts';
import { type Db, now } from '../tables.ts';
import { slotOf } from './stages.ts';
import type { SampleSlot } from './tables.ts';

export interface ShareDraft {
  person: Person;
  /** Without an end, to the end of the sample. */
  time?: Time;
  head?: HeadId;
}

export interface ShareRow extends ShareDraft {
  id: string;
  position: number;
  done: boolean;
}

/** Those of several samples, each one's in order. */
export async function listShares(db: Db, project: string, positions: readonly number[]): Promise<ShareRow[]> {
  if (positions.length === 0) return [];
  const rows = await db
    .selectFrom('shares')
    .innerJoin('user', 'user.id', 'shares.user_id')
    .selectAll('shares')
    .select('user.name')
    .where('project_id', '=', project)
    .where('position', 'in', positions)
    .orderBy('position')
    .orderBy('place')
    .execute();
  return rows.map((row) => ({
    id: row.id,
    position: row.position,
    person: { id: row.user_id, name: row.name },
    time: row.time === null ? undefined : Time.parse(JSON.parse(row.time)),
    head: row.head ?? undefined,
    done: row.done_at !== null,
  }));
}

/** A share that stays as it was keeps its id, and stays done. Returns whether any is new. Call it inside a writing transaction. */
export async function replaceShares(db: Db, sample: SampleSlot, drafts: readonly ShareDraft[]): Promise<boolean> {
  const old = await db
    .deleteFrom('shares')
    .where((row) => row.and(slotOf(sample)))
    .returningAll()
    .execute();
  const known = new Set(old.map(({ id }) => id));
  const rows = drafts.map((draft, place) => {
    const share = {
      user_id: draft.person.id,
      time: draft.time ? JSON.stringify(draft.time) : null,
      head: draft.head ?? null,
    };
    const index = old.findIndex(
      (one) => one.user_id === share.user_id && one.time === share.time && one.head === share.head,
    );
    const [same] = index < 0 ? [] : old.splice(index, 1);
    return { ...slotOf(sample), ...share, place, id: same?.id ?? randomId(), done_at: same?.done_at ?? null };
  });
  if (rows.length > 0) await db.insertInto('shares').values(rows).execute();
  await advanceHead(db, sample.project_id);
  return rows.some(({ id }) => !known.has(id));
}

/** Marks one of a sample's shares or, without an id, all of them. Call it inside a writing transaction. */
export async function markShares(db: Db, sample: SampleSlot, done: boolean, id?: string): Promise<void> {
  const all = db
    .updateTable('shares')
    .set({ done_at: done ? now() : null })
    .where((row) => row.and(slotOf(sample)));
  await (id === undefined ? all : all.where('id', '=', id)).execute();
  await advanceHead(db, sample.project_id);
}
