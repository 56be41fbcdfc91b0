import type { TargetStatus } from '@touchline/model';
import type { Selectable, Updateable } from 'kysely';
import { type Db, now, type Tables } from '../tables.ts';

export type TargetPlace =
  | { type: 'folder'; path: string }
  | { type: 'webhook'; url: string; secret: string }
  | {
      type: 's3';
      endpoint: string;
      region: string;
      bucket: string;
      prefix: string;
      accessKeyId: string;
      secretAccessKey: string;
    };

export interface Target {
  name: string;
  place: TargetPlace;
}

export async function listTargets(db: Db): Promise<Target[]> {
  const rows = await db.selectFrom('targets').selectAll().orderBy('name').execute();
  return rows.map(({ name, place }) => ({ name, place: JSON.parse(place) }));
}

/** In place of one of that name, whose waiting deliveries are then tried at once. */
export async function writeTarget(db: Db, { name, place }: Target): Promise<void> {
  const row = { place: JSON.stringify(place) };
  await db
    .insertInto('targets')
    .values({ name, ...row })
    .onConflict((conflict) => conflict.column('name').doUpdateSet(row))
    .execute();
  await db
    .updateTable('deliveries')
    .set({ due_at: now() })
    .where('target', '=', name)
    .where('error', 'is not', null)
    .execute();
}

export async function deleteTarget(db: Db, name: string): Promise<boolean> {
  return (await db.deleteFrom('targets').where('name', '=', name).returning('name').execute()).length > 0;
}

export type Delivery = Selectable<Tables['deliveries']>;

/** Targets that the operator has since removed are passed over. */
export async function queueDeliveries(
  db: Db,
  project_id: string,
  snapshot_id: string,
  names: readonly string[],
): Promise<void> {
  for (const { name: target } of (await listTargets(db)).filter(({ name }) => names.includes(name))) {
    await db
      .insertInto('deliveries')
      .values({ project_id, snapshot_id, target, state: 'waiting', attempts: 0, due_at: now() })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  }
}

export async function cancelDeliveries(db: Db, project: string, target: string): Promise<void> {
  await db
    .deleteFrom('deliveries')
    .where('project_id', '=', project)
    .where('target', '=', target)
    .where('state', '!=', 'delivered')
    .execute();
}

export async function dropDelivery(db: Db, { project_id, snapshot_id, target }: Delivery): Promise<void> {
  await db
    .deleteFrom('deliveries')
    .where((row) => row.and({ project_id, snapshot_id, target }))
    .execute();
}

/** The oldest that waits for each project and target, if it is due. So a target never gets an older state after a newer. */
export function dueDeliveries(db: Db): Promise<Delivery[]> {
  const firsts = db
    .selectFrom('deliveries')
    .select((row) => ['project_id', 'target', row.fn.min('snapshot_id').as('snapshot_id')])
    .where('state', '=', 'waiting')
    .groupBy(['project_id', 'target']);
  return db
    .selectFrom('deliveries')
    .selectAll()
    .where((row) =>
      row(
        row.refTuple('project_id', 'target', 'snapshot_id'),
        'in',
        firsts.$asTuple('project_id', 'target', 'snapshot_id'),
      ),
    )
    .where('due_at', '<=', now())
    .execute();
}

/** Only if nobody has taken up or changed the delivery since it was read. Returns it as it then is. */
export function changeDelivery(
  db: Db,
  delivery: Delivery,
  change: Updateable<Tables['deliveries']>,
): Promise<Delivery | undefined> {
  const { project_id, snapshot_id, target, attempts, state } = delivery;
  return db
    .updateTable('deliveries')
    .set(change)
    .where((row) => row.and({ project_id, snapshot_id, target, attempts, state }))
    .returningAll()
    .executeTakeFirst();
}

export async function retryDeliveries(db: Db, project: string): Promise<void> {
  await db
    .updateTable('deliveries')
    .set({ due_at: now() })
    .where('project_id', '=', project)
    .where('error', 'is not', null)
    .execute();
}

export async function snapshotsAwaitingDelivery(db: Db, project: string): Promise<Set<string>> {
  const rows = await db
    .selectFrom('deliveries')
    .select('snapshot_id')
    .where('state', '=', 'waiting')
    .where('project_id', '=', project)
    .execute();
  return new Set(rows.map(({ snapshot_id }) => snapshot_id));
}

export async function targetStatuses(db: Db, project: string): Promise<TargetStatus[]> {
  const statuses: TargetStatus[] = [];
  for (const { name, place } of await listTargets(db)) {
    const own = db.selectFrom('deliveries').selectAll().where('project_id', '=', project).where('target', '=', name);
    const delivered = await own
      .where('state', '=', 'delivered')
      .orderBy('snapshot_id', 'desc')
      .limit(1)
      .executeTakeFirst();
    const open = await own.where('state', '!=', 'delivered').orderBy('snapshot_id').execute();
    const failing = open.find(
      ({ error, state, snapshot_id }) =>
        error !== null && (state === 'waiting' || snapshot_id > (delivered?.snapshot_id ?? '')),
    );
    const retry_at = failing?.state === 'waiting' ? failing.due_at : undefined;
    statuses.push({
      name,
      type: place.type,
      waiting: open.filter(({ state }) => state === 'waiting').length,
      delivered: delivered?.snapshot_id,
      failure: failing && {
        snapshot: failing.snapshot_id,
        error: failing.error ?? '',
        attempts: failing.attempts,
        retry_at,
      },
    });
  }
  return statuses;
}
