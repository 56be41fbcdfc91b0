import type { Store } from '@touchline/store';
import { hashSecret } from '@touchline/store';
import { type BetterAuthPlugin, betterAuth } from 'better-auth';
import { createAuthEndpoint } from 'better-auth/api';
import { setSessionCookie } from 'better-auth/cookies';
import * as z from 'zod';

const DAY_SECONDS = 24 * 60 * 60;

/** Browser sessions and passwords, by better-auth. Its own routes are not served: ours call it. Each gives the cookies to set. */
export interface Sessions {
  start(person: string): Promise<string[]>;
  end(headers: Headers): Promise<string[]>;
  /** Pushes a session's end back. */
  renew(headers: Headers): Promise<string[]>;
  personOf(headers: Headers): Promise<string | undefined>;
  idOf(headers: Headers): Promise<string | undefined>;
  hashPassword(password: string): Promise<string>;
  /** Takes as long without a hash as with one, so that timing does not tell which names exist. */
  verifyPassword(password: string, hash: string | undefined): Promise<boolean>;
}

const startSession = createAuthEndpoint(
  '/touchline/start-session',
  { method: 'POST', body: z.object({ person: z.string() }), metadata: { SERVER_ONLY: true } },
  async (ctx) => {
    const user = await ctx.context.internalAdapter.findUserById(ctx.body.person);
    if (!user) throw new Error(`No account has the id ${ctx.body.person}`);
    await setSessionCookie(ctx, { session: await ctx.context.internalAdapter.createSession(user.id), user });
    return ctx.json({});
  },
);

/** Cookies ignore ports, so two installations on one computer need names of their own. */
export function cookiePrefix(secret: string): string {
  return `touchline-${hashSecret(secret).slice(0, 8)}`;
}

export async function createSessions(store: Store, secret: string, address: string): Promise<Sessions> {
  const { origin, pathname } = new URL(address);
  const auth = betterAuth({
    database: { db: store.db, type: store.type },
    secret,
    baseURL: origin,
    user: { additionalFields: { username: { type: 'string', required: true, input: false } } },
    session: { expiresIn: 30 * DAY_SECONDS, updateAge: DAY_SECONDS },
    advanced: {
      cookiePrefix: cookiePrefix(secret),
      defaultCookieAttributes: { path: pathname },
      useSecureCookies: origin.startsWith('https:'),
    },
    telemetry: { enabled: false },
    logger: { disabled: true },
    plugins: [{ id: 'touchline', endpoints: { startSession } } satisfies BetterAuthPlugin],
  });
  const { password: passwords } = await auth.$context;
  const cookiesOf = ({ headers }: { headers: Headers }): string[] => headers.getSetCookie();
  const find = async (headers: Headers): Promise<{ id: string; userId: string } | undefined> =>
    (await auth.api.getSession({ headers, query: { disableRefresh: true } }))?.session;
  return {
    start: async (person) => cookiesOf(await auth.api.startSession({ body: { person }, returnHeaders: true })),
    end: async (headers) => cookiesOf(await auth.api.signOut({ headers, returnHeaders: true })),
    renew: async (headers) => cookiesOf(await auth.api.getSession({ headers, returnHeaders: true })),
    personOf: async (headers) => (await find(headers))?.userId,
    idOf: async (headers) => (await find(headers))?.id,
    hashPassword: (password) => passwords.hash(password),
    verifyPassword: async (password, hash) => {
      if (hash !== undefined) return passwords.verify({ hash, password });
      await passwords.hash(password);
      return false;
    },
  };
}
