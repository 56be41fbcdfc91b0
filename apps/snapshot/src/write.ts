import { mkdir, readdir, rm, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { indexText, manifestText, type Rendering, snapshotFolder, snapshotPath } from '@touchline/datasets';
import { type SnapshotDetails, sameFilter } from '@touchline/model';
import {
  type Bucket,
  findSnapshot,
  insertSnapshot,
  listSnapshots,
  type ProjectRow,
  queueDeliveries,
  type SnapshotRow,
  STAGED_SUFFIX,
  type StagedFile,
  type Store,
  snapshotSettings,
  stageFile,
} from '@touchline/store';

const ABANDONED_AFTER_MS = 60 * 60 * 1000;
/** Where staged files wait in a bucket. */
const IN_BUCKET = '.staged';

const inBucket = ({ path }: StagedFile): string => join(dirname(path), IN_BUCKET, basename(path));

/** Names sort in the order of the snapshots, even when the clock has gone back or two share a millisecond. */
function stampAfter(previous: SnapshotRow | undefined): { id: string; created_at: string } {
  const created_at = new Date(Math.max(Date.now(), previous ? Date.parse(previous.created_at) + 1 : 0)).toISOString();
  return { id: created_at.replace(/[-:.]/g, ''), created_at };
}

/** A process that was killed while writing leaves its staged files behind. */
async function removeAbandoned(folder: string): Promise<void> {
  for (const name of (await readdir(folder)).filter((file) => file.endsWith(STAGED_SUFFIX))) {
    const modified = (await stat(join(folder, name)).catch(() => undefined))?.mtimeMs ?? Date.now();
    if (Date.now() - modified > ABANDONED_AFTER_MS) await rm(join(folder, name), { force: true });
  }
}

/** With a bucket, staged files are left there too, and this server may hold copies of snapshots that another has thinned out. */
async function tidyBucket(store: Store, bucket: Bucket, project: ProjectRow): Promise<void> {
  const folder = snapshotFolder(store, project);
  for (const { path, modified } of await bucket.list(join(folder, IN_BUCKET))) {
    if (Date.now() - modified > ABANDONED_AFTER_MS) await bucket.remove(path);
  }
  // Read before the rows, so that none is listed that is about to get one.
  const names = await readdir(folder);
  const ids = new Set(await store.write(async (db) => (await listSnapshots(db, project.id)).map(({ id }) => id)));
  for (const name of names) {
    const id = /^(\d{8}T\d{9}Z)\./.exec(name)?.[1];
    if (id !== undefined && !ids.has(id)) await rm(join(folder, name), { force: true });
  }
}

/** Every file is whole and on disk before any of them gets its name. */
export async function writeSnapshot(
  store: Store,
  project: ProjectRow,
  rendering: Rendering,
  order: Pick<SnapshotDetails, 'reason' | 'filter'> & { name?: string },
): Promise<SnapshotRow> {
  const folder = snapshotFolder(store, project);
  await mkdir(folder, { recursive: true });
  await removeAbandoned(folder);
  const { bucket } = store;
  if (bucket) await tidyBucket(store, bucket, project);
  const staged: StagedFile[] = [];
  const stage = async (pieces: Iterable<string | Uint8Array>): Promise<StagedFile> => {
    const file = await stageFile(folder, pieces);
    staged.push(file);
    if (!bucket) return file;
    // Sent now, so that under the database's lock the bucket only has to copy it.
    await bucket.keep(inBucket(file), file.path);
    return { ...file, publish: (path) => bucket.copy(inBucket(file), path).then(() => file.publish(path)) };
  };
  try {
    const { pieces, index, sha256, cut, annotations, predictions, contributors } = rendering;
    const staging = [stage(pieces), stage(pieces), stage(indexText(index))] as const;
    // All must have ended, so that none is left behind when one fails.
    await Promise.allSettled(staging);
    const [file, copy, ids] = await Promise.all(staging);
    // Under the database's lock, so that two processes cannot leave the older state as `latest.json`.
    return await store.write(async (db) => {
      const [latest, settings] = [await findSnapshot(db, project.id, 'latest'), await snapshotSettings(db, project.id)];
      const overtaken = latest !== undefined && latest.cut > cut;
      if (overtaken && order.name === undefined && sameFilter(latest.filter, order.filter)) return latest;
      const [newest] = await listSnapshots(db, project.id, { limit: 1 });
      const oneOff = overtaken || order.reason === 'restore' || !sameFilter(order.filter, settings.filter);
      const counts = { samples: index.samples.length, annotations, predictions, bytes: file.bytes };
      const row = { ...stampAfter(newest), ...order, ...counts, cut, sha256, contributors, oneOff };
      await insertSnapshot(db, project.id, row);
      if (!oneOff) await queueDeliveries(db, project.id, row.id, settings.targets);
      const manifest = await stage([manifestText(project, row)]);
      await ids.publish(snapshotPath(store, project, row.id, 'ids'));
      await file.publish(snapshotPath(store, project, row.id));
      await manifest.publish(snapshotPath(store, project, row.id, 'manifest'));
      if (!oneOff) await copy.publish(snapshotPath(store, project, 'latest'));
      return row;
    });
  } finally {
    await Promise.all(staged.map((file) => file.discard()));
    await Promise.allSettled(staged.map((file) => bucket?.remove(inBucket(file))));
  }
}
