import * as z from 'zod';

/* What importing a table and exporting to another format tell the person who asked. */

export const Loss = z.object({ what: z.string(), count: z.int() });
export type Loss = z.infer<typeof Loss>;

export const ExportPreview = z.object({
  files: z.int().describe('More than one come as a zip'),
  losses: z.array(Loss).describe('What the format has no place for'),
  withheld: z.int().optional().describe('Samples left out because the caller is making a blind pass of them'),
});
export type ExportPreview = z.infer<typeof ExportPreview>;

export const TablePreview = z.object({
  columns: z.array(z.string()),
  rows: z.array(z.array(z.string())).describe('The first few'),
  sheets: z.array(z.string()),
  map: z.record(z.string(), z.string()).describe('What was given or found. A column is # and its number, from 1'),
  question: z
    .object({ field: z.string(), message: z.string() })
    .optional()
    .describe('What the map must settle before the table can be read'),
});
export type TablePreview = z.infer<typeof TablePreview>;
