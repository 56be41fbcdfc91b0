import { datasetAsOslText, localDate, newHeader } from '@touchline/formats';
import { isProjectRecord, isSampleRecord, type Taxonomy } from '@touchline/model';
import type { Refusal } from './device.ts';

/** Refused work in one project as an OSL file, which `touchline import` can add to the project. */
export function refusalAsOsl(given: Refusal | readonly Refusal[], taxonomy?: Taxonomy): string {
  const refusals = [given].flat();
  const samples = refusals
    .map(({ title, records }) => ({ name: title, records: records.filter(isSampleRecord) }))
    .filter(({ records }) => records.length > 0);
  const own = refusals.map(({ records }) => records.filter(isProjectRecord)).findLast((records) => records.length > 0);
  const labels = taxonomy?.heads.flatMap((head) => [head, ...taxonomy.labelsOf(head.id)]) ?? [];
  return datasetAsOslText({ project: own ?? [newHeader(refusals[0]?.title ?? '', localDate()), ...labels], samples });
}
