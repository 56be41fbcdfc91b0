import { readProject, readRecords } from '@touchline/datasets';
import {
  applyProjectEdits,
  applySampleEdits,
  ProjectEdits,
  type RecordTable,
  SampleEdits,
  sampleRecords,
} from '@touchline/document';
import { headerAsOslText } from '@touchline/formats';
import { demand, flawsOf, mainAddress, ownerOf, REOPENED_WARNING, type RecordId, Taxonomy } from '@touchline/model';
import * as z from 'zod';
import { projectRoute, type Route, sampleRoute } from '../http/route.ts';
import { documentFor, InPass } from '../passes/access.ts';
import { editWhole, isApproved } from './edit-whole.ts';
import { AnnotationPage, AnnotationQuery, annotationPage } from './list.ts';

const JSON_TYPE = { 'content-type': 'application/json' };

const LabelSettings = z.object({
  head: z.string(),
  label: z.string(),
  color: z.string(),
  key: z.string().optional(),
  lead_ms: z.int().optional(),
});

function labelSettings(taxonomy: Taxonomy): z.infer<typeof LabelSettings>[] {
  return taxonomy.heads.flatMap((head) =>
    taxonomy
      .labelsOf(head.id)
      .map(({ name, color, key, lead }) => ({ head: head.name, label: name, color, key, lead_ms: lead })),
  );
}

/** What the editor will flag on these annotations, each once. */
function flawsAmong(table: RecordTable, taxonomy: Taxonomy, ids: readonly RecordId[]): string[] {
  const touched = new Set(ids);
  const records = sampleRecords(table).filter((record) => !record.deleted && touched.has(ownerOf(record)));
  return [...new Set(records.flatMap((record) => flawsOf(record, taxonomy).map(({ message }) => message)))];
}

export const editRoutes: Route[] = [
  sampleRoute(
    'read',
    {
      method: 'get',
      path: '/annotations',
      summary: 'A page of the sample’s annotations, with their ids',
      query: AnnotationQuery,
      reply: AnnotationPage,
    },
    (call) =>
      call.services.store.read(async (db) => {
        const { c, project, sample, query } = call;
        const records = await readRecords(db, (await documentFor(db, call, query)).address);
        const taxonomy = new Taxonomy(await readProject(db, project));
        return c.body(annotationPage({ name: sample.name, records }, taxonomy, query), 200, JSON_TYPE);
      }),
  ),

  sampleRoute(
    'annotate',
    {
      method: 'post',
      path: '/edits',
      summary:
        'Add, change, confirm and remove annotations, all or nothing. Inputs and the sample’s keys need a manager',
      query: InPass,
      body: SampleEdits,
      reply: z.object({ ids: z.array(z.string()).describe('One for each edit'), warnings: z.array(z.string()) }),
      repeat: 'atomic',
    },
    async (call) => {
      const { store } = call.services;
      const { address, member } = await documentFor(store.db, call, call.query);
      demand(member, 'annotate');
      const taxonomy = new Taxonomy(await store.read((db) => readProject(db, call.project)));
      const approved = await isApproved(store.db, address);
      return editWhole(call, address, (editor) => {
        const before = editor.table.everything();
        const ids = applySampleEdits(editor, taxonomy, member, call.body.edits);
        const reopens = approved && editor.table.everything() !== before;
        return { ids, warnings: [...flawsAmong(editor.table, taxonomy, ids), ...(reopens ? [REOPENED_WARNING] : [])] };
      });
    },
  ),

  projectRoute(
    'read',
    {
      method: 'get',
      path: '/header',
      summary: 'The dataset’s own keys and its taxonomy',
      reply: z.object({
        header: z.record(z.string(), z.unknown()).describe('The root of an OSL file, without data and modalities'),
        settings: z.array(LabelSettings).describe('What the app keeps for each label, and does not export'),
      }),
    },
    async ({ c, services, project }) => {
      const records = await services.store.read((db) => readProject(db, project));
      const settings = JSON.stringify(labelSettings(new Taxonomy(records)));
      return c.body(`{"header":${headerAsOslText(records)},"settings":${settings}}`, 200, JSON_TYPE);
    },
  ),

  projectRoute(
    'manage',
    {
      method: 'post',
      path: '/edits',
      summary: 'Change the taxonomy and the dataset’s own keys, all or nothing',
      body: ProjectEdits,
      repeat: 'atomic',
    },
    (call) => editWhole(call, mainAddress(call.project), (editor) => applyProjectEdits(editor, call.body.edits)),
  ),
];
