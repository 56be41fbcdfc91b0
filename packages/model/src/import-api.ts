import * as z from 'zod';
import { ImportPreview } from './dataset-api.ts';
import { ProjectDifference } from './history-api.ts';
import { Person } from './people-api.ts';

/** What a file adds to a project, or would. */
export const ImportReport = ImportPreview.pick({
  format: true,
  warnings: true,
  warning_count: true,
  table: true,
}).extend({
  id: z.string().optional().describe('To undo it by. Absent if nothing was stored'),
  samples: z.int().describe('How many are new'),
  annotations: z.int().describe('How many are new, predictions included'),
  difference: ProjectDifference,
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
});
export type ImportUndone = z.infer<typeof ImportUndone>;
