import { setTimeout as sleep } from 'node:timers/promises';
import { documentName, mainAddress } from '@touchline/model';
import * as stored from '@touchline/store';
import { expect, onTestFinished, test } from 'vitest';
import { inDatabase } from '../support/database.ts';
import { newSite } from '../support/match.ts';

/* What the store promises, on SQLite and, with TEST_DATABASE, on PostgreSQL. */

const { Store } = stored;

async function opened(copies = 1) {
  const site = newSite();
  await site.ready;
  const location = { data: site.data, database: site.database };
  // At once, as servers that start together do.
  const stores = await Promise.all(Array.from({ length: copies }, () => Store.open(location)));
  onTestFinished(async () => void (await Promise.all(stores.map((store) => store.close()))));
  return { site, location, stores, store: stores[0] };
}

const addProject = (store, name) =>
  store.write(async (db) => {
    const project = await stored.insertProject(db, name, null);
    await stored.insertDocument(db, mainAddress(project), 1, Uint8Array.of(0, 255));
    return { ...project, document: documentName(mainAddress(project)) };
  });

const sample = (name, n, digest = {}) => ({
  id: `s${n}`,
  name,
  layout: 1,
  seed: '[]',
  digest: { annotations: 0, predictions: 0, labels: [], questions: [], ...digest },
});

test('a reader that follows the head sees every row once and in order, however commits overlap', async () => {
  const { stores, store } = await opened(4);
  const projects = [await addProject(store, 'one'), await addProject(store, 'two')];
  const [ROUNDS, WRITERS] = [15, 8];
  const write = async (writer) => {
    for (let round = 0; round < ROUNDS; round++) {
      const entries = (writer % 2 ? projects : projects.toReversed()).map(({ id, document }) => {
        return { project: id, document, author: null, data: Uint8Array.of(writer, round) };
      });
      const fails = round % 5 === 4;
      const done = stores[writer % 4][writer < 6 ? 'append' : 'write'](async (db) => {
        await stored.appendUpdates(db, `w${writer}`, entries);
        // Numbered now and committed later: with a sequence, others would overtake it.
        await sleep((writer * 7 + round) % 5);
        if (fails) throw new Error('rolled back');
      });
      await (fails ? expect(done).rejects.toThrow('rolled back') : done);
    }
  };
  let writing = true;
  const follow = async ({ id, document }) => {
    const seen = [];
    for (let seq = 0, last = false; !last; await sleep(1)) {
      last = !writing;
      const { head, updates } = await store.read((db) => stored.foreignChanges(db, id, seq, 'reader', [document]));
      seen.push(...updates);
      seq = head;
    }
    return seen;
  };
  const readers = Promise.all(projects.map(follow));
  await Promise.all(Array.from({ length: WRITERS }, (_, writer) => write(writer)));
  writing = false;
  for (const seen of await readers) {
    expect(seen.map(({ seq }) => seq)).toEqual(Array.from({ length: WRITERS * 12 }, (_, n) => n + 1));
    expect(new Set(seen.map(({ data }) => data.join())).size).toBe(WRITERS * 12);
  }
});

test('writes take turns across processes, and a read stays at its moment', async () => {
  const { stores, store } = await opened(3);
  const before = await store.read(async (db) => {
    const first = await stored.accessVersion(db);
    await Promise.all(stores.flatMap((one) => [1, 2, 3, 4, 5, 6, 7].map(() => one.write(stored.accessChanged))));
    return [first, await stored.accessVersion(db)];
  });
  expect([...before, await stored.accessVersion(store.db)]).toEqual([0, 0, 21]);
});

test('text keeps every character, sorts by code point, and is searched as it is', async () => {
  const { store } = await opened();
  const project = await addProject(store, 'cup');
  const long = Array.from({ length: 6000 }, (_, n) => String.fromCodePoint(0x4e00 + ((n * 7919) % 20_000))).join('');
  const names = ['a\0b', 'a\u0001\u0001b', 'a', 'B', '50%_!\\', 'É', 'z', '🥅', "it's", long];
  const rows = names.map((name, n) =>
    sample(name, n, { questions: [name], labels: [{ label: `@h:${name}`, classifies: `@${name}`, uses: 1 }] }),
  );
  await store.write((db) => stored.insertSamples(db, project.id, rows));
  const listed = async (query) =>
    (await stored.pageSamples(store.db, project.id, query, { offset: 0, limit: 99 })).map(({ name }) => name);

  expect(await listed({})).toEqual(names);
  for (const name of names) expect(await stored.findSample(store.db, project.id, name)).toMatchObject({ name });
  const byCodePoint = names.toSorted((a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b)));
  expect(await stored.listQuestions(store.db, project.id, 99)).toEqual(byCodePoint);
  expect(await listed({ search: 'b' })).toEqual(['a\0b', 'a\u0001\u0001b', 'B']);
  expect(await listed({ search: '\0' })).toEqual(['a\0b']);
  expect(await listed({ search: 'é' })).toEqual(['É']);
  for (const search of ['%', '_', '!\\']) expect(await listed({ search })).toEqual(['50%_!\\']);
  expect(await listed({ labels: [`@h:${long}`] })).toEqual([long]);
  await expect(store.write((db) => stored.insertSamples(db, project.id, [sample(long, 99)]))).rejects.toThrow(
    /unique/i,
  );
});

test('numbers come back as numbers, beyond 32 bits too, and bytes as bytes', async () => {
  const { store } = await opened();
  const project = await addProject(store, 'cup');
  expect(await store.write((db) => stored.advanceHead(db, project.id, 2 ** 40))).toBe(2 ** 40);
  const { updates, seq } = await store.read((db) => stored.readDocument(db, project.document));
  expect([[...updates[0]], seq]).toEqual([[0, 255], 0]);
  expect(await stored.countSamples(store.db, project.id)).toBe(0);
});

test('a job runs alone under its name, and the name is free again after it fails', async () => {
  const { stores, store } = await opened(2);
  const rival = store.type === 'postgres' ? stores[1] : store;
  const nothing = async () => undefined;
  const job = store.alone('job', async () => {
    const tries = [
      await store.alone('job', nothing),
      await rival.alone('job', nothing),
      await rival.alone('b', nothing),
    ];
    throw new Error(tries.join());
  });
  await expect(job).rejects.toThrow('false,false,true');
  expect(await rival.alone('job', nothing)).toBe(true);
});

test('a place with no data is not made by looking, and one from a newer version is refused untouched', async () => {
  const site = newSite();
  await site.ready;
  const location = { data: site.data, database: site.database };
  for (const _ of [1, 2]) await expect(Store.open(location, { create: false })).rejects.toThrow('no Touchline data');
  await (await Store.open(location)).close();
  await inDatabase(site, `update settings set value = '9999' where key = 'schema'`);
  await expect(Store.open(location)).rejects.toThrow('newer Touchline');
  expect(await inDatabase(site, 'select value from settings')).toEqual([{ value: '9999' }]);
});
