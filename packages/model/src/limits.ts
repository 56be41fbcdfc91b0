import * as z from 'zod';
import { UserError } from './errors.ts';

const MB = 1024 * 1024;

const SIGN_IN_ATTEMPTS = 10;
const MESSAGES_PER_SECOND = 2000;

export const Limits = z.object({
  fileBytes: z.int(),
  nesting: z.int(),
  annotations: z.int(),
  textBytes: z.int(),
  messageBytes: z.int(),
  // A browser may hold limits from a release that had no such thing.
  signInAttempts: z.int().default(SIGN_IN_ATTEMPTS),
  messagesPerSecond: z.int().default(MESSAGES_PER_SECOND),
});
export type Limits = z.infer<typeof Limits>;

export const DEFAULT_LIMITS: Limits = {
  fileBytes: 500 * MB,
  nesting: 64,
  annotations: 200_000,
  textBytes: 64 * 1024,
  messageBytes: 64 * MB,
  signInAttempts: SIGN_IN_ATTEMPTS,
  messagesPerSecond: MESSAGES_PER_SECOND,
};

/** Each limit's command-line option, and what it counts. */
export const LIMIT_OPTIONS: Record<keyof Limits, { option: string; counts: string }> = {
  fileBytes: { option: 'max-file-bytes', counts: 'bytes in a dataset file' },
  nesting: { option: 'max-nesting', counts: 'levels of nesting' },
  annotations: { option: 'max-annotations', counts: 'annotations in a sample' },
  textBytes: { option: 'max-text-bytes', counts: 'bytes in a text' },
  messageBytes: { option: 'max-message-bytes', counts: 'bytes in a socket message' },
  signInAttempts: { option: 'max-sign-in-attempts', counts: 'wrong passwords for one name in 15 minutes' },
  messagesPerSecond: { option: 'max-messages-per-second', counts: 'messages a second on one socket' },
};

export function limitError(place: string, limit: keyof Limits, limits: Limits): UserError {
  const { option, counts } = LIMIT_OPTIONS[limit];
  return new UserError('limit', `${place}: over the limit of ${limits[limit]} ${counts}; raise it with --${option}`);
}

export function checkTextSize(place: string, text: string, limits: Limits): void {
  // A UTF-16 unit takes at most three bytes, so most texts need no encoding.
  if (text.length * 3 <= limits.textBytes) return;
  if (new TextEncoder().encode(text).length > limits.textBytes) throw limitError(place, 'textBytes', limits);
}
