import { Api, HistoryApi, PassesApi, Session, SnapshotsApi } from '@touchline/client';
import { addEvent, update } from '@touchline/document';
import { expect, onTestFinished, test } from 'vitest';
import { event, H1, positions, servedMatch } from '../support/match.ts';

async function person(site, name, role) {
  const token = await site.token(name, 'cup', role);
  const api = new Api(site.url, token);
  const session = new Session(api);
  onTestFinished(() => session.close());
  const open = async (document) => {
    const live = session.open(document, 'pass').document;
    await expect.poll(() => live.state.status, { timeout: 20_000 }).not.toBe('connecting');
    return live;
  };
  const call = (method, path, body) => site.api(token, method, path, body);
  return { id: (await api.account()).id, api, open, call, passes: new PassesApi(api, 'cup') };
}

test('passes are withheld from each other everywhere, compared, and their consensus accepted', async () => {
  const { site } = await servedMatch();
  const [ana, ben] = [await person(site, 'ana', 'annotator'), await person(site, 'ben', 'manager')];
  const eva = await person(site, 'eva', 'reviewer');
  const { key } = await eva.api.sample('cup', 'h1');
  await eva.passes.start([key], [ana.id, ben.id]);
  const [anas, bens] = (await eva.passes.of('h1')).passes.map(({ document }) => document);

  expect((await (await ana.call('GET', '/projects/cup/next')).json()).sample.id).toBe('h1');
  const mine = await ana.open(anas);
  expect(mine.table.all('event')).toEqual([]);
  for (const at of [5000, 77_777]) addEvent(mine.editor, { label: '@action:shot', time: { at } });
  await mine.saved();
  for (const at of [1100, 5200])
    await ben.call('POST', `${H1}/events?pass=mine`, event(at > 2000 ? 'shot' : 'pass', at));
  expect(positions(await (await ana.call('GET', `${H1}?pass=mine`)).json())).toEqual([5000, 77_777]);

  // Not even a manager sees another pass while making one.
  for (const [reader, other, document] of [
    [ben, ana, anas],
    [ana, ben, bens],
  ]) {
    expect((await reader.open(document)).denial?.kind).toBe('forbidden');
    for (const path of ['', '/history', '/history/9/records', '/history/difference']) {
      expect([
        path,
        (
          await reader.call(
            'GET',
            `${H1}${path}?from=${path.endsWith('ence') ? 0 : '2026-01-01T00:00:00Z'}&pass=${other.id}`,
          )
        ).status,
      ]).toEqual([path, 403]);
    }
    expect((await reader.passes.of('h1')).passes.filter(({ document }) => document)).toHaveLength(1);
  }
  expect(await ben.passes.agreement(500)).toMatchObject({ samples: 0, pairs: [] });
  await site.stop();
  await site.serve();
  const snapshot = await new SnapshotsApi(ben.api, 'cup').take();
  for (const path of [H1, `${H1}/history`, '/projects/cup/export', `/projects/cup/snapshots/${snapshot.id}`]) {
    expect(await (await ben.call('GET', path)).text()).not.toMatch(/77777|01:17|5200/);
  }
  expect(await ben.api.sample('cup', 'h1')).toMatchObject({ annotations: 1 });

  // A reviewer reads each pass, and changes none.
  expect((await new HistoryApi(eva.api, 'cup', 'h1', ana.id).page({})).entries[0].summary).toBe(
    'added shot at 01:17.777',
  );
  expect((await eva.call('POST', `${H1}/events?pass=${ana.id}`, event('pass', 1))).status).toBe(403);
  const theirs = await eva.open(anas);
  theirs.editor.apply('Move', [update(theirs.table.all('event')[0], { time: { at: 0 } })]);
  await expect(theirs.saved()).rejects.toThrow(/may not edit/);
  expect((await eva.passes.agreement(500)).pairs).toMatchObject([
    { events: { matched: 1, f1: 0.5 }, mean_offset_ms: 200 },
  ]);

  await ana.passes.finish('h1', true);
  expect((await ana.passes.page({ person: ana.id, state: 'open' })).total).toBe(0);
  expect((await ana.passes.page({ state: 'open' })).samples).toMatchObject([
    { id: 'h1', passes: [{ finished: true }, { finished: false }] },
  ]);
  const accept = () => eva.passes.close([key], { accept_consensus: true, tolerance_ms: 500 });
  expect([await accept(), await accept()]).toEqual([1, 0]);
  expect((await site.export('cup')).data[0].events).toEqual([event('pass', 1000), event('shot', 5000)]);
  expect((await ben.call('GET', `${H1}?pass=${ana.id}`)).status).toBe(200);
  expect((await ana.call('GET', `${H1}?pass=${ben.id}`)).status).toBe(403);
});

test('nothing that the sample holds reaches someone in a blind pass, until it is ended', async () => {
  const { site } = await servedMatch();
  const [ana, eva] = [await person(site, 'ana', 'manager'), await person(site, 'eva', 'reviewer')];
  const { key, document } = await eva.api.sample('cup', 'h1');
  const json = async (path) => (await ana.call('GET', path)).json();
  await eva.call('POST', `${H1}/events`, event('shot', 77_777));
  const comment = await (await eva.call('POST', `${H1}/comments`, { text: '@ana a secret' })).json();
  await eva.call('PUT', `${H1}/stage`, { stage: 'changes_requested', note: 'a secret' });
  const snapshot = await new SnapshotsApi(eva.api, 'cup').take();
  const before = await ana.open(document);
  await eva.passes.start([key], [ana.id]);
  await ana.passes.finish('h1', true);

  // Every route that reads, so that one that is added later is tried too.
  const { paths } = await json('/openapi.json');
  const values = { project: 'cup', sample: 'h1', snapshot: snapshot.id, version: '1', input: '0', kind: 'remux' };
  for (const template of Object.keys(paths).filter((path) => paths[path].get)) {
    const path = template.replace('/api/v1', '').replace(/\{(\w+)\}/g, (_, name) => values[name] ?? 'none');
    const query = path.endsWith('/difference') ? `?from=${path.includes('snapshots') ? snapshot.id : 0}` : '';
    for (const asked of [path + query, `${path}?pass=mine`]) {
      expect([asked, await (await ana.call('GET', asked)).text()]).toEqual([
        asked,
        expect.not.stringMatching(/77777|01:17|a secret/),
      ]);
    }
  }
  expect((await ana.call('PATCH', `${H1}/comments/${comment.id}`, { resolved: true })).status).toBe(403);
  expect((await ana.call('POST', `${H1}/history/restore`, { after: 0, dry_run: true })).status).toBe(403);
  expect(await json('/inbox')).toMatchObject({ unread: [], threads: [] });
  await ana.call('POST', '/inbox/read', {});
  expect((await json('/projects/cup/samples?head=action&label=shot')).total).toBe(0);
  expect((await json('/projects/cup/export')).data).toHaveLength(1);
  expect((await json('/projects/cup/export/preview')).withheld).toBe(1);
  expect((await json(`${H1}/inputs`)).inputs).toHaveLength(1);
  await expect.poll(() => before.denial?.message).toMatch(/blind pass/);
  // What was not sent in time waits for the end of the pass.
  addEvent(before.editor, { label: '@action:pass', time: { at: 5 } });

  await eva.passes.close([key]);
  expect(await json('/inbox')).toMatchObject({ unread: [{ comments: 1 }], threads: [{ mentioned: true }] });
  await expect.poll(async () => positions(await json(H1)), { timeout: 20_000 }).toEqual([5, 1000, 77_777]);
});

test('bulk consensus covers passes that were ended, and does not overrule what was decided since', async () => {
  const { site } = await servedMatch();
  const [ana, ben] = [await person(site, 'ana', 'annotator'), await person(site, 'ben', 'annotator')];
  const eva = await person(site, 'eva', 'reviewer');
  const keys = (await eva.api.samples('cup', {})).samples.map(({ key }) => key);
  await eva.passes.start(keys, [ana.id, ben.id]);
  for (const one of [ana, ben])
    for (const at of [5000, 9000]) await one.call('POST', `${H1}/events?pass=mine`, event('shot', at));
  await eva.passes.close(keys.slice(0, 1));
  expect(await eva.passes.acceptAll(500)).toEqual({ accepted: 2, samples: 1, kept: 0, unfinished: 1 });

  const match = await eva.open((await eva.api.sample('cup', 'h1')).document);
  match.editor.apply('Delete', [update(match.table.all('event').at(-1), { deleted: true })]);
  await match.saved();
  expect(await eva.passes.acceptAll(500)).toEqual({ accepted: 0, samples: 0, kept: 1, unfinished: 1 });
  expect(positions(await (await eva.call('GET', H1)).json())).toEqual([1000, 5000]);
});
