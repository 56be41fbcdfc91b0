import { datasetAsOslText, localDate, newHeader } from '@touchline/formats';
import { isProjectRecord, isSampleRecord, type Taxonomy } from '@touchline/model';
import type { Refusal } from './device.ts';

/** Refused work as an OSL file, which `touchline import` can add to the project. */
export function refusalAsOsl({ title, records }: Refusal, taxonomy?: Taxonomy): string {
  const own = records.filter(isSampleRecord);
  const labels = taxonomy?.heads.flatMap((head) => [head, ...taxonomy.labelsOf(head.id)]) ?? [];
  const project = own.length > 0 ? [newHeader(title, localDate()), ...labels] : records.filter(isProjectRecord);
  return datasetAsOslText({ project, samples: own.length > 0 ? [{ name: title, records: own }] : [] });
}
