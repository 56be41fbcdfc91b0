import { assignShares, describeShares, finishShare, readProject } from '@touchline/datasets';
import { clockOfTable } from '@touchline/document';
import { BulkAssign, can, mainAddress, NewShares, NextWork, Taxonomy, Workflow } from '@touchline/model';
import {
  isBlind,
  listShares,
  listStageChanges,
  nextSample,
  type ProjectRow,
  pageSamples,
  requireSample,
  SAMPLE_COLUMNS,
  type SampleQuery,
  type SampleRow,
  samplesWithPasses,
  stagedSample,
} from '@touchline/store';
import * as z from 'zod';
import { type InSample, projectRoute, type Route, sampleRoute } from '../http/route.ts';
import { sampleEntry } from '../projects/list-routes.ts';
import type { Services } from '../services.ts';

export async function workflowOf({ store, rooms }: Services, { project, sample, member }: InSample): Promise<Workflow> {
  const { stage, changes, rows, blind } = await store.read(async (db) => ({
    stage: (await stagedSample(db, sample.id)).stage,
    changes: await listStageChanges(db, sample.id),
    rows: await listShares(db, project.id, [sample.position]),
    blind: await isBlind(db, sample.id, member.person.id),
  }));
  const shares = await describeShares(rows, {
    taxonomy: async () => new Taxonomy(await store.read((db) => readProject(db, project))),
    clock: async () => clockOfTable(await rooms.table(mainAddress(project, sample.id))),
  });
  // A reviewer's note tells as much about the annotations as a comment does.
  return { stage, shares, changes: blind ? changes.map((change) => ({ ...change, note: undefined })) : changes };
}

/** It goes round, and ends on `after` itself when nothing else matches. */
async function firstMatch(
  { store }: Services,
  project: ProjectRow,
  query: SampleQuery,
  after?: SampleRow,
): Promise<SampleRow | undefined> {
  const next = after && (await nextSample(store.db, project.id, after, query));
  return next ?? (await pageSamples(store.db, project.id, query, { offset: 0, limit: 1 }))[0];
}

/* Each change advances the project's head, from which every server tells its editors. */
export const shareRoutes: Route[] = [
  sampleRoute(
    'manage',
    {
      method: 'put',
      path: '/shares',
      summary: 'Assign the sample, whole or split by time range or by head, in place of its shares',
      body: NewShares,
      reply: Workflow,
    },
    async ({ services, project, member, sample, body }) => {
      const clock = clockOfTable(await services.rooms.table(mainAddress(project, sample.id)));
      await services.store.write((db) => assignShares(db, project, sample, body, clock, member));
      return workflowOf(services, { project, member, sample });
    },
  ),

  sampleRoute(
    'annotate',
    {
      method: 'patch',
      path: '/shares/{share}',
      summary: 'Mark your share done, or not. The last one done puts the sample in review',
      body: z.object({ done: z.boolean() }),
      reply: Workflow,
    },
    async ({ services, project, member, sample, body, param }) => {
      await services.store.write((db) => finishShare(db, sample, param('share'), body.done, member));
      return workflowOf(services, { project, member, sample });
    },
  ),

  projectRoute(
    'manage',
    { method: 'post', path: '/batch/assign', summary: 'Assign many samples whole, all or nothing', body: BulkAssign },
    ({ services, project, member: { person, role }, body }) =>
      services.jobs.dealSamples(project, body.samples, body.people, { person, role }),
  ),

  projectRoute(
    'read',
    {
      method: 'get',
      path: '/next',
      summary:
        'Your next sample: one with a share, requested changes or a blind pass to finish or else, for a reviewer, one in review or whose passes are finished',
      query: z.object({ after: z.string().optional().describe('The sample to search on from. It wraps round') }),
      reply: NextWork,
    },
    async ({ services, project, member, query }): Promise<NextWork> => {
      const { db } = services.store;
      const after = query.after === undefined ? undefined : await requireSample(db, project, query.after);
      const me = member.person.id;
      const mine = await firstMatch(services, project, { waitingFor: me, visibleTo: me }, after);
      if (mine) {
        const { shares } = await workflowOf(services, { project, member, sample: mine });
        const share = shares.find(({ person, done }) => person.id === me && !done);
        return { sample: await sampleEntry(db, project, mine), share };
      }
      const passes = samplesWithPasses(db, project.id, { person: me, state: 'open' });
      const others = passes.select(SAMPLE_COLUMNS).where('id', '!=', after?.id ?? '');
      const blind = await others.orderBy('position').limit(1).executeTakeFirst();
      if (blind) return { sample: await sampleEntry(db, project, blind) };
      const waiting = can(member, 'review')
        ? await firstMatch(services, project, { toReviewBy: me }, after)
        : undefined;
      return { sample: waiting ? await sampleEntry(db, project, waiting) : null };
    },
  ),
];
