import { afterAll, beforeAll, expect, test } from 'vitest';
import { H1, MATCH } from '../support/match.ts';
import { Site } from '../support/server.ts';

const site = new Site();
const people = { ana: '', ben: '', rae: '', out: '' };

beforeAll(async () => {
  for (const project of ['cup', 'other']) await site.import(project, MATCH);
  await site.serve();
  people.ana = (await site.join('Ana', 'cup')).cookie;
  people.ben = (await site.join('Ben Ali', 'cup')).cookie;
  people.rae = (await site.join('Rae', 'cup', 'reviewer')).cookie;
  people.out = (await site.join('Out', 'other', 'manager')).cookie;
});
afterAll(() => site.dispose());

const json = async (...call: Parameters<Site['api']>) => (await site.api(...call)).json();
const post = (as: string, body: object) => json(as, 'POST', `${H1}/comments`, body);
const change = (as: string, { id }: { id: string }, body: object) => json(as, 'PATCH', `${H1}/comments/${id}`, body);
const unread = async (as: string) => (await json(as, 'GET', '/inbox')).unread[0]?.comments ?? 0;

test('the inbox counts what others wrote since one last read, in one’s own projects', async () => {
  const { ana, ben, rae, out } = people;
  const first = await post(ana, { text: 'Look, @ben ali and @Out' });
  expect(first.mentions).toMatchObject([{ name: 'Ben Ali' }]);
  const reply = await post(rae, { text: 'Yes', reply_to: first.id });
  const other = await post(rae, { text: 'Unrelated' });
  expect(await Promise.all([ana, ben, rae, out].map(unread))).toEqual([2, 3, 1, 0]);
  expect(await json(ben, 'GET', '/inbox?show=mine')).toMatchObject({
    more: false,
    threads: [{ id: first.id, project: 'cup', sample: 'h1', unread: 2, mentioned: true, last: { text: 'Yes' } }],
  });
  expect(await json(out, 'GET', '/inbox')).toEqual({ unread: [], more: false, threads: [] });

  const read = (...comments: string[]) => site.api(ben, 'POST', '/inbox/read', { comments });
  await read(first.id);
  expect((await json(ben, 'GET', `${H1}/comments`)).comments.map((one) => one.unread)).toEqual([undefined, true, true]);
  await read(reply.id, other.id);
  await read(first.id);
  expect(await unread(ben)).toBe(0);

  // An edit calls only on those whom it newly mentions, and a mention outlives a change of name.
  await site.api(ben, 'PATCH', '/account', { name: 'Benjamin' });
  expect((await change(ana, first, { text: 'Do look, @Ben Ali' })).mentions).toEqual(first.mentions);
  expect(await unread(ben)).toBe(0);
  await change(rae, other, { text: 'Related, @Benjamin' });
  expect(await unread(ben)).toBe(1);

  await change(rae, other, { resolved: true });
  expect([await unread(ana), await unread(ben)]).toEqual([1, 1]);
  await site.api(ana, 'POST', '/inbox/read', {});
  expect([await unread(ana), await unread(ben)]).toEqual([0, 1]);
});

test('only its author edits a comment; its author or a reviewer resolves a thread', async () => {
  const { ana, ben, rae } = people;
  const sent = { id: 'written-offline', text: 'Frist' };
  const thread = await post(ana, sent);
  const reply = await post(ben, { text: 'Typo', reply_to: thread.id });
  expect((await change(rae, thread, { text: 'Mine now', resolved: true })).status).toBe(403);
  expect((await change(ben, thread, { resolved: true })).status).toBe(403);
  expect((await change(ben, reply, { resolved: true })).status).toBe(400);
  expect((await change(ana, { id: 'none' }, { text: 'a' })).status).toBe(404);
  expect((await change(ana, thread, { text: 'x'.repeat(70_000) })).status).toBe(413);
  expect(await change(ana, thread, { text: 'First' })).toMatchObject({ text: 'First', edited_at: expect.any(String) });
  expect((await post(ana, sent)).text).toBe('First');
  expect((await change(rae, thread, { resolved: true })).resolved_by.name).toBe('Rae');
  expect((await change(ana, thread, { resolved: true })).resolved_by.name).toBe('Rae');
  expect(await change(ana, thread, { resolved: false })).not.toHaveProperty('resolved_at');
});

test('a thread is about a range or a spot, and a wrong one is refused by name', async () => {
  const [{ id: input }] = (await json(people.ana, 'GET', `${H1}/inputs`)).inputs;
  const spot = { input, x: 0.25, y: 1 };
  const about = (place: object) => post(people.ana, { text: 'Here', ...place });
  const thread = await about({ position_ms: 40, end_ms: 80, spot });
  expect(await about({ reply_to: thread.id })).toMatchObject({ position_ms: 40, end_ms: 80, spot });
  for (const [place, detail] of [
    [{ position_ms: 80, end_ms: 40 }, 'end_ms: '],
    [{ end_ms: 40 }, 'end_ms: '],
    [{ spot }, 'spot: needs the position_ms'],
    [{ position_ms: 0, spot: { ...spot, x: 1.1 } }, 'spot.x: '],
    [{ position_ms: 0, spot: { ...spot, input: 'none' } }, 'spot.input: '],
  ] as const) {
    expect(await about(place)).toMatchObject({ status: 400, detail: expect.stringContaining(detail) });
  }
});

test('only its author deletes a comment, and what others replied stays, also when that arrives later', async () => {
  const { ana, ben, rae } = people;
  const remove = (as: string, { id }: { id: string }) => site.api(as, 'DELETE', `${H1}/comments/${id}`);
  const shown = async ({ id }: { id: string }) =>
    (await json(ben, 'GET', `${H1}/comments`)).comments.filter((one) => (one.reply_to ?? one.id) === id);
  const inInbox = async ({ id }: { id: string }) =>
    (await json(ben, 'GET', '/inbox')).threads.find((thread) => thread.id === id)?.last.text;
  const before = await unread(ben);
  const first = await post(ana, { text: 'A secret, @Ben Ali' });
  expect((await remove(rae, first)).status).toBe(403);
  expect([(await remove(ana, first)).status, (await remove(ana, first)).status]).toEqual([204, 204]);
  expect([await shown(first), await inInbox(first), await unread(ben)]).toEqual([[], undefined, before]);
  expect(await change(ana, first, { text: 'Back' })).toMatchObject({ status: 404 });

  await post(rae, { text: 'Written offline', reply_to: first.id });
  expect(await shown(first)).toMatchObject([{ text: '', deleted: true }, { text: 'Written offline' }]);
  expect(await inInbox(first)).toBe('Written offline');
});
