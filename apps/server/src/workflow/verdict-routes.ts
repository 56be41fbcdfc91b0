import { annotationFingerprint, hasChangedSince } from '@touchline/document';
import { AnnotationVerdict, isAnnotationKind, mainAddress, NewVerdicts, quote, UserError } from '@touchline/model';
import { listVerdicts, writeVerdicts } from '@touchline/store';
import * as z from 'zod';
import { type Route, sampleRoute } from '../http/route.ts';

export const verdictRoutes: Route[] = [
  sampleRoute(
    'read',
    {
      method: 'get',
      path: '/verdicts',
      summary: 'The annotations that reviewers have accepted or flagged',
      reply: z.object({ verdicts: z.array(AnnotationVerdict) }),
    },
    async ({ services: { store, rooms }, project, sample }) => {
      const verdicts = await listVerdicts(store.db, sample.id);
      if (verdicts.length === 0) return { verdicts };
      const table = await rooms.table(mainAddress(project, sample.id));
      return { verdicts: verdicts.map((one) => ({ ...one, stale: hasChangedSince(table, one.annotation, one.seen) })) };
    },
  ),

  sampleRoute(
    'review',
    {
      method: 'post',
      path: '/verdicts',
      summary: 'Accept or flag annotations, in place of any verdict on them',
      body: NewVerdicts,
      blind: 'refuse',
    },
    async ({ services: { store, rooms }, project, member, sample, body }) => {
      const address = mainAddress(project, sample.id);
      const table = await rooms.table(address);
      const judged = body.annotations.map(({ id, seen }, index) => {
        const record = table.get(id);
        if (record && isAnnotationKind(record.kind)) return [id, seen ?? annotationFingerprint(table, record)] as const;
        throw new UserError('invalid', `annotations.${index}.id: this sample has no annotation ${quote(id)}`);
      });
      await store.write((db) => writeVerdicts(db, sample.id, member.person.id, body.verdict, new Map(judged)));
      rooms.notify(address, 'verdicts');
    },
  ),
];
