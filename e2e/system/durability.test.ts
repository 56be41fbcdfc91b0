import { setTimeout as sleep } from 'node:timers/promises';
import * as fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { Cable } from '../support/cable.ts';
import { breakWrites, holdWrites, inDatabase } from '../support/database.ts';
import { event, H1, MATCH, openMatch, positions, servedMatch } from '../support/match.ts';
import type { Site } from '../support/server.ts';
import { openLive } from '../support/session.ts';

const stored = async (site: Site) => positions((await site.export('cup')).data[0]);

/** Edits without pause, by socket and by REST, and notes what must be there, or gone, once its receipt has come. */
class Crowd {
  readonly present = new Set<number>();
  readonly absent = new Set<number>();
  #next = 2000;

  async start(site: Site, token: string): Promise<() => Promise<void>> {
    const people = await Promise.all([1, 2, 3].map(() => openLive(site.url, token)));
    let running = true;
    const byLiveEdits = async ({ document, tag }: (typeof people)[number]) => {
      while (running) {
        const [kept, removed] = [this.#next++, this.#next++];
        tag(kept);
        tag(removed);
        const note = (set: Set<number>, at: number) =>
          document.saved().then(
            () => set.add(at),
            () => undefined,
          );
        note(this.present, kept);
        // Undoing writes no new record, and a state vector would not show it.
        document.editor.undo();
        note(this.absent, removed);
        await sleep(5);
      }
    };
    const byRest = async () => {
      while (running) {
        const at = this.#next++;
        const response = await site.api(token, 'POST', `${H1}/events`, event('shot', at)).catch(() => undefined);
        if (response?.status === 201) this.present.add(at);
        await sleep(5);
      }
    };
    const work = Promise.all([...people.map(byLiveEdits), byRest()]);
    return async () => {
      running = false;
      for (const { session } of people) session.close();
      await work;
    };
  }

  async expectAllStored(site: Site): Promise<void> {
    const found = await stored(site);
    const set = new Set(found);
    expect([...this.present].filter((at) => !set.has(at))).toEqual([]);
    expect([...this.absent].filter((at) => set.has(at))).toEqual([]);
    expect(found).toHaveLength(set.size);
  }
}

test('killed at random moments, with its clients gone too, the server has every edit that had its receipt', async () => {
  const { site, token } = await servedMatch('--snapshot-every', '200ms');
  const crowd = new Crowd();
  const kills = Number(process.env.TEST_KILLS ?? 6);
  for (const moment of await fc.sample(fc.noBias(fc.nat(600)), { seed: 20_261_221, numRuns: kills })) {
    const before = crowd.present.size;
    const stop = await crowd.start(site, token);
    await expect.poll(() => crowd.present.size).toBeGreaterThan(before);
    await sleep(moment);
    await site.stop('SIGKILL');
    await stop();
    await site.serve('--snapshot-every', '200ms');
  }
  await crowd.expectAllStored(site);
  expect(positions((await openMatch(site.url, token)).toOsl())).toEqual(await stored(site));
  console.info(`${kills} kills: ${crowd.present.size + crowd.absent.size} edits with a receipt, none lost`);
}, 900_000);

test('the same holds when writes fail for a while and recover, or fail until the kill', async () => {
  const { site, token } = await servedMatch();
  const crowd = new Crowd();
  const stop = await crowd.start(site, token);
  const failures = () => site.log.split('cannot be saved').length - 1;
  for (const round of [1, 2, 3]) {
    const before = crowd.present.size;
    await expect.poll(() => crowd.present.size).toBeGreaterThan(before + 20);
    const mend = await breakWrites(site);
    await expect.poll(failures).toBe(round);
    if (round === 3) await site.stop('SIGKILL');
    await mend();
  }
  await stop();
  await crowd.expectAllStored(site);
});

test('while writes fail, peers see the edit, nobody is told that it is saved, and it outlives its author’s leaving', async () => {
  const { site, token } = await servedMatch();
  const [ana, ben] = [await openLive(site.url, token), await openLive(site.url, token)];
  const mend = await breakWrites(site);
  ana.tag(2000);
  await expect
    .poll(() => ana.session.state)
    .toMatchObject({ status: 'stalled', unsent: 1, problem: { message: expect.stringContaining('disk is full') } });
  await expect.poll(() => ben.document.table.all('event')).toHaveLength(2);
  expect((await site.api(token, 'POST', `${H1}/events`, event('shot', 3000))).status).toBe(503);
  expect(await stored(site)).toEqual([1000]);

  ana.session.close();
  ben.session.close();
  expect(positions((await openMatch(site.url, token)).toOsl())).toEqual([1000, 2000]);
  await mend();
  await expect.poll(() => stored(site)).toEqual([1000, 2000]);
});

test('a long write by another process delays receipts, but not the room', async () => {
  const { site, token } = await servedMatch();
  const [ana, ben] = [await openLive(site.url, token), await openLive(site.url, token)];
  const release = await holdWrites(site);
  ana.tag(2000);
  await expect.poll(() => ben.document.table.all('event')).toHaveLength(2);
  expect((await site.api(token, 'GET', H1)).status).toBe(200);
  expect(ana.session.state.unsent).toBe(1);
  await release();
  await ana.document.saved();
  expect(await stored(site)).toEqual([1000, 2000]);
});

test('after a crash, those who stayed bring back what had no receipt, and a viewer holds nobody up', async () => {
  const { site, token } = await servedMatch();
  const [ana, viewer] = [
    await openLive(site.url, token),
    await openLive(site.url, await site.token('vi', 'cup', 'viewer')),
  ];
  const mend = await breakWrites(site);
  ana.tag(2000);
  await expect.poll(() => viewer.document.table.all('event')).toHaveLength(2);
  await site.stop('SIGKILL');
  await mend();
  await site.serve();
  await ana.document.saved();
  expect(await stored(site)).toEqual([1000, 2000]);
  await expect
    .poll(() => [viewer.session.state.status, viewer.document.table.all('event').length])
    .toEqual(['saved', 2]);
  expect(viewer.session.refusals).toEqual([]);
});

test('1,500 edits made offline merge with a colleague’s, and are saved only once they are on disk', async () => {
  const { site, token } = await servedMatch();
  const cable = await Cable.to(site.url);
  onTestFinished(() => cable.close());
  const [ana, ben] = [await openLive(cable.url, token), await openMatch(site.url, token)];
  cable.cut();
  for (let n = 0; n < 1500; n++) ana.tag(2000 + n);
  ben.addEvent(event('shot', 5));
  await expect.poll(() => ana.session.state).toMatchObject({ status: 'offline', unsent: 1500 });
  cable.mend();
  await Promise.all([ana.document.saved(), ben.saved()]);
  await site.stop('SIGKILL');
  expect(await stored(site)).toHaveLength(1502);
});

test('a long log is compacted, keeps its authors, and loads to the same state', async () => {
  const { site, token } = await servedMatch();
  const match = await openMatch(site.url, token);
  const id = match.addEvent(event('shot', 0));
  for (let at = 1; at <= 600; at++) match.updateEvent(id, { position_ms: at });
  await match.saved();
  const one = async (query: string) => Number((await inDatabase(site, query))[0].n);
  await expect.poll(() => one('select max(checkpoint_seq) as n from documents')).toBeGreaterThan(500);
  expect(await one(`select count(*) as n from updates join "user" on "user".id = author where name = 'ana'`)).toBe(601);
  await site.stop('SIGKILL');
  expect(await stored(site)).toEqual([600, 1000]);
});

test('a document that cannot be loaded is reported as that, and no blank one takes its place', async () => {
  const { site, token } = await servedMatch();
  await (await openMatch(site.url, token)).touchline.close();
  await site.stop();
  const [{ origin }] = await inDatabase(site, 'select origin from documents where sample_id is not null');
  const setOrigin = (bytes) => inDatabase(site, 'update documents set origin = $1 where sample_id is not null', bytes);
  await setOrigin(origin.slice(0, 40));
  await site.serve();
  await expect(openMatch(site.url, token)).rejects.toThrow('cannot load this from its database');
  expect((await site.api(token, 'POST', `${H1}/events`, event('shot', 1))).status).toBe(503);
  await setOrigin(origin);
  expect(positions((await openMatch(site.url, token)).toOsl())).toEqual([1000]);
});

test('an open room picks up what the command line imports', async () => {
  const { site, token } = await servedMatch();
  const match = await openMatch(site.url, token);
  await site.import(
    'cup',
    { ...MATCH, data: [{ id: 'h1', events: [event('shot', 7, { confidence: 0.5 })] }] },
    '--predictions',
  );
  await expect
    .poll(() => match.toOsl().events)
    .toEqual([event('shot', 7, { confidence_score: 0.5 }), event('pass', 1000)]);
});

test('data from a newer version is refused, untouched', async () => {
  const { site } = await servedMatch();
  await site.stop();
  await inDatabase(site, `update settings set value = '9999' where key = 'schema'`);
  expect(await site.run('export', 'cup')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('newer Touchline'),
  });
  expect((await inDatabase(site, `select value from settings where key = 'schema'`))[0].value).toBe('9999');
});
