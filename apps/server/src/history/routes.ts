import { type HistorySubject, readProject } from '@touchline/datasets';
import { applyChanges, sampleRecords } from '@touchline/document';
import {
  AnySampleRecord,
  Difference,
  differenceOf,
  HistoryFilter,
  HistoryPage,
  mainAddress,
  namingOf,
  parseWith,
  Restoration,
  RestoreRequest,
  Taxonomy,
  Version,
  withoutOvertaken,
} from '@touchline/model';
import * as z from 'zod';
import { type InSample, type Route, sampleRoute } from '../http/route.ts';
import { documentFor, InPass } from '../passes/access.ts';
import type { Services } from '../services.ts';

/** History is read from the log, so what editors have been shown must get there first. */
export async function historySubject(
  call: InSample & { services: Services },
  which: z.infer<typeof InPass>,
): Promise<HistorySubject> {
  const { address } = await documentFor(call.services.store.db, call, which);
  await call.services.rooms.written(address);
  return { project: call.project, address };
}

export const historyRoutes: Route[] = [
  sampleRoute(
    'read',
    {
      method: 'get',
      path: '/history',
      summary: 'Who changed what and when. For the next page, give the last entry’s "previous" as "until"',
      query: HistoryFilter.extend({ ...InPass.shape, limit: z.coerce.number().int().min(1).max(1000).default(100) }),
      reply: HistoryPage,
    },
    async (call) =>
      call.services.jobs.historyPage(await historySubject(call, call.query), call.query, call.query.limit),
  ),

  sampleRoute(
    'read',
    {
      method: 'get',
      path: '/history/difference',
      summary: 'What changed between two versions',
      query: InPass.extend({ from: Version, to: Version.optional().describe('Without it, the sample as it is now') }),
      reply: Difference,
    },
    async (call) =>
      call.services.jobs.compareVersions(await historySubject(call, call.query), call.query.from, call.query.to),
  ),

  sampleRoute(
    'read',
    {
      method: 'get',
      path: '/history/{version}/records',
      summary: 'The records of the sample’s document as they were at a version',
      query: InPass,
      reply: z.object({ records: z.array(AnySampleRecord) }),
    },
    async (call) => {
      const version = parseWith(Version, call.param('version'), 'version');
      return { records: await call.services.jobs.sampleAtVersion(await historySubject(call, call.query), version) };
    },
  ),

  sampleRoute(
    'restore',
    {
      method: 'post',
      path: '/history/restore',
      summary: 'Undo the changes that match, as a new edit. What others have changed since stays',
      body: RestoreRequest,
      reply: Restoration,
      blind: 'refuse',
    },
    async (call): Promise<Restoration> => {
      const { services, member, body } = call;
      const seen = (await services.rooms.table(mainAddress(call.project, call.sample.id))).everything();
      const subject = await historySubject(call, {});
      const { records, ...outcome } = await services.jobs.planRestore(subject, body, member.role);
      if (body.dry_run) return { ...outcome, records };
      const taxonomy = new Taxonomy(await services.store.read((db) => readProject(db, call.project)));
      return services.rooms.edit(subject.address, member, (editor) => {
        // Editors have gone on working while the job thread read the history.
        const { changes, kept } = withoutOvertaken(records, seen, editor.table.everything());
        applyChanges(editor, 'Restore', changes);
        if (kept === 0) return outcome;
        const made = differenceOf(changes, namingOf(taxonomy, sampleRecords(editor.table)), outcome.changes.length);
        return { ...outcome, ...made, kept: outcome.kept + kept };
      });
    },
  ),
];
