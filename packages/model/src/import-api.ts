import * as z from 'zod';
import { ImportPreview } from './dataset-api.ts';
import { ProjectDifference } from './history-api.ts';
import { Person } from './people-api.ts';
import { count } from './words.ts';

/** Where one of a file's samples goes. */
export const ImportTarget = z.object({
  from: z.string().describe('Its id in the file'),
  sample: z.string().nullable().describe('The id of the project’s sample. Null for a new one'),
  by: z
    .enum(['choice', 'id', 'former_id', 'media', 'name', 'content', 'only_sample'])
    .optional()
    .describe('How the two were matched'),
});
export type ImportTarget = z.infer<typeof ImportTarget>;

/** What a file adds to a project, or would. */
export const ImportReport = ImportPreview.pick({
  format: true,
  warnings: true,
  warning_count: true,
  table: true,
  awaited: true,
}).extend({
  id: z.string().optional().describe('To undo it by. Absent if nothing was stored'),
  samples: z.int().describe('How many are new'),
  annotations: z.int().describe('How many are new, predictions included'),
  difference: ProjectDifference,
  targets: z.array(ImportTarget).default([]).describe('Of the file’s first 300 samples'),
});
export type ImportReport = z.infer<typeof ImportReport>;

export const ImportStep = z.object({
  id: z.string(),
  file: z.string(),
  author: Person.nullable(),
  created_at: z.string(),
  samples: z.int(),
  annotations: z.int(),
  undone: z.boolean(),
});
export type ImportStep = z.infer<typeof ImportStep>;

export const ImportUndone = z.object({
  file: z.string(),
  kept: z.int().describe('Annotations and samples that stay, because people have worked on them since'),
  kept_samples: z.int().optional().describe('How many of those are samples, if any are'),
});
export type ImportUndone = z.infer<typeof ImportUndone>;

/** Such as "2 annotations and 1 sample". Empty if nothing stayed. */
export function describeKept({ kept, kept_samples: samples = 0 }: ImportUndone): string {
  const parts = [kept > samples && count(kept - samples, 'annotation'), samples > 0 && count(samples, 'sample')];
  return parts.filter(Boolean).join(' and ');
}
