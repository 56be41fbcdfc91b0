import * as z from 'zod';
import { isAnnotationKind, isPrediction } from './kinds.ts';
import type { SampleRecord } from './sample.ts';

/** What the sample list shows without opening a sample. */
export const SampleSummary = z.object({ annotations: z.int(), predictions: z.int() });
export type SampleSummary = z.infer<typeof SampleSummary>;

const PARTS: ReadonlySet<string> = new Set(['choice', 'question', 'option']);

export function summarize(records: readonly SampleRecord[]): SampleSummary {
  const summary = { annotations: 0, predictions: 0 };
  for (const record of records) {
    if (record.deleted || !isAnnotationKind(record.kind) || PARTS.has(record.kind)) continue;
    summary[isPrediction(record) ? 'predictions' : 'annotations']++;
  }
  return summary;
}
