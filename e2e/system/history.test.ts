import { Api, HistoryApi } from '@touchline/client';
import { addEvent, applyChanges, create, remove, removeAnnotations, update } from '@touchline/document';
import { expect, test } from 'vitest';
import { Cable } from '../support/cable.ts';
import { event, H1, MATCH, newSite, positions, servedMatch } from '../support/match.ts';
import { openLive } from '../support/session.ts';

async function person(site, name, role = 'annotator', url = site.url) {
  const token = await site.token(name, 'cup', role);
  const api = new Api(site.url, token);
  const live = await openLive(url, token);
  const { editor, table } = live.document;
  const change = (id, patch) => editor.apply('Change', [update(table.get(id), patch)]);
  const sample = async (query = '') => (await site.api(token, 'GET', H1 + query)).json();
  return {
    ...live,
    id: (await api.account()).id,
    editor,
    table,
    change,
    sample,
    history: new HistoryApi(api, 'cup', 'h1'),
  };
}

const told = ({ entries }) =>
  entries.map(({ author, summary, lost }) => `${author?.name} ${summary}${lost ? ' (lost)' : ''}`);

test('history says who did what, shows any state, restores, and survives compaction and a restart', async () => {
  const { site } = await servedMatch();
  const [ana, eva] = [await person(site, 'ana'), await person(site, 'eva', 'reviewer')];
  const id = addEvent(ana.editor, { label: '@action:shot', time: { at: 724_360 } });
  ana.change(id, { time: { at: 724_400 } });
  ana.editor.apply('Caption', [create({ kind: 'caption', id: 'c', order: 0, text: '' })]);
  for (const text of ['A', 'A go', 'A goal.']) ana.editor.setText('c', text);
  await ana.document.saved();
  await expect.poll(() => eva.table.get('c')?.text).toBe('A goal.');
  eva.change(id, { label: '@action:pass' });
  eva.editor.setText('c', 'No goal.');
  await eva.document.saved();

  await site.stop();
  await site.serve();
  const page = await eva.history.page({});
  expect(told(page)).toEqual([
    'eva reworded the caption from “A goal.” to “No goal.”',
    'eva relabelled shot at 12:04.400 as pass',
    'ana added the caption “A goal.”',
    'ana moved shot from 12:04.360 to 12:04.400',
    'ana added shot at 12:04.360',
  ]);
  expect(told(await eva.history.page({ annotation: id, author: ana.id, limit: 1 }))).toEqual([told(page)[3]]);
  expect(told(await eva.history.page({ until: page.entries[2].previous }))).toEqual(told(page).slice(3));
  expect(told(await eva.history.page({ author: 'Ana' }))).toEqual(told(page).slice(2));
  await expect(eva.history.restore({ author: 'anna' })).rejects.toThrow('"anna" is not a member');
  await expect(eva.history.restore({ after: 9999 })).rejects.toThrow('no version 9999');
  await expect(eva.history.difference(0, 9999)).rejects.toThrow('no version 9999');
  const [, , captioned, , added] = page.entries.map(({ version }) => version);
  expect((await eva.sample(`?version=${added}`)).events).toEqual([event('pass', 1000), event('shot', 724_360)]);
  expect((await eva.sample('?version=0')).events).toEqual([event('pass', 1000)]);
  expect((await eva.history.difference(added)).changes.map(({ text }) => text)).toEqual([
    'added the caption “No goal.”',
    'relabelled shot at 12:04.360 as pass; moved pass from 12:04.360 to 12:04.400',
  ]);

  // In the editor, a restore of fields and prose together is one step of undo.
  const now = await eva.sample();
  applyChanges(eva.editor, 'Restore', (await eva.history.restore({ after: captioned, dry_run: true })).records);
  await eva.document.saved();
  expect(await eva.sample()).toEqual(await eva.sample(`?version=${captioned}`));
  eva.editor.undo();
  await eva.document.saved();
  expect(await eva.sample()).toEqual(now);

  // Undoing ana's work leaves what eva has built on, and says so.
  expect(await eva.history.restore({ author: ana.id })).toMatchObject({ total: 1, kept: 2 });
  expect(positions(await eva.sample())).toEqual([1000, 724_360]);
  await eva.history.restore({ annotation: id, after: added });
  expect(await eva.sample()).toMatchObject({ events: [{}, event('shot', 724_360)], captions: [{ text: 'No goal.' }] });
  await eva.history.restore({ after: 0 });
  expect(await eva.sample()).toEqual(MATCH.data[0]);
});

test('one person deletes 1,000 events while another tags: restoring the first keeps the second’s work', async () => {
  const site = newSite();
  const imported = Array.from({ length: 1000 }, (_, n) => n * 1000);
  await site.import('cup', { ...MATCH, data: [{ ...MATCH.data[0], events: imported.map((at) => event('pass', at)) }] });
  await site.serve();
  const [ana, ben, eva] = [await person(site, 'ana'), await person(site, 'ben'), await person(site, 'eva', 'reviewer')];
  ana.tag(2_000_000);
  await ana.document.saved();
  await expect.poll(() => Date.now()).toBeGreaterThan(Date.parse((await eva.history.page({})).entries[0].created_at));
  const from = new Date().toISOString();

  const doomed = ana.table.all('event').slice(0, 1000);
  const tagged = [];
  const tag = () => tagged.push(tagged.length * 1000 + 500) && ben.tag(tagged.at(-1));
  removeAnnotations(
    ana.editor,
    doomed.slice(600).map(({ id }) => id),
  );
  for (const [n, record] of doomed.slice(0, 600).entries()) {
    ana.editor.apply('Delete', [remove(record)]);
    if (n % 20 === 0) await Promise.all([tag(), ana.document.saved()]);
  }
  ben.change(doomed[3].id, { label: '@action:shot' });
  await Promise.all([ana.document.saved(), ben.document.saved()]);
  expect(positions(await eva.sample())).toEqual([...tagged, 2_000_000]);

  const restoring = eva.history.restore({ author: ana.id, from });
  tag();
  expect(await restoring).toMatchObject({ summary: 'brought back 1,000 events', kept: 0 });
  await ben.document.saved();
  const sample = await eva.sample();
  expect(positions(sample)).toEqual([...imported, ...tagged, 2_000_000].sort((a, b) => a - b));
  expect(sample.events).toContainEqual(event('shot', 3000));
});

test.each([
  ['offline', 1, 2],
  ['online', 2, 1],
])('the value that the %s person lost is in history, and can be taken', async (loser, offline, online) => {
  const { site } = await servedMatch();
  const cable = await Cable.to(site.url);
  const [ana, eva] = [await person(site, 'ana', 'annotator', cable.url), await person(site, 'eva', 'reviewer')];
  // Of two concurrent values, the one with the higher client id is kept.
  [ana.table.doc.clientID, eva.table.doc.clientID] = [offline, online];
  const [{ id }] = ana.table.all('event');
  cable.cut();
  // Neither a value written twice nor an edit of several records hides the conflict.
  for (const at of [1020, 1040]) ana.change(id, { time: { at } });
  const caption = create({ kind: 'caption', id: 'c', order: 0, text: '' });
  eva.editor.apply('Both', [update(eva.table.get(id), { time: { at: 1080 } }), caption]);
  await eva.document.saved();
  cable.mend();
  await ana.document.saved();
  cable.close();

  const page = await eva.history.page({});
  expect(told(page)).toEqual(
    loser === 'offline'
      ? ['ana moved pass from 00:01.080 to 00:01.040 (lost)', expect.stringMatching(/^eva .*caption.*[^)]$/)]
      : [
          'ana moved pass from 00:01.080 to 00:01.040',
          'eva moved pass from 00:01.000 to 00:01.080 (lost)',
          'eva added the caption',
        ],
  );
  await eva.history.restore({ lost: page.entries.find(({ lost }) => lost).version });
  expect(positions(await eva.sample())).toEqual([loser === 'offline' ? 1040 : 1080]);
});

test('a restore leaves out the annotations that have changed since its preview', async () => {
  const { site } = await servedMatch();
  const [ana, eva] = [await person(site, 'ana'), await person(site, 'eva', 'reviewer')];
  const [nudged] = [ana.tag(5000), ana.tag(9000)];
  await ana.document.saved();
  const preview = await eva.history.restore({ after: 0, dry_run: true });
  ana.change(nudged, { time: { at: 5040 } });
  ana.tag(20_000);
  await ana.document.saved();
  expect(await eva.history.restore({ after: 0, seen: preview.version })).toMatchObject({ total: 1, kept: 1 });
  expect(positions(await eva.sample())).toEqual([1000, 5040, 20_000]);
});
