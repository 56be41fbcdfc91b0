import * as z from 'zod';
import { Person } from './people-api.ts';
import { HeaderOutcome, KeptSample } from './project-jobs.ts';
import { Prose } from './sample.ts';

/** What an export or a snapshot leaves out. */
export const ExportFilter = z.strictObject({
  approved: z.boolean().optional().describe('Only the approved samples'),
  without_predictions: z.boolean().optional(),
  split: z.string().min(1).max(200).optional().describe('Only samples whose "split", or "metadata.split", is this'),
});
export type ExportFilter = z.infer<typeof ExportFilter>;

/** One spelling for each filter, so that two can be compared as text. */
export function plainFilter({ approved, without_predictions, split }: ExportFilter = {}): ExportFilter {
  return {
    ...(approved && { approved }),
    ...(without_predictions && { without_predictions }),
    ...(split !== undefined && { split }),
  };
}

export function sameFilter(a: ExportFilter | undefined, b: ExportFilter | undefined): boolean {
  return JSON.stringify(plainFilter(a)) === JSON.stringify(plainFilter(b));
}

export const SnapshotName = Prose.trim()
  .min(1, 'is empty')
  .max(100, 'is longer than 100 characters')
  .refine((name) => !/\p{Control}/u.test(name), 'contains a control character')
  .refine(
    (name) => !/^(latest|\.\.?|\d{8}T\d{9}Z)$/.test(name),
    'already means another snapshot; choose a different one',
  );

export const NewSnapshot = z.object({
  name: SnapshotName.optional().describe('A named snapshot is never thinned out'),
  filter: ExportFilter.optional().describe(
    'Without it, the project’s own. With another, it is neither "latest" nor delivered',
  ),
});
export type NewSnapshot = z.infer<typeof NewSnapshot>;

export const SnapshotDetails = z.object({
  reason: z.enum(['schedule', 'approval', 'request', 'restore']),
  filter: ExportFilter,
  predictions: z.int().describe('How many of the annotations are predictions'),
  contributors: z.array(Person.extend({ edits: z.int() })).describe('Who has edited its samples'),
});
export type SnapshotDetails = z.infer<typeof SnapshotDetails>;

export type SnapshotOrder = NewSnapshot & Pick<SnapshotDetails, 'reason'>;

/** The oldest snapshots have no details. */
export const SnapshotInfo = z.object({
  /** The file's name without `.json`, such as `20261221T051500123Z`. */
  id: z.string(),
  name: z.string().optional(),
  created_at: z.string(),
  bytes: z.int(),
  samples: z.int(),
  annotations: z.int(),
  sha256: z.string(),
  ...SnapshotDetails.partial().shape,
});
export type SnapshotInfo = z.infer<typeof SnapshotInfo>;

export const SnapshotSchedule = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('default') }).describe('The operator’s --snapshot-every'),
  z.strictObject({ type: z.literal('off') }),
  z.strictObject({
    type: z.literal('interval'),
    seconds: z
      .int()
      .min(1)
      .max(366 * 86_400),
  }),
  z.strictObject({
    type: z.literal('cron'),
    cron: z.string().trim().min(1, 'is empty').max(200),
    time_zone: z.string().max(100),
  }),
]);
export type SnapshotSchedule = z.infer<typeof SnapshotSchedule>;

const Span = z.int().min(0).max(10_000);

export const Retention = z.strictObject({
  all_hours: Span.describe('Every snapshot is kept for this long'),
  daily_days: Span.describe('The last of each day, for this long'),
  weekly_weeks: Span.describe('The last of each week, for this long'),
});
export type Retention = z.infer<typeof Retention>;

export const SnapshotSettings = z.strictObject({
  schedule: SnapshotSchedule.default({ type: 'default' }),
  on_approval: z.boolean().default(false),
  filter: ExportFilter.default({}),
  retention: Retention.nullable().default(null).describe('Null keeps every snapshot'),
  targets: z.array(z.string()).max(20).default([]).describe('Names that the operator gave with "touchline target add"'),
});
export type SnapshotSettings = z.infer<typeof SnapshotSettings>;

export const TargetStatus = z.object({
  name: z.string(),
  type: z.enum(['folder', 's3', 'webhook']),
  waiting: z.int(),
  /** The id of the newest snapshot that has arrived. */
  delivered: z.string().optional(),
  failure: z
    .object({ snapshot: z.string(), error: z.string(), attempts: z.int(), retry_at: z.string().optional() })
    .optional(),
});
export type TargetStatus = z.infer<typeof TargetStatus>;

export const SnapshotStatus = z.object({
  settings: SnapshotSettings,
  next_at: z.string().optional().describe('When a schedule of the project’s own next comes round'),
  failure: z.string().optional().describe('Why the last scheduled snapshot failed'),
  targets: z.array(TargetStatus).describe('Every target that can be chosen'),
});
export type SnapshotStatus = z.infer<typeof SnapshotStatus>;

export const SnapshotRestored = z.object({
  samples: z.int().describe('How many were changed'),
  before: z.string().describe('The id of a snapshot of the project just before, which takes the restore back'),
  kept: z.array(KeptSample).default([]).describe('Those that did not go back, in whole or in part'),
  header: HeaderOutcome.optional(),
});
export type SnapshotRestored = z.infer<typeof SnapshotRestored>;
