import { addNewSamples } from '@touchline/datasets';
import {
  BulkLabel,
  BulkLabelled,
  MAX_BATCH,
  NewSample,
  SampleEntry,
  SampleName,
  SampleSelection,
} from '@touchline/model';
import { listReopened, removeSamples, renameSample, restoreSamples } from '@touchline/store';
import * as z from 'zod';
import { projectRoute, type Route, sampleRoute } from '../http/route.ts';
import { sampleEntries, sampleEntry } from './list-routes.ts';

const Entries = z.object({ samples: z.array(SampleEntry) });

const REMOVAL = [
  ['/batch/remove', removeSamples, 'Take samples out of the list and of exports. Nothing of them is erased'],
  ['/batch/restore', restoreSamples, 'Bring removed samples back. One whose id has been taken gets __2'],
] as const;

/* Each of these advances the project's head, from which every server tells its editors to read the list again. */
export const manageRoutes: Route[] = [
  projectRoute(
    'manage',
    {
      method: 'post',
      path: '/samples',
      summary: 'Add samples. A taken id gets __2, unless that sample has the same inputs: then nothing is added',
      body: z.object({ samples: z.array(NewSample).min(1).max(MAX_BATCH) }),
      reply: Entries.extend({ added: z.int() }),
      status: 201,
    },
    async ({ services, project, body }) => {
      const { added, samples } = await services.store.write((db) => addNewSamples(db, project, body.samples));
      return { added, samples: await sampleEntries(services.store.db, project, samples) };
    },
  ),

  sampleRoute(
    'manage',
    { method: 'patch', path: '', summary: 'Rename a sample', body: z.object({ id: SampleName }), reply: SampleEntry },
    async ({ services, project, sample, body }) =>
      sampleEntry(
        services.store.db,
        project,
        await services.store.write((db) => renameSample(db, project, sample, body.id)),
      ),
  ),

  ...REMOVAL.map(([path, change, summary]) =>
    projectRoute(
      'manage',
      { method: 'post', path, summary, body: SampleSelection, reply: Entries },
      async ({ services, project, body }) => {
        const rows = await services.store.write((db) => change(db, project, body.samples));
        return { samples: await sampleEntries(services.store.db, project, rows) };
      },
    ),
  ),

  projectRoute(
    'annotate',
    {
      method: 'post',
      path: '/batch/label',
      summary: 'Classify many samples with one label, all or nothing',
      body: BulkLabel,
      reply: BulkLabelled.extend({
        reopened: z.array(z.string()).describe('Those that were approved, and are in review again'),
      }),
    },
    async ({ services: { store, jobs, config }, project, member: { person }, body }) => {
      const labelled = await jobs.labelSamples(project, body, { author: person.id, limits: config.limits });
      const since = await listReopened(store.db, project.id, { after: project.head });
      return {
        ...labelled,
        reopened: since.filter(({ editor }) => editor?.id === person.id).map(({ sample }) => sample),
      };
    },
  ),
];
