import type { SnapshotInfo } from '@touchline/model';
import type { Db } from './tables.ts';

export interface SnapshotRow extends SnapshotInfo {
  /** The project's head at the moment that it shows. */
  cut: number;
}

const COLUMNS = ['id', 'cut', 'created_at', 'bytes', 'samples', 'annotations', 'sha256'] as const;

/** The newest state first. */
export function listSnapshots(db: Db, project: string, limit: number): Promise<SnapshotRow[]> {
  return db
    .selectFrom('snapshots')
    .select(COLUMNS)
    .where('project_id', '=', project)
    .orderBy('cut', 'desc')
    .orderBy('id', 'desc')
    .limit(limit)
    .execute();
}

export function findSnapshot(db: Db, project: string, id: string): Promise<SnapshotRow | undefined> {
  return db
    .selectFrom('snapshots')
    .select(COLUMNS)
    .where('project_id', '=', project)
    .where('id', '=', id)
    .executeTakeFirst();
}

export async function insertSnapshot(db: Db, project: string, snapshot: SnapshotRow): Promise<void> {
  await db
    .insertInto('snapshots')
    .values({ ...snapshot, project_id: project })
    .execute();
}
