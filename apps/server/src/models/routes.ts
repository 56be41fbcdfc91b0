import {
  canCancelRun,
  ModelList,
  ModelRun,
  ModelRuns,
  ModelTask,
  mainAddress,
  quote,
  RunRequest,
  UserError,
} from '@touchline/model';
import { describeRun, findRun, runsOfSample } from '@touchline/store';
import type * as z from 'zod';
import { isApproved } from '../edits/edit-whole.ts';
import { projectRoute, type Route, sampleRoute } from '../http/route.ts';
import { InPass, openPassOf } from '../passes/access.ts';
import { modelsFor } from './protocol.ts';

export const modelRoutes: Route[] = [
  projectRoute(
    'annotate',
    { method: 'get', path: '/models', summary: 'The models that the operator’s service offers', reply: ModelList },
    async ({ services: { runs } }): Promise<ModelList> => {
      const { line } = runs;
      if (!line) return { configured: false, models: [] };
      const answers = await Promise.allSettled(ModelTask.options.map((task) => modelsFor(line, task)));
      const models = answers.flatMap((answer) => (answer.status === 'fulfilled' ? answer.value : []));
      // A service may refuse to be asked about a task that it does not do.
      const failure = answers.find((answer) => answer.status === 'rejected');
      if (failure && models.length === 0) throw failure.reason;
      return { configured: true, models };
    },
  ),

  sampleRoute(
    'read',
    { method: 'get', path: '/runs', summary: 'The sample’s latest model runs, the newest first', reply: ModelRuns },
    ({ services, sample }) =>
      services.store.read(async (db): Promise<z.infer<typeof ModelRuns>> => {
        const rows = await runsOfSample(db, sample.id);
        return { runs: await Promise.all(rows.map((row) => describeRun(db, row))) };
      }),
  ),

  sampleRoute(
    'annotate',
    {
      method: 'post',
      path: '/runs',
      summary: 'Run a model on the sample. Its results arrive as predictions. Refused in a blind pass',
      query: InPass,
      body: RunRequest,
      reply: ModelRun,
      status: 202,
      blind: 'allow',
    },
    async ({ services: { store, runs }, project, sample, member, query, body }) => {
      if (query.pass !== undefined || (await openPassOf(store.db, project, sample.id, member))) {
        throw new UserError('conflict', 'A blind pass is one person’s own work; run the model once it is closed');
      }
      if (await isApproved(store.db, mainAddress(project, sample.id))) {
        throw new UserError('conflict', 'This sample is approved; a reviewer can reopen it');
      }
      return describeRun(store.db, await runs.start(project, sample.id, member.person.id, body));
    },
  ),

  sampleRoute(
    'annotate',
    { method: 'delete', path: '/runs/{run}', summary: 'Cancel a run: your own, or as a reviewer anyone’s' },
    async ({ services: { store, runs }, project, sample, member, param }) => {
      const row = await findRun(store.db, param('run'));
      if (row?.sample_id !== sample.id)
        throw new UserError('not-found', `The sample has no run ${quote(param('run'))}`);
      if (!canCancelRun({ id: member.person.id, role: member.role }, row.author)) {
        throw new UserError('forbidden', 'Only a reviewer may cancel someone else’s run');
      }
      if (row.state !== 'cancelled' && !(await runs.cancel(project, row))) {
        throw new UserError('conflict', 'This run has already ended');
      }
    },
  ),
];
