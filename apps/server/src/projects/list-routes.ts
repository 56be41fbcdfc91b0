import { entriesUsedSinceAdded, readProject } from '@touchline/datasets';
import {
  documentName,
  mainAddress,
  SampleEntry,
  SampleFilter,
  SamplePage,
  SamplePlace,
  Taxonomy,
  UnlabelledClaim,
  UnlabelledWanted,
  UserError,
} from '@touchline/model';
import {
  countSamples,
  type Db,
  listQuestions,
  nextSample,
  type ProjectRow,
  pageSamples,
  placeOfSample,
  projectById,
  type SampleQuery,
  type SampleRow,
  type Standing,
  withStandings,
} from '@touchline/store';
import * as z from 'zod';
import { projectRoute, type Route, sampleRoute } from '../http/route.ts';
import { openPassOf } from '../passes/access.ts';

const MAX_QUESTIONS = 1000;
const MAX_ENTRIES = 50_000;

export const Paging = z.object({
  offset: z.coerce.number().int().min(0).default(0),
  limit: z.coerce.number().int().min(1).max(1000).default(100),
});
const PageQuery = SampleFilter.extend(Paging.shape);

function entryOf(project: ProjectRow, row: SampleRow & Standing): SampleEntry {
  const { id, name, annotations, predictions, stage, assignees } = row;
  return {
    id: name,
    key: id,
    document: documentName(mainAddress(project, id)),
    annotations,
    predictions,
    stage,
    assignees,
  };
}

export async function sampleEntries(db: Db, project: ProjectRow, rows: readonly SampleRow[]): Promise<SampleEntry[]> {
  return (await withStandings(db, project.id, rows)).map((row) => entryOf(project, row));
}

export async function sampleEntry(db: Db, project: ProjectRow, row: SampleRow): Promise<SampleEntry> {
  const [entry] = await sampleEntries(db, project, [row]);
  if (!entry) throw new Error(`The sample ${row.id} has no entry`);
  return entry;
}

/** The index holds ids as annotations do, so a name stands for every id that has been renamed or merged into it. */
async function queryOf(db: Db, project: ProjectRow, filter: SampleFilter): Promise<SampleQuery> {
  const { head, label, ...plain } = filter;
  if (head === undefined) {
    if (label !== undefined) throw new UserError('invalid', 'head: is missing; give the head that the label is under');
    return plain;
  }
  const taxonomy = new Taxonomy(await readProject(db, project));
  if (label !== undefined) return { ...plain, labels: taxonomy.labelAliases(taxonomy.labelId(head, label)) };
  return { ...plain, heads: taxonomy.headAliases(taxonomy.headId(head)) };
}

export const listRoutes: Route[] = [
  projectRoute(
    'read',
    { method: 'get', path: '/samples', summary: 'A page of the sample list', query: PageQuery, reply: SamplePage },
    ({ services, project, member, query }) =>
      services.store.read(async (db): Promise<SamplePage> => {
        // Matching a label would tell someone in a blind pass what the sample holds.
        const visibleTo = query.label === undefined ? undefined : member.person.id;
        const which = { ...(await queryOf(db, project, query)), visibleTo };
        const rows = await pageSamples(db, project.id, which, query);
        return {
          total: await countSamples(db, project.id, which),
          samples: await sampleEntries(db, project, rows),
          cut: (await projectById(db, project.id))?.head ?? 0,
        };
      }),
  ),

  sampleRoute(
    'read',
    {
      method: 'get',
      path: '/entry',
      summary: 'The sample’s entry and place in the list',
      reply: SamplePlace,
      blind: 'allow',
    },
    async ({ services, project, sample, member }): Promise<SamplePlace> => ({
      pass: await openPassOf(services.store.db, project, sample.id, member),
      ...(await sampleEntry(services.store.db, project, sample)),
      ...(await placeOfSample(services.store.db, project.id, sample)),
    }),
  ),

  sampleRoute(
    'read',
    {
      method: 'get',
      path: '/next-unlabelled',
      summary: 'The next other sample that nobody has annotated, or classified under this head. It wraps round',
      query: z.object({ head: z.string().optional() }),
      reply: z.object({ sample: SampleEntry.nullable() }),
      blind: 'allow',
    },
    async ({ services: { store, rooms }, project, sample, query }) => {
      await rooms.updateList(project.id);
      const next = await store.read(async (db) =>
        nextSample(db, project.id, sample, await queryOf(db, project, { ...query, status: 'unlabelled' })),
      );
      return { sample: next ? await sampleEntry(store.db, project, next) : null };
    },
  ),

  sampleRoute(
    'read',
    {
      method: 'post',
      path: '/next-unlabelled',
      summary: 'The next other sample that lacks a label under any of these heads, and was not just given to another',
      body: UnlabelledWanted,
      reply: UnlabelledClaim,
    },
    async ({ services: { store, rooms, claims }, project, sample, member, body }) => {
      await rooms.updateList(project.id);
      return store.read(async (db): Promise<UnlabelledClaim> => {
        const taxonomy = new Taxonomy(await readProject(db, project));
        const lacking = body.heads.map((name) => taxonomy.headAliases(taxonomy.headId(name)));
        const which: SampleQuery = lacking.length > 0 ? { lacking } : { status: 'unlabelled' };
        const except: string[] = [];
        for (;;) {
          const next = await nextSample(db, project.id, sample, { ...which, except });
          if (!next) return { sample: null, with_others: except.length > 0 };
          // In a blind pass everyone labels every sample, each in a layer of their own.
          const apart = (await openPassOf(db, project, next.id, member)) !== undefined;
          if (apart || (!body.avoid.includes(next.id) && claims.take(next.id, member.person.id)))
            return { sample: await sampleEntry(db, project, next), with_others: except.length > 0 };
          except.push(next.id);
        }
      });
    },
  ),

  projectRoute(
    'read',
    {
      method: 'get',
      path: '/questions',
      summary: 'The questions that samples answer, the most used first',
      reply: z.object({ questions: z.array(z.string()) }),
    },
    async ({ services: { store, rooms }, project, member }) => {
      await rooms.updateList(project.id);
      return { questions: await listQuestions(store.db, project.id, MAX_QUESTIONS, member.person.id) };
    },
  ),

  projectRoute(
    'manage',
    {
      method: 'post',
      path: '/entries-in-use',
      summary: 'Which of these labels, heads, categories and attributes samples have used since they were added',
      body: z.object({ ids: z.array(z.string()).max(MAX_ENTRIES).describe('Of records in the project’s document') }),
      reply: z.object({ ids: z.array(z.string()) }),
    },
    async ({ services: { store }, project, body }) => ({
      ids: await store.read((db) => entriesUsedSinceAdded(db, project, body.ids)),
    }),
  ),
];
