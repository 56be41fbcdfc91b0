import { connect } from '@touchline/client/sdk';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { Cable } from '../support/cable.ts';
import { event, positions } from '../support/match.ts';
import { Site } from '../support/server.ts';

const IDS = [
  'stranded',
  'late',
  'over',
  'moves',
  'socket',
  'rest',
  'bulk',
  'import',
  'offline',
  'seen',
  'a',
  'b',
  'c',
  'split',
  'judged',
  'crash',
];
const labels = {
  action: { type: 'single_label', labels: ['pass', 'shot'] },
  weather: { type: 'single_label', labels: ['dry', 'wet'] },
};
const sample = (id: string, events = [event('pass', 1000)]) => ({
  id,
  inputs: [{ type: 'video', path: `${id}.mp4` }],
  events,
});

const site = new Site();
const tokens = { ana: '', ben: '', rita: '', mia: '', vic: '' };
type Who = keyof typeof tokens;

beforeAll(async () => {
  await site.import('cup', { labels, data: IDS.map((id) => sample(id)) });
  await site.serve();
  const roles = { ana: 'annotator', ben: 'annotator', rita: 'reviewer', mia: 'manager', vic: 'viewer' };
  await Promise.all(
    Object.entries(roles).map(async ([who, role]) => (tokens[who] = await site.token(who, 'cup', role))),
  );
});
afterAll(() => site.dispose());

async function call(who: Who, method: string, path: string, body?: unknown) {
  const response = await site.api(tokens[who], method, `/projects/cup${path}`, body);
  return { code: response.status, ...(response.status === 204 ? {} : await response.json()) };
}

const move = (who: Who, id: string, stage: string, more = {}) =>
  call(who, 'PUT', `/samples/${id}/stage`, { stage, ...more });
const workflow = (id: string) => call('vic', 'GET', `/samples/${id}/workflow`);
const ids = (samples: { id: string }[]) => samples.map(({ id }) => id);
const approvedIds = async () => ids((await call('vic', 'GET', '/export?approved=true')).data);
const listed = async (query: string) => ids((await call('vic', 'GET', `/samples?${query}`)).samples);

async function open(who: Who, id: string, url = site.url) {
  const touchline = await connect({ url, token: tokens[who] });
  onTestFinished(() => touchline.close());
  return touchline.open('cup', id);
}

test('the first edit starts the work, annotators hand it in, and only reviewers judge it', async () => {
  expect((await workflow('moves')).stage).toBe('todo');
  await call('ana', 'POST', '/samples/moves/events', event('shot', 5000));
  expect((await move('ana', 'moves', 'approved')).code).toBe(403);
  await move('ana', 'moves', 'in_review');
  expect((await move('ana', 'moves', 'changes_requested', { note: 'mine' })).code).toBe(403);
  expect(await move('rita', 'moves', 'changes_requested', { note: ' ' })).toMatchObject({ code: 400, detail: /^note/ });
  await move('rita', 'moves', 'changes_requested', { note: '<b>Late</b>\u0000', author: 'mia' });
  await call('ben', 'POST', '/samples/moves/events', event('shot', 9000));
  await move('ben', 'moves', 'in_review');
  await move('rita', 'moves', 'approved');
  expect((await move('ana', 'moves', 'in_progress')).code).toBe(403);
  expect(await call('ana', 'POST', '/batch/stage', { samples: ['a', 'moves'], stage: 'in_review' })).toMatchObject({
    code: 403,
  });
  expect((await workflow('a')).stage).toBe('todo');

  const { changes } = await workflow('moves');
  expect(changes.map(({ from, to, cause, author, note }) => [from, to, cause, author.name, note])).toEqual([
    ['todo', 'in_progress', 'edit', 'ana', undefined],
    ['in_progress', 'in_review', 'person', 'ana', undefined],
    ['in_review', 'changes_requested', 'person', 'rita', '<b>Late</b>\u0000'],
    ['changes_requested', 'in_review', 'person', 'ben', undefined],
    ['in_review', 'approved', 'person', 'rita', undefined],
  ]);
  expect(await listed('stage=approved')).toContain('moves');
  expect(await listed('stage=todo')).not.toContain('moves');
  expect(await listed(`editor=${changes[3].author.id}&search=mov`)).toEqual(['moves']);
  const { data } = JSON.parse(await site.cli('export', 'cup', '--approved'));
  expect(data.map((one) => [one.id, positions(one)])).toEqual([['moves', [1000, 5000, 9000]]]);
});

/** Each makes an edit, and gives what its sender was told. */
const WAYS: Record<string, () => Promise<unknown>> = {
  async socket() {
    const [match, told] = [await open('ana', 'socket'), [] as string[]];
    match.onWarning((message) => told.push(message));
    match.addEvent(event('shot', 2000));
    await match.saved();
    return told.join();
  },
  rest: async () => (await call('ana', 'POST', '/samples/rest/events', event('shot', 2000))).warning,
  async bulk() {
    const { reopened } = await call('ana', 'POST', '/batch/label', {
      samples: ['bulk'],
      head: 'weather',
      label: 'wet',
    });
    return reopened.join() === 'bulk' && 'in review again';
  },
  async import() {
    const file = site.file('more.json', { labels, data: [sample('import', [event('shot', 2000)])] });
    return (await site.run('import', file, '--project', 'cup')).stderr;
  },
};

test.each(Object.entries(WAYS))('an edit by %s ends an approval in its own commit, and says so', async (id, edit) => {
  await move('rita', id, 'approved');
  expect(await approvedIds()).toContain(id);
  expect(await edit()).toMatch(/in review again/);
  expect(await approvedIds()).not.toContain(id);
  expect((await workflow(id)).changes.at(-1)).toMatchObject({ from: 'approved', to: 'in_review', cause: 'edit' });
  const toldOf = async (who: Who) => (await call(who, 'GET', '/reopened')).samples.some((one) => one.sample === id);
  expect([await toldOf('rita'), await toldOf('ana'), await toldOf('ben')]).toEqual([true, id !== 'import', false]);
  await move('rita', id, 'approved');
  expect(await toldOf('rita')).toBe(false);
});

test('an offline edit that arrives after the approval is kept', async () => {
  const cable = await Cable.to(site.url);
  onTestFinished(() => cable.close());
  const match = await open('ana', 'offline', cable.url);
  cable.cut();
  match.addEvent(event('shot', 2000));
  await move('rita', 'offline', 'approved');
  cable.mend();
  await match.saved();
  expect((await workflow('offline')).stage).toBe('in_review');
  expect(positions(await call('vic', 'GET', '/samples/offline'))).toEqual([1000, 2000]);
});

test('an approval covers only what the reviewer has seen, even when the edit is a deletion', async () => {
  const fingerprint = async () => (await call('rita', 'GET', '/samples/seen/fingerprint')).fingerprint;
  const seen = await fingerprint();
  const match = await open('ana', 'seen');
  expect(await fingerprint()).toBe(seen);
  const { cut } = await call('rita', 'GET', '/samples');
  match.remove(match.toOsl({ ids: true }).events[0].touchline.id);
  await match.saved();
  expect(await move('rita', 'seen', 'approved', { seen })).toMatchObject({ code: 409 });
  const bulk = await call('rita', 'POST', '/batch/stage', { samples: ['seen', 'c'], stage: 'approved', cut });
  expect(bulk).toMatchObject({ changed: 1, edited: ['seen'] });
  expect((await move('rita', 'seen', 'approved', { seen: await fingerprint() })).stage).toBe('approved');
});

test('a split match is in review when the last share is done, and comes back to both when it is sent back', async () => {
  const assign = (...shares: object[]) => call('mia', 'PUT', '/samples/split/shares', { shares });
  for (const [share, place] of [
    [{ person: 'vic' }, 'shares.0.person'],
    [{ person: 'nobody' }, 'shares.0.person'],
    [{ person: 'ana', head: 'none' }, 'shares.0.head'],
    [{ person: 'ana', start_ms: 5, end_ms: 5 }, 'shares.0.end_ms'],
  ] as const) {
    expect(await assign(share)).toMatchObject({ code: 400, detail: expect.stringContaining(place) });
  }
  const halves = [
    { person: 'ana', start_ms: 0, end_ms: 30_000 },
    { person: 'ben', start_ms: 30_000, head: 'action' },
  ];
  const [anas, bens] = (await assign(...halves)).shares;
  const finish = (who: Who, { id }, done = true) => call(who, 'PATCH', `/samples/split/shares/${id}`, { done });
  const next = (who: Who) => call(who, 'GET', '/next');
  expect(await next('ben')).toMatchObject({ sample: { id: 'split' }, share: { start_ms: 30_000, head: 'action' } });
  expect((await finish('ana', bens)).code).toBe(403);
  expect((await finish('ana', anas)).stage).toBe('todo');
  expect((await next('ana')).sample).toBe(null);
  expect((await assign(...halves)).shares).toMatchObject([{ id: anas.id, done: true }, { done: false }]);
  expect((await finish('ben', bens)).stage).toBe('in_review');
  expect((await finish('ben', bens, false)).stage).toBe('in_progress');
  await finish('ben', bens);
  expect((await call('rita', 'GET', '/next?after=c')).sample.id).toBe('split');
  await move('rita', 'split', 'changes_requested', { note: 'Both halves' });
  expect([(await next('ana')).sample.id, (await next('ben')).sample.id]).toEqual(['split', 'split']);

  await call('mia', 'POST', '/batch/assign', { samples: ['a', 'b', 'c'], people: ['ana', 'ben'] });
  expect(await listed(`assignee=${anas.person.id}`)).toEqual(['a', 'c', 'split']);
  await move('rita', 'c', 'approved');
  // An approved sample waits for nobody.
  expect((await call('ana', 'GET', '/next?after=a')).sample).toMatchObject({ id: 'split', stage: 'changes_requested' });
  expect((await call('ana', 'GET', '/next?after=split')).sample).toMatchObject({
    id: 'a',
    assignees: [{ name: 'ana' }],
  });
  await call('mia', 'POST', '/batch/assign', { samples: ['c'], people: [] });
  expect(await listed(`assignee=${anas.person.id}`)).toEqual(['a', 'split']);
});

const shares = (id: string, ...people: string[]) =>
  call('mia', 'PUT', `/samples/${id}/shares`, { shares: people.map((person) => ({ person })) });
const mark = (who: Who, id: string, share: { id: string }, done = true) =>
  call(who, 'PATCH', `/samples/${id}/shares/${share.id}`, { done });

test('removing the last unfinished share hands the sample in, unless the shares have changed meanwhile', async () => {
  const [anas] = (await shares('stranded', 'ana', 'ben')).shares;
  await mark('ana', 'stranded', anas);
  const stale = await call('mia', 'PUT', '/samples/stranded/shares', { shares: [], seen: [anas.id] });
  expect(stale).toMatchObject({ code: 409 });
  expect((await shares('stranded', 'ana')).stage).toBe('in_review');
});

test('a share that is added in review or after approval reaches its person', async () => {
  const nextOf = async (who: Who) => (await call(who, 'GET', '/next?after=stranded')).sample?.id;
  const [anas] = (await shares('late', 'ana')).shares;
  await mark('ana', 'late', anas);
  expect(await shares('late', 'ana', 'ben')).toMatchObject({ stage: 'in_progress', shares: [{ done: true }, {}] });
  expect(await nextOf('ben')).toBe('late');
  await move('rita', 'late', 'approved');
  expect((await shares('late', 'ana', 'ben')).stage).toBe('approved');
  expect((await mark('ana', 'late', anas, false)).code).toBe(403);
  await call('mia', 'POST', '/batch/assign', { samples: ['late'], people: ['rita'] });
  expect([(await workflow('late')).stage, await nextOf('rita')]).toEqual(['in_progress', 'late']);
});

test('an annotator neither hands in nor takes back a colleague’s share', async () => {
  const [, bens] = (await shares('over', 'ana', 'ben')).shares;
  const refusal = { code: 409, detail: expect.stringContaining('Still to finish: ben') };
  expect(await move('ana', 'over', 'in_review')).toMatchObject(refusal);
  expect(await call('ana', 'POST', '/batch/stage', { samples: ['over'], stage: 'in_review' })).toMatchObject(refusal);
  await mark('ben', 'over', bens);
  expect((await move('ana', 'over', 'in_review')).shares).toMatchObject([{ done: true }, { done: true }]);
  expect((await move('ana', 'over', 'in_progress')).shares).toMatchObject([{ done: false }, { done: true }]);
});

test('a verdict is signed by its sender, and is stale for as long as its annotation differs', async () => {
  const match = await open('ana', 'judged');
  const { id } = match.toOsl({ ids: true }).events[0].touchline;
  const judge = (verdict: string | null, one = id) =>
    call('rita', 'POST', '/samples/judged/verdicts', { verdict, annotations: [{ id: one }], author: { name: 'mia' } });
  const verdicts = async () => {
    await match.saved();
    return (await call('vic', 'GET', '/samples/judged/verdicts')).verdicts;
  };
  expect([(await judge('accepted', 'none')).code, (await judge('accepted', 'sample')).code]).toEqual([400, 400]);
  await judge('flagged');
  await judge('accepted');
  expect(await verdicts()).toMatchObject([
    { annotation: id, verdict: 'accepted', author: { name: 'rita' }, stale: false },
  ]);
  match.updateEvent(id, { position_ms: 1040 });
  expect(await verdicts()).toMatchObject([{ stale: true }]);
  match.undo();
  expect(await verdicts()).toMatchObject([{ stale: false }]);
  await judge(null);
  expect(await verdicts()).toEqual([]);
});

test('after a kill, a late edit and the end of the approval are both on disk', async () => {
  await move('rita', 'crash', 'approved');
  await call('ana', 'POST', '/samples/crash/events', event('shot', 2000));
  await site.stop('SIGKILL');
  expect(ids(JSON.parse(await site.cli('export', 'cup', '--approved')).data)).not.toContain('crash');
  expect(positions((await site.export('cup')).data.at(-1))).toEqual([1000, 2000]);
});
