import type * as z from 'zod';

export const ERROR_KINDS = [
  'invalid',
  'unauthenticated',
  'forbidden',
  'not-found',
  'conflict',
  'limit',
  'throttled',
  'unavailable',
] as const;
export type ErrorKind = (typeof ERROR_KINDS)[number];

/** A failure that a person can act on. Its message names the place, the cause and the way out, and is shown as it is. */
export class UserError extends Error {
  override readonly name: string = 'UserError';
  readonly kind: ErrorKind;

  constructor(kind: ErrorKind, message: string, options?: ErrorOptions) {
    super(message, options);
    this.kind = kind;
  }
}

export const HTTP_STATUS = {
  invalid: 400,
  unauthenticated: 401,
  forbidden: 403,
  'not-found': 404,
  conflict: 409,
  limit: 413,
  throttled: 429,
  unavailable: 503,
} as const satisfies Record<ErrorKind, number>;

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Someone's text inside a one-line message: quoted, escaped and cut short. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 80 ? `${text.slice(0, 79)}…` : text);
}

export function invalidInput(error: z.ZodError, subject?: string): UserError {
  const problems = error.issues.map(({ path, message }) => {
    const place = [subject, ...path].filter((part) => part !== undefined).join('.');
    return place === '' ? message : `${place}: ${message}`;
  });
  return new UserError('invalid', problems.slice(0, 3).join('; '));
}

/** Parses what a person or a script gave, failing with a message that names the field. */
export function parseWith<T>(schema: z.ZodType<T>, value: unknown, subject?: string): T {
  const result = schema.safeParse(value);
  if (!result.success) throw invalidInput(result.error, subject);
  return result.data;
}
