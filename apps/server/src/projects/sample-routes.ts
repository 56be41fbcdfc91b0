import { readProject, readSample } from '@touchline/datasets';
import { addOslEvent } from '@touchline/document';
import { sampleAsOslText } from '@touchline/formats';
import { labelFlaw, mainAddress, NewEvent, Taxonomy } from '@touchline/model';
import * as z from 'zod';
import { type Route, sampleRoute } from '../http/route.ts';
import { WithIds } from './routes.ts';

export const sampleRoutes: Route[] = [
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
