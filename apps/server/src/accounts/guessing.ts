import { getConnInfo } from '@hono/node-server/conninfo';
import { UserError } from '@touchline/model';
import { hashSecret } from '@touchline/store';
import type { Context } from 'hono';
import { clientAddress } from '../http/client-address.ts';
import type { Services } from '../services.ts';
import type { Allowance } from './attempts.ts';
import { knownBrowser } from './known-browser.ts';

/** An office shares an address, and one name is tried from many: these allowances are so many times the limit. */
const SHARED = 10;

function addressOf(c: Context, { config }: Services): string | undefined {
  return clientAddress(getConnInfo(c).remote.address, c.req.header('x-forwarded-for'), config.publicUrl !== undefined);
}

/** Where we cannot tell clients apart, nothing is counted by address alone: one of them would lock out all. */
function byAddress(address: string | undefined, most: number): Allowance[] {
  return address === undefined ? [] : [{ key: `from ${address}`, most: most * SHARED }];
}

/** Runs the check of a password, which throws if it is wrong. Only wrong ones count against the limit. */
export async function guessing<T>(
  c: Context,
  services: Services,
  { name, person }: { name: string; person: string | undefined },
  check: () => Promise<T>,
): Promise<T> {
  const most = services.config.limits.signInAttempts;
  const address = addressOf(c, services);
  const browser = person === undefined ? undefined : await knownBrowser(c, services, person);
  // A name that nobody has is counted like any other, so that the limit does not tell which exist.
  const who = person ?? hashSecret(name.trim().normalize('NFC').toLowerCase());
  const takeBack = await services.attempts.spend(
    browser === undefined
      ? [
          { key: `as ${who} from ${address}`, most },
          { key: `as ${who}`, most: most * SHARED },
          ...byAddress(address, most),
        ]
      : [{ key: `browser ${browser}`, most }],
  );
  const result = await check();
  await takeBack();
  return result;
}

/** Looks up an invite or a reset link. Those that lead nowhere count against the limit. */
export async function followLink<T>(
  c: Context,
  services: Services,
  find: () => Promise<T | undefined>,
  gone: string,
): Promise<T> {
  const found = await find();
  // Nobody guesses 192 bits, so a right link is never held back for someone else's wrong ones.
  if (found !== undefined) return found;
  const most = services.config.limits.signInAttempts;
  await services.attempts.spend([{ key: `links from ${addressOf(c, services)}`, most }]);
  throw new UserError('not-found', gone);
}

/** Each use of a link costs the hashing of a password, and an invite's may make an account. */
export async function spendLink({ attempts, config }: Services, token: string): Promise<void> {
  await attempts.spend([{ key: `link ${hashSecret(token)}`, most: config.limits.signInAttempts * SHARED }]);
}
