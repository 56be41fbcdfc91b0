import { MessageType } from '@hocuspocus/server';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { inDatabase } from '../support/database.ts';
import { H1, MATCH } from '../support/match.ts';
import { cookieOf, PASSWORD, Site } from '../support/server.ts';
import { eventUpdate, sync, Wire } from '../support/wire.ts';

const CUP = '/projects/cup';
const site = new Site();
let owner = '';
let mia = { id: '', cookie: '' };
let h1 = '';

beforeAll(async () => {
  for (const project of ['cup', 'other']) await site.import(project, MATCH);
  await site.serve();
  owner = await site.ownerCookie();
  mia = await site.join('Mia', 'cup', 'manager');
  h1 = (await json(owner, 'GET', `${H1}/entry`)).document;
});
afterAll(() => site.dispose());

const json = async (...call: Parameters<Site['api']>) => (await site.api(...call)).json();
const status = async (...call: Parameters<Site['api']>) => (await site.api(...call)).status;
const secretOf = (url: string): string => new URL(url).hash.slice(1);
const turnedOut = (wire: Wire, kind: string) => expect.poll(() => wire.closed && wire.heard(`${kind}: `)).toBe(true);

async function tags(wire: Wire): Promise<boolean> {
  const id = crypto.randomUUID();
  wire.send(MessageType.Sync, ...sync.update(eventUpdate(id)));
  await wire.settled();
  return JSON.stringify(await json(owner, 'GET', `${H1}?ids=true`)).includes(id);
}

test('an open socket follows its member’s role, whichever process changes it, and ends with their removal', async () => {
  const ben = await site.join('Ben', 'cup', 'viewer');
  await using browser = await Wire.open(site, h1, { browser: ben });
  const token = await site.token('Ben', 'cup', 'annotator');
  await expect.poll(() => browser.heard('"info"')).toBe(true);
  await using script = await Wire.open(site, h1, { token });
  expect([await tags(browser), await tags(script)]).toEqual([true, true]);

  expect(await json(mia.cookie, 'PATCH', `${CUP}/members/${ben.id}`, { role: 'viewer' })).toMatchObject({
    role: 'viewer',
  });
  await expect.poll(() => script.heard('"info"')).toBe(true);
  expect(await tags(script)).toBe(false);
  expect(await status(token, 'POST', `${H1}/comments`, { text: 'a' })).toBe(403);

  expect(await status(mia.cookie, 'DELETE', `${CUP}/members/${ben.id}`)).toBe(204);
  await turnedOut(browser, 'forbidden');
  await turnedOut(script, 'unauthenticated');
  expect(await tags(browser)).toBe(false);
  await site.token('Ben', 'cup');
  expect(await status(token, 'GET', CUP)).toBe(401);
});

test('a project keeps a manager, even when two demote each other at once', async () => {
  const [ada, bea] = [await site.join('Ada', 'other', 'manager'), await site.join('Bea', 'other', 'manager')];
  const demote = (by: string, { id }: { id: string }) =>
    site.api(by, 'PATCH', `/projects/other/members/${id}`, { role: 'viewer' });
  const replies = await Promise.all([demote(ada.cookie, bea), demote(bea.cookie, ada)]);
  expect(replies.map((reply) => reply.status).toSorted()).toEqual([200, 403]);
  const last = replies[0].ok ? ada : bea;
  expect((await (await demote(last.cookie, last)).json()).detail).toContain('is the last manager');
  expect(await status(last.cookie, 'DELETE', `/projects/other/members/${last.id}`)).toBe(409);
  expect((await demote(last.cookie, await json(owner, 'GET', '/account'))).status).toBe(409);
  expect((await demote(owner, last)).status).toBe(200);
});

test('an invite ends when it expires, is revoked or its maker is demoted, and undoes no demotion', async () => {
  const invite = async (by: string) => {
    const { id, url } = await json(by, 'POST', `${CUP}/invites`, { role: 'reviewer' });
    return { id, path: `/invites/${secretOf(url)}` };
  };
  const max = await site.join('Max', 'cup', 'manager');
  const [used, revoked, old, his] = [
    await invite(owner),
    await invite(owner),
    await invite(owner),
    await invite(max.cookie),
  ];
  expect(await status(max.cookie, 'POST', `${used.path}/accept`)).toBe(200);
  expect(await status(owner, 'DELETE', `/projects/other/invites/${revoked.id}`)).toBe(404);
  expect(await status(mia.cookie, 'DELETE', `${CUP}/invites/${revoked.id}`)).toBe(204);
  await inDatabase(site, `update invites set expires_at = '2001-01-01T00:00:00.000Z' where hash like '${old.id}%'`);
  await site.api(mia.cookie, 'PATCH', `${CUP}/members/${max.id}`, { role: 'viewer' });
  for (const { path } of [revoked, old, his]) expect(await status(max.cookie, 'POST', `${path}/accept`)).toBe(404);
  const { invites } = await json(mia.cookie, 'GET', `${CUP}/invites`);
  expect(invites[0]).toMatchObject({ id: used.id, role: 'reviewer', uses: 1, invited_by: { name: 'Owner' } });

  await site.api(max.cookie, 'POST', `${used.path}/accept`);
  expect((await json(max.cookie, 'GET', CUP)).role).toBe('viewer');
  await site.api(mia.cookie, 'DELETE', `${CUP}/members/${max.id}`);
  expect(await status(max.cookie, 'POST', `${used.path}/accept`)).toBe(403);
});

test('tokens are stored hashed, and revoked by their holder, a manager or the operator', async () => {
  const tom = await site.join('Tom', 'cup');
  const make = (more = {}) => json(tom.cookie, 'POST', '/account/tokens', { name: 'Spotter', project: 'cup', ...more });
  expect([(await make({ role: 'reviewer' })).status, (await make({ project: 'other' })).status]).toEqual([403, 403]);
  const [first, second] = [await make(), await make()];
  const third = await site.token('Tom', 'cup');
  const stored = JSON.stringify(await inDatabase(site, 'select * from tokens'));
  expect([stored.includes(first.id), stored.includes(first.token)]).toEqual([true, false]);

  await using one = await Wire.open(site, h1, { token: first.token });
  await using three = await Wire.open(site, h1, { token: third });
  const uses = async () =>
    (await json(tom.cookie, 'GET', '/account/tokens')).tokens.map((token) => [token.name, 'last_used_at' in token]);
  await expect.poll(uses).toEqual([
    [undefined, true],
    ['Spotter', false],
    ['Spotter', true],
  ]);

  expect(await status(mia.cookie, 'DELETE', `/account/tokens/${first.id}`)).toBe(404);
  expect(await status(owner, 'DELETE', `/projects/other/tokens/${first.id}`)).toBe(404);
  expect(await status(tom.cookie, 'DELETE', `/account/tokens/${first.id}`)).toBe(204);
  await turnedOut(one, 'unauthenticated');
  expect(await status(mia.cookie, 'DELETE', `${CUP}/tokens/${second.id}`)).toBe(204);
  expect(await tags(three)).toBe(true);
  const [id] =
    (await site.cli('token', 'list'))
      .split('\n')
      .find((line) => line.includes('\tTom\t'))
      ?.split('\t') ?? [];
  await site.cli('token', 'revoke', id);
  await turnedOut(three, 'unauthenticated');
  for (const token of [first.token, second.token, third]) expect(await status(token, 'GET', CUP)).toBe(401);
});

test('a reset link works once, and a new password or signing out ends open sockets', async () => {
  const rex = await site.join('Rex', 'cup');
  const link = async () =>
    `/resets/${secretOf((await json(mia.cookie, 'POST', `${CUP}/members/${rex.id}/reset`)).url)}`;
  const expired = await link();
  await inDatabase(site, `update password_resets set expires_at = '2001-01-01T00:00:00.000Z'`);
  expect(await status(undefined, 'GET', expired)).toBe(404);
  const [replaced, path] = [await link(), await link()];
  expect([await status(undefined, 'GET', replaced), await json(undefined, 'GET', path)]).toEqual([
    404,
    { name: 'Rex' },
  ]);

  await using before = await Wire.open(site, h1, { browser: rex });
  const replies = await Promise.all(
    [1, 2].map(() => site.api(undefined, 'POST', path, { password: 'second password' })),
  );
  expect(replies.map((reply) => reply.status).toSorted()).toEqual([200, 404]);
  await turnedOut(before, 'unauthenticated');
  const signIn = (password: string) => site.api(undefined, 'POST', '/session', { name: 'Rex', password });
  expect((await signIn(PASSWORD)).status).toBe(401);

  const [here, there] = [replies.map(cookieOf).join(''), cookieOf(await signIn('second password'))];
  await using near = await Wire.open(site, h1, { browser: { id: rex.id, cookie: here } });
  await using far = await Wire.open(site, h1, { browser: { id: rex.id, cookie: there } });
  await site.api(here, 'PATCH', '/account', { password: 'third password', current_password: 'second password' });
  await turnedOut(far, 'unauthenticated');
  expect(await tags(near)).toBe(true);
  await site.api(here, 'DELETE', '/session');
  await turnedOut(near, 'unauthenticated');
});

test('a reset opens nothing that its maker could not, and the operator recovers the owner', async () => {
  const reset = (by: string, { id }: { id: string }) => json(by, 'POST', `${CUP}/members/${id}/reset`);
  expect((await reset(mia.cookie, await json(owner, 'GET', '/account'))).detail).toContain('touchline recover');
  expect((await reset(mia.cookie, mia)).status).toBe(403);
  const zoe = await site.join('Zoe', 'cup');
  const early = await reset(mia.cookie, zoe);
  const { url } = await json(owner, 'POST', '/projects/other/invites', { role: 'viewer' });
  await site.api(zoe.cookie, 'POST', `/invites/${secretOf(url)}/accept`);
  expect(await status(undefined, 'POST', `/resets/${secretOf(early.url)}`, { password: PASSWORD })).toBe(404);
  expect((await reset(mia.cookie, zoe)).detail).toContain('a project that you do not manage');
  expect(await status(undefined, 'GET', `/resets/${secretOf((await reset(owner, zoe)).url)}`)).toBe(200);

  const printed = (await site.cli('recover', '--port', new URL(site.url).port)).trim();
  expect(printed).toContain(`${site.url}/reset/#`);
  expect(await json(undefined, 'POST', `/resets/${secretOf(printed)}`, { password: PASSWORD })).toMatchObject({
    owner: true,
  });
  expect(await status(owner, 'GET', '/account')).toBe(401);
});

test('pages run only their own scripts, and cookies stay with this site', async () => {
  for (const page of ['/', '/edit/', '/reset/', '/nowhere']) {
    const policy = (await fetch(site.url + page)).headers.get('content-security-policy');
    expect(policy).toMatch(/^default-src 'none'; script-src 'self'( 'sha256-[\w+/=]+')+;.*frame-ancestors 'none'/);
  }
  const signIn = (headers = {}) =>
    site.api(undefined, 'POST', '/session', { name: 'Mia', password: PASSWORD }, headers);
  const reply = await signIn();
  expect(reply.headers.getSetCookie()).toEqual(
    [1, 2].map(() => expect.stringMatching(/HttpOnly; SameSite=(Lax|Strict)/)),
  );
  expect(reply.headers.get('cross-origin-resource-policy')).toBe('same-origin');
  for (const origin of ['null', 'http://127.0.0.1:1']) expect((await signIn({ origin })).status).toBe(403);
});

test('behind a proxy, guessing is held back without locking anyone else out', async () => {
  await site.stop();
  await site.serve('--public-url', 'http://touchline.test', '--max-sign-in-attempts', '2');
  const from = (address?: string): Record<string, string> => (address ? { 'x-forwarded-for': address } : {});
  const signIn = (password: string, address?: string, cookie?: string, name = 'Mia') =>
    site.api(cookie, 'POST', '/session', { name, password }, from(address));
  const guesses = await Promise.all([1, 2, 3, 4].map((n) => signIn('wrong', `198.51.100.${n}, 203.0.113.9`)));
  expect(guesses.map((reply) => reply.status).toSorted()).toEqual([401, 401, 429, 429]);
  const held = await signIn(PASSWORD, '203.0.113.9');
  expect([held.status, Number(held.headers.get('retry-after')) > 0]).toEqual([429, true]);
  expect((await held.json()).detail).toContain('--max-sign-in-attempts');
  for (const _ of [1, 2, 3]) expect((await signIn(PASSWORD, '203.0.113.10')).status).toBe(200);

  // A proxy that does not say who is asking: other names still get in, and so does the browser that Mia has used.
  for (const expected of [401, 401, 429]) expect((await signIn('wrong')).status).toBe(expected);
  expect((await signIn(PASSWORD, undefined, undefined, 'Tom')).status).toBe(200);
  expect((await signIn(PASSWORD, undefined, mia.cookie)).status).toBe(200);

  const { url } = await json(mia.cookie, 'POST', `${CUP}/invites`, {});
  const tries = [];
  for (const path of ['/invites/a', '/resets/b', '/invites/c', `/invites/${secretOf(url)}`])
    tries.push(await status(undefined, 'GET', path));
  expect(tries).toEqual([404, 404, 429, 200]);
});
