import { existsSync, openAsBlob } from 'node:fs';
import { snapshotPath } from '@touchline/datasets';
import { mainAddress, quote, SnapshotInfo, UserError } from '@touchline/model';
import { findSnapshot, listSnapshots } from '@touchline/store';
import * as z from 'zod';
import { downloadHeaders } from '../http/download.ts';
import { projectRoute, type Route } from '../http/route.ts';

export const snapshotRoutes: Route[] = [
  projectRoute(
    'read',
    {
      method: 'get',
      path: '/snapshots',
      summary: 'Snapshots, newest first',
      query: z.object({ limit: z.coerce.number().int().min(1).max(10_000).default(200) }),
      reply: z.object({ snapshots: z.array(SnapshotInfo) }),
    },
    async ({ services, project, query }) => {
      const rows = await listSnapshots(services.store.db, project.id, query.limit);
      return { snapshots: rows.map((row) => SnapshotInfo.parse(row)) };
    },
  ),

  projectRoute(
    'snapshot',
    { method: 'post', path: '/snapshots', summary: 'Take a snapshot now', reply: SnapshotInfo, status: 201 },
    async ({ services, project }) => {
      const snapshot = await services.jobs.snapshot(project.id);
      services.rooms.notify(mainAddress(project), 'snapshots');
      return SnapshotInfo.parse(snapshot);
    },
  ),

  projectRoute(
    'read',
    {
      method: 'get',
      path: '/snapshots/{snapshot}',
      summary: 'A snapshot’s file, by its id or as "latest"',
      reply: 'application/json',
    },
    async ({ services: { store }, project, param }) => {
      const id = param('snapshot');
      const snapshot =
        id === 'latest'
          ? (await listSnapshots(store.db, project.id, 1))[0]
          : await findSnapshot(store.db, project.id, id);
      if (!snapshot) throw new UserError('not-found', `${quote(project.name)} has no snapshot ${quote(id)}`);
      const path = snapshotPath(store, project, snapshot.id);
      if (!existsSync(path))
        throw new UserError('not-found', `The file of snapshot ${snapshot.id} is gone from the data folder`);
      const file = await openAsBlob(path);
      const name = `${project.name}-${snapshot.id}.json`;
      return new Response(file.stream(), { headers: downloadHeaders(name, 'application/json', file.size) });
    },
  ),
];
