import * as z from 'zod';

export const KeptSample = z.object({
  id: z.string(),
  cause: z
    .enum(['edited', 'id-taken', 'removed'])
    .describe('Someone changed it meanwhile; another sample has its former id; or only a manager can bring it back'),
});
export type KeptSample = z.infer<typeof KeptSample>;

/** A change to many samples, made a few at a time. A project has at most one that is running. */
export const ProjectJob = z.object({
  id: z.string(),
  kind: z.enum(['restore', 'relink']),
  state: z.enum(['running', 'done', 'failed']),
  done: z.int().describe('How many of its samples it has gone through'),
  total: z.int(),
  changed: z.int().describe('How many samples it has changed'),
  kept: z.array(KeptSample).describe('Those that it left as they are, in whole or in part'),
  error: z.string().optional(),
  updated_at: z.string(),
});
export type ProjectJob = z.infer<typeof ProjectJob>;
