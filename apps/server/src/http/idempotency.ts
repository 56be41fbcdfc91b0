import { createHash } from 'node:crypto';
import { quote, UserError } from '@touchline/model';
import {
  answerKeyedWrite,
  type Db,
  findKeyedWrite,
  forgetKeyedWrite,
  insertKeyedWrite,
  type KeyedWrite,
  type Store,
  type WriteKey,
} from '@touchline/store';
import * as z from 'zod';

export const KEY_HEADER = 'Idempotency-Key';
export const IdempotencyKey = z.string().regex(/^[ -~]{1,255}$/, 'must be 1 to 255 ASCII characters');

/** Stores a reply in the transaction that makes the write, so that no crash can come between the two. */
export type KeepReply = (db: Db, reply: unknown) => Promise<void>;

export interface Keyed {
  key: WriteKey;
  request: Request;
  body: Uint8Array;
  /** The status of success. */
  status: number;
  /** The route calls `KeepReply`. Any other is marked as begun before it runs, since it may be cut off half-way. */
  atomic: boolean;
}

/** The latest request under each key. A repeat that overtakes the answer waits for it. */
const underWay = new Map<string, Promise<unknown>>();

function hashOf({ request, body }: Keyed): string {
  const { pathname, search } = new URL(request.url);
  return createHash('sha256').update(`${request.method} ${pathname}${search}\n`).update(body).digest('hex');
}

function unanswered({ key }: WriteKey): UserError {
  return new UserError(
    'conflict',
    `The first request with the ${KEY_HEADER} ${quote(key)} has no answer: it is still running, or was cut off. ` +
      'Read what it was to change, and use a new key if it is still needed',
  );
}

function replay(key: WriteKey, request: string, first: KeyedWrite): Response {
  if (first.request !== request) {
    throw new UserError('conflict', `The ${KEY_HEADER} ${quote(key.key)} was used for another request; use a new key`);
  }
  if (first.status === null) throw unanswered(key);
  const headers = new Headers({ 'idempotent-replayed': 'true' });
  if (first.reply !== null) headers.set('content-type', 'application/json');
  return new Response(first.reply, { status: first.status, headers });
}

async function writeOnce(store: Store, keyed: Keyed, write: (keep?: KeepReply) => Promise<unknown>): Promise<unknown> {
  const { key, status } = keyed;
  const request = hashOf(keyed);
  const first = await findKeyedWrite(store.db, key);
  if (first) return replay(key, request, first);
  const answerOf = (reply: unknown): Omit<KeyedWrite, 'request'> =>
    reply === undefined ? { status: 204, reply: null } : { status, reply: JSON.stringify(reply) };
  const take = async (db: Db, answer: Omit<KeyedWrite, 'request'>): Promise<void> => {
    if (!(await insertKeyedWrite(db, key, { request, ...answer }))) throw unanswered(key);
  };
  if (keyed.atomic) return write((db, reply) => take(db, answerOf(reply)));

  await store.write((db) => take(db, { status: null, reply: null }));
  const reply = await write().catch(async (error: unknown) => {
    // A refusal has changed nothing, so the key is free again. After any other failure nobody knows.
    if (error instanceof UserError && error.kind !== 'unavailable')
      await store.write((db) => forgetKeyedWrite(db, key));
    throw error;
  });
  const answer =
    reply instanceof Response ? { status: reply.status, reply: (await reply.clone().text()) || null } : answerOf(reply);
  await store.write((db) => answerKeyedWrite(db, key, answer));
  return reply;
}

/** Makes a write, unless it has been made under this key: then it gives the answer that it had. */
export function once(store: Store, keyed: Keyed, write: (keep?: KeepReply) => Promise<unknown>): Promise<unknown> {
  const name = JSON.stringify(keyed.key);
  const run = (): Promise<unknown> => writeOnce(store, keyed, write);
  const turn = (underWay.get(name) ?? Promise.resolve()).then(run, run).finally(() => {
    if (underWay.get(name) === turn) underWay.delete(name);
  });
  underWay.set(name, turn);
  return turn;
}
