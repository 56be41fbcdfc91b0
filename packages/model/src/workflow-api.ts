import * as z from 'zod';
import { SampleEntry } from './api.ts';
import { MAX_BATCH, SampleSelection } from './dataset-api.ts';
import { Person } from './people-api.ts';
import { RecordId } from './record.ts';
import { Prose } from './sample.ts';
import { Stage } from './stages.ts';
import { Millis, WholeMillis } from './time.ts';

/* The bodies of the requests that assign, review and measure work, and of their replies. */

const Fingerprint = z.string().regex(/^[0-9a-f]{32}$/, 'is not a fingerprint; give one that the server gave');

export const StageChange = z.object({
  /** Its place among the project's changes, edits included. */
  seq: z.int(),
  from: Stage,
  to: Stage,
  /** `person` chose it; an `edit` started the work or ended an approval; `shares` were finished, taken up again or changed. */
  cause: z.enum(['person', 'edit', 'shares']),
  /** Null for the operator's commands. */
  author: Person.nullable(),
  note: z.string().optional(),
  created_at: z.string(),
});
export type StageChange = z.infer<typeof StageChange>;

const Move = z.object({ stage: Stage, note: Prose.trim().optional().describe('Needed to request changes') });

export const StageMove = Move.extend({
  seen: Fingerprint.optional().describe('The sample’s fingerprint when it was reviewed. Any other is not approved'),
});
export type StageMove = z.infer<typeof StageMove>;

export const BulkMove = SampleSelection.extend({
  ...Move.shape,
  cut: z
    .int()
    .min(0)
    .optional()
    .describe('The sample list’s cut. One that someone else edited after it is not approved'),
});
export type BulkMove = z.infer<typeof BulkMove>;

export const BulkMoveResult = z.object({
  changed: z.int(),
  /** The OSL ids of those that were left as they are, because they were edited after `cut`. */
  edited: z.array(z.string()),
});
export type BulkMoveResult = z.infer<typeof BulkMoveResult>;

const Assignee = z.string().min(1, 'is empty').describe('A member’s id or name');

/** Without a range and a head it is the whole sample. */
export const NewShare = z
  .strictObject({
    person: Assignee,
    start_ms: WholeMillis.optional(),
    end_ms: WholeMillis.optional().describe('Without it, to the end'),
    head: z.string().optional(),
  })
  .refine(({ start_ms = 0, end_ms }) => end_ms === undefined || end_ms > start_ms, {
    path: ['end_ms'],
    message: 'is not after the start',
  });
export type NewShare = z.infer<typeof NewShare>;

export const MAX_SHARES = 50;

export const NewShares = z.object({
  shares: z.array(NewShare).max(MAX_SHARES, `has more than ${MAX_SHARES} entries`),
  seen: z.array(z.string()).optional().describe('The ids of the shares that these replace. Refused if it has others'),
});
export type NewShares = z.infer<typeof NewShares>;

export const BulkAssign = SampleSelection.extend({
  people: z.array(Assignee).max(MAX_BATCH).describe('The samples are dealt out to them in turn. None unassigns'),
});

export const Share = z.object({
  id: z.string(),
  person: Person,
  start_ms: Millis.optional(),
  end_ms: Millis.optional(),
  head: z.string().optional(),
  done: z.boolean(),
});
export type Share = z.infer<typeof Share>;

export const Workflow = z.object({ stage: Stage, shares: z.array(Share), changes: z.array(StageChange) });
export type Workflow = z.infer<typeof Workflow>;

export const NextWork = z.object({
  sample: SampleEntry.nullable(),
  /** Absent when the caller has no share of it to finish. */
  share: Share.optional(),
});
export type NextWork = z.infer<typeof NextWork>;

/** A sample that is in review again, because an edit arrived after it was approved. */
export const Reopening = z.object({ seq: z.int(), sample: z.string(), editor: Person.nullable() });
export type Reopening = z.infer<typeof Reopening>;

export const VerdictKind = z.enum(['accepted', 'flagged']);
export type VerdictKind = z.infer<typeof VerdictKind>;

export const NewVerdicts = z.object({
  verdict: VerdictKind.nullable().describe('Null takes a verdict back'),
  annotations: z
    .array(z.object({ id: RecordId.max(400), seen: Fingerprint.optional().describe('Without it, as it is now') }))
    .min(1)
    .max(MAX_BATCH),
});
export type NewVerdicts = z.infer<typeof NewVerdicts>;

export const AnnotationVerdict = z.object({
  annotation: z.string(),
  verdict: VerdictKind,
  author: Person,
  created_at: z.string(),
  /** The annotation's fingerprint when it was judged. */
  seen: z.string(),
  /** It has been changed or deleted since. */
  stale: z.boolean(),
});
export type AnnotationVerdict = z.infer<typeof AnnotationVerdict>;

const StageCounts = z.record(Stage, z.int());

export const Progress = z.object({
  stages: StageCounts,
  /** Oldest first. Each entry gives the counts at the end of the minute, hour or day that starts `at`. */
  history: z.array(z.object({ at: z.string(), stages: StageCounts })),
  /** Predictions are not counted. */
  labels: z.array(z.object({ head: z.string(), label: z.string(), color: z.string(), annotations: z.int() })),
  people: z.array(
    z.object({ person: Person, edits: z.int(), edited: z.int(), assigned: StageCounts, reviews: z.int() }),
  ),
  /** `samples` are the ones with the most open threads. */
  threads: z.object({ open: z.int(), samples: z.array(z.object({ id: z.string(), open: z.int() })) }),
});
export type Progress = z.infer<typeof Progress>;
