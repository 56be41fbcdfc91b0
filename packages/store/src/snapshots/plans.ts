import { SnapshotSettings, sameFilter } from '@touchline/model';
import { type Db, now } from '../tables.ts';

/** A project's snapshot settings, and where its schedule stands. */
export interface SnapshotPlan {
  settings: SnapshotSettings;
  turnAt: string;
  /** The project's head when it was last written, or found to be unchanged. */
  checkedCut: number;
  failure?: string;
}

export async function readPlan(db: Db, project: string): Promise<SnapshotPlan | undefined> {
  const row = await db.selectFrom('snapshot_plans').selectAll().where('project_id', '=', project).executeTakeFirst();
  if (!row) return undefined;
  const settings = SnapshotSettings.parse(JSON.parse(row.settings));
  return { settings, turnAt: row.turn_at, checkedCut: row.checked_cut, failure: row.failure ?? undefined };
}

export async function snapshotSettings(db: Db, project: string): Promise<SnapshotSettings> {
  return (await readPlan(db, project))?.settings ?? SnapshotSettings.parse({});
}

/** Call it inside a writing transaction. Returns the plan as it then is. */
export async function changePlan(
  db: Db,
  project_id: string,
  change: Partial<SnapshotPlan> = {},
): Promise<SnapshotPlan> {
  const old = (await readPlan(db, project_id)) ?? {
    settings: SnapshotSettings.parse({}),
    turnAt: now(),
    checkedCut: -1,
  };
  const plan = { ...old, ...change };
  if (!sameFilter(old.settings.filter, plan.settings.filter)) plan.checkedCut = -1;
  const row = {
    settings: JSON.stringify(plan.settings),
    turn_at: plan.turnAt,
    checked_cut: plan.checkedCut,
    failure: plan.failure ?? null,
  };
  await db
    .insertInto('snapshot_plans')
    .values({ project_id, ...row })
    .onConflict((conflict) => conflict.column('project_id').doUpdateSet(row))
    .execute();
  return plan;
}

export async function isApprovedAfter(db: Db, project: string, cut: number): Promise<boolean> {
  const approvals = db
    .selectFrom('stage_changes')
    .select('seq')
    .where('project_id', '=', project)
    .where('stage', '=', 'approved');
  return (await approvals.where('seq', '>', cut).limit(1).executeTakeFirst()) !== undefined;
}
