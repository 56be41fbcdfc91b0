import { addNewSamples, exportProject, storeJobs } from '@touchline/datasets';
import { DEFAULT_LIMITS } from '@touchline/model';
import { ensureOwner, findSample, removeSamples, renameSample, stagedSample } from '@touchline/store';
import { expect, test } from 'vitest';
import { threeSamples } from './samples.fixture.ts';

async function restorable() {
  const made = await threeSamples();
  const { store, project, take } = made;
  const jobs = storeJobs(store);
  const author = await store.write(ensureOwner);
  const first = await take();
  const keyOf = async (id) => (await findSample(store.db, project.id, id)).id;
  return {
    ...made,
    jobs,
    author,
    first,
    keyOf,
    /** `meanwhile` is what colleagues do once the snapshot of the state before has been taken. */
    async restore({ meanwhile = async () => {}, ...order } = {}) {
      const before = await take({ filter: {}, reason: 'restore' });
      await meanwhile();
      const actor = { author, limits: DEFAULT_LIMITS };
      await jobs.beginRestore(project, { snapshot: first, before, role: 'manager', ...order }, actor);
      return jobs.finishJob(project.id, DEFAULT_LIMITS);
    },
    rename: (from, to) =>
      store.write(async (db) => renameSample(db, project, await findSample(db, project.id, from), to)),
    async samples() {
      const { data } = JSON.parse((await exportProject(store, project.id, { to: 'osl' })).files[0].pieces.join(''));
      return data.map(({ id, inputs, events = [] }) =>
        [id, inputs[0].path, ...events.map((one) => one.position_ms)].join(' '),
      );
    },
  };
}

test('a relink of unopened samples is compared and restored, and starts nobody’s work', async () => {
  const { store, project, jobs, author, first, take, restore, samples, keyOf } = await restorable();
  await jobs.beginRelink(project, new Map([['é2.mp4', 'wrong.mp4']]), author);
  await expect(jobs.beginRelink(project, new Map(), author)).rejects.toThrow('A relink is under way');
  expect(await jobs.finishJob(project.id, DEFAULT_LIMITS)).toMatchObject({ state: 'done', changed: 1 });
  expect(await jobs.compareSnapshots(project, first, await take())).toMatchObject({
    total: 1,
    samples: [{ id: 'é2' }],
  });
  expect(await restore()).toMatchObject({ changed: 1, kept: [] });
  expect(await samples()).toEqual(['é1 é1.mp4 1', 'é2 é2.mp4 1', 'é3 é3.mp4 1']);
  expect((await stagedSample(store.db, await keyOf('é2'))).stage).toBe('todo');
});

test('swapped ids go back together, and one that cannot go back alone is named and not counted', async () => {
  const { rename, restore, samples, keyOf } = await restorable();
  await rename('é1', 'spare');
  await rename('é2', 'é1');
  await rename('spare', 'é2');
  expect(await restore({ keys: [await keyOf('é2')] })).toMatchObject({
    changed: 0,
    kept: [{ id: 'é2', cause: 'id-taken' }],
  });
  expect(await restore()).toMatchObject({ changed: 2, kept: [] });
  expect(await samples()).toEqual(['é1 é1.mp4 1', 'é2 é2.mp4 1', 'é3 é3.mp4 1']);
});

test('what colleagues save during a restore stays', async () => {
  const { store, project, change, rename, restore, samples } = await restorable();
  const add = (id) => store.write((db) => addNewSamples(db, project, [{ id, inputs: [{ path: `${id}.mp4` }] }]));
  for (const id of ['é1', 'é2']) await change(id, 'event', { time: { at: 2 } });
  for (const id of ['unwanted', 'worked on']) await add(id);
  const meanwhile = async () => {
    await change('é1', 'event', { time: { at: 3 } });
    await change('é3', 'event', { time: { at: 4 } });
    await change('worked on', 'input', { path: 'better.mp4' });
    await rename('é3', 'third');
    await add('new');
  };
  const { changed, kept } = await restore({ meanwhile });
  expect(await samples()).toEqual([
    'é1 é1.mp4 3',
    'é2 é2.mp4 1',
    'third é3.mp4 4',
    'worked on better.mp4',
    'new new.mp4',
  ]);
  expect([changed, kept.map(({ id }) => id)]).toEqual([2, ['worked on', 'third', 'é1']]);
});

test('a reviewer is told of a removed sample, which only a manager brings back', async () => {
  const { store, project, change, restore } = await restorable();
  await change('é1', 'event', { time: { at: 2 } });
  await store.write((db) => removeSamples(db, project, ['é1']));
  expect(await restore({ role: 'reviewer' })).toMatchObject({ changed: 0, kept: [{ id: 'é1', cause: 'removed' }] });
  expect(await restore()).toMatchObject({ changed: 1, kept: [] });
});
