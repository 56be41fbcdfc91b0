import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { exportProject, nextTurn, renderSnapshot, snapshotPath, storeJobs } from '@touchline/datasets';
import { DEFAULT_LIMITS } from '@touchline/model';
import {
  changePlan,
  dueDeliveries,
  listSnapshots,
  snapshotSettings,
  snapshotsAwaitingDelivery,
  writeTarget,
} from '@touchline/store';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Courier } from './courier.ts';
import { surplus } from './retention.ts';
import { threeSamples } from './samples.fixture.ts';

test('only changed samples are serialised again, and the file is what an export gives', async () => {
  const { store, project, change, take } = await threeSamples();
  let previous = await take();
  const serialised = async () => {
    const rendering = await renderSnapshot(store, project, {}, previous);
    previous = await take();
    const { files } = await exportProject(store, project.id, { to: 'osl' });
    expect(readFileSync(snapshotPath(store, project, previous.id), 'utf8')).toBe(files[0].pieces.join(''));
    return rendering.serialised;
  };
  expect(await serialised()).toBe(0);
  await change('é1', 'event', { time: { at: 123_456 } });
  expect(await serialised()).toBe(1);
  await change('é2', 'event', { deleted: true });
  expect(await serialised()).toBe(1);
  await change(undefined, 'label', { name: 'y' });
  expect(await serialised()).toBe(3);
  await storeJobs(store).beginRelink(project, new Map([['é3.mp4', 'moved.mp4']]), null);
  await storeJobs(store).finishJob(project.id, DEFAULT_LIMITS);
  expect(await serialised()).toBe(1);
  expect(await listSnapshots(store.db, project.id)).toHaveLength(5);

  // An edit that leaves the same file writes nothing, and a file that someone has changed is not trusted.
  await change(undefined, 'label', { color: '#123456' });
  expect((await take()).id).toBe(previous.id);
  appendFileSync(snapshotPath(store, project, previous.id), ' ');
  expect(await serialised()).toBe(3);
  expect(await listSnapshots(store.db, project.id)).toHaveLength(6);
});

test('thinning removes files and rows, but not the named or the latest', async () => {
  const { store, project, change, take } = await threeSamples();
  const taken = [];
  for (const name of ['kept', undefined, undefined]) {
    await change('é1', 'event', { time: { at: 10 + taken.length } });
    taken.push((await take({ name })).id);
  }
  const retention = { all_hours: 1, daily_days: 0, weekly_weeks: 0 };
  await store.write(async (db) =>
    changePlan(db, project.id, { settings: { ...(await snapshotSettings(db, project.id)), retention } }),
  );
  vi.setSystemTime(Date.now() + 2 * 3_600_000);
  onTestFinished(() => void vi.useRealTimers());
  await take();
  expect((await listSnapshots(store.db, project.id)).map(({ id }) => id)).toEqual([taken[2], taken[0]]);
  expect(
    ['json', 'ids', 'manifest'].map((file) => taken.map((id) => existsSync(snapshotPath(store, project, id, file)))),
  ).toEqual(Array(3).fill([true, false, true]));
});

test('retention keeps the recent, then the last of each day, then of each week', () => {
  // The 16th and the 23rd of March 2026 are Mondays.
  const times = ['25T11', '25T02', '24T20', '24T09', '23T18', '22T18', '21T18', '15T18', '14T18', '01T18'];
  const snapshots = times.map((time) => ({
    time,
    created_at: `2026-03-${time}:00:00Z`,
    name: time === '14T18' ? 'v1' : undefined,
    oneOff: false,
  }));
  const gone = surplus(
    snapshots,
    { all_hours: 12, daily_days: 2, weekly_weeks: 2 },
    Date.parse('2026-03-25T12:00:00Z'),
  );
  expect(gone.map(({ time }) => time)).toEqual(['24T09', '21T18', '01T18']);
});

test('a cron schedule keeps to its zone’s clock across summer time', () => {
  const next = (after) =>
    nextTurn({ type: 'cron', cron: '0 18 * * *', time_zone: 'Europe/Paris' }, new Date(after), 0).toISOString();
  expect([next('2026-03-28T12:00Z'), next('2026-03-28T17:00Z')]).toEqual([
    '2026-03-28T17:00:00.000Z',
    '2026-03-29T16:00:00.000Z',
  ]);
});

test('a target gets only what passes the project’s filter', async () => {
  const { store, project, take } = await threeSamples();
  const path = `${store.folder}/target`;
  const configure = (filter) =>
    store.write(async (db) => {
      await writeTarget(db, { name: 'share', place: { type: 'folder', path } });
      const settings = { ...(await snapshotSettings(db, project.id)), filter, targets: ['share'] };
      await changePlan(db, project.id, { settings });
    });
  await configure({});
  const waiting = await take();
  await configure({ approved: true });
  await take({ name: 'Before the restore', filter: {}, reason: 'restore' });
  await take({ name: 'by hand', filter: { without_predictions: true } });
  expect([...(await snapshotsAwaitingDelivery(store.db, project.id))]).toEqual([waiting.id]);

  await new Courier(store, expect.unreachable).step();
  await expect.poll(() => snapshotsAwaitingDelivery(store.db, project.id)).toEqual(new Set());
  expect(existsSync(path)).toBe(false);
  const approved = await take();
  expect(await dueDeliveries(store.db)).toMatchObject([{ snapshot_id: approved.id }]);
});
