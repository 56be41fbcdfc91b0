import { randomBytes } from 'node:crypto';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { event, MATCH, openMatch, positions } from '../support/match.ts';
import { ModelService, type Reply } from '../support/model-service.ts';
import { Site } from '../support/server.ts';

const site = new Site();
const [service, storage, stranger] = await Promise.all([1, 2, 3].map(() => ModelService.start()));
const video = randomBytes(250_000);
let [ana, boss] = ['', ''];

const at = (sample: string) => `/projects/cup/samples/${sample}`;
const get = async (path: string) => (await site.api(ana, 'GET', path)).json();
const post = (sample: string, task = 'localization', parameters = {}, as = ana, model_id = task) =>
  site.api(as, 'POST', `${at(sample)}/runs`, { model_id, task, parameters });
const latest = async (sample: string) => (await get(`${at(sample)}/runs`)).runs[0];
const ended = async (sample: string) => {
  await expect.poll(async () => (await latest(sample)).state).toMatch(/succeeded|failed|cancelled/);
  return latest(sample);
};
const run = async (...given: Parameters<typeof post>) => {
  expect((await post(...given)).status).toBe(202);
  return ended(given[0]);
};
const running = async (sample: string, as = ana) => {
  await post(sample, 'localization', {}, as);
  await expect.poll(() => latest(sample)).toMatchObject({ state: 'running', progress: 0.25 });
  return service.jobs.at(-1);
};
const serve = () =>
  site.serve('--model-service', service.url, '--model-origin', storage.url, '--model-root', 'disk=shared');

beforeAll(async () => {
  mkdirSync(join(site.folder, 'shared'));
  for (const name of ['h1.mp4', 'wrong.mp4', 'shared/a b.mp4']) site.file(name, video);
  const sample = (id: string, path = 'shared/a b.mp4', more = {}) => ({
    id,
    inputs: [{ type: 'video', path, ...more }],
  });
  const plain = ['tasks', 'cancel', 'restart', 'blind'].map((id) => sample(id));
  const data = [
    sample('h1', 'h1.mp4', { start_ms: 1000 }),
    sample('wrong', 'wrong.mp4'),
    sample('lost', 'no.mp4'),
    ...plain,
  ];
  await site.import('cup', { ...MATCH, data });
  [ana, boss] = [await site.token('ana', 'cup'), await site.token('boss', 'cup', 'manager')];
  await serve();
});
afterEach(() => service.mend());
afterAll(async () => {
  await site.dispose();
  for (const one of [service, storage, stranger]) one[Symbol.dispose]();
});

test('a range is uploaded through hiccups, and its results reach the room as the runner’s predictions, once', async () => {
  const match = await openMatch(site.url, boss);
  service.fault('PUT /uploads/u/parts/2', { status: 500, body: { message: 'Busy', retryable: true } });
  service.fault('POST /jobs', { status: 429, headers: { 'retry-after': '1' } });
  service.result = {
    events: [
      { label: 'shot', position_ms: 3500, confidence: 0.9 },
      { label: 'dive', position_ms: 4000 },
    ],
    captions: [{ lang: 'en', text: 'Not what was asked for' }],
  };
  const parameters = { head: 'action', start_ms: 2000, end_ms: 5000 };
  expect(await run('h1', 'localization', parameters)).toMatchObject({
    state: 'succeeded',
    added: 2,
    notes: ['1 result came without a confidence, and got 1', expect.stringContaining('events[1].label: "dive" is not')],
  });
  expect(service.assets.get('a0').equals(video)).toBe(true);
  const [refused, taken] = service.requests.filter(({ line }) => line === 'POST /jobs');
  expect(taken.at - refused.at).toBeGreaterThan(950);
  // The input is trimmed by a second, of which the service knows nothing.
  expect(service.jobs[0].sent).toMatchObject({
    schema: MATCH.labels,
    parameters: { head: 'action', labels: ['pass', 'shot'], start_ms: 3000, end_ms: 6000 },
    items: [{ sample_id: 'h1', inputs: [{ type: 'video', asset: { kind: 'upload', id: 'a0' } }] }],
  });
  const by = { inference_model_id: 'localization' };
  await expect
    .poll(() => match.toOsl().events)
    .toEqual([
      event('shot', 2500, { confidence_score: 0.9, ...by }),
      event('dive', 3000, { confidence_score: 1, ...by }),
    ]);
  expect(match.toOsl().captions).toBeUndefined();
  expect((await get(`${at('h1')}/history`)).entries[0].author.name).toBe('ana');

  expect(await run('h1', 'localization', parameters)).toMatchObject({ state: 'succeeded', added: 0 });
  expect(service.count('POST /uploads/u/complete')).toBe(1);
});

test('each task gives its own kind of prediction, and a file in a shared root is not sent', async () => {
  const uploads = service.count('POST /uploads');
  const score = { confidence_score: 0.5 };
  service.result = {
    labels: { action: { label: 'shot', ...score } },
    captions: [{ text: 'Ein Spiel', ...score }],
    dense_captions: [{ position_ms: 5, lang: 'en', text: 'Off', ...score }],
    answer: 'Nine',
  };
  for (const task of ['classification', 'description', 'dense_description', 'question_answer']) {
    expect(await run('tasks', task, { language: 'de', question: 'Who?' })).toMatchObject({ added: 1 });
  }
  expect(await get(at('tasks'))).toMatchObject({
    ...{ labels: service.result.labels, dense_captions: service.result.dense_captions },
    captions: [{ lang: 'de', text: 'Ein Spiel', ...score }],
    answers: [{ question: 'Who?', answers: [{ text: 'Nine', confidence_score: 1 }] }],
  });
  expect(service.count('POST /uploads')).toBe(uploads);
  expect(service.jobs.at(-1).sent.items[0].inputs[0].asset).toEqual({ kind: 'shared', uri: 'shared://disk/a%20b.mp4' });
});

test('a run that cannot be made is refused at once, with the cause', async () => {
  const people = [(await get('/account')).id];
  await site.api(boss, 'POST', '/projects/cup/batch/passes', { samples: ['blind'], people });
  const refusals: [Promise<Response>, string][] = [
    [post('blind'), '409 A blind pass'],
    [post('lost'), '404 "no.mp4" cannot be sent'],
    [post('h1', 'localization', {}, ana, 'none'), '400 model_id'],
    [post('h1', 'localization', {}, ana, 'resting'), '409 "resting" is not available'],
    [post('h1', 'localization', { head: 'none' }), '400 head'],
    [post('h1', 'localization', { start_ms: 5, end_ms: 5 }), '400 The range'],
    [post('h1', 'description', { start_ms: 5 }), '400 "description" takes no time range'],
    [post('h1', 'question_answer'), '400 question'],
  ];
  for (const [sent, start] of refusals) {
    const { status, detail } = await (await sent).json();
    expect(`${status} ${detail}`).toContain(start);
  }
});

test('a service that fails or answers wrongly ends the run with its cause, and adds nothing', async () => {
  const partsAt = (url: string): Reply => ({
    body: { id: 'u', part_url_template: `${url}/uploads/{upload_id}/parts/{part_number}` },
  });
  const cases: [string, Reply, string][] = [
    ['GET /capabilities', { status: 307, headers: { location: `${stranger.url}/capabilities` } }, '--model-origin'],
    ['POST /uploads', partsAt(stranger.url), '--model-origin'],
    ['POST /uploads', { body: { id: 'u', part_size: 0 } }, 'POST /uploads wrongly: part_size'],
    ['POST /jobs', { status: 503, body: { message: 'No GPU', retryable: false } }, 'answered 503: No GPU'],
    ['POST /jobs', { body: '<html>' }, 'POST /jobs wrongly: it is not JSON'],
    [
      'GET /jobs',
      { body: { status: 'failed', error: { message: 'Out of memory' } } },
      'The model failed: Out of memory',
    ],
    ['GET /jobs', { body: { status: 'thinking' } }, 'wrongly: status'],
    ['GET /jobs', { body: { status: 'succeeded', result: { items: [{ item_id: 'other', events: [] }] } } }, 'no item'],
  ];
  for (const [start, reply, cause] of cases) {
    service.fault(start, reply);
    expect(await run('wrong')).toMatchObject({ state: 'failed', error: expect.stringContaining(cause) });
  }
  for (const events of [undefined, [event('pass', 1), 'goal']]) {
    service.result = { events };
    expect(await run('wrong')).toMatchObject({ state: 'failed', error: expect.stringContaining('result: events') });
  }
  expect(stranger.requests).toEqual([]);
  // The job whose status could not be read is not left running.
  await expect.poll(() => service.jobs.filter(({ status }) => status === 'cancelled').length).toBe(1);
  expect((await get(at('wrong'))).events).toBeUndefined();

  service.result = { events: [event('pass', 'soon', { confidence: 0.5 })] };
  service.fault('POST /uploads', partsAt(storage.url));
  service.fault('GET /capabilities', { status: 307, headers: { location: `${storage.url}/capabilities` } });
  expect(await run('wrong')).toMatchObject({ added: 1, notes: [expect.stringContaining('"soon" is not a time')] });
  expect(storage.requests.map(({ line }) => line)).toEqual(['GET /capabilities', 'PUT /uploads/u/parts/1']);
});

test('a run adds nothing once it is cancelled, or its runner is removed', async () => {
  const job = await running('cancel', boss);
  const path = `${at('cancel')}/runs/${(await latest('cancel')).id}`;
  expect((await site.api(ana, 'DELETE', path)).status).toBe(403);
  expect((await site.api(boss, 'DELETE', path)).status).toBe(204);
  await expect.poll(() => job.status).toBe('cancelled');
  expect(await latest('cancel')).toMatchObject({ state: 'cancelled' });

  const late = await running('cancel', await site.token('cleo', 'cup'));
  await site.api(boss, 'DELETE', `/projects/cup/members/${(await latest('cancel')).author.id}`);
  late.item = { events: [event('pass', 1)] };
  expect(await ended('cancel')).toMatchObject({
    state: 'failed',
    error: expect.stringContaining('may no longer edit'),
  });
  expect((await get(at('cancel'))).events).toBeUndefined();
});

test('after a crash a run goes on with the same job; one that stalls or has lost its service fails clearly', async () => {
  const job = await running('restart');
  const jobs = service.jobs.length;
  service.fault('POST /jobs', 'stall');
  await post('tasks');
  await expect.poll(() => service.jobs.length).toBe(jobs + 1);
  await site.stop('SIGKILL');
  for (const one of [job, service.jobs[jobs]]) one.item = { events: [event('pass', 7, { confidence: 0.5 })] };
  await serve();
  for (const sample of ['restart', 'tasks']) {
    expect(await ended(sample)).toMatchObject({ state: 'succeeded', added: 1 });
    expect(positions(await get(at(sample)))).toEqual([7]);
  }
  expect(service.jobs).toHaveLength(jobs + 1);

  await running('cancel');
  await site.stop();
  await site.serve('--model-service', storage.url, '--model-timeout', '1');
  expect(await latest('cancel')).toMatchObject({
    state: 'failed',
    error: expect.stringContaining('restarted without'),
  });

  storage.fault('GET /jobs', 'stall', Infinity);
  // On a busy machine, listing the models can itself take that second.
  await expect.poll(async () => (await post('wrong')).status).toBe(202);
  expect(await ended('wrong')).toMatchObject({
    state: 'failed',
    error: expect.stringContaining('did not answer in 1 s'),
  });
});
