import { expect, test } from 'vitest';
import { event, H1, MATCH, openMatch, servedMatch } from '../support/match.ts';
import { cookieOf } from '../support/server.ts';
import { openLive } from '../support/session.ts';

async function problem(response: Response) {
  expect(response.headers.get('content-type')).toBe('application/problem+json');
  return [response.status, (await response.json()).detail];
}

test('an event that is posted is live, in the sample and in the export', async () => {
  const { site, token } = await servedMatch();
  const match = await openMatch(site.url, token);
  const posted = await site.api(token, 'POST', `${H1}/events`, event('shot', 20, { team: 'away' }));
  const { id } = await posted.json();
  expect(posted.status).toBe(201);
  const sample = await (await site.api(token, 'GET', `${H1}?ids=true`)).json();
  expect(sample.events[0]).toEqual(event('shot', 20, { team: 'away', touchline: { id } }));
  await expect.poll(() => match.toOsl({ ids: true })).toEqual(sample);
  expect(await (await site.api(token, 'GET', '/projects/cup/export?to=osl')).text()).toBe(
    await site.cli('export', 'cup'),
  );

  const exact = '"big": 12345678901234567890,\n      "timestamp_utc": "2020-01-01 00:00:00"';
  const body = `{"head": "action", "label": "pass", "position_ms": 5.0, ${exact}}`;
  await fetch(`${site.url}/api/v1${H1}/events`, {
    method: 'POST',
    body,
    headers: { authorization: `Bearer ${token}` },
  });
  expect(await (await site.api(token, 'GET', H1)).text()).toContain(exact);

  const odd = `/projects/cup/samples/${encodeURIComponent(MATCH.data[1].id)}`;
  expect(await (await site.api(token, 'POST', `${odd}/events`, event('goal', 1))).json()).toMatchObject({
    warning: '"goal" is not a label of "action"',
  });
  const list = async () => (await (await site.api(token, 'GET', '/projects/cup/samples?search=%25')).json()).samples;
  await expect.poll(list).toMatchObject([{ id: MATCH.data[1].id, annotations: 1 }]);
});

test('mistakes are answered as problems that name the field', async () => {
  const { site, token } = await servedMatch();
  const post = async (path: string, body: unknown) => problem(await site.api(token, 'POST', H1 + path, body));
  expect(await post('/events', event('shot', 'soon'))).toEqual([400, expect.stringMatching(/^position_ms: /)]);
  expect(await post('/events', event('shot', 9, { end_ms: 1 }))).toEqual([400, 'end_ms: 1 is before position_ms, 9']);
  expect(await post('/comments', { text: '  ' })).toEqual([400, 'text: is empty']);
  expect(await post('/comments', { text: 'x'.repeat(70_000) })).toEqual([
    413,
    expect.stringContaining('--max-text-bytes'),
  ]);
  expect(await post('/comments', { text: 'a', annotation: 'gone' })).toEqual([
    400,
    expect.stringMatching(/^annotation: /),
  ]);
  const broken = await fetch(`${site.url}/api/v1${H1}/events`, {
    method: 'POST',
    body: '{',
    headers: { authorization: `Bearer ${token}` },
  });
  expect(await problem(broken)).toEqual([400, expect.stringContaining('not valid JSON')]);
  expect(await problem(await site.api(token, 'GET', '/projects/cup/export?to=pdf'))).toEqual([
    400,
    expect.stringContaining('osl'),
  ]);
  for (const path of ['/projects/nope/export', '/projects/cup/samples/nope', '/nope']) {
    expect(await problem(await site.api(token, 'GET', path))).toEqual([404, expect.stringContaining('nope')]);
  }
  expect((await site.export('cup')).data).toEqual(MATCH.data);
});

test('a comment is announced at once, follows its event, is signed by the server, and is stored once', async () => {
  const { site, token } = await servedMatch();
  const reviewer = await site.token('Chloé', 'cup', 'reviewer');
  const [match, { document }] = [await openMatch(site.url, token), await openLive(site.url, token)];
  const topics: string[] = [];
  document.stale.on((topic) => topics.push(topic));
  const annotation = match.toOsl({ ids: true }).events[0].touchline.id;
  const body = { id: 'my-own-id', text: '<b>late</b> \0 ⚽', annotation, author: { name: 'ana' } };
  for (const _ of [1, 2]) expect((await site.api(reviewer, 'POST', `${H1}/comments`, body)).status).toBe(201);
  await expect.poll(() => topics).toContain('comments');
  await site.api(token, 'POST', `${H1}/comments`, { text: 'Moved', reply_to: body.id });
  await site.api(token, 'POST', `${H1}/comments`, { text: 'Here', position_ms: 50 });
  match.updateEvent(annotation, { position_ms: 960 });
  await match.saved();
  expect((await (await site.api(token, 'GET', `${H1}/comments`)).json()).comments).toMatchObject([
    { text: body.text, author: { name: 'Chloé' }, position_ms: 960 },
    { text: 'Moved', author: { name: 'ana' }, reply_to: body.id },
    { text: 'Here', position_ms: 50 },
  ]);
});

test('an invite makes an account with its role, which signs in and out', async () => {
  const { site } = await servedMatch();
  const invite = await (
    await site.api(await site.ownerCookie(), 'POST', '/projects/cup/invites', { role: 'reviewer' })
  ).json();
  expect(invite).toMatchObject({ loopback_only: true, url: expect.stringContaining(`${site.url}/join/#`) });
  const accept = (account: object) =>
    site.api(undefined, 'POST', `/invites/${new URL(invite.url).hash.slice(1)}/accept`, { account });
  expect(await problem(await accept({ name: 'Chloé', password: 'short' }))).toEqual([
    400,
    'account.password: needs at least 8 characters',
  ]);
  for (const name of ['ANA', 'owner']) expect((await accept({ name, password: 'long enough' })).status).toBe(409);
  const joined = cookieOf(await accept({ name: 'Chloé', password: 'long enough' }));
  expect(await (await site.api(joined, 'GET', '/projects/cup')).json()).toMatchObject({ role: 'reviewer' });

  const signIn = (name: string, password: string) => site.api(undefined, 'POST', '/session', { name, password });
  for (const name of ['Chloé', 'ana', 'Owner', 'nobody']) expect((await signIn(name, '')).status).toBe(401);
  const cookie = cookieOf(await signIn('chloé ', 'long enough'));
  expect((await site.api(cookie, 'PATCH', '/account', { password: 'another one' })).status).toBe(403);
  expect(
    (await site.api(cookie, 'POST', `${H1}/comments`, { text: 'a' }, { origin: 'http://elsewhere.test' })).status,
  ).toBe(403);
  expect((await site.api(cookie, 'DELETE', '/session')).status).toBe(204);
  expect((await site.api(cookie, 'GET', '/account')).status).toBe(401);
  expect((await site.api(undefined, 'GET', '/invites/unknown')).status).toBe(404);
});

test('the printed link stops working with its server, and a session does not', async () => {
  const { site } = await servedMatch();
  const [link, cookie] = [site.link, await site.ownerCookie()];
  await site.stop();
  await site.serve('--public-url', 'https://touchline.test');
  const dead = await fetch(link, { redirect: 'manual' });
  expect([dead.headers.get('location'), cookieOf(dead)]).toEqual(['/signin/?link=expired', '']);
  expect(site.link).toMatch(/^https:\/\/touchline\.test\/auth\/link\?project=cup&token=/);
  await site.stop();
  await site.serve();
  expect(await (await site.api(cookie, 'GET', '/account')).json()).toMatchObject({ owner: true, has_password: false });
});
