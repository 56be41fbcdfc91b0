import * as z from 'zod';
import { changeType, describeChange, describeChanges, type Naming, positionOf } from './change-words.ts';
import { RecordChange } from './changes.ts';
import { Person } from './people-api.ts';
import { RecordId } from './record.ts';
import { Millis } from './time.ts';

export const Version = z.coerce.number().int().min(0);

export const ChangeInWords = z.object({
  annotation: z.string(),
  type: z.enum(['added', 'brought back', 'deleted', 'changed']),
  text: z.string(),
  position_ms: Millis.optional(),
});
export type ChangeInWords = z.infer<typeof ChangeInWords>;

export const Difference = z.object({
  summary: z.string(),
  total: z.int().describe('How many records changed'),
  changes: z.array(ChangeInWords).describe('The first of them, in time order'),
});
export type Difference = z.infer<typeof Difference>;

export function differenceOf(changes: readonly RecordChange[], naming: Naming, most: number): Difference {
  const placed = changes.map((change) => ({ change, position_ms: positionOf(change.after, naming.clock) }));
  placed.sort((a, b) => (a.position_ms ?? -Number.MAX_VALUE) - (b.position_ms ?? -Number.MAX_VALUE));
  return {
    summary: describeChanges(changes, naming),
    total: changes.length,
    changes: placed.slice(0, most).map(({ change, position_ms }) => {
      return {
        annotation: change.after.id,
        type: changeType(change),
        text: describeChange(change, naming),
        position_ms,
      };
    }),
  };
}

export const ProjectDifference = z.object({
  project: z.array(z.string()).describe('Changes to the taxonomy and the header, in words'),
  total: z.int().describe('How many samples differ'),
  samples: z.array(
    Difference.extend({ id: z.string(), key: z.string(), state: z.enum(['added', 'removed', 'changed']) }),
  ),
});
export type ProjectDifference = z.infer<typeof ProjectDifference>;

export const HistoryEntry = Difference.extend({
  version: z.int().describe('Names the sample as it was just after this. Version 0 is the sample as imported'),
  previous: z.int().describe('The version just before this'),
  author: Person.nullable().describe('Null for the operator’s commands'),
  created_at: z.string(),
  lost: z.boolean().describe('Someone changed the same value at the same time, and theirs was kept'),
});
export type HistoryEntry = z.infer<typeof HistoryEntry>;

export const HistoryPage = z.object({
  entries: z.array(HistoryEntry).describe('Newest first'),
  more: z.boolean(),
  authors: z.array(Person).describe('All who have changed the sample'),
});
export type HistoryPage = z.infer<typeof HistoryPage>;

/** Stands for the operator's commands where a person's id is asked for. */
export const OPERATOR = 'operator';

const Instant = z.iso.datetime({ offset: true });

/** Which changes. Each condition narrows it. */
export const HistoryFilter = z.object({
  annotation: RecordId.optional(),
  author: z.string().optional().describe(`A person’s name or id, or "${OPERATOR}"`),
  after: Version.optional().describe('Changes after this version'),
  until: Version.optional().describe('Changes up to and including this version'),
  from: Instant.optional(),
  to: Instant.optional(),
});
export type HistoryFilter = z.infer<typeof HistoryFilter>;

export const RestoreRequest = z
  .strictObject({
    ...HistoryFilter.shape,
    lost: Version.optional().describe('Instead of undoing changes, take the values that this version lost'),
    dry_run: z.boolean().optional(),
    seen: Version.optional().describe('The "version" of a dry run. Annotations that have changed since then stay'),
  })
  .refine(
    ({ dry_run, seen, ...which }) => Object.keys(which).length > 0,
    'say which changes to undo; "after": 0 is all',
  );
export type RestoreRequest = z.infer<typeof RestoreRequest>;

export const Restoration = Difference.extend({
  kept: z.int().describe('Records left as they are, in whole or in part, because others have changed them since'),
  version: z.int().describe('The version of the sample that it was worked out on'),
  records: z.array(RecordChange).optional().describe('With dry_run: each record as it is, and as it would be'),
});
export type Restoration = z.infer<typeof Restoration>;
