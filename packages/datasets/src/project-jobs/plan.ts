import { type KeptSample, type ProjectJob, Role, randomId, UserError } from '@touchline/model';
import { type Db, readJob, writeJob } from '@touchline/store';
import * as z from 'zod';

const Common = z.object({
  author: z.string().nullable(),
  /** The samples to go through, in order. */
  keys: z.array(z.string()),
});

const RestorePlan = Common.extend({
  kind: z.literal('restore'),
  role: Role,
  /** The project's head when the restore began, and the one that it goes back to. */
  from: z.int(),
  to: z.int(),
  /** Samples that count as changed already, because they were brought back or renamed. */
  counted: z.array(z.string()),
});
export type RestorePlan = z.infer<typeof RestorePlan>;

const RelinkPlan = Common.extend({ kind: z.literal('relink'), moves: z.array(z.tuple([z.string(), z.string()])) });
export type RelinkPlan = z.infer<typeof RelinkPlan>;

/** All that any server needs in order to go on with a job. */
export const JobPlan = z.discriminatedUnion('kind', [RestorePlan, RelinkPlan]);
export type JobPlan = z.infer<typeof JobPlan>;

/** Does a job's work on one sample, inside a writing transaction. */
export type JobStep = (db: Db, key: string) => Promise<{ changed: boolean; kept?: KeptSample[] }>;

export async function demandNoJob(db: Db, project: string): Promise<void> {
  const job = await readJob(db, project);
  if (job?.state !== 'running') return;
  throw new UserError(
    'conflict',
    `A ${job.kind} is under way, at ${job.done} of ${job.total} samples; wait for it to end`,
  );
}

/** Call it inside a writing transaction. `soFar` is what that transaction has done itself. */
export async function beginJob(
  db: Db,
  project: string,
  plan: JobPlan,
  soFar: Pick<ProjectJob, 'changed' | 'kept' | 'header'> = { changed: 0, kept: [] },
): Promise<void> {
  await demandNoJob(db, project);
  const job = { id: randomId(), kind: plan.kind, state: 'running', done: 0, total: plan.keys.length } as const;
  await writeJob(db, project, { ...job, ...soFar }, JSON.stringify(plan));
}
