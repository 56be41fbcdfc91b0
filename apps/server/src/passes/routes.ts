import {
  Agreement,
  ConsensusTaken,
  can,
  canComparePasses,
  DEFAULT_TOLERANCE_MS,
  documentName,
  PassPage,
  PassState,
  passAddress,
  quote,
  RecordId,
  SamplePasses,
  SampleSelection,
  Tolerance,
  UserError,
} from '@touchline/model';
import {
  accessChanged,
  advanceHead,
  closePasses,
  type Db,
  dismissalsOf,
  findRemovedSample,
  findSample,
  finishPass,
  listMembers,
  openPasses,
  type ProjectRow,
  passesOf,
  passesOfSample,
  requireSample,
  roleOf,
  type Store,
  samplesWithPasses,
  setDismissed,
} from '@touchline/store';
import * as z from 'zod';
import { projectRoute, type Route, sampleRoute } from '../http/route.ts';
import { Paging } from '../projects/list-routes.ts';
import type { Services } from '../services.ts';
import { documentFor } from './access.ts';

const WithTolerance = z.object({ tolerance_ms: Tolerance.default(DEFAULT_TOLERANCE_MS) });

/** Advancing the project's head has every server tell its editors to read the passes again. */
function change<T>(store: Store, project: ProjectRow, work: (db: Db) => Promise<T>): Promise<T> {
  return store.write(async (db) => {
    await advanceHead(db, project.id);
    return work(db);
  });
}

/** Starting and ending passes changes whose inbox holds which comments. */
async function refreshInboxes({ store, rooms }: Services, project: ProjectRow): Promise<void> {
  rooms.notifyPeople(new Set((await listMembers(store.db, project.id)).map(({ id }) => id)), 'inbox');
}

async function keysOf(db: Db, project: ProjectRow, names: readonly string[]): Promise<string[]> {
  const keys = new Set<string>();
  for (const name of names) keys.add((await requireSample(db, project, name)).id);
  return [...keys];
}

/** A removed sample's passes can be ended too, since earlier snapshots of it are withheld until then. */
async function keysToClose(
  db: Db,
  project: ProjectRow,
  names: readonly string[],
): Promise<{ listed: string[]; removed: string[] }> {
  const others: string[] = [];
  const removed: string[] = [];
  for (const name of names) {
    const row = (await findSample(db, project.id, name)) ? undefined : await findRemovedSample(db, project, name);
    if (row) removed.push(row.id);
    else others.push(name);
  }
  return { listed: await keysOf(db, project, others), removed };
}

export const passRoutes: Route[] = [
  projectRoute(
    'read',
    {
      method: 'get',
      path: '/passes',
      summary: 'Samples with blind passes, and how far each pass is',
      query: Paging.extend({ person: z.string().optional().describe('A person’s id'), state: PassState.optional() }),
      reply: PassPage,
    },
    ({ services, project, query }) =>
      services.store.read(async (db): Promise<PassPage> => {
        const which = samplesWithPasses(db, project.id, query);
        const { total } = await which.select((row) => row.fn.countAll().as('total')).executeTakeFirstOrThrow();
        const rows = await which
          .select(['id', 'name'])
          .orderBy('position')
          .limit(query.limit)
          .offset(query.offset)
          .execute();
        const passes = await passesOf(
          db,
          rows.map(({ id }) => id),
        );
        return {
          total: Number(total),
          samples: rows.map(({ id, name }) => ({ id: name, key: id, passes: passes.get(id) ?? [] })),
        };
      }),
  ),

  projectRoute(
    'review',
    {
      method: 'post',
      path: '/batch/passes',
      summary: 'Ask people for a blind pass of each sample. A closed pass opens again',
      body: SampleSelection.extend({ people: z.array(z.string()).min(1).max(20).describe('Their ids') }),
    },
    async ({ services, project, body }) => {
      await change(services.store, project, async (db) => {
        for (const person of body.people) {
          const role = await roleOf(db, project.id, person);
          if (role && can({ role }, 'annotate')) continue;
          throw new UserError('invalid', `people: ${quote(person)} is not the id of a member who may annotate`);
        }
        await openPasses(db, await keysOf(db, project, body.samples), [...new Set(body.people)]);
        await accessChanged(db);
      });
      await refreshInboxes(services, project);
    },
  ),

  projectRoute(
    'review',
    {
      method: 'post',
      path: '/batch/passes/close',
      summary: 'End the blind passes of samples and, if asked, take what most of them say into each sample',
      body: SampleSelection.extend({ accept_consensus: z.boolean().optional(), ...WithTolerance.shape }),
      reply: ConsensusTaken,
    },
    async ({ services, project, member, body }) => {
      const { store, jobs, config } = services;
      const { listed, removed } = await keysToClose(store.db, project, body.samples);
      await change(store, project, (db) => closePasses(db, [...listed, ...removed]));
      await refreshInboxes(services, project);
      const actor = { author: member.person.id, limits: config.limits };
      if (!body.accept_consensus) return { accepted: 0, samples: 0, kept: 0 };
      return jobs.acceptConsensus(project, listed, body.tolerance_ms, actor);
    },
  ),

  projectRoute(
    'review',
    {
      method: 'get',
      path: '/agreement',
      summary: 'Agreement between blind passes, over the samples on which the caller has none open',
      query: WithTolerance,
      reply: Agreement,
    },
    ({ services, project, member: { person, role }, query }) =>
      services.jobs.projectAgreement(project, { person, role }, query.tolerance_ms),
  ),

  sampleRoute(
    'read',
    { method: 'get', path: '/passes', summary: 'The sample’s blind passes', reply: SamplePasses, blind: 'allow' },
    ({ services, project, member, sample }) =>
      services.store.read(async (db): Promise<SamplePasses> => {
        const passes = await passesOfSample(db, sample.id);
        const all = canComparePasses(member, passes);
        return {
          passes: passes.map((pass) => {
            const readable = all || pass.person.id === member.person.id;
            return {
              ...pass,
              document: readable ? documentName(passAddress(project, sample.id, pass.person.id)) : undefined,
            };
          }),
          dismissed: all ? await dismissalsOf(db, sample.id) : [],
        };
      }),
  ),

  sampleRoute(
    'annotate',
    {
      method: 'patch',
      path: '/passes/mine',
      summary: 'Say whether my pass is finished',
      body: z.object({ finished: z.boolean() }),
    },
    (call) =>
      change(call.services.store, call.project, async (db) => {
        await documentFor(db, call, { pass: 'mine' });
        await finishPass(db, call.sample.id, call.member.person.id, call.body.finished);
      }),
  ),

  sampleRoute(
    'review',
    {
      method: 'post',
      path: '/passes/dismissals',
      summary: 'Leave annotations of passes out of the result, or take that back',
      body: z.object({ annotations: z.array(RecordId.max(400)).min(1).max(10_000), dismissed: z.boolean() }),
      blind: 'refuse',
    },
    ({ services, project, sample, body }) =>
      change(services.store, project, (db) => setDismissed(db, sample.id, body.annotations, body.dismissed)),
  ),
];
