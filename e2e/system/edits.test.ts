import { Validator } from '@seriousme/openapi-schema-validator';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { breakWrites, inDatabase } from '../support/database.ts';
import { event, MATCH, positions } from '../support/match.ts';
import { Site } from '../support/server.ts';
import { openLive } from '../support/session.ts';

const site = new Site();
let [ana, boss] = ['', ''];
const at = (sample: string) => `/projects/cup/samples/${sample}`;
const get = async (path: string) => (await site.api(ana, 'GET', path)).json();
const edit = async (path: string, edits: object[], as = ana) => {
  const response = await site.api(as, 'POST', path.replace(/\?|$/, '/edits$&'), { edits });
  return { status: response.status, ...(response.status === 204 ? {} : await response.json()) };
};
const add = (block: string, value: object) => ({ op: 'add', block, value });
const change = (id: string, value: object) => ({ op: 'change', id, value });

beforeAll(async () => {
  await site.import('cup', {
    ...MATCH,
    labels: { ...MATCH.labels, tags: { type: 'multi_label', labels: ['rain', 'night'] } },
    data: ['h1', 'kinds', 'inputs', 'pages', 'blind', 'keys', 'old'].map((id) => ({
      id,
      inputs: [{ type: 'video', path: `${id}.mp4` }],
    })),
  });
  [ana, boss] = [await site.token('ana', 'cup'), await site.token('boss', 'cup', 'manager')];
  await site.serve();
});
afterAll(() => site.dispose());

test('every kind of annotation is added, listed, changed, confirmed and removed in OSL’s names', async () => {
  const options = [
    { id: 'a', text: 'Home' },
    { id: 'b', text: 'Away' },
  ];
  const entries: [string, object][] = [
    ['events', event('shot', 1000, { team: 'home' })],
    ['labels', { head: 'action', label: 'pass' }],
    ['labels', { head: 'tags', labels: ['night', 'rain'], by: 'v2' }],
    ['captions', { lang: 'en', text: 'A half', variant: 'short' }],
    ['dense_captions', { start_ms: 100, end_ms: 300, lang: 'en', text: 'A run' }],
    ['answers', { question: 'Who?', text: 'Nine' }],
    ['streaming_vqa', { id: 'q', position_ms: 50, question: 'Whose?', options, correct_option_id: 'a' }],
  ];
  const predicted = entries.map(([block, value]) => ({ block, value: { ...value, confidence_score: 0.5 } }));
  const { ids, warnings } = await edit(
    at('kinds'),
    predicted.map(({ block, value }) => add(block, value)),
  );
  expect(warnings).toEqual([]);
  const listed = { total: 7, annotations: predicted.map((one, n) => ({ id: ids[n], ...one })) };
  expect(await get(`${at('kinds')}/annotations`)).toEqual(listed);

  // What was read can be sent back.
  expect(
    await edit(
      at('kinds'),
      listed.annotations.map(({ id, value }) => change(id, value)),
    ),
  ).toMatchObject({ ids });
  expect(await get(`${at('kinds')}/annotations?predictions=true`)).toEqual(listed);

  const changes = [
    { position_ms: 1200, team: null },
    { label: 'shot' },
    { labels: [], by: null },
    { text: 'The first half', variant: null },
    { start_ms: 200 },
    { question: 'Who scored?' },
    { options: [{ id: 'c', text: 'Nobody' }, options[1]], correct_option_id: 'c' },
  ];
  await edit(
    at('kinds'),
    changes.map((value, n) => change(ids[n], value)),
  );
  expect((await get(`${at('kinds')}/annotations?predictions=true`)).total).toBe(7);
  await edit(
    at('kinds'),
    ids.map((id) => ({ op: 'confirm', id })),
  );
  const bare = { id: 'kinds', inputs: [{ type: 'video', path: 'kinds.mp4' }] };
  expect(await get(at('kinds'))).toEqual({
    ...bare,
    labels: { action: { label: 'shot' }, tags: { labels: [] } },
    events: [event('shot', 1200)],
    captions: [{ lang: 'en', text: 'The first half' }],
    dense_captions: [{ start_ms: 200, end_ms: 400, lang: 'en', text: 'A run' }],
    answers: [{ question: 'Who scored?', answers: ['Nine'] }],
    streaming_vqa: [{ id: 'q', position_ms: 50, question: 'Whose?', ...changes[6] }],
  });
  expect(await edit(at('kinds'), [add('labels', predicted[1].value)])).toMatchObject({ status: 409 });

  await edit(
    at('kinds'),
    ids.map((id) => ({ op: 'remove', id })),
  );
  expect(await get(at('kinds'))).toEqual(bare);
  expect(await edit(at('kinds'), [change(ids[0], { team: 'away' })])).toMatchObject({ status: 404 });
});

test('a batch is whole or nothing, for the disk and for those who watch', async () => {
  const { document } = await openLive(site.url, ana);
  const seen: number[] = [];
  document.table.onChange(() => seen.push(document.table.all('event').length));
  const good = [add('events', event('pass', 1)), add('events', event('dive', 2))];
  const bad: [object, number, string][] = [
    [add('events', { head: 'action', label: 'pass' }), 400, 'position_ms'],
    [add('dense_captions', { lang: 'en', text: 'x', start_ms: 5 }), 400, 'start_ms and end_ms'],
    [add('dense_captions', { lang: 'en', text: 'x', start_ms: 5, end_ms: 4 }), 400, 'before start_ms'],
    [add('captions', { lang: 'en', text: 'x'.repeat(70_000) }), 413, '--max-text-bytes'],
    [add('labels', { head: 'tags', label: 'rain' }), 400, 'multi_label'],
    [add('answers', { question: 'Who?', text: ' ' }), 400, 'text: is empty'],
    [add('streaming_vqa', { position_ms: 1, question: '?', options: [], correct_option_id: 'z' }), 400, '"z"'],
    [add('inputs', { path: 'b.mp4' }), 403, 'manager'],
    [change('sample', { metadata: {} }), 403, 'manager'],
    [{ op: 'remove', id: 'none' }, 404, '"none"'],
  ];
  for (const [last, status, cause] of bad) {
    expect(await edit(at('h1'), [...good, last])).toMatchObject({
      status,
      detail: expect.stringMatching(`^edits.2: .*${cause}`),
    });
  }
  expect(positions(await get(at('h1')))).toEqual([]);
  expect((await edit(at('h1'), good)).warnings).toEqual(['"dive" is not a label of "action"']);
  await expect.poll(() => seen).toEqual([2]);
});

test('annotations are paged in time order, and a large integer comes back exactly', async () => {
  await edit(
    at('pages'),
    [50, 10, 40, 20, 30].map((ms) => add('events', event('pass', ms))),
  );
  const page = async (query: string) => {
    const { total, annotations } = await get(`${at('pages')}/annotations?${query}`);
    return [total, annotations.map(({ value }) => value.position_ms)];
  };
  expect(await page('offset=1&limit=2')).toEqual([5, [20, 30]]);
  expect(await page('from_ms=20&to_ms=50&offset=2')).toEqual([3, [40]]);
  expect(await page('block=captions')).toEqual([0, []]);
  const { ids } = await edit(at('pages'), [add('events', event('pass', 0, { n: JSON.rawJSON('9007199254740993') }))]);
  const one = await site.api(ana, 'GET', `${at('pages')}/annotations?id=${ids[0]}`);
  expect(await one.text()).toMatch(/^\{"total":1,.*"n":9007199254740993/);
});

test('a manager edits inputs and the sample’s own keys', async () => {
  const value = { path: 'b.mp4', start_ms: 100, end_ms: 200, view: 'goal' };
  const [id] = (await edit(at('inputs'), [add('inputs', value)], boss)).ids;
  const edits = [
    change(id, { start_ms: 500, end_ms: 900 }),
    { op: 'move', id, index: 0 },
    change('sample', { split: 'test' }),
  ];
  await edit(at('inputs'), edits, boss);
  const { annotations } = await get(`${at('inputs')}/annotations?block=inputs`);
  expect(annotations.map((input) => input.value.path)).toEqual(['b.mp4', 'inputs.mp4']);
  await edit(at('inputs'), [{ op: 'remove', id: annotations[1].id }], boss);
  const inputs = [{ ...value, type: 'video', start_ms: 500, end_ms: 900 }];
  expect(await get(at('inputs'))).toEqual({ id: 'inputs', inputs, split: 'test' });
  expect(await edit(at('inputs'), [change('sample', { events: [] })], boss)).toMatchObject({ status: 400 });
  expect(await edit(at('inputs'), [{ op: 'remove', id: 'sample' }], boss)).toMatchObject({ status: 404 });
});

test('a manager edits the header and the taxonomy by names', async () => {
  const head = 'phase';
  const labels = async () => (await get('/projects/cup/header')).header.labels.phase;
  const made = [
    { op: 'change', value: { description: 'The cup' } },
    { op: 'add', head, value: { type: 'multi_label' } },
    ...['a', 'b', 'c', 'd'].map((label) => ({ op: 'add', head, label })),
    { op: 'change', head, label: 'a', value: { name: 'attack', color: '#112233', key: '7', lead_ms: 300 } },
    { op: 'move', head, label: 'attack', index: 99 },
    { op: 'merge', head, label: 'b', into: 'c' },
    { op: 'remove', head, label: 'd' },
  ];
  expect(await edit('/projects/cup', [...made, { op: 'remove', head: 'none' }], boss)).toMatchObject({ status: 404 });
  expect(await labels()).toBeUndefined();
  expect(await edit('/projects/cup', made, boss)).toEqual({ status: 204 });
  const { header, settings } = await get('/projects/cup/header');
  expect(header).toMatchObject({
    description: 'The cup',
    labels: { phase: { type: 'multi_label', labels: ['c', 'attack'] } },
  });
  expect(settings).toContainEqual({ head, label: 'attack', color: '#112233', key: '7', lead_ms: 300 });
  await edit('/projects/cup', [{ op: 'separate', head, label: 'b' }], boss);
  expect((await labels()).labels).toEqual(['b', 'c', 'attack']);
});

test('a blind pass is read and edited apart from its sample', async () => {
  const people = [(await get('/account')).id];
  expect((await site.api(boss, 'POST', '/projects/cup/batch/passes', { samples: ['blind'], people })).ok).toBe(true);
  expect(await edit(`${at('blind')}?pass=mine`, [add('events', event('pass', 7))])).toMatchObject({ status: 200 });
  expect((await get(`${at('blind')}/annotations?pass=mine`)).total).toBe(1);
  expect((await (await site.api(boss, 'GET', `${at('blind')}/annotations`)).json()).total).toBe(0);
  expect(await edit(`${at('blind')}?pass=${people[0]}`, [add('events', event('pass', 8))], boss)).toMatchObject({
    status: 403,
  });
});

test('a repeat under a key gets the first answer, at once, later, and after a crash', async () => {
  const send = async (key: string, path: string, body: object, as = ana, method = 'POST') => {
    const response = await site.api(as, method, path, body, { 'idempotency-key': key });
    return { status: response.status, text: await response.text(), again: response.headers.has('idempotent-replayed') };
  };
  const writes = () =>
    Promise.all([
      send('one', `${at('keys')}/events`, event('pass', 1)),
      send('two', `${at('keys')}/edits`, { edits: [add('events', event('pass', 2))] }),
      send('three', `${at('keys')}/comments`, { text: 'Once' }),
      send('four', at('old'), { id: 'new' }, boss, 'PATCH'),
    ]);
  const [first, twin] = await Promise.all([writes(), writes()]);
  expect(first.map(({ status }) => status)).toEqual([201, 200, 201, 200]);
  expect(twin.map(({ text }) => text)).toEqual(first.map(({ text }) => text));
  expect(await send('one', `${at('keys')}/events`, event('pass', 9))).toMatchObject({ status: 409 });
  expect(await send('one', `${at('keys')}/events`, event('pass', 3), boss)).toMatchObject({
    status: 201,
    again: false,
  });
  expect(await send('five', `${at('keys')}/comments`, { text: '' })).toMatchObject({ status: 400 });
  expect(await send('five', `${at('keys')}/comments`, { text: 'Mended' })).toMatchObject({ status: 201 });
  expect(await send('x'.repeat(256), `${at('keys')}/events`, event('pass', 9))).toMatchObject({ status: 400 });
  const invite = await send('six', '/projects/cup/invites', { role: 'viewer' }, boss);

  // If the key cannot be stored, neither is the edit: they are one commit, so no crash can come between them.
  const mends = [
    await breakWrites(site, { table: 'keyed_writes', when: `new.key = 'cut'` }),
    await breakWrites(site, { action: 'update', table: 'keyed_writes', when: `new.key = 'half'` }),
  ];
  expect(await send('cut', `${at('keys')}/events`, event('pass', 4))).toMatchObject({ status: 500 });
  expect(await send('half', `${at('keys')}/comments`, { text: 'Cut off' })).toMatchObject({ status: 500 });
  for (const mend of mends) await mend();
  expect(invite.status).toBe(201);
  expect(await inDatabase(site, "select * from keyed_writes where key = 'six'")).toEqual([]);
  await site.stop('SIGKILL');
  await site.serve();
  expect(await writes()).toEqual(first.map((answer) => ({ ...answer, again: true })));
  expect(await send('cut', `${at('keys')}/events`, event('pass', 4))).toMatchObject({ status: 201, again: false });
  expect((await send('half', `${at('keys')}/comments`, { text: 'Cut off' })).text).toContain('was cut off');
  expect(positions(await get(at('keys')))).toEqual([1, 2, 3, 4]);
  expect((await get(`${at('keys')}/comments`)).comments.map(({ text }) => text)).toEqual(['Once', 'Mended', 'Cut off']);
});

test('without a model service there are no models, and a run names the option', async () => {
  expect(await get('/projects/cup/models')).toEqual({ configured: false, models: [] });
  const response = await site.api(ana, 'POST', `${at('h1')}/runs`, { model_id: 'any', task: 'localization' });
  expect((await response.json()).detail).toContain('--model-service');
});

test('the OpenAPI document is valid, and its page shows every route without loading anything', async () => {
  const document = await get('/openapi.json');
  expect(await new Validator().validate(document)).toEqual({ valid: true });
  const ids = Object.values(document.paths).flatMap((methods) => Object.values(methods).map((one) => one.operationId));
  expect(new Set(ids).size).toBe(ids.length);
  const response = await site.api(undefined, 'GET', '/reference');
  expect(response.headers.get('content-security-policy')).toContain("default-src 'none'");
  const page = await response.text();
  expect(ids.filter((id) => !page.includes(`id="${id}"`))).toEqual([]);
  expect(page).not.toMatch(/<script|<link|\ssrc=|href="(https?:)?\/\//);
});
