import { setTimeout as sleep } from 'node:timers/promises';
import { count, type Limits, messageOf, type ProjectJob, UserError } from '@touchline/model';
import { type Db, projectById, readJob, readJobPlan, type Store, writeJob } from '@touchline/store';
import { relinkStep } from '../relink.ts';
import { restoreStep } from '../snapshots/restore.ts';
import { JobPlan, type JobStep } from './plan.ts';

const TRANSACTION_MS = 150;
/** Longer than a waiting writer sleeps between its tries for SQLite's lock, so that colleagues' saves get in. */
const PAUSE_MS = 30;

/** The job's place is stored with the work, so that nothing is done twice after a crash or by a second server. */
async function advance(
  db: Db,
  project: string,
  id: string,
  keys: readonly string[],
  step: JobStep,
): Promise<ProjectJob> {
  const job = await readJob(db, project);
  if (job?.id !== id) throw new UserError('conflict', 'Another change to the whole project has taken this one’s place');
  if (job.state !== 'running') return job;
  const deadline = performance.now() + TRANSACTION_MS;
  for (let key = keys[job.done]; key !== undefined && performance.now() < deadline; key = keys[++job.done]) {
    const { changed, kept = [] } = await step(db, key);
    if (changed) job.changed++;
    job.kept.push(...kept);
  }
  if (job.done === keys.length) job.state = 'done';
  await writeJob(db, project, job);
  return job;
}

/** If the database cannot even store this, the job stays running, and is taken up again later. */
function fail(store: Store, project: string, id: string, cause: unknown): Promise<unknown> {
  return store.write(async (db) => {
    const job = await readJob(db, project);
    if (job?.id !== id || job.state !== 'running') return cause;
    const error = `The ${job.kind} stopped after ${job.done} of ${count(job.total, 'sample')}: ${messageOf(cause)}`;
    await writeJob(db, project, { ...job, state: 'failed', error });
    return new UserError(cause instanceof UserError ? cause.kind : 'unavailable', error, { cause });
  });
}

/** Takes a project's job from wherever it has got to, to its end. */
export async function finishJob(store: Store, projectId: string, limits: Limits): Promise<ProjectJob> {
  const { project, begun, stored } = await store.read(async (db) => ({
    project: await projectById(db, projectId),
    begun: await readJob(db, projectId),
    stored: await readJobPlan(db, projectId),
  }));
  if (!project || !begun) throw new UserError('not-found', 'The project no longer exists');
  let job = begun;
  if (stored !== undefined) {
    const plan = JobPlan.parse(JSON.parse(stored));
    const actor = { author: plan.author, limits, upkeep: true, begunEarlier: true };
    const step = plan.kind === 'restore' ? restoreStep(project, plan, actor) : relinkStep(project, plan, actor);
    while (job.state === 'running') {
      try {
        job = await store.write((db) => advance(db, projectId, begun.id, plan.keys, step));
      } catch (cause) {
        throw await fail(store, projectId, begun.id, cause);
      }
      if (job.state === 'running') await sleep(PAUSE_MS);
    }
  }
  if (job.error !== undefined) throw new UserError('unavailable', job.error);
  return job;
}
