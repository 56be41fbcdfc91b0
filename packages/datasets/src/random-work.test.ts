import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { sampleRecords } from '@touchline/document';
import { DEFAULT_LIMITS, mainAddress, UserError } from '@touchline/model';
import { findSample, requireProject, Store } from '@touchline/store';
import * as fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import * as Y from 'yjs';
import { MATCH, TestRoom } from '../../document/src/room.fixture.ts';
import { editStored } from './edit-stored.ts';
import { exportProject } from './export.ts';
import { importFile } from './import.ts';
import { ADDITIONS, REMOVALS, REVERSALS } from './random-work.fixture.ts';
import { locate, readLocated } from './read-file.ts';

const OPERATOR = { author: null, limits: DEFAULT_LIMITS };
const objects = {
  version: 1,
  categories: [
    { id: 1, name: 'Player' },
    { id: 2, name: 'Sky', has_instances: false },
  ],
  configuration: { event_attributes: [{ name: 'team', input_type: 'select', values: ['home'] }] },
};
const DATASET = { ...MATCH, touchline: { objects } };
const ACTIONS = { ...ADDITIONS, ...REMOVALS, ...REVERSALS };

/** Puts the server's documents in a real store, imports their export there, and takes back whatever that wrote. */
async function importOwnExport(store: Store, folder: string, name: string, { server }: TestRoom, first: boolean) {
  const add = async (file: string, text: string) => {
    writeFileSync(join(folder, file), text);
    await importFile(store, name, await readLocated(await locate(join(folder, file)), {}), OPERATOR);
  };
  if (first) await add(`${name}.json`, JSON.stringify(DATASET));
  const project = await requireProject(store.db, name);
  const key = (await findSample(store.db, project.id, 'match')).id;
  const exchange = async () => {
    for (const [{ table }, address] of [
      [server.project, mainAddress(project)],
      [server.sample, mainAddress(project, key)],
    ]) {
      const sync = (stored) => {
        Y.applyUpdate(stored.table.doc, Y.encodeStateAsUpdate(table.doc));
        Y.applyUpdate(table.doc, Y.encodeStateAsUpdate(stored.table.doc));
      };
      await store.write((db) => editStored(db, address, OPERATOR, sync));
    }
  };
  await exchange();
  const before = server.export();
  await add('export.json', (await exportProject(store, project.id, { to: 'osl' })).files[0].pieces.join(''));
  await exchange();
  expect(server.export()).toBe(before);
}

const step = fc.tuple(
  fc.oneof(
    { weight: 24, arbitrary: fc.constantFrom(...Object.keys(ADDITIONS), 'draw', 'keyframe') },
    { weight: 4, arbitrary: fc.constantFrom(...Object.keys(REMOVALS), 'merge', 'merge') },
    { weight: 14, arbitrary: fc.constantFrom(...Object.keys(REVERSALS), 'undo', 'undo', 'undo') },
    // Whoever has no `connect` for a while is offline for that while.
    { weight: 20, arbitrary: fc.constant('connect') },
    { weight: 1, arbitrary: fc.constant('import') },
  ),
  fc.nat(2),
  fc.nat(1000),
);

test('replicas converge, and what a person did is gone only if someone removed that very thing', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'touchline-'));
  const store = await Store.open(join(folder, 'data'));
  onTestFinished(async () => {
    await store.close();
    rmSync(folder, { recursive: true });
  });
  let runs = 0;
  const run = async (script: [string, number, number][]) => {
    const [room, project] = [new TestRoom(DATASET), `p${runs++}`];
    const people = [room.join(), room.join(), room.join()];
    const work = new Map<string, { by: number; holder: string }>();
    const [givenUp, removed, versions, drawnAs] = [new Set<string>(), new Set<string>(), [], new Map()];
    let imports = 0;
    for (const [serial, [name, who, n]] of script.entries()) {
      const person = people[who];
      if (name === 'connect') room.connect(person);
      else if (name === 'import') await importOwnExport(store, folder, project, room, imports++ === 0);
      if (!ACTIONS[name]) continue;
      const before = person.export();
      const made = (token, holder) => work.set(token, { by: who, holder });
      const removes = (ids) => {
        for (const id of ids) removed.add(id);
      };
      try {
        ACTIONS[name]({ person, n, serial, made, removes, versions });
      } catch (error) {
        // Such as a split where there is nothing to split.
        if (!(error instanceof UserError) || !['split', 'merge'].includes(name)) throw error;
      }
      const after = person.export();
      for (const [token, { by }] of work) {
        if (!before.includes(token) || after.includes(token)) continue;
        const meant = name in REMOVALS || (name in REVERSALS && (by === who || givenUp.has(token)));
        expect(meant, `${name} by ${who} took ${token} of ${by}`).toBe(true);
        givenUp.add(token);
      }
      for (const { id, category } of person.sample.table.objects.tracks)
        if (!drawnAs.has(id)) drawnAs.set(id, person.taxonomy.categories.get(category).name);
      versions.push(sampleRecords(room.server.sample.table));
    }
    room.settle();
    const { sample, taxonomy } = room.server;
    const final = room.server.export();
    for (const person of people) expect(person.export()).toBe(final);
    for (const [token, { holder }] of work) {
      const meant = givenUp.has(token) || removed.has(holder) || removed.has(sample.table.get(holder)?.track);
      if (!meant) expect(final, `${token} is gone`).toContain(token);
    }
    for (const { id, category } of sample.table.objects.tracks)
      expect(taxonomy.categories.get(category).name).toBe(drawnAs.get(id));
    const ids = JSON.parse(final).touchline.objects.categories?.map(({ id }) => id) ?? [];
    expect(new Set(ids).size).toBe(ids.length);
    const foul = room.server.osl().events?.find(({ label }) => label === 'foul');
    if (foul) expect(foul[taxonomy.categories.eventAttributes[0].name]).toBe('home');
  };
  await fc.assert(fc.asyncProperty(fc.array(step, { minLength: 40, maxLength: 90 }), run), {
    seed: 20_261_225,
    numRuns: Number(process.env.TEST_RUNS ?? 60),
    endOnFailure: true,
  });
}, 300_000);
