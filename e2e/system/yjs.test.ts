import { once } from 'node:events';
import { expect, test } from 'vitest';
import { WebSocket } from 'ws';
import * as Y from 'yjs';
import { H1, openMatch, positions, servedMatch } from '../support/match.ts';
import { openLive } from '../support/session.ts';
import { StockClient } from '../support/stock-client.ts';
import { eventUpdate } from '../support/wire.ts';

const tag = ({ doc }: StockClient, id: string, at: unknown) =>
  doc.getMap('records').set(id, JSON.stringify({ kind: 'event', order: 1, label: '@action:shot', time: { at } }));

test('a stock client edits with the others, under its own name, through a restart, until it is revoked', async () => {
  const { site, token } = await servedMatch();
  const stored = async () => positions(await (await site.api(token, 'GET', H1)).json());
  const ben = await site.token('ben', 'cup');
  const [match, { document }] = [await openMatch(site.url, token), await openLive(site.url, ben)];
  // Ben's own tab is here too, and the client sends every presence back before it has one itself.
  document.peers.show({ view: 'tab' });
  using client = new StockClient(site, 'cup/h1', { token: ben });
  expect(await client.opened).toBe(true);
  const states = () => [...client.provider.awareness.getStates().values()];
  await expect.poll(states).toContainEqual({ view: 'tab', person: expect.objectContaining({ name: 'ben' }) });
  client.provider.awareness.setLocalState({ playhead: { at: 700, rate: 0 } });
  await expect.poll(() => document.peers.list.find(({ playhead }) => playhead?.at === 700)?.person.name).toBe('ben');

  tag(client, 'mine', 2000);
  await expect.poll(() => positions(match.toOsl())).toEqual([1000, 2000]);
  const id = match.addEvent({ head: 'action', label: 'pass', position_ms: 3000 });
  await expect.poll(() => client.doc.getMap('records').has(id)).toBe(true);
  await match.saved();
  const { entries } = await (await site.api(token, 'GET', `${H1}/history`)).json();
  expect(entries.map(({ author }) => author?.name).slice(0, 2)).toEqual(['ana', 'ben']);

  await site.stop('SIGKILL');
  tag(client, 'offline', 4000);
  await site.serve();
  await expect.poll(stored).toEqual([1000, 2000, 3000, 4000]);

  const owner = await site.ownerCookie();
  const { members } = await (await site.api(owner, 'GET', '/projects/cup/members')).json();
  await site.api(owner, 'DELETE', `/projects/cup/members/${members.find(({ name }) => name === 'ben').id}`);
  await expect.poll(() => client.closed?.code).toBe(4403);
});

test('what cannot be taken is said, and nothing of it is stored', async () => {
  const { site, token } = await servedMatch();
  const denial = async (room: string, params: Record<string, string>) => {
    using client = new StockClient(site, room, params);
    return (await client.opened) ? 'let in' : `${client.closed?.code} ${client.closed?.reason}`;
  };
  expect(await denial(`cup/${encodeURIComponent('odd/name ?#%')}`, { token })).toBe('let in');
  expect(await denial('cup/h1', { token, generation: '1' })).toBe('let in');
  expect(await denial('cup/h1', { token, generation: '2' })).toMatch(/^4403 The project is at generation 1/);
  expect(await denial('cup/none', { token })).toMatch(/^4403 .*"none"/);
  expect(await denial('cup/none', { token: 'wrong' })).toMatch(/^4403 This token is not valid/);
  expect(await denial('cup/%zz', { token })).toMatch(/^4403 .*URL-encoded/);
  expect(await denial(`cup/${'é'.repeat(70)}`, { token })).toMatch(/^4403 .*é$/);

  using client = new StockClient(site, 'cup/h1', { token });
  await client.opened;
  tag(client, 'bad', 'noon');
  tag(client, 'after', 5);
  await expect.poll(() => client.closed?.code).toBe(4400);
  expect(client.told).toContain('event "bad".time.at: ');

  const socket = new WebSocket(`${site.url.replace('http', 'ws')}/yjs/cup/h1?token=${token}`);
  await once(socket, 'open');
  socket.send(Uint8Array.of(0, 2, 100, 1));
  expect((await once(socket, 'close'))[0]).toBe(4400);
  expect(positions((await site.export('cup')).data[0])).toEqual([1000]);

  await site.cli('backup', 'backup');
  await site.cli('restore', 'backup');
  using unnamed = new StockClient(site, 'cup/h1', { token });
  using named = new StockClient(site, 'cup/h1', { token, generation: '2' });
  expect([await unnamed.opened, await named.opened]).toEqual([true, true]);
  tag(unnamed, 'stale', 9);
  await expect.poll(() => unnamed.closed).toEqual({ code: 4403, reason: expect.stringContaining('generation=2') });
  Y.applyUpdate(named.doc, eventUpdate('fresh'));
  await expect.poll(async () => positions(await (await site.api(token, 'GET', H1)).json())).toEqual([5, 1000]);
});
