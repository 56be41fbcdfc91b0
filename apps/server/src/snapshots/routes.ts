import { existsSync, openAsBlob } from 'node:fs';
import { demandNoJob, manifestOf, nameSnapshot, snapshotPath } from '@touchline/datasets';
import {
  demand,
  MAX_BATCH,
  mainAddress,
  NewSnapshot,
  ProjectDifference,
  SnapshotInfo,
  SnapshotName,
  SnapshotRestored,
  UserError,
} from '@touchline/model';
import { listSnapshots, requireSnapshot } from '@touchline/store';
import * as z from 'zod';
import { downloadHeaders } from '../http/download.ts';
import { projectRoute, type Route } from '../http/route.ts';
import { demandSnapshotVisible } from '../passes/blind.ts';

export const snapshotRoutes: Route[] = [
  projectRoute(
    'read',
    {
      method: 'get',
      path: '/snapshots',
      summary: 'Snapshots, newest first',
      query: z.object({
        limit: z.coerce.number().int().min(1).max(10_000).default(200),
        before: z.string().optional().describe('For the next page: the last id of this one'),
      }),
      reply: z.object({ snapshots: z.array(SnapshotInfo) }),
    },
    async ({ services, project, query }) => {
      const rows = await listSnapshots(services.store.db, project.id, query);
      return { snapshots: rows.map((row) => SnapshotInfo.parse(row)) };
    },
  ),

  projectRoute(
    'snapshot',
    {
      method: 'post',
      path: '/snapshots',
      summary: 'Take a snapshot now. If the last one holds the same, that one is given',
      body: NewSnapshot,
      reply: SnapshotInfo,
      status: 201,
    },
    async ({ services, project, body }) => {
      const snapshot = await services.jobs.snapshot(project.id, { ...body, reason: 'request' });
      services.rooms.notify(mainAddress(project), 'snapshots');
      return SnapshotInfo.parse(snapshot);
    },
  ),

  projectRoute(
    'read',
    {
      method: 'get',
      path: '/snapshots/{snapshot}',
      summary: 'A snapshot’s file, by its id, its name or as "latest"',
      reply: 'application/json',
      blind: 'refuse',
    },
    async ({ services: { store }, project, member, param }) => {
      const snapshot = await requireSnapshot(store.db, project, param('snapshot'));
      await demandSnapshotVisible(store, { project, member }, snapshot);
      const path = snapshotPath(store, project, snapshot.id);
      await store.bucket?.fetch(path);
      if (!existsSync(path))
        throw new UserError('not-found', `The file of snapshot ${snapshot.id} is gone from the data folder`);
      const file = await openAsBlob(path);
      const name = `${project.name}-${snapshot.id}.json`;
      return new Response(file.stream(), { headers: downloadHeaders(name, 'application/json', file.size) });
    },
  ),

  projectRoute(
    'read',
    {
      method: 'get',
      path: '/snapshots/{snapshot}/manifest',
      summary: 'A snapshot’s counts, contributors and SHA-256',
      reply: SnapshotInfo.extend({ version: z.int(), project: z.string(), file: z.string() }),
    },
    async ({ services, project, param }) =>
      manifestOf(project, await requireSnapshot(services.store.db, project, param('snapshot'))),
  ),

  projectRoute(
    'snapshot',
    {
      method: 'patch',
      path: '/snapshots/{snapshot}',
      summary: 'Name a snapshot, so that it is kept. Only a manager changes or removes a name',
      body: z.object({ name: SnapshotName.nullable() }),
      reply: SnapshotInfo,
    },
    async ({ services: { store, rooms }, project, member, param, body }) => {
      const named = await store.write(async (db) => {
        const snapshot = await requireSnapshot(db, project, param('snapshot'));
        if (snapshot.name !== undefined) demand(member, 'manage');
        return nameSnapshot(store, db, project, snapshot, body.name ?? undefined);
      });
      rooms.notify(mainAddress(project), 'snapshots');
      return SnapshotInfo.parse(named);
    },
  ),

  projectRoute(
    'read',
    {
      method: 'get',
      path: '/snapshots/{snapshot}/difference',
      summary: 'What changed from another snapshot to this one',
      query: z.object({ from: z.string().describe('The other’s id or name') }),
      reply: ProjectDifference,
      blind: 'refuse',
    },
    async ({ services: { store, jobs }, project, member, param, query }) => {
      const from = await requireSnapshot(store.db, project, query.from);
      const to = await requireSnapshot(store.db, project, param('snapshot'));
      for (const snapshot of [from, to]) await demandSnapshotVisible(store, { project, member }, snapshot);
      return jobs.compareSnapshots(project, from, to);
    },
  ),

  projectRoute(
    'restore',
    {
      method: 'post',
      path: '/snapshots/{snapshot}/restore',
      summary:
        'Put its samples back as they were then, as new edits. For a manager, the taxonomy and the list of samples too',
      body: z.strictObject({
        keys: z.array(z.string()).min(1).max(MAX_BATCH).optional().describe('Only the samples with these keys'),
      }),
      reply: SnapshotRestored,
    },
    async ({ services: { store, jobs, rooms, config }, project, member, param, body }): Promise<SnapshotRestored> => {
      const snapshot = await requireSnapshot(store.db, project, param('snapshot'));
      await demandSnapshotVisible(store, { project, member }, snapshot, body.keys);
      await demandNoJob(store.db, project.id);
      const name = `Before the restore of ${new Date().toISOString()}`;
      // Named, so that it is never thinned out.
      const { id } = await jobs.snapshot(project.id, { name, filter: {}, reason: 'restore' });
      const order = {
        snapshot,
        before: await requireSnapshot(store.db, project, id),
        keys: body.keys,
        role: member.role,
      };
      await jobs.beginRestore(project, order, { author: member.person.id, limits: config.limits });
      rooms.notify(mainAddress(project), 'snapshots');
      const { changed, kept, header } = await jobs.finishJob(project.id, config.limits);
      return { samples: changed, before: id, kept, header };
    },
  ),
];
