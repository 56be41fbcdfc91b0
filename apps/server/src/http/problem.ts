import { STATUS_CODES } from 'node:http';
import { HTTP_STATUS, UserError } from '@touchline/model';
import type { Logger } from 'pino';
import * as z from 'zod';
import { Throttled } from '../accounts/attempts.ts';

export const Problem = z.object({ type: z.string(), title: z.string(), status: z.int(), detail: z.string() });

export function problem(status: number, detail: string): Response {
  const headers = new Headers({ 'content-type': 'application/problem+json' });
  if (status === 401) headers.set('www-authenticate', 'Bearer');
  const body: z.infer<typeof Problem> = { type: 'about:blank', title: STATUS_CODES[status] ?? 'Error', status, detail };
  return new Response(JSON.stringify(body), { status, headers });
}

/** What people are told of an error. One that is not theirs to act on goes to the log instead. */
export function forPeople(error: unknown, log: Logger): UserError {
  if (error instanceof UserError) return error;
  log.error({ err: error }, 'unexpected failure');
  return new UserError('unavailable', 'The server could not do this; its log says why');
}

export function problemOf(error: unknown, log: Logger): Response {
  const { kind, message } = forPeople(error, log);
  const response = problem(error instanceof UserError ? HTTP_STATUS[kind] : 500, message);
  if (error instanceof Throttled) response.headers.set('retry-after', String(error.seconds));
  return response;
}
