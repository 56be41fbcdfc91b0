import { SnapshotInfo } from '@touchline/model';
import {
  type Db,
  type ProjectRow,
  type SnapshotRow,
  type Store,
  writeAtomically,
  writeSnapshotName,
} from '@touchline/store';
import { snapshotPath } from './files.ts';

const MANIFEST_VERSION = 1;

export function manifestOf(project: ProjectRow, snapshot: SnapshotRow): object {
  return {
    version: MANIFEST_VERSION,
    project: project.name,
    file: `${snapshot.id}.json`,
    ...SnapshotInfo.parse(snapshot),
  };
}

export function manifestText(project: ProjectRow, snapshot: SnapshotRow): string {
  return `${JSON.stringify(manifestOf(project, snapshot), null, 2)}\n`;
}

/** Call it inside a writing transaction. */
export async function nameSnapshot(
  store: Store,
  db: Db,
  project: ProjectRow,
  snapshot: SnapshotRow,
  name: string | undefined,
): Promise<SnapshotRow> {
  const named = { ...snapshot, name };
  await writeSnapshotName(db, project.id, snapshot.id, name);
  const [path, text] = [snapshotPath(store, project, snapshot.id, 'manifest'), manifestText(project, named)];
  await (store.bucket ? store.bucket.write(path, text) : writeAtomically(path, [text]));
  return named;
}
