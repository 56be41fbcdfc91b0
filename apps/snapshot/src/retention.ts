import { rm } from 'node:fs/promises';
import { SNAPSHOT_FILES, snapshotPath } from '@touchline/datasets';
import type { Retention } from '@touchline/model';
import {
  deleteSnapshot,
  findSnapshot,
  listSnapshots,
  type ProjectRow,
  type SnapshotRow,
  type Store,
  snapshotsAwaitingDelivery,
} from '@touchline/store';

const HOUR = 3_600_000;
const [DAY, WEEK] = [24 * HOUR, 7 * 24 * HOUR];
/** Weeks start on Monday, and time started on a Thursday. */
const FIRST_MONDAY = 4 * DAY;
/** Whoever has just been given a snapshot's id can still fetch it. */
const GRACE_MS = 60_000;

type Candidate = Pick<SnapshotRow, 'created_at' | 'name' | 'oneOff'>;

/** Of snapshots given newest first, those that may go. Days and weeks are UTC's. The latest and the named always stay. */
export function surplus<T extends Candidate>(
  snapshots: readonly T[],
  { all_hours, daily_days, weekly_weeks }: Retention,
  now: number,
): T[] {
  const seen = new Set<string>();
  const isLastOf = (period: string): boolean => !seen.has(period) && Boolean(seen.add(period));
  return snapshots.filter(({ created_at, name, oneOff }) => {
    const at = Date.parse(created_at);
    const periods = {
      ever: Number.POSITIVE_INFINITY,
      [`day ${Math.floor(at / DAY)}`]: daily_days * DAY,
      [`week ${Math.floor((at - FIRST_MONDAY) / WEEK)}`]: weekly_weeks * WEEK,
    };
    const lives = oneOff ? [] : Object.entries(periods).flatMap(([period, life]) => (isLastOf(period) ? life : []));
    return name === undefined && now - at >= Math.max(GRACE_MS, all_hours * HOUR, ...lives);
  });
}

/** One that is still to be delivered stays. */
export async function thinSnapshots(store: Store, project: ProjectRow, retention: Retention): Promise<void> {
  const waiting = await snapshotsAwaitingDelivery(store.db, project.id);
  for (const { id } of surplus(await listSnapshots(store.db, project.id), retention, Date.now())) {
    if (waiting.has(id)) continue;
    const paths = SNAPSHOT_FILES.map((file) => snapshotPath(store, project, id, file));
    const gone = await store.write(async (db) => {
      // Someone may have named it a moment ago.
      if ((await findSnapshot(db, project.id, id))?.name !== undefined) return false;
      await deleteSnapshot(db, project.id, id);
      for (const path of paths) await rm(path, { force: true });
      return true;
    });
    if (gone) for (const path of paths) await store.bucket?.remove(path);
  }
}
