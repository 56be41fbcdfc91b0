import { randomId } from '@touchline/model';
import type { Context } from 'hono';
import { getSignedCookie, setSignedCookie } from 'hono/cookie';
import { basePath } from '../http/base-path.ts';
import type { Services } from '../services.ts';
import { cookiePrefix } from './sessions.ts';

/* A browser that has signed in as someone has attempts of its own, so nobody can lock it out by guessing at that name. */

const YEAR_SECONDS = 365 * 24 * 60 * 60;

function nameOf(secret: string): string {
  return `${cookiePrefix(secret)}.known_browser`;
}

export function rememberBrowser(c: Context, { secret, config }: Services, person: string): Promise<void> {
  return setSignedCookie(c, nameOf(secret), `1:${person}:${randomId()}`, secret, {
    path: `${basePath(config)}/api/v1`,
    httpOnly: true,
    sameSite: 'Strict',
    secure: config.publicUrl?.startsWith('https:'),
    maxAge: YEAR_SECONDS,
  });
}

/** What tells this browser from others, if this person was the last to sign in with it. It grants nothing. */
export async function knownBrowser(c: Context, { secret }: Services, person: string): Promise<string | undefined> {
  const mark = await getSignedCookie(c, secret, nameOf(secret));
  return typeof mark === 'string' && mark.startsWith(`1:${person}:`) ? mark : undefined;
}
