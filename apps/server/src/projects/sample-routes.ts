import { readProject, readRecords } from '@touchline/datasets';
import { addOslEvent, type Editor } from '@touchline/document';
import { sampleAsOslText } from '@touchline/formats';
import { demand, labelFlaw, NewEvent, REOPENED_WARNING, Taxonomy, Version } from '@touchline/model';
import * as z from 'zod';
import { editWhole, isApproved } from '../edits/edit-whole.ts';
import { historySubject } from '../history/routes.ts';
import { type Route, sampleRoute } from '../http/route.ts';
import { documentFor, InPass } from '../passes/access.ts';
import { WithIds } from './routes.ts';

export const sampleRoutes: Route[] = [
  sampleRoute(
    'read',
    {
      method: 'get',
      path: '',
      summary: 'The sample as OSL',
      query: WithIds.extend({
        ...InPass.shape,
        version: Version.optional().describe('As it was then, by its history'),
      }),
      reply: 'application/json',
    },
    async (call) => {
      const { c, services, project, sample, query } = call;
      const earlier =
        query.version === undefined
          ? undefined
          : await services.jobs.sampleAtVersion(await historySubject(call, query), query.version);
      return services.store.read(async (db) => {
        const records = earlier ?? (await readRecords(db, (await documentFor(db, call, query)).address));
        const text = sampleAsOslText(
          { name: sample.name, records },
          new Taxonomy(await readProject(db, project)),
          query,
        );
        return c.body(text, 200, { 'content-type': 'application/json' });
      });
    },
  ),

  sampleRoute(
    'annotate',
    {
      method: 'post',
      path: '/events',
      summary: 'Add an event. Keys beyond these are kept as its attributes',
      query: InPass,
      body: NewEvent,
      reply: z.object({ id: z.string(), warning: z.string().optional() }),
      status: 201,
      repeat: 'atomic',
    },
    async (call) => {
      const { services, project, query, body } = call;
      const { address, member } = await documentFor(services.store.db, call, query);
      demand(member, 'annotate');
      const taxonomy = new Taxonomy(await services.store.read((db) => readProject(db, project)));
      const reopens = await isApproved(services.store.db, address);
      const add = (editor: Editor): object => {
        const id = addOslEvent(editor, taxonomy, body);
        const flaw = labelFlaw(taxonomy.labelId(body.head, body.label), taxonomy);
        return { id, warning: [flaw?.message, reopens && REOPENED_WARNING].filter(Boolean).join('. ') || undefined };
      };
      // The open room is quicker, but cannot store a key in the same commit.
      return call.keepReply ? editWhole(call, address, add) : services.rooms.edit(address, member, add);
    },
  ),
];
