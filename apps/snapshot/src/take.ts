import { mkdir, readdir, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { type Export, exportProject, snapshotFolder, snapshotPath } from '@touchline/datasets';
import { messageOf, quote, UserError } from '@touchline/model';
import {
  insertSnapshot,
  listSnapshots,
  type ProjectRow,
  type SnapshotRow,
  STAGED_SUFFIX,
  type StagedFile,
  type Store,
  stageFile,
} from '@touchline/store';

const IDS_VERSION = 1;
const ABANDONED_AFTER_MS = 60 * 60 * 1000;

/** Names sort in the order of the snapshots, even when the clock has gone back or two share a millisecond. */
function stampAfter(previous: SnapshotRow | undefined): { id: string; created_at: string } {
  const created_at = new Date(Math.max(Date.now(), previous ? Date.parse(previous.created_at) + 1 : 0)).toISOString();
  return { id: created_at.replace(/[-:.]/g, ''), created_at };
}

function* idsFile({ samples }: Export): Generator<string> {
  yield `{"version":${IDS_VERSION},"samples":[`;
  for (const [index, sample] of samples.entries()) yield `${index > 0 ? ',' : ''}\n${JSON.stringify(sample)}`;
  yield '\n]}\n';
}

/** A process that was killed while writing leaves its staged files behind. */
async function removeAbandoned(folder: string): Promise<void> {
  for (const name of (await readdir(folder)).filter((file) => file.endsWith(STAGED_SUFFIX))) {
    const modified = (await stat(join(folder, name)).catch(() => undefined))?.mtimeMs ?? Date.now();
    if (Date.now() - modified > ABANDONED_AFTER_MS) await rm(join(folder, name), { force: true });
  }
}

async function writeSnapshot(store: Store, project: ProjectRow, exported: Export): Promise<SnapshotRow> {
  const folder = snapshotFolder(store, project);
  await mkdir(folder, { recursive: true });
  await removeAbandoned(folder);
  const staged: StagedFile[] = [];
  const stage = async (pieces: Iterable<string | Uint8Array>): Promise<StagedFile> => {
    const file = await stageFile(folder, pieces);
    staged.push(file);
    return file;
  };
  try {
    const [file, latest, ids] = [
      await stage(exported.pieces),
      await stage(exported.pieces),
      await stage(idsFile(exported)),
    ];
    // Under the database's lock, so that two processes cannot leave the older state as `latest.json`.
    return await store.write(async (db) => {
      const [previous] = await listSnapshots(db, project.id, 1);
      if (previous && previous.cut > exported.cut) return previous;
      const { cut, annotations, samples } = exported;
      const row = {
        ...stampAfter(previous),
        cut,
        annotations,
        samples: samples.length,
        bytes: file.bytes,
        sha256: file.sha256,
      };
      await insertSnapshot(db, project.id, row);
      await ids.publish(join(folder, `${row.id}.ids`));
      await file.publish(snapshotPath(store, project, row.id));
      await latest.publish(snapshotPath(store, project, 'latest'));
      return row;
    });
  } finally {
    await Promise.all(staged.map((file) => file.discard()));
  }
}

/** Writes a project's merged state, from one cut of the log. A failure leaves no partial file and harms no earlier one. */
export async function takeSnapshot(store: Store, project: ProjectRow): Promise<SnapshotRow> {
  const exported = await exportProject(store, project.id, { to: 'osl' });
  return writeSnapshot(store, project, exported).catch((cause: unknown) => {
    const place = snapshotFolder(store, project);
    const message = `The snapshot of ${quote(project.name)} cannot be written to ${place} (${messageOf(cause)}); check its space and permissions`;
    throw new UserError('unavailable', message, { cause });
  });
}
