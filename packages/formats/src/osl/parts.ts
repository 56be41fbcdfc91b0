import { type Dataset, HEADER_ID, type Header, type ProjectRecord, type Sample, type Taxonomy } from '@touchline/model';
import type { WriteOptions } from '../format.ts';
import { printCompact, printIndented } from '../json/print.ts';
import { toPlain } from '../json/value.ts';
import { headerDefaults } from './read.ts';
import { oslWriter, writeHeader } from './write.ts';
import { writeSample } from './write-sample.ts';

/* Pieces of an OSL file, for those who need less than a whole one. */

export function sampleAsOslText(sample: Sample, taxonomy: Taxonomy, options: WriteOptions = {}): string {
  return `${printIndented(writeSample(sample, taxonomy, options).json)}\n`;
}

/** The root object without `data`, and without `modalities`, which depend on every sample. */
export function headerAsOslText(project: readonly ProjectRecord[]): string {
  const header = writeHeader(project, []);
  header.delete('modalities');
  return `${printIndented(header)}\n`;
}

/** As `JSON.parse` would give it, so an integer beyond 2^53 is rounded here. */
export function sampleAsOslValue(sample: Sample, taxonomy: Taxonomy, options: WriteOptions = {}): unknown {
  return toPlain(writeSample(sample, taxonomy, options).json);
}

/** The header of a project that does not come from a file. */
export function newHeader(datasetName: string, today: string): Header {
  const values = headerDefaults(today).set('dataset_name', datasetName);
  return {
    kind: 'header',
    id: HEADER_ID,
    order: 0,
    extra: Array.from(values, ([key, value]) => [key, printCompact(value)]),
  };
}

/** For browsers and the SDK, which then do not carry the other formats' libraries. */
export function datasetAsOslText({ project, samples }: Dataset): string {
  const writer = oslWriter(project, {});
  for (const sample of samples) writer.add(sample);
  return writer.finish().files[0]?.pieces.join('') ?? '';
}
