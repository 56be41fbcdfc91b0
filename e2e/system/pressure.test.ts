import { MessageType } from '@hocuspocus/server';
import { expect, test } from 'vitest';
import { event, H1, openMatch, servedMatch } from '../support/match.ts';
import { openLive } from '../support/session.ts';
import { awareness, Wire } from '../support/wire.ts';

test('a flood is slowed by name and loses nothing, and a colleague’s edit overtakes it', async () => {
  const { site, token } = await servedMatch('--max-messages-per-second', '100');
  const [flooder, ben] = [await openLive(site.url, token), await openMatch(site.url, await site.token('ben', 'cup'))];
  const warned = new Promise((resolve) => flooder.document.warned.on(resolve));
  for (let n = 0; n < 200; n++) flooder.tag(n);
  await flooder.document.saved();
  expect((await (await site.api(token, 'GET', H1)).json()).events).toHaveLength(201);

  // Fifty seconds' worth.
  for (let n = 0; n < 5000; n++) flooder.tag(n);
  expect(await warned).toContain('--max-messages-per-second');
  ben.addEvent(event('shot', 5));
  await ben.saved();
  expect(flooder.document.state.unsent).toBe(5000);
});

test('a reader that has stalled is dropped, while the room goes on', async () => {
  const { site, token } = await servedMatch('--max-message-bytes', '200000');
  const ana = await openLive(site.url, token);
  const stalled = await Wire.open(site, ana.document.name, { token: await site.token('ben', 'cup') });
  stalled.send(MessageType.Awareness, awareness({}));
  await expect.poll(() => ana.document.peers.list.length).toBe(1);
  stalled.stall();
  const writer = await openMatch(site.url, token);
  const present = () => ana.document.peers.list.some(({ person }) => person.name === 'ben');
  // The kernel holds a few megabytes before the server's own queue begins.
  for (let n = 0; n < 500 && present(); n++) {
    writer.addEvent(event('shot', n, { note: 'x'.repeat(60_000) }));
    await writer.saved();
  }
  expect(present()).toBe(false);
  ana.tag(1);
  await ana.document.saved();
});

test('a presence that is no JSON reaches nobody', async () => {
  const { site, token } = await servedMatch();
  const ana = await openLive(site.url, token);
  await using wire = await Wire.open(site, ana.document.name, { token });
  wire.send(MessageType.Awareness, Uint8Array.of(1, 7, 1, 1, '{'.charCodeAt(0)));
  wire.send(MessageType.Awareness, Uint8Array.of(1, 7, 2, 2, ...Buffer.from('{}')));
  await expect.poll(() => ana.document.peers.list.map(({ client }) => client)).toEqual([7]);
  expect(ana.document.state.status).toBe('saved');
});
