import { nextTurn } from '@touchline/datasets';
import { quote, SnapshotSettings, SnapshotStatus, sameFilter, UserError } from '@touchline/model';
import {
  cancelDeliveries,
  changePlan,
  type Db,
  findSnapshot,
  listTargets,
  queueDeliveries,
  readPlan,
  retryDeliveries,
  snapshotSettings,
  targetStatuses,
} from '@touchline/store';
import { projectRoute, type Route } from '../http/route.ts';

async function statusOf(db: Db, project: string): Promise<SnapshotStatus> {
  const [plan, settings] = [await readPlan(db, project), await snapshotSettings(db, project)];
  const targets = await targetStatuses(db, project);
  return {
    // One that the operator has removed is no longer a choice.
    settings: {
      ...settings,
      targets: settings.targets.filter((name) => targets.some((target) => target.name === name)),
    },
    next_at: plan && nextTurn(settings.schedule, new Date(plan.turnAt), 0)?.toISOString(),
    failure: plan?.failure,
    targets,
  };
}

async function changeSettings(db: Db, project: string, settings: SnapshotSettings): Promise<void> {
  if (!nextTurn(settings.schedule, new Date(), 0) && settings.schedule.type === 'cron') {
    throw new UserError('invalid', `schedule.cron: ${quote(settings.schedule.cron)} never comes round`);
  }
  const known = (await listTargets(db)).map(({ name }) => name);
  const unknown = settings.targets.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw new UserError(
      'invalid',
      `targets: there is none named ${quote(unknown)}; the operator adds one with "touchline target add"`,
    );
  }
  const old = await snapshotSettings(db, project);
  const rescheduled = JSON.stringify(old.schedule) !== JSON.stringify(settings.schedule);
  await changePlan(db, project, { settings, ...(rescheduled && { turnAt: new Date().toISOString() }) });
  for (const name of old.targets) if (!settings.targets.includes(name)) await cancelDeliveries(db, project, name);
  // A new target gets the latest at once, which shows whether it works, unless that was made with another filter.
  const latest = await findSnapshot(db, project, 'latest');
  if (latest && sameFilter(latest.filter, settings.filter))
    await queueDeliveries(db, project, latest.id, settings.targets);
}

export const snapshotSettingsRoutes: Route[] = [
  projectRoute(
    'manage',
    {
      method: 'get',
      path: '/snapshot-settings',
      summary: 'The snapshot settings, and how schedule and deliveries are faring',
      reply: SnapshotStatus,
    },
    ({ services, project }) => services.store.read((db) => statusOf(db, project.id)),
  ),

  projectRoute(
    'manage',
    {
      method: 'put',
      path: '/snapshot-settings',
      summary: 'Set the schedule, filter, retention and targets. What is left out goes back to its default',
      body: SnapshotSettings,
      reply: SnapshotStatus,
    },
    ({ services, project, body }) =>
      services.store.write(async (db) => {
        await changeSettings(db, project.id, body);
        return statusOf(db, project.id);
      }),
  ),

  projectRoute(
    'manage',
    { method: 'post', path: '/snapshot-settings/retry', summary: 'Try failed deliveries again now' },
    ({ services, project }) => services.store.write((db) => retryDeliveries(db, project.id)),
  ),
];
