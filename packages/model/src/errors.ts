export type ErrorKind =
  'invalid' | 'unauthenticated' | 'forbidden' | 'not-found' | 'conflict' | 'limit' | 'unavailable';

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
  unavailable: 503,
} as const satisfies Record<ErrorKind, number>;

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Someone's text inside a one-line message: quoted, escaped and cut short. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 80 ? `${text.slice(0, 79)}…` : text);
}
