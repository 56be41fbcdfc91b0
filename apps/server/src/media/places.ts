import { existsSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { remoteUploads, uploadsOf } from '@touchline/datasets';
import { mediaRootsOf, type ProjectRow } from '@touchline/store';
import type { Services } from '../services.ts';
import type { Places } from './locate.ts';

/** A project's own folder, the `--media` folders, and its uploads. No request can add to them. */
export async function placesOf(services: Pick<Services, 'store' | 'config'>, project: ProjectRow): Promise<Places> {
  const { store, config } = services;
  const remote = remoteUploads(store, project);
  if (remote) await mkdir(remote.folder, { recursive: true });
  const shared = [...config.mediaRoots, ...[uploadsOf(store, project)].filter(existsSync)];
  return {
    bases: project.folder === null ? shared : [project.folder, ...shared],
    roots: [...(await mediaRootsOf(store.db, project.id)), ...shared],
    dataFolder: store.folder,
    remote,
  };
}
