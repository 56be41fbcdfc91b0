import { ERROR_KINDS, Person, UserError } from '@touchline/model';
import * as z from 'zod';

/* Our own messages on a document's socket. Hocuspocus carries them as stateless messages, in order with the edits. */

export const ClientMessage = z.discriminatedUnion('type', [
  /** "Tell me when everything that I have sent so far is on disk." `sent` counts this connection's updates and states. */
  z.object({ type: z.literal('flush'), n: z.int(), sent: z.int().optional() }),
  /** "Ask everyone in this document to follow me." */
  z.object({ type: z.literal('call') }),
]);
export type ClientMessage = z.infer<typeof ClientMessage>;

export const Topic = z.enum([
  'comments',
  'samples',
  'snapshots',
  'verdicts',
  'info',
  'members',
  'inbox',
  'runs',
  'media',
]);
export type Topic = z.infer<typeof Topic>;

export const ServerMessage = z.discriminatedUnion('type', [
  /** Everything sent before flush `n` is on disk. */
  z.object({ type: z.literal('receipt'), n: z.int() }),
  /** The server cannot write at the moment. It keeps trying, and the receipt follows when it can. */
  z.object({ type: z.literal('stalled'), message: z.string() }),
  /** An edit was not taken, and no later one on this connection will be. */
  z.object({ type: z.literal('refused'), kind: z.enum(ERROR_KINDS), message: z.string() }),
  /** An edit was taken, and had a consequence that its sender should know of. */
  z.object({ type: z.literal('warning'), message: z.string() }),
  /** Something that is read through REST has changed. */
  z.object({ type: z.literal('changed'), topic: Topic }),
  /** Someone asks to be followed. */
  z.object({ type: z.literal('called'), by: Person }),
]);
export type ServerMessage = z.infer<typeof ServerMessage>;

/** Undefined for anything else, such as a message from a newer version. */
export function readMessage<T>(schema: z.ZodType<T>, payload: string): T | undefined {
  try {
    return schema.safeParse(JSON.parse(payload)).data;
  } catch {
    return undefined;
  }
}

/** Hocuspocus gives a denial one string, so the kind travels in front of the message. */
export function denialReason(error: UserError): string {
  return `${error.kind}: ${error.message}`;
}

export function readDenial(reason: string): UserError {
  const kind = ERROR_KINDS.find((name) => reason.startsWith(`${name}: `));
  return kind ? new UserError(kind, reason.slice(kind.length + 2)) : new UserError('unavailable', reason);
}

/** In place of a token, a browser names the account that it edits as. Its cookie must then be that account's. */
export const ACCOUNT_TOKEN_PREFIX = 'account:';

const RESTORED = 'The project was restored from a backup, and is now at generation ';

/** For a client that asks for a document of an earlier generation. */
export function restoredDenial(generation: number): UserError {
  return new UserError('conflict', `${RESTORED}${generation}`);
}

/** The new generation, if that is what a denial is about. */
export function generationIn({ message }: UserError): number | undefined {
  return message.startsWith(RESTORED) ? Number.parseInt(message.slice(RESTORED.length), 10) : undefined;
}
