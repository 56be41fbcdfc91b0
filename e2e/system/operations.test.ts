import { once } from 'node:events';
import { request } from 'node:http';
import { expect, test } from 'vitest';
import { event, H1, newSite, openMatch, positions, servedMatch } from '../support/match.ts';
import { PASSWORD } from '../support/server.ts';
import { Wire } from '../support/wire.ts';

test('readiness, metrics and the log say what happens, and give away no secret', async () => {
  const { site, token } = await servedMatch('--log-level', 'info', '--metrics-token', 'for-prometheus');
  const { port } = new URL(site.url);
  expect(await site.cli('ready', '--port', port)).toBe('ready\n');
  const owner = await site.ownerCookie();
  const invite = new URL(
    (await (await site.api(owner, 'POST', '/projects/cup/invites', { role: 'viewer' })).json()).url,
  );
  const account = { name: 'ben', password: PASSWORD };
  expect((await site.api(undefined, 'POST', `/invites/${invite.hash.slice(1)}/accept`, { account })).ok).toBe(true);
  await fetch(`${site.url}/yjs/cup/h1?token=${token}`);
  const match = await openMatch(site.url, token);
  match.addEvent(event('shot', 5));
  await match.saved();
  // Hocuspocus prints what it cannot read to the console.
  const { document } = await (await site.api(token, 'GET', `${H1}/entry`)).json();
  await using wire = await Wire.open(site, document, { token });
  wire.send(99);
  await wire.settled();

  const scrape = (secret) => fetch(`${site.url}/metrics`, { headers: { authorization: `Bearer ${secret}` } });
  expect((await scrape(token)).status).toBe(401);
  const metrics = await (await scrape('for-prometheus')).text();
  expect(metrics.split('\n')).toEqual(
    expect.arrayContaining([
      'touchline_rooms 2',
      'touchline_connections 3',
      'touchline_log_stalled 0',
      'touchline_redis_down 0',
      'touchline_updates_total{outcome="accepted"} 1',
      'touchline_request_seconds_count{method="GET",route="/auth/link",status="302"} 1',
    ]),
  );

  await expect.poll(() => site.log).toContain('"status":200');
  const [greeting, ...lines] = site.log.trim().split('\n');
  expect(greeting).toContain('Touchline is running');
  expect(lines.map((line) => JSON.parse(line))).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ msg: 'request', method: 'POST', route: '/api/v1/invites/:token/accept' }),
      expect.objectContaining({ msg: expect.stringContaining('message of type 99') }),
    ]),
  );
  const secrets = [
    token,
    invite.hash.slice(1),
    PASSWORD,
    owner.split('=')[1],
    new URL(site.link).searchParams.get('token'),
  ];
  expect([...secrets, 'for-prometheus'].filter((secret) => (site.log + metrics).includes(secret))).toEqual([]);
});

test('a second server on one SQLite folder says so, but not one that follows a killed one', async () => {
  const [first, second] = [await newSite(null).serve(), newSite(null)];
  await second.serve('--data', first.data);
  await expect.poll(() => second.log).toContain('Another server runs on this data folder');
  await first.stop('SIGKILL');
  first.log = '';
  await first.serve();
  await expect.poll(() => first.log).toContain('Touchline is running');
  expect(first.log).not.toContain('Another server');
});

test('a server that is asked to stop answers the write under way, and is then not ready', async () => {
  const { site, token } = await servedMatch();
  expect((await fetch(`${site.url}/metrics`)).status).toBe(404);
  const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/json', expect: '100-continue' };
  const write = request(`${site.url}/api/v1${H1}/events`, { method: 'POST', headers });
  await once(write, 'continue');
  const stopped = site.stop();
  await expect
    .poll(() =>
      fetch(`${site.url}/readyz`).then(
        ({ ok }) => ok,
        () => false,
      ),
    )
    .toBe(false);
  const [response] = await once(write.end(JSON.stringify(event('shot', 7))), 'response');
  expect(response.statusCode).toBe(201);
  await stopped;
  expect(positions((await site.export('cup')).data[0])).toEqual([7, 1000]);
  expect(await site.run('ready', '--port', new URL(site.url).port)).toMatchObject({ code: 1, stdout: '' });
});
