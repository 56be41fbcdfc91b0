import * as z from 'zod';
import { Person } from './people-api.ts';
import { can, type Role } from './policy.ts';
import { WholeMillis } from './time.ts';

export const ModelTask = z.enum([
  'localization',
  'classification',
  'description',
  'dense_description',
  'question_answer',
]);
export type ModelTask = z.infer<typeof ModelTask>;

/** A model that the service offers. */
export const ModelInfo = z.object({
  id: z.string(),
  task: ModelTask,
  display_name: z.string(),
  available: z.boolean(),
  accepted_input_types: z.array(z.string()).describe('Empty if it takes any'),
  supports_time_range: z.boolean(),
});
export type ModelInfo = z.infer<typeof ModelInfo>;

export const ModelList = z.object({
  configured: z.boolean().describe('Whether the operator has named a model service'),
  models: z.array(ModelInfo),
});
export type ModelList = z.infer<typeof ModelList>;

const Word = z.string().min(1).max(1000);

export const RunRequest = z.object({
  model_id: Word,
  task: ModelTask,
  parameters: z
    .strictObject({
      head: Word.optional(),
      labels: z.array(Word).min(1).max(10_000).optional().describe('All of the head’s, if left out'),
      start_ms: WholeMillis.optional().describe('On the sample’s clock'),
      end_ms: WholeMillis.optional(),
      language: Word.optional(),
      question: z.string().trim().min(1).max(10_000).optional(),
    })
    .default({}),
});
export type RunRequest = z.infer<typeof RunRequest>;

export const ACTIVE_RUN_STATES = ['uploading', 'queued', 'running'] as const;
export const RunState = z.enum([...ACTIVE_RUN_STATES, 'succeeded', 'failed', 'cancelled']);
export type RunState = z.infer<typeof RunState>;

export const ModelRun = RunRequest.extend({
  id: z.string(),
  author: Person,
  state: RunState,
  progress: z.number().optional().describe('Of the present state, from 0 to 1'),
  added: z.int().optional().describe('How many predictions it added'),
  error: z.string().optional(),
  notes: z.array(z.string()).describe('Warnings about its results'),
  created_at: z.string(),
});
export type ModelRun = z.infer<typeof ModelRun>;

export const ModelRuns = z.object({ runs: z.array(ModelRun) });

export function isActiveRun({ state }: { state: RunState }): boolean {
  return ACTIVE_RUN_STATES.some((active) => active === state);
}

export function canCancelRun(member: { id: string; role: Role }, author: string): boolean {
  return can(member, 'review') || (can(member, 'annotate') && member.id === author);
}
