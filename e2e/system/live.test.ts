import { once } from 'node:events';
import { HocuspocusProvider, HocuspocusProviderWebsocket } from '@hocuspocus/provider';
import { refusalAsOsl } from '@touchline/client';
import { connect } from '@touchline/client/sdk';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import * as Y from 'yjs';
import { Cable } from '../support/cable.ts';
import { event, H1, MATCH, openMatch, positions, servedMatch } from '../support/match.ts';
import type { Site } from '../support/server.ts';
import { openLive } from '../support/session.ts';

/** A bare Hocuspocus client, which does none of our client's checking. */
async function rawClient(site: Site, token: string, options: { as?: string; headers?: object } = {}) {
  const { document: name } = await (await site.api(options.as ?? token, 'GET', `${H1}/entry`)).json();
  class Socket extends WebSocket {
    constructor(url: string) {
      super(url, { headers: options.headers });
    }
  }
  const socket = new HocuspocusProviderWebsocket({
    url: `${site.url.replace('http', 'ws')}/collab`,
    WebSocketPolyfill: Socket,
  });
  const heard: { type: string; message?: string }[] = [];
  const provider = new HocuspocusProvider({
    name,
    token,
    websocketProvider: socket,
    onStateless: ({ payload }) => heard.push(JSON.parse(payload)),
    onAuthenticationFailed: ({ reason }) => heard.push({ type: 'denied', message: reason }),
  });
  provider.attach();
  onTestFinished(() => {
    provider.destroy();
    socket.webSocket?.addEventListener('error', () => undefined);
    socket.destroy();
  });
  await expect.poll(() => provider.synced || heard.length > 0).toBe(true);
  return { provider, heard, sendUpdate: (update: Uint8Array) => provider.documentUpdateHandler(update, null) };
}

test('the SDK edits, a colleague sees it, and undo is one’s own', async () => {
  const { site, token } = await servedMatch();
  const [ana, ben] = [await openMatch(site.url, token), await openMatch(site.url, await site.token('ben', 'cup'))];
  let changes = 0;
  ben.onChange(() => changes++);
  const id = ana.addEvent(event('shot', 4320, { team: 'home' }));
  ana.updateEvent(id, { position_ms: 4400 });
  await ana.saved();
  await expect
    .poll(() => ben.toOsl({ ids: true }).events[1])
    .toEqual(event('shot', 4400, { team: 'home', touchline: { id } }));
  expect(changes).toBeGreaterThan(0);

  ben.remove(ben.toOsl({ ids: true }).events[0].touchline.id);
  await ben.saved();
  expect([ana.undo(), ana.undo(), ana.undo(), ana.redo()]).toEqual([true, true, false, true]);
  await ana.saved();
  expect((await (await site.api(token, 'GET', H1)).json()).events).toEqual([event('shot', 4320, { team: 'home' })]);
  expect(() => ana.addEvent(event('shot', Number.NaN))).toThrow('position_ms');
});

test('the SDK rejects at once what will never work', async () => {
  const { site, token } = await servedMatch();
  await site.import('other', MATCH);
  await expect(connect({ url: site.url, token: 'tl_wrong' })).rejects.toThrow('This token is not valid');
  const { touchline } = await openMatch(site.url, token);
  await expect(touchline.open('other', 'h1')).rejects.toThrow('This token is not for "other"');
  await expect(touchline.open('cup', 'h9')).rejects.toThrow('no sample with the id "h9"');
  expect((await touchline.open('cup', MATCH.data[1].id)).toOsl().id).toBe(MATCH.data[1].id);
  const match = await touchline.open('cup', 'h1');
  await site.stop();
  await expect(connect({ url: site.url, token })).rejects.toThrow('cannot be reached');
  match.addEvent(event('shot', 1));
  await expect(touchline.close()).rejects.toThrow('Closed with 1 unsaved');
});

test('a viewer’s edit is refused, offered back as a file, and seen by nobody', async () => {
  const { site, token } = await servedMatch();
  const [ana, viewer] = [
    await openMatch(site.url, token),
    await openLive(site.url, await site.token('vi', 'cup', 'viewer')),
  ];
  viewer.tag(2000);
  await expect(viewer.document.saved()).rejects.toThrow('The viewer role may not edit annotations');
  // An edit made while the document is being rebuilt must not pass for saved.
  viewer.tag(2500);
  await expect(viewer.document.saved()).rejects.toThrow('viewer role');
  expect(positions(JSON.parse(refusalAsOsl(viewer.session.refusals[0])).data[0])).toEqual([1000, 2000]);

  ana.addEvent(event('shot', 3000));
  await ana.saved();
  await expect.poll(() => viewer.document.table.all('event').map(({ time }) => time.at)).toEqual([1000, 3000]);
  expect(positions(ana.toOsl())).toEqual([1000, 3000]);
  expect(positions((await site.export('cup')).data[0])).toEqual([1000, 3000]);
});

test('damaged updates and frames are refused without a receipt, and the room goes on', async () => {
  const { site, token } = await servedMatch();
  const ana = await openMatch(site.url, token);
  const other = new Y.Doc();
  other.getMap('records').set('x', JSON.stringify({ kind: 'event', order: 0 }));
  for (const update of [Uint8Array.of(9, 200, 3, 77), Y.encodeStateAsUpdate(other).slice(0, -9)]) {
    const { provider, heard, sendUpdate } = await rawClient(site, token);
    sendUpdate(update);
    provider.sendStateless('not JSON');
    provider.sendStateless(JSON.stringify({ type: 'flush', n: 1 }));
    await expect.poll(() => heard.length).toBe(1);
    ana.addEvent(event('shot', update.length));
    await ana.saved();
    await expect.poll(() => provider.document.getMap('records').size).toBe(2 + ana.toOsl().events.length);
    expect(heard).toEqual([{ type: 'refused', kind: 'invalid', message: expect.stringContaining('damaged') }]);
  }
  const socket = new WebSocket(`${site.url.replace('http', 'ws')}/collab`);
  await once(socket, 'open');
  socket.send(Uint8Array.of(255, 255, 255));
  await once(socket, 'close');
  expect((await site.export('cup')).data[0].events).toEqual(ana.toOsl().events);
});

test('a client whose update went missing is asked for its state, and gets no receipt before that', async () => {
  const { site, token } = await servedMatch();
  const { provider, heard } = await rawClient(site, token);
  const record = (at: number) => JSON.stringify({ kind: 'event', order: at, label: '@action:pass', time: { at } });
  const { document } = provider;
  // Under the provider's own origin, it is not sent.
  document.transact(() => document.getMap('records').set('lost', record(1)), provider);
  document.getMap('records').set('next', record(2));
  provider.sendStateless(JSON.stringify({ type: 'flush', n: 1 }));
  await expect.poll(async () => positions(await (await site.api(token, 'GET', H1)).json())).toEqual([1, 2, 1000]);
  provider.sendStateless(JSON.stringify({ type: 'flush', n: 2 }));
  await expect.poll(() => heard).toEqual([{ type: 'receipt', n: 2 }]);
});

test('a backlog over the message limit is refused by name, and is kept', async () => {
  const { site, token } = await servedMatch('--max-message-bytes', '20000');
  const { document, session, tag } = await openLive(site.url, token);
  document.table.doc.transact(() => {
    for (let n = 0; n < 500; n++) tag(n);
  });
  await expect(document.saved()).rejects.toThrow('--max-message-bytes');
  await site.stop();
  await site.serve();
  await expect.poll(() => session.state.status).toBe('saved');
  expect((await site.export('cup')).data[0].events).toHaveLength(501);
});

test('a socket needs a member: no wrong token, no other project’s, no cookie from another site', async () => {
  const { site, token } = await servedMatch();
  await site.import('other', MATCH);
  const cookie = await site.ownerCookie();
  const account = `account:${(await (await site.api(cookie, 'GET', '/account')).json()).id}`;
  const attempt = async (given: string, headers = {}) => {
    const { provider, heard } = await rawClient(site, given, { as: token, headers });
    return heard[0]?.message.split(':')[0] ?? provider.document.getMap('records').size;
  };
  expect(await attempt('tl_wrong')).toBe('unauthenticated');
  expect(await attempt(await site.token('ana', 'other'))).toBe('forbidden');
  expect(await attempt(account)).toBe('unauthenticated');
  expect(await attempt('account:someone-else', { cookie })).toBe('unauthenticated');
  expect(await attempt(account, { cookie, origin: 'http://elsewhere.test' })).toBe('unauthenticated');
  expect(await attempt(account, { cookie, origin: site.url })).toBe(3);
});

test('presence carries the connection’s name, returns after each drop, and leaves no ghost', async () => {
  const { site, token } = await servedMatch();
  const cable = await Cable.to(site.url);
  onTestFinished(() => cable.close());
  const [ana, ben] = [await openLive(site.url, token), await openLive(cable.url, await site.token('ben', 'cup'))];
  const seenBy = ({ document }) => document.peers.list.map(({ person, playhead }) => [person.name, playhead?.at]);
  ben.document.peers.show({ playhead: { at: 40, rate: 0 } });
  for (const _ of [1, 2]) {
    await expect.poll(() => [seenBy(ana), seenBy(ben)]).toEqual([[['ben', 40]], [['ana', undefined]]]);
    cable.cut();
    await expect.poll(() => [seenBy(ana), seenBy(ben)]).toEqual([[], []]);
    cable.mend();
  }
  await expect.poll(() => seenBy(ana)).toEqual([['ben', 40]]);

  const { provider } = await rawClient(site, await site.token('cy', 'cup'));
  const bens = ben.document.table.doc.clientID;
  provider.awareness.states.set(bens, { playhead: { at: 666, rate: 0 } });
  provider.awareness.meta.set(bens, { clock: 1e6, lastUpdated: Date.now() });
  provider.awarenessUpdateHandler({ added: [], updated: [bens], removed: [] }, null);
  provider.awareness.setLocalState({ person: { id: 'x', name: 'ben' }, playhead: { at: 7, rate: 0 } });
  await expect
    .poll(() => seenBy(ana))
    .toEqual([
      ['ben', 40],
      ['cy', 7],
    ]);
});

test('an undone event comes back with what a colleague did to it offline', async () => {
  const { site, token } = await servedMatch();
  const cable = await Cable.to(site.url);
  const [ana, ben] = [await openMatch(site.url, token), await openMatch(cable.url, await site.token('ben', 'cup'))];
  const id = ana.addEvent(event('shot', 4320));
  await expect.poll(() => ben.toOsl().events).toHaveLength(2);
  cable.cut();
  ben.updateEvent(id, { team: 'away' });
  ana.undo();
  await ana.saved();
  cable.mend();
  await ben.saved();
  const kept = event('shot', 4320, { team: 'away' });
  expect((await (await site.api(token, 'GET', H1)).json()).events).toContainEqual(kept);
  await expect.poll(() => ana.toOsl().events).toContainEqual(kept);
});
