import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { Api, SnapshotsApi } from '@touchline/client';
import S3rver from 's3rver';
import { Webhook } from 'standardwebhooks';
import { expect, onTestFinished, test } from 'vitest';
import { event, H1, servedMatch } from '../support/match.ts';
import { COMMAND } from '../support/server.ts';

const PATIENT = { timeout: 30_000 };

test('a service of its own delivers to a folder, S3 and a webhook, and goes on after being killed', async () => {
  const { site } = await servedMatch('--snapshot-service', 'apart');
  const token = await site.token('eva', 'cup', 'manager');
  const snapshots = new SnapshotsApi(new Api(site.url, token), 'cup');

  const s3 = new S3rver({
    address: '127.0.0.1',
    port: 0,
    silent: true,
    directory: join(site.folder, 's3'),
    configureBuckets: [{ name: 'labels' }],
  });
  const endpoint = `http://127.0.0.1:${(await s3.run()).port}`;
  onTestFinished(() => s3.close());
  let status = 503;
  const received = [];
  const receiver = createServer(async (request, response) => {
    if (status === 200) received.push({ headers: request.headers, body: await text(request) });
    response.writeHead(status, { connection: 'close' }).end();
  }).listen(0, '127.0.0.1');
  await once(receiver, 'listening');
  onTestFinished(() => void receiver.close());

  mkdirSync(join(site.folder, 'out'));
  const bucket = (key) =>
    site.cli(
      'target',
      'add',
      'bucket',
      's3://labels/daily runs',
      '--s3-endpoint',
      endpoint,
      '--s3-access-key',
      key,
      '--s3-secret-key',
      'S3RVER',
    );
  const [secret] = await Promise.all([
    site.cli('target', 'add', 'hook', `http://127.0.0.1:${receiver.address().port}/in`),
    site.cli('target', 'add', 'share', 'out'),
    bucket('UNKNOWN'),
  ]);
  await expect(snapshots.configure({ targets: ['elsewhere'] })).rejects.toThrow(/none named "elsewhere"/);
  await snapshots.configure({ targets: ['bucket', 'hook', 'share'] });

  const start = () => {
    const service = spawn(process.execPath, [
      COMMAND,
      'snapshot-service',
      '--snapshot-every',
      '100ms',
      '--data',
      site.data,
      ...(site.database ? ['--database', site.database] : []),
    ]);
    onTestFinished(() => void service.kill('SIGKILL'));
    return service;
  };
  const targets = async () =>
    Object.fromEntries((await snapshots.status()).targets.map((target) => [target.name, target]));
  const service = start();
  await expect.poll(() => snapshots.list(), PATIENT).toHaveLength(1);
  await site.api(token, 'POST', `${H1}/events`, event('shot', 5));
  await expect.poll(targets, PATIENT).toMatchObject({
    bucket: { waiting: 2, failure: { error: 'it answered 403 (InvalidAccessKeyId)' } },
    hook: { waiting: 2, failure: { error: 'it answered 503' } },
    share: { waiting: 0 },
  });
  service.kill('SIGKILL');
  await once(service, 'exit');

  status = 200;
  await bucket('S3RVER');
  await snapshots.retry();
  start();
  const [second, first] = await snapshots.list();
  const done = { waiting: 0, delivered: second.id };
  await expect.poll(targets, PATIENT).toEqual({
    bucket: { name: 'bucket', type: 's3', ...done },
    hook: { name: 'hook', type: 'webhook', ...done },
    share: { name: 'share', type: 'folder', ...done },
  });

  const exported = await site.cli('export', 'cup');
  const inBucket = async (name) => (await fetch(`${endpoint}/labels/daily%20runs/cup/${name}`)).text();
  expect([await inBucket('latest.json'), await inBucket(`${second.id}.json`)]).toEqual([exported, exported]);
  expect(JSON.parse(await inBucket(`${first.id}.manifest`))).toMatchObject({ sha256: first.sha256 });
  expect(readFileSync(join(site.folder, 'out/cup/latest.json'), 'utf8')).toBe(exported);
  expect(readdirSync(join(site.folder, 'out/cup'))).toHaveLength(5);
  const events = received.map(({ body, headers }) => new Webhook(secret.trim()).verify(body, headers));
  expect(events.map(({ type, data }) => [type, data.sha256])).toEqual(
    [first, second].map(({ sha256 }) => ['snapshot.created', sha256]),
  );
  expect(
    await (await fetch(site.url + events[1].data.path, { headers: { authorization: `Bearer ${token}` } })).text(),
  ).toBe(exported);
});
