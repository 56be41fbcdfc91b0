import { readFileSync } from 'node:fs';
import { Api, createProject, DatasetApi, previewFile, Session } from '@touchline/client';
import { classify, mergeEntries, renameEntry, taxonomyOfTable } from '@touchline/document';
import type { SampleFilter } from '@touchline/model';
import { expect, onTestFinished, test } from 'vitest';
import { Cable } from '../support/cable.ts';
import { event, MATCH, newSite, openMatch } from '../support/match.ts';
import { cookieOf, type Site } from '../support/server.ts';

const CLIPS = {
  labels: { ...MATCH.labels, style: { type: 'multi_label', labels: ['left', 'header'] } },
  data: [
    { id: 'h1', events: [event('pass', 1000)], answers: [{ question: 'Who?', answers: ['Nine'] }] },
    { id: 'guessed', labels: { action: { label: 'shot', confidence_score: 0.4 } } },
    { id: 'done', labels: { action: { label: 'shot' }, style: { labels: [] } } },
    { id: 'Blank_100%', answers: [{ question: 'Unanswered?', answers: [] }] },
    { id: 'asked', answers: ['Why?', 'Who?'].map((question) => ({ question, answers: ['Yes'] })) },
  ].map((sample) => ({ ...sample, inputs: [{ type: 'video', path: `${sample.id}.mp4` }] })),
};

async function managed(dataset: unknown = CLIPS) {
  const site = newSite();
  await site.import('cup', dataset);
  const token = await site.token('mia', 'cup', 'manager');
  const api = new Api((await site.serve()).url, token);
  const session = new Session(api);
  onTestFinished(() => session.close());
  const open = async (name: string) => {
    const { document } = session.open(name, name);
    await expect.poll(() => document.synced, { timeout: 20_000 }).toBe(true);
    return document;
  };
  const project = await open((await api.project('cup')).document);
  const saved = () => expect.poll(() => session.state.status, { timeout: 20_000 }).toBe('saved');
  const list = async (filter: SampleFilter = {}) => (await api.samples('cup', filter)).samples.map(({ id }) => id);
  const label = (name: string) => project.table.live('label', `@action:${name}`);
  return { site, token, api, samples: new DatasetApi(api, 'cup'), project, open, saved, list, label };
}

/** The API as a signed-in browser calls it. */
function browserApi(site: Site, cookie: string): Api {
  const api = new Api(site.url);
  const send = api.fetch.bind(api);
  api.fetch = (path, init) => send(path, { ...init, headers: { ...init?.headers, cookie } });
  return api;
}

test('the list is searched and filtered, and follows labels through a rename and a merge', async () => {
  const { api, list, project, label, saved } = await managed();
  expect(await list({ search: 'k_100%' })).toEqual(['Blank_100%']);
  expect(await list({ status: 'labelled' })).toEqual(['h1', 'done', 'asked']);
  expect(await list({ status: 'predicted' })).toEqual(['guessed']);
  expect(await list({ status: 'unlabelled' })).toEqual(['guessed', 'Blank_100%']);
  expect(await list({ status: 'labelled', head: 'style' })).toEqual(['done']);
  expect(await list({ head: 'action', label: 'shot' })).toEqual(['guessed', 'done']);
  expect(await list({ head: 'action', label: 'shot', status: 'labelled' })).toEqual(['done']);
  expect(await api.questions('cup')).toEqual(['Who?', 'Why?']);
  await expect(list({ label: 'shot' })).rejects.toThrow('head: is missing');

  mergeEntries(project.editor, label('pass'), label('shot'));
  renameEntry(project.editor, label('shot'), 'strike');
  await saved();
  expect(await list({ head: 'action', label: 'strike' })).toEqual(['h1', 'guessed', 'done']);
});

test('the next unlabelled sample wraps round, and knows of a label set a moment ago', async () => {
  const { api, open, project, saved } = await managed();
  const next = async (from: string, head?: string) => (await api.nextUnlabelled('cup', from, head))?.id;
  expect([await next('done'), await next('asked'), await next('done', 'action')]).toEqual([
    'Blank_100%',
    'guessed',
    'Blank_100%',
  ]);
  expect([await next('Blank_100%'), await next('Blank_100%', 'action')]).toEqual(['guessed', 'asked']);
  const { editor } = await open((await api.sample('cup', 'guessed')).document);
  classify(editor, taxonomyOfTable(project.table), '@action:pass');
  await saved();
  expect([await next('asked'), await next('Blank_100%')]).toEqual(['Blank_100%', undefined]);
  editor.undo();
  await saved();
  expect(await next('asked')).toBe('guessed');
});

test('a label used 500 times is renamed while an offline colleague adds one more: 501 have the new name', async () => {
  const events = Array.from({ length: 500 }, (_, n) => event('pass', n * 40));
  const { site, project, label, saved } = await managed({ ...MATCH, data: [{ id: 'h1', inputs: [], events }] });
  const cable = await Cable.to(site.url);
  onTestFinished(() => cable.close());
  const ben = await openMatch(cable.url, await site.token('ben', 'cup'));
  cable.cut();
  renameEntry(project.editor, label('pass'), 'through ball');
  await saved();
  ben.addEvent(event('pass', 99_000));
  cable.mend();
  await ben.saved();

  const { labels, data } = await site.export('cup');
  expect(labels.action.labels).toEqual(['through ball', 'shot']);
  expect(data[0].events.map((one) => one.label)).toEqual(Array(501).fill('through ball'));
  await expect.poll(() => ben.toOsl().events.at(-1).label).toBe('through ball');
});

test('one label goes onto many samples, all or nothing, and shows in one that is open', async () => {
  const { site, token, samples, list } = await managed();
  const watcher = await openMatch(site.url, token);
  const before = await site.export('cup');
  const shot = { head: 'action', label: 'shot' };
  await expect(samples.label(['h1', 'gone'], shot)).rejects.toThrow('no sample with the id "gone"');
  await expect(samples.label(['h1'], { ...shot, label: 'goal' })).rejects.toThrow('"goal" is not a label');
  expect(await site.export('cup')).toEqual(before);

  expect(await samples.label(['h1', 'guessed', 'done'], shot)).toEqual({ changed: 2, withheld: [] });
  expect(await list({ status: 'labelled', head: 'action' })).toEqual(['h1', 'guessed', 'done']);
  await expect.poll(() => watcher.toOsl().labels).toEqual({ action: { label: 'shot' } });
  await site.stop('SIGKILL');
  expect((await site.export('cup')).data[1].labels).toEqual({ action: { label: 'shot' } });
});

test('samples are added, renamed, removed and restored, with unique ids, and snapshots notice', async () => {
  const { site, api, samples, list } = await managed();
  const snapshot = async () => JSON.parse(readFileSync((await site.cli('snapshot', 'cup')).trim(), 'utf8'));
  const given = [
    { id: 'h1', inputs: [{ path: 'stills\\h1.png' }] },
    { id: 'live', inputs: [{ path: 'https://media.invalid/a.m3u8?x=1' }] },
  ];
  expect(await samples.add(given)).toMatchObject({ added: 2, samples: [{ id: 'h1__2' }, { id: 'live' }] });
  expect(await samples.add(given)).toMatchObject({ added: 0, samples: [{ id: 'h1__2' }, { id: 'live' }] });
  expect((await snapshot()).data[5]).toEqual({ id: 'h1__2', inputs: [{ type: 'image', path: 'stills/h1.png' }] });

  await expect(samples.rename('done', 'h1')).rejects.toThrow('another sample is named "h1"');
  await expect(samples.rename('done', ' ')).rejects.toThrow('id: is empty');
  await expect(samples.remove(['done', 'gone'])).rejects.toThrow('"gone"');
  const [removed] = await samples.remove(['asked']);
  expect([await list({ status: 'removed' }), await api.questions('cup')]).toEqual([['asked'], ['Who?']]);
  await samples.rename('done', 'asked');
  const ids = ['h1', 'guessed', 'asked', 'Blank_100%', 'h1__2', 'live'];
  expect((await snapshot()).data.map(({ id }) => id)).toEqual(ids);
  await samples.restore([removed]);
  expect((await snapshot()).data[4]).toMatchObject({ id: 'asked__2', answers: CLIPS.data[4].answers });
});

test('what was tagged offline in a sample that has been removed is there when it is restored', async () => {
  const { site, token, samples } = await managed();
  const cable = await Cable.to(site.url);
  onTestFinished(() => cable.close());
  const ben = await openMatch(cable.url, token);
  cable.cut();
  ben.addEvent(event('shot', 2000));
  await samples.remove(['h1']);
  cable.mend();
  await ben.saved();
  await samples.restore(['h1']);
  expect((await site.export('cup')).data[0].events).toEqual([event('pass', 1000), event('shot', 2000)]);
});

test('a file is previewed without being stored, then becomes a project; only managers may', async () => {
  const site = newSite();
  await site.import('cup', MATCH);
  const owner = browserApi(site, await (await site.serve('--max-file-bytes', '2000')).ownerCookie());
  const flawed = { ...MATCH, data: [{ id: 'a', inputs: [], events: [event('pass', 1), event('goal', 2)] }] };
  const file = new File([JSON.stringify(flawed)], 'new.json');
  expect(await previewFile(owner, file)).toMatchObject({
    samples: 1,
    annotations: 2,
    heads: [{ name: 'action', labels: 2 }],
    warnings: [{ place: expect.stringContaining('data[0].events[1]') }],
  });
  await expect(createProject(owner, 'bad', new File(['{"data": ['], 'cut.json'))).rejects.toThrow(/^cut\.json: line 1/);
  await expect(createProject(owner, '../up', file)).rejects.toThrow('contains one of');
  await expect(createProject(owner, 'CUP', file)).rejects.toThrow('already a project');
  // Sent as a stream, so that no header tells its length.
  const long = { method: 'POST', body: new Blob([' '.repeat(3000)]).stream(), duplex: 'half' };
  await expect(owner.fetch('/imports/preview', long)).rejects.toThrow('--max-file-bytes');
  expect(await owner.projects()).toHaveLength(1);

  const join = async (name: string, role: 'reviewer' | 'manager') => {
    const invite = new URL((await owner.createInvite('cup', role)).url).hash.slice(1);
    const account = { name, password: 'a long password' };
    return browserApi(site, cookieOf(await site.api(undefined, 'POST', `/invites/${invite}/accept`, { account })));
  };
  await expect(createProject(await join('rey', 'reviewer'), 'mine')).rejects.toThrow('Only the owner and managers');
  const mia = await join('mia', 'manager');
  await createProject(mia, 'new', file);
  await createProject(mia, 'empty');
  expect(await mia.project('new')).toMatchObject({ role: 'manager', samples: 1 });
  expect((await site.export('new')).data).toEqual(flawed.data);
  expect(await site.export('empty')).toMatchObject({ dataset_name: 'empty', data: [] });
});

test('people who ask for an unlabelled sample at once each get their own, under any of their heads', async () => {
  const { site, api } = await managed();
  const other = new Api(site.url, await site.token('ben', 'cup'));
  const claim = async (as: Api, heads: string[], avoid: string[] = []) => {
    const { sample, with_others } = await as.claimUnlabelled('cup', 'h1', { heads, avoid });
    return [sample?.id, with_others];
  };
  const both = await Promise.all([api, other].map((as) => claim(as, ['action', 'style'])));
  expect(both.map(([id]) => id).sort()).toEqual(['Blank_100%', 'guessed']);
  const keys = (await api.samples('cup')).samples.map(({ key }) => key);
  expect(await claim(api, ['style'], keys)).toEqual([undefined, true]);
});
