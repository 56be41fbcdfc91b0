import { Block } from '@touchline/document';
import { oslEntries } from '@touchline/formats';
import { clockOf, isPrediction, type Sample, type SampleRecord, type Taxonomy } from '@touchline/model';
import * as z from 'zod';
import { InPass } from '../passes/access.ts';
import { Paging } from '../projects/list-routes.ts';

export const AnnotationQuery = Paging.extend({
  ...InPass.shape,
  block: Block.optional().describe('Only this kind. Inputs are listed only when asked for'),
  id: z.string().optional().describe('Only this one'),
  predictions: z.stringbool().optional().describe('Only predictions, or with false none'),
  from_ms: z.coerce.number().optional().describe('Only timed ones that reach this position'),
  to_ms: z.coerce.number().optional().describe('Only timed ones that start before this position'),
});
type AnnotationQuery = z.infer<typeof AnnotationQuery>;

export const AnnotationPage = z.object({
  total: z.int(),
  annotations: z.array(z.object({ id: z.string(), block: Block, value: z.unknown().describe('The entry, as in OSL') })),
});

function filterOf({ records }: Sample, query: AnnotationQuery): (id: string) => boolean {
  const byId = new Map(records.map((record) => [record.id, record]));
  const clock = clockOf(records);
  const { from_ms = -Infinity, to_ms = Infinity } = query;
  const inRange = (record: SampleRecord | undefined): boolean => {
    const span = record && 'time' in record && record.time && clock.span(record.time);
    return span ? (span.end ?? span.start) >= from_ms && span.start < to_ms : false;
  };
  return (id) => {
    const record = byId.get(id);
    if (query.id !== undefined && id !== query.id) return false;
    if (query.predictions !== undefined && query.predictions !== (record !== undefined && isPrediction(record)))
      return false;
    return (query.from_ms === undefined && query.to_ms === undefined) || inRange(record);
  };
}

/** An `AnnotationPage` as text, in which numbers stay as they were written. */
export function annotationPage(sample: Sample, taxonomy: Taxonomy, query: AnnotationQuery): string {
  const blocks = query.block ? [query.block] : Block.exclude(['inputs']).options;
  const passes = filterOf(sample, query);
  const entries = oslEntries(sample, taxonomy, blocks).filter(({ id }) => passes(id));
  const page = entries
    .slice(query.offset, query.offset + query.limit)
    .map(({ id, block, json }) => `{"id":${JSON.stringify(id)},"block":"${block}","value":${json()}}`);
  return `{"total":${entries.length},"annotations":[${page.join(',')}]}`;
}
