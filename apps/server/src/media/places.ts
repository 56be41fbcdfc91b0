import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { mediaRootsOf, type ProjectRow } from '@touchline/store';
import type { Services } from '../services.ts';
import { type Places, UPLOADS_FOLDER } from './locate.ts';

export function uploadsOf({ store }: Pick<Services, 'store'>, project: ProjectRow): string {
  return join(store.folder, UPLOADS_FOLDER, project.id);
}

/** A project's own folder, the `--media` folders, and its uploads. No request can add to them. */
export async function placesOf(services: Services, project: ProjectRow): Promise<Places> {
  const { store, config } = services;
  const shared = [...config.mediaRoots, ...[uploadsOf(services, project)].filter(existsSync)];
  return {
    bases: project.folder === null ? shared : [project.folder, ...shared],
    roots: [...(await mediaRootsOf(store.db, project.id)), ...shared],
    dataFolder: store.folder,
  };
}
