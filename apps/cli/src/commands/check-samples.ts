import { resolve } from 'node:path';
import type { FileReading } from '@touchline/datasets';
import type { Note } from '@touchline/formats';
import { indexedFrames } from '@touchline/media';
import {
  byOrder,
  isUrl,
  liveRecords,
  type Millis,
  quote,
  type Sample,
  type SampleRecord,
  Taxonomy,
  UserError,
} from '@touchline/model';
import { CHECKS, findProblems, subjectOf } from '@touchline/quality';
import { probeFile } from '@touchline/server/probe';

export interface CheckNote extends Note {
  severity: 'warning' | 'hint';
  check: string;
}

const OSL_BLOCKS: Partial<Record<SampleRecord['kind'], string>> = {
  event: 'events',
  caption: 'captions',
  dense: 'dense_captions',
  question: 'answers',
  quiz: 'streaming_vqa',
};

/** Where each of a sample's records stands in its OSL entry. A part stands with its whole. */
function oslPlaces({ records }: Sample): Map<string, string> {
  const places = new Map<string, string>();
  for (const [kind, own] of Map.groupBy(records.toSorted(byOrder), (record) => record.kind)) {
    const block = OSL_BLOCKS[kind];
    if (block !== undefined) for (const [index, { id }] of own.entries()) places.set(id, `.${block}[${index}]`);
  }
  for (const record of records) {
    const whole = record.kind === 'answer' ? record.question : record.kind === 'option' ? record.quiz : undefined;
    if (whole !== undefined) places.set(record.id, places.get(whole) ?? '');
  }
  return places;
}

/** Files are often checked away from their media. The length is then unknown, and nothing is held against it. */
async function videoLength(path: string): Promise<Millis | undefined> {
  try {
    return indexedFrames(await probeFile(path)).end;
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

/** The problems that the editor would list, but for those that the reader has reported already. */
export async function checkSamples({ project, samples, format, file }: FileReading): Promise<CheckNote[]> {
  const taxonomy = new Taxonomy(project);
  const checks = CHECKS.filter(({ foundByReaders }) => !foundByReaders);
  const lengths = new Map<string | undefined, Millis | undefined>();
  const notes: CheckNote[] = [];
  for (const [index, sample] of samples.entries()) {
    const timed = sample.records.some((record) => 'time' in record && record.time);
    for (const { type, path } of timed ? liveRecords(sample.records, 'input') : []) {
      if (type !== 'video' || path === undefined || isUrl(path) || lengths.has(path)) continue;
      lengths.set(path, await videoLength(resolve(file.folder, path)));
    }
    const problems = findProblems(
      subjectOf(sample.records, taxonomy, ({ path }) => lengths.get(path)),
      checks,
    );
    const places = format === 'osl' && problems.length > 0 ? oslPlaces(sample) : undefined;
    for (const { check, record, message, position } of problems) {
      const elsewhere = quote(sample.name) + (position === undefined ? '' : ` at ${position} ms`);
      notes.push({
        severity: check.hint ? 'hint' : 'warning',
        check: check.id,
        place: places ? `data[${index}]${places.get(record.id) ?? ''}` : elsewhere,
        message,
      });
    }
  }
  return notes;
}
