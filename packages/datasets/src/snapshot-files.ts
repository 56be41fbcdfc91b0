import { join } from 'node:path';
import type { ProjectRow, Store } from '@touchline/store';

export function snapshotFolder(store: Store, project: ProjectRow): string {
  return join(store.folder, 'snapshots', project.name);
}

export function snapshotPath(store: Store, project: ProjectRow, id: string): string {
  return join(snapshotFolder(store, project), `${id}.json`);
}
