import { join } from 'node:path';
import type { ProjectRow, Store } from '@touchline/store';

export const UPLOADS_FOLDER = 'uploads';

export function uploadsOf(store: Store, project: ProjectRow): string {
  return join(store.folder, UPLOADS_FOLDER, project.id);
}
