import { type StoreJobs, storeJobs } from '@touchline/datasets';
import {
  BulkMove,
  BulkMoveResult,
  checkTextSize,
  mainAddress,
  Progress,
  Reopening,
  type Stage,
  StageMove,
  Workflow,
} from '@touchline/model';
import { listReopened, type ProjectRow, type SampleRow } from '@touchline/store';
import * as z from 'zod';
import { projectRoute, type Route, sampleRoute } from '../http/route.ts';
import type { Services } from '../services.ts';
import { workflowOf } from './share-routes.ts';

const MOST_REOPENED = 100;
const MOST_READ_HERE = 2000;

/** A whole match is read on the job thread. A clip is not, so that approving one by key never waits behind an export. */
function readerOf({ store, jobs }: Services, { annotations, predictions }: SampleRow): StoreJobs {
  return annotations + predictions > MOST_READ_HERE ? jobs : storeJobs(store);
}

/** Runs once people's moves are on disk. Every approval passes through here, and through nowhere else. */
function afterMoves({ rooms, log }: Services, project: ProjectRow, stage: Stage, samples: readonly SampleRow[]): void {
  if (samples.length === 0) return;
  rooms.notify(mainAddress(project), 'samples');
  if (stage === 'approved') log.info({ project: project.name, samples: samples.length }, 'samples approved');
}

export const stageRoutes: Route[] = [
  sampleRoute(
    'read',
    {
      method: 'get',
      path: '/workflow',
      summary: 'The sample’s stage, its shares, and every change of stage',
      reply: Workflow,
      blind: 'allow',
    },
    (call) => workflowOf(call.services, call),
  ),

  sampleRoute(
    'read',
    {
      method: 'get',
      path: '/fingerprint',
      summary: 'Names the sample’s saved content. Read it before the sample, and approve with it as "seen"',
      reply: z.object({ fingerprint: z.string() }),
    },
    async ({ services, project, sample }) => {
      const { fingerprint } = await readerOf(services, sample).storedFingerprint(project, sample);
      return { fingerprint };
    },
  ),

  sampleRoute(
    'annotate',
    {
      method: 'put',
      path: '/stage',
      summary: 'Move the sample to a stage. Annotators start work and hand it in; the rest is for reviewers',
      body: StageMove,
      reply: Workflow,
    },
    async ({ services, project, member, sample, body }) => {
      const { person, role } = member;
      checkTextSize('note', body.note ?? '', services.config.limits);
      // Editors are shown an edit a moment before it is on disk.
      await services.rooms.updateList(project.id);
      const changed = await readerOf(services, sample).moveSample(project, sample, body, { person, role });
      afterMoves(services, project, body.stage, changed ? [sample] : []);
      return workflowOf(services, { project, member, sample });
    },
  ),

  projectRoute(
    'annotate',
    {
      method: 'post',
      path: '/batch/stage',
      summary: 'Move many samples to a stage',
      body: BulkMove,
      reply: BulkMoveResult,
    },
    async ({ services, project, member: { person, role }, body }): Promise<BulkMoveResult> => {
      checkTextSize('note', body.note ?? '', services.config.limits);
      const { moved, edited } = await services.jobs.moveSamples(project, body, { person, role });
      afterMoves(services, project, body.stage, moved);
      return { changed: moved.length, edited: edited.map(({ name }) => name) };
    },
  ),

  projectRoute(
    'read',
    {
      method: 'get',
      path: '/reopened',
      summary: 'Samples that are in review again because of a late edit, which you made or had approved without',
      reply: z.object({ samples: z.array(Reopening) }),
    },
    async ({ services, project, member }) => {
      const samples = await listReopened(services.store.db, project.id, { concerning: member.person.id });
      return { samples: samples.slice(0, MOST_REOPENED) };
    },
  ),

  projectRoute(
    'read',
    {
      method: 'get',
      path: '/progress',
      summary: 'Stages over time, labels, work per person and open threads',
      reply: Progress,
    },
    async ({ services, project }) => {
      await services.rooms.updateList(project.id);
      return services.jobs.measureProgress(project);
    },
  ),
];
