import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { nameSnapshot, renderSnapshot, snapshotFolder, snapshotPath } from '@touchline/datasets';
import { messageOf, plainFilter, quote, type SnapshotOrder, sameFilter, UserError } from '@touchline/model';
import {
  changePlan,
  checkSnapshotName,
  findSnapshot,
  listSnapshots,
  type ProjectRow,
  projectById,
  type SnapshotRow,
  type Store,
  snapshotSettings,
} from '@touchline/store';
import { thinSnapshots } from './retention.ts';
import { writeSnapshot } from './write.ts';

/** How far back to look for a one-off snapshot with the same filter. */
const RECENT = 50;

async function holds({ bucket }: Store, path: string, sha256: string): Promise<boolean> {
  const digest = createHash('sha256');
  try {
    for await (const chunk of bucket ? ((await bucket.read(path)) ?? []) : createReadStream(path)) digest.update(chunk);
  } catch {
    // Whatever keeps it from being read, it is then written again.
    return false;
  }
  return digest.digest('hex') === sha256;
}

async function take(
  store: Store,
  project: ProjectRow,
  { name, reason, filter: wanted }: SnapshotOrder,
): Promise<SnapshotRow> {
  const { db } = store;
  await checkSnapshotName(db, project.id, name);
  const settings = await snapshotSettings(db, project.id);
  const filter = plainFilter(wanted ?? settings.filter);
  const regular = reason !== 'restore' && sameFilter(filter, settings.filter);
  const candidates = regular
    ? [await findSnapshot(db, project.id, 'latest')]
    : await listSnapshots(db, project.id, { limit: RECENT });
  const previous = candidates.find((one) => one && sameFilter(one.filter, filter));
  const rendering = await renderSnapshot(store, project, filter, previous);

  // A restore starts from this very cut. An earlier one can give the same file and differ in what is not exported.
  const reusable = reason !== 'restore' && (name === undefined || previous?.name === undefined);
  let same = reusable && previous?.sha256 === rendering.sha256 ? previous : undefined;
  for (const id of same ? [same.id, ...(regular ? ['latest'] : [])] : []) {
    if (!(await holds(store, snapshotPath(store, project, id), rendering.sha256))) same = undefined;
  }
  const known = same;
  const snapshot = !known
    ? await writeSnapshot(store, project, rendering, { name, reason, filter })
    : name === undefined
      ? known
      : await store.write((tx) => nameSnapshot(store, tx, project, known, name));
  if (!regular) return snapshot;
  await store.write(async (tx) => {
    if (sameFilter(filter, (await snapshotSettings(tx, project.id)).filter))
      await changePlan(tx, project.id, { checkedCut: rendering.cut, failure: undefined });
  });
  if (settings.retention) await thinSnapshots(store, project, settings.retention);
  return snapshot;
}

/**
 * Writes a project's merged state, from one cut of the log, unless the last snapshot already holds it: that one is then
 * given. A failure leaves no partial file and harms no earlier one.
 */
export async function takeSnapshot(store: Store, projectId: string, order: SnapshotOrder): Promise<SnapshotRow> {
  const project = await projectById(store.db, projectId);
  if (!project) throw new UserError('not-found', 'The project no longer exists');
  return take(store, project, order).catch((cause: unknown) => {
    if (!(cause instanceof Error && 'code' in cause)) throw cause;
    const place = snapshotFolder(store, project);
    const message = `The snapshot of ${quote(project.name)} cannot be written to ${place} (${messageOf(cause)}); check its space and permissions`;
    throw new UserError('unavailable', message, { cause });
  });
}
