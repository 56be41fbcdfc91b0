import { ProjectJob, UserError } from '@touchline/model';
import { readSetting, writeSetting } from './settings.ts';
import { type Db, now } from './tables.ts';

/*
 * Each project's last job, as JSON among the settings. Its plan, which may name every sample, is written once under a
 * key of its own. Call what writes inside a writing transaction.
 */

const JOB_VERSION = 1;
const JOB = 'job:';
const PLAN = 'job-plan:';

function parseJob(json: string): ProjectJob {
  const stored = JSON.parse(json);
  if (stored.version === JOB_VERSION) return ProjectJob.parse(stored);
  throw new UserError('conflict', 'A newer Touchline has restored or relinked this project; upgrade Touchline');
}

export async function readJob(db: Db, project: string): Promise<ProjectJob | undefined> {
  const json = await readSetting(db, JOB + project);
  return json === undefined ? undefined : parseJob(json);
}

/** By project id. */
export async function runningJobs(db: Db): Promise<Map<string, ProjectJob>> {
  const plans = await db.selectFrom('settings').select('key').where('key', 'like', `${PLAN}%`).execute();
  const jobs = new Map<string, ProjectJob>();
  for (const project of plans.map(({ key }) => key.slice(PLAN.length))) {
    const job = await readJob(db, project);
    if (job) jobs.set(project, job);
  }
  return jobs;
}

/** A job's plan is kept for as long as the job is running. */
export async function writeJob(
  db: Db,
  project: string,
  job: Omit<ProjectJob, 'updated_at'>,
  plan?: string,
): Promise<void> {
  await writeSetting(db, JOB + project, JSON.stringify({ version: JOB_VERSION, ...job, updated_at: now() }));
  if (plan !== undefined) await writeSetting(db, PLAN + project, plan);
  if (job.state !== 'running')
    await db
      .deleteFrom('settings')
      .where('key', '=', PLAN + project)
      .execute();
}

export function readJobPlan(db: Db, project: string): Promise<string | undefined> {
  return readSetting(db, PLAN + project);
}
