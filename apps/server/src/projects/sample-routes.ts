import { readProject, readSample } from '@touchline/datasets';
import { addOslEvent } from '@touchline/document';
import { sampleAsOslText } from '@touchline/formats';
import {
  documentName,
  labelFlaw,
  mainAddress,
  NewEvent,
  type SampleEntry,
  SamplePage,
  SamplePlace,
  Taxonomy,
} from '@touchline/model';
import { countSamples, type ProjectRow, pageSamples, placeOfSample, type SampleRow } from '@touchline/store';
import * as z from 'zod';
import { projectRoute, type Route, sampleRoute } from '../http/route.ts';
import { WithIds } from './routes.ts';

const PageQuery = z.object({
  search: z.string().max(200).optional().describe('Part of an id, in any letter case'),
  offset: z.coerce.number().int().min(0).default(0),
  limit: z.coerce.number().int().min(1).max(1000).default(100),
});

export function sampleEntry(project: ProjectRow, { id, name, annotations, predictions }: SampleRow): SampleEntry {
  return { id: name, key: id, document: documentName(mainAddress(project, id)), annotations, predictions };
}

export const sampleRoutes: Route[] = [
  projectRoute(
    'read',
    { method: 'get', path: '/samples', summary: 'A page of the sample list', query: PageQuery, reply: SamplePage },
    ({ services, project, query }) =>
      services.store.read(async (db): Promise<SamplePage> => {
        const rows = await pageSamples(db, project.id, query);
        return {
          total: await countSamples(db, project.id, query),
          samples: rows.map((row) => sampleEntry(project, row)),
        };
      }),
  ),

  sampleRoute(
    'read',
    { method: 'get', path: '', summary: 'The sample as OSL', query: WithIds, reply: 'application/json' },
    ({ c, services, project, sample, query }) =>
      services.store.read(async (db) => {
        const text = sampleAsOslText(
          await readSample(db, project, sample.id),
          new Taxonomy(await readProject(db, project)),
          query,
        );
        return c.body(text, 200, { 'content-type': 'application/json' });
      }),
  ),

  sampleRoute(
    'read',
    { method: 'get', path: '/entry', summary: 'The sample’s entry and place in the list', reply: SamplePlace },
    async ({ services, project, sample }): Promise<SamplePlace> => ({
      ...sampleEntry(project, sample),
      ...(await placeOfSample(services.store.db, project.id, sample)),
    }),
  ),

  sampleRoute(
    'annotate',
    {
      method: 'post',
      path: '/events',
      summary: 'Add an event. Keys beyond these are kept as its attributes',
      body: NewEvent,
      reply: z.object({ id: z.string(), warning: z.string().optional() }),
      status: 201,
    },
    async ({ services: { store, rooms }, project, member, sample, body }) => {
      const taxonomy = new Taxonomy(await store.read((db) => readProject(db, project)));
      const id = await rooms.edit(mainAddress(project, sample.id), member, (editor) =>
        addOslEvent(editor, taxonomy, body),
      );
      return { id, warning: labelFlaw(taxonomy.labelId(body.head, body.label), taxonomy)?.message };
    },
  ),
];
