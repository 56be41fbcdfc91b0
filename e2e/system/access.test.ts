import { MessageType } from '@hocuspocus/server';
import { ClientMessage } from '@touchline/document';
import { atLeast, ROLES, type Role } from '@touchline/model';
import { afterAll, beforeAll, expect, test } from 'vitest';
import * as Y from 'yjs';
import { MATCH } from '../support/match.ts';
import { Site } from '../support/server.ts';
import { StockClient } from '../support/stock-client.ts';
import { awareness, eventUpdate, labelUpdate, stateless, sync, Wire } from '../support/wire.ts';

type Need = 'nothing' | 'an account' | 'a browser' | 'a manager’s browser' | 'any project’s manager’s browser' | Role;

/** The least that each route needs. A route that is missing here fails the test below. */
const NEEDS: Record<string, Need> = {
  'GET /server': 'nothing',
  'POST /session': 'nothing',
  'DELETE /session': 'nothing',
  'GET /invites/{token}': 'nothing',
  'POST /invites/{token}/accept': 'nothing',
  'GET /account': 'an account',
  'PATCH /account': 'a browser',
  'GET /projects': 'an account',
  'GET /projects/{project}': 'viewer',
  'GET /projects/{project}/export': 'viewer',
  'GET /projects/{project}/export/preview': 'viewer',
  'GET /projects/{project}/score': 'viewer',
  'POST /projects/{project}/score': 'viewer',
  'POST /projects/{project}/invites': 'manager',
  'GET /projects/{project}/invites': 'manager',
  'DELETE /projects/{project}/invites/{id}': 'manager',
  'GET /projects/{project}/members': 'viewer',
  'PATCH /projects/{project}/members/{member}': 'manager',
  'DELETE /projects/{project}/members/{member}': 'manager',
  'POST /projects/{project}/members/{member}/reset': 'a manager’s browser',
  'GET /resets/{token}': 'nothing',
  'POST /resets/{token}': 'nothing',
  'GET /account/tokens': 'a browser',
  'POST /account/tokens': 'a browser',
  'DELETE /account/tokens/{id}': 'a browser',
  'GET /projects/{project}/tokens': 'manager',
  'DELETE /projects/{project}/tokens/{id}': 'manager',
  'GET /inbox': 'an account',
  'POST /inbox/read': 'an account',
  'PATCH /projects/{project}/samples/{sample}/comments/{comment}': 'annotator',
  'DELETE /projects/{project}/samples/{sample}/comments/{comment}': 'annotator',
  'GET /projects/{project}/job': 'viewer',
  'GET /projects/{project}/snapshots': 'viewer',
  'POST /projects/{project}/snapshots': 'annotator',
  'GET /projects/{project}/snapshots/{snapshot}': 'viewer',
  'POST /projects': 'any project’s manager’s browser',
  'POST /imports': 'any project’s manager’s browser',
  'POST /imports/preview': 'any project’s manager’s browser',
  'GET /projects/{project}/snapshots/{snapshot}/manifest': 'viewer',
  'GET /projects/{project}/snapshots/{snapshot}/difference': 'viewer',
  'PATCH /projects/{project}/snapshots/{snapshot}': 'annotator',
  'POST /projects/{project}/snapshots/{snapshot}/restore': 'reviewer',
  'GET /projects/{project}/snapshot-settings': 'manager',
  'PUT /projects/{project}/snapshot-settings': 'manager',
  'POST /projects/{project}/snapshot-settings/retry': 'manager',
  'POST /projects/{project}/imports': 'manager',
  'GET /projects/{project}/imports': 'manager',
  'POST /projects/{project}/imports/{import}/undo': 'manager',
  'GET /projects/{project}/questions': 'viewer',
  'POST /projects/{project}/entries-in-use': 'manager',
  'GET /projects/{project}/samples/{sample}/next-unlabelled': 'viewer',
  'POST /projects/{project}/samples/{sample}/next-unlabelled': 'viewer',
  'POST /projects/{project}/batch/label': 'annotator',
  'POST /projects/{project}/samples': 'manager',
  'PATCH /projects/{project}/samples/{sample}': 'manager',
  'POST /projects/{project}/batch/remove': 'manager',
  'POST /projects/{project}/batch/restore': 'manager',
  'GET /projects/{project}/samples/{sample}/workflow': 'viewer',
  'GET /projects/{project}/samples/{sample}/fingerprint': 'viewer',
  'PUT /projects/{project}/samples/{sample}/stage': 'annotator',
  'PUT /projects/{project}/samples/{sample}/shares': 'manager',
  'PATCH /projects/{project}/samples/{sample}/shares/{share}': 'annotator',
  'GET /projects/{project}/samples/{sample}/verdicts': 'viewer',
  'POST /projects/{project}/samples/{sample}/verdicts': 'reviewer',
  'POST /projects/{project}/batch/stage': 'annotator',
  'POST /projects/{project}/batch/assign': 'manager',
  'GET /projects/{project}/next': 'viewer',
  'GET /projects/{project}/reopened': 'viewer',
  'GET /projects/{project}/progress': 'viewer',
  'GET /projects/{project}/files': 'manager',
  'GET /projects/{project}/relink': 'manager',
  'POST /projects/{project}/relink': 'manager',
  'POST /projects/{project}/uploads': 'manager',
  'PATCH /projects/{project}/uploads/{upload}': 'manager',
  'DELETE /projects/{project}/uploads/{upload}': 'manager',
  'GET /projects/{project}/samples': 'viewer',
  'GET /projects/{project}/samples/{sample}': 'viewer',
  'GET /projects/{project}/samples/{sample}/entry': 'viewer',
  'POST /projects/{project}/samples/{sample}/events': 'annotator',
  'GET /projects/{project}/samples/{sample}/annotations': 'viewer',
  'POST /projects/{project}/samples/{sample}/edits': 'annotator',
  'GET /projects/{project}/header': 'viewer',
  'GET /projects/{project}/models': 'annotator',
  'GET /projects/{project}/samples/{sample}/runs': 'viewer',
  'POST /projects/{project}/samples/{sample}/runs': 'annotator',
  'DELETE /projects/{project}/samples/{sample}/runs/{run}': 'annotator',
  'POST /projects/{project}/edits': 'manager',
  'GET /projects/{project}/samples/{sample}/comments': 'viewer',
  'POST /projects/{project}/samples/{sample}/comments': 'annotator',
  'GET /projects/{project}/samples/{sample}/history': 'viewer',
  'GET /projects/{project}/samples/{sample}/history/difference': 'viewer',
  'GET /projects/{project}/samples/{sample}/history/{version}/records': 'viewer',
  'POST /projects/{project}/samples/{sample}/history/restore': 'reviewer',
  'GET /projects/{project}/passes': 'viewer',
  'POST /projects/{project}/batch/passes': 'reviewer',
  'POST /projects/{project}/batch/passes/close': 'reviewer',
  'GET /projects/{project}/agreement': 'reviewer',
  'GET /projects/{project}/samples/{sample}/passes': 'viewer',
  'PATCH /projects/{project}/samples/{sample}/passes/mine': 'annotator',
  'POST /projects/{project}/samples/{sample}/passes/dismissals': 'reviewer',
  'GET /projects/{project}/samples/{sample}/inputs': 'viewer',
  'GET /projects/{project}/samples/{sample}/inputs/{input}/media': 'viewer',
  'GET /projects/{project}/samples/{sample}/inputs/{input}/media/status': 'viewer',
  'GET /projects/{project}/samples/{sample}/inputs/{input}/media/index': 'viewer',
  'GET /projects/{project}/samples/{sample}/inputs/{input}/media/anchors': 'viewer',
  'GET /projects/{project}/samples/{sample}/inputs/{input}/media/copies/{kind}': 'viewer',
  'GET /projects/{project}/samples/{sample}/inputs/{input}/media/scenes': 'viewer',
  'GET /projects/{project}/samples/{sample}/inputs/{input}/media/scenes/index': 'viewer',
  'POST /projects/{project}/samples/{sample}/inputs/{input}/media/anchors': 'viewer',
  'POST /projects/{project}/samples/{sample}/inputs/{input}/media/copies/{kind}': 'viewer',
  'DELETE /projects/{project}/samples/{sample}/inputs/{input}/media/copies/{kind}': 'viewer',
};

interface Message {
  needs: Role | 'nobody';
  /** What is sent. `mark` is a word that has not been used before. */
  parts(mark: string): (number | string | Uint8Array)[];
  /** Whether it had its effect. Without this: whether a colleague heard the mark. */
  worked?(sender: Wire, colleague: Wire): boolean;
  toProject?: boolean;
}

const gotDocument = (sender: Wire): boolean => sender.heard('@action:pass');
const ignored: Message = { needs: 'nobody', parts: (mark) => [mark] };

/** The same for sockets. A name starts with the message's type, and a type that is missing fails the test below. */
const MESSAGES: Record<string, Message> = {
  Auth: { needs: 'viewer', parts: (mark) => [0, mark], worked: (sender) => sender.admitted },
  'Sync, asking for the document': { needs: 'viewer', parts: () => sync.ask, worked: gotDocument },
  'Sync, with an event': { needs: 'annotator', parts: (mark) => sync.update(eventUpdate(mark)) },
  'Sync, with an event in the whole state': { needs: 'annotator', parts: (mark) => sync.state(eventUpdate(mark)) },
  'Sync, with a label': { needs: 'manager', toProject: true, parts: (mark) => sync.update(labelUpdate(mark)) },
  'SyncReply, asking for the document': { needs: 'viewer', parts: () => sync.ask, worked: gotDocument },
  'SyncReply, with an event': { needs: 'annotator', parts: (mark) => sync.update(eventUpdate(mark)) },
  Awareness: { needs: 'viewer', parts: (mark) => [awareness({ sample: mark })] },
  'Stateless flush': {
    needs: 'viewer',
    parts: () => stateless({ type: 'flush', n: 7 }),
    worked: (sender) => sender.heard('"receipt","n":7'),
  },
  'Stateless call': {
    needs: 'annotator',
    toProject: true,
    parts: () => stateless({ type: 'call' }),
    worked: (_, colleague) => colleague.heard('"called"'),
  },
  'Stateless, posing as the server': {
    needs: 'nobody',
    parts: (mark) => stateless({ type: 'warning', message: mark }),
  },
  CLOSE: { needs: 'viewer', parts: () => [], worked: (sender) => sender.closed },
  BroadcastStateless: ignored,
  QueryAwareness: ignored,
  SyncStatus: ignored,
  Ping: ignored,
  Pong: ignored,
};

interface Caller {
  name: string;
  token?: string;
  browser?: { id: string; cookie: string };
  /** In the project that is asked for. */
  role?: Role;
  /** False for someone whom the server does not know. */
  known: boolean;
}

const site = new Site();
const callers: Caller[] = [
  { name: 'a stranger', known: false },
  { name: 'a wrong token', token: 'tl_wrong', known: false },
];
const documents = { project: '', sample: '' };
let colleague = '';

beforeAll(async () => {
  for (const project of ['cup', 'other']) await site.import(project, MATCH);
  await site.serve();
  const boss = await site.join('boss', 'cup', 'manager');
  const owner = await site.ownerCookie();
  const tokenOf = async (cookie: string, project: string, role: Role): Promise<string> =>
    (await (await site.api(cookie, 'POST', '/account/tokens', { name: role, project, role })).json()).token;
  for (const role of ROLES) {
    callers.push({ name: role, browser: await site.join(role, 'cup', role), role, known: true });
    // The owner may do everything, so each token is limited by its own role and project alone.
    callers.push({ name: `${role} token`, token: await tokenOf(owner, 'cup', role), role, known: true });
  }
  callers.push({
    name: 'another project’s manager',
    browser: await site.join('outsider', 'other', 'manager'),
    known: true,
  });
  callers.push({ name: 'another project’s token', token: await tokenOf(owner, 'other', 'manager'), known: true });
  colleague = await tokenOf(boss.cookie, 'cup', 'manager');
  documents.project = (await (await site.api(colleague, 'GET', '/projects/cup')).json()).document;
  documents.sample = (await (await site.api(colleague, 'GET', '/projects/cup/samples/h1/entry')).json()).document;
});
afterAll(() => site.dispose());

function meets({ browser, role }: Caller, need: Exclude<Need, 'nothing'>): boolean {
  if (need === 'an account') return true;
  if (need === 'a browser') return browser !== undefined;
  if (need === 'a manager’s browser') return browser !== undefined && role === 'manager';
  if (need === 'any project’s manager’s browser') return browser !== undefined && (role ?? 'manager') === 'manager';
  return role !== undefined && atLeast(role, need);
}

function expected(need: Need, caller: Caller): 401 | 403 | 'let in' {
  if (need === 'nothing') return 'let in';
  if (!caller.known) return 401;
  return meets(caller, need) ? 'let in' : 403;
}

test('every socket message is in the table', () => {
  const types = Object.keys(MessageType).filter((name) => /^[A-Z]/.test(name) && name !== 'Unknown');
  const names = Object.keys(MESSAGES);
  expect(new Set(names.map((name) => name.split(/[ ,]/)[0]))).toEqual(new Set(types));
  for (const { shape } of ClientMessage.options) expect(names).toContain(`Stateless ${shape.type.value}`);
});

test.each(Object.entries(MESSAGES))(
  'the socket message "%s" is taken only from those who may',
  async (name, message) => {
    const document = message.toProject ? documents.project : documents.sample;
    for (const caller of callers) {
      const mark = crypto.randomUUID();
      await using witness = await Wire.open(site, document, { token: colleague });
      await using sender = await Wire.open(site, document, caller);
      sender.send(MessageType[name.split(/[ ,]/)[0]], ...message.parts(mark));
      await sender.settled();
      await witness.settled();
      const worked = (): [string, boolean] => [caller.name, message.worked?.(sender, witness) ?? witness.heard(mark)];
      await expect.poll(worked).toEqual([caller.name, message.needs !== 'nobody' && meets(caller, message.needs)]);
      if (caller.role === undefined) {
        expect(sender.frames[0]).toContain(caller.known ? 'forbidden: ' : 'unauthenticated: ');
        expect(sender.frames.filter((frame) => !/(forbidden|unauthenticated): /.test(frame))).toEqual([]);
      }
    }
  },
);

/** The same for `/yjs`, which takes tokens alone. */
const STOCK_MESSAGES: Record<string, { needs: Role; room: string; act(client: StockClient, mark: string): void }> = {
  presence: {
    needs: 'viewer',
    room: 'cup/h1',
    act: ({ provider }, sample) => provider.awareness.setLocalState({ sample }),
  },
  'an event': { needs: 'annotator', room: 'cup/h1', act: ({ doc }, mark) => Y.applyUpdate(doc, eventUpdate(mark)) },
  'a label': { needs: 'manager', room: 'cup', act: ({ doc }, mark) => Y.applyUpdate(doc, labelUpdate(mark)) },
};

test.each(Object.entries(STOCK_MESSAGES))('/yjs takes %s only from those who may', async (_, { needs, room, act }) => {
  for (const caller of callers) {
    const mark = crypto.randomUUID();
    await using witness = await Wire.open(site, room === 'cup' ? documents.project : documents.sample, {
      token: colleague,
    });
    using client = new StockClient(
      site,
      room,
      caller.token === undefined ? {} : { token: caller.token },
      caller.browser?.cookie,
    );
    const reads = caller.token !== undefined && meets(caller, 'viewer');
    expect([caller.name, await client.opened]).toEqual([caller.name, reads]);
    expect(client.doc.getMap('records').size > 0).toBe(reads);
    act(client, mark);
    const may = reads && meets(caller, needs);
    await expect.poll(() => witness.heard(mark) || client.closed !== undefined).toBe(true);
    await witness.settled();
    expect([caller.name, witness.heard(mark), client.closed?.code]).toEqual([caller.name, may, may ? undefined : 4403]);
  }
});

test('every route is in the table', async () => {
  const { paths } = await (await site.api(undefined, 'GET', '/openapi.json')).json();
  const routes = Object.entries(paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => `${method.toUpperCase()} ${path.replace('/api/v1', '')}`),
  );
  expect(routes.toSorted()).toEqual(Object.keys(NEEDS).toSorted());
});

const signingOutLast = Object.entries(NEEDS).toSorted(
  ([a], [b]) => Number(a === 'DELETE /session') - Number(b === 'DELETE /session'),
);

test.each(signingOutLast)('%s needs %s', async (route, need) => {
  const [method, template] = route.split(' ');
  // A sample that does not exist is looked for only after the caller is let in, so nothing gets changed.
  const path = template.replace('{project}', 'cup').replace(/\{\w+\}/g, 'none');
  for (const caller of callers) {
    const as = caller.token ?? caller.browser?.cookie;
    const { status } = await site.api(as, method, path, method === 'GET' || method === 'HEAD' ? undefined : {});
    expect(status).toBeLessThan(500);
    const outcome = status === 401 || status === 403 ? status : 'let in';
    expect([caller.name, outcome]).toEqual([caller.name, expected(need, caller)]);
  }
});

test('a token lists only its own project, and the health check needs nobody', async () => {
  const token = callers.find(({ name }) => name === 'viewer token')?.token;
  expect((await (await site.api(token, 'GET', '/projects')).json()).projects).toMatchObject([
    { name: 'cup', role: 'viewer' },
  ]);
  expect((await fetch(`${site.url}/healthz`)).status).toBe(200);
});
