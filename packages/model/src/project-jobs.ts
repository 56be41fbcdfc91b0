import * as z from 'zod';

export const KeptSample = z.object({
  id: z.string(),
  cause: z
    .enum(['edited', 'id-taken', 'removed', 'added', 'renamed', 'inputs'])
    .describe(
      'Someone changed it meanwhile; another sample has its former id; or it takes a manager to undo its removal, its addition, its new id, or a change to its inputs or its own keys',
    ),
});
export type KeptSample = z.infer<typeof KeptSample>;

export const HeaderOutcome = z
  .enum(['restored', 'needs-manager'])
  .describe('What a restore did about the taxonomy and the dataset’s own keys. Absent if it had nothing to do');
export type HeaderOutcome = z.infer<typeof HeaderOutcome>;

/** A change to many samples, made a few at a time. A project has at most one that is running. */
export const ProjectJob = z.object({
  id: z.string(),
  kind: z.enum(['restore', 'relink']),
  state: z.enum(['running', 'done', 'failed']),
  done: z.int().describe('How many of its samples it has gone through'),
  total: z.int(),
  changed: z.int().describe('How many samples it has changed'),
  kept: z.array(KeptSample).describe('Those that it left as they are, in whole or in part'),
  header: HeaderOutcome.optional(),
  error: z.string().optional(),
  updated_at: z.string(),
});
export type ProjectJob = z.infer<typeof ProjectJob>;
