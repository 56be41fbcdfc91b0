import { UserError } from '@touchline/model';
import { linkIdentity, personOfIdentity } from '@touchline/store';
import { type Context, Hono } from 'hono';
import { deleteCookie, getSignedCookie, setSignedCookie } from 'hono/cookie';
import * as z from 'zod';
import { basePath } from '../http/base-path.ts';
import { ownOrigin } from '../http/origin.ts';
import type { Services } from '../services.ts';
import { setCookies } from './account.ts';
import { Checks, Provider, type ProviderSettings } from './provider.ts';
import { cookiePrefix } from './sessions.ts';

const PATH = '/auth/oidc';
const TRIP_SECONDS = 600;

/** Kept in a signed cookie while the browser is at the provider, so that any server can take it back. */
const Trip = Checks.extend({ next: z.string(), linkTo: z.string().optional() });

/** Signing in through the operator's provider. These are pages that a browser is sent through, not REST. */
export function providerRoutes(services: Services, settings: ProviderSettings): Hono {
  const { config, sessions, store, secret, log } = services;
  const [home, cookie] = [`${ownOrigin(config)}/`, `${cookiePrefix(secret)}.provider`];
  const provider = new Provider(settings, `${ownOrigin(config)}${PATH}/callback`);
  const scope = {
    path: basePath(config) + PATH,
    httpOnly: true,
    sameSite: 'Lax',
    secure: home.startsWith('https:'),
  } as const;

  const start = async (c: Context): Promise<Response> => {
    const asked = URL.parse(c.req.query('next') ?? '', home)?.href;
    // Another site must not be able to tie an account here to whoever this browser is at the provider.
    const linking = c.req.query('link') !== undefined && c.req.header('referer')?.startsWith(home);
    const linkTo = linking ? await sessions.personOf(c.req.raw.headers) : undefined;
    const { url, checks } = await provider.start();
    const trip = JSON.stringify({ ...checks, next: asked?.startsWith(home) ? asked : home, linkTo });
    await setSignedCookie(c, cookie, trip, secret, { ...scope, maxAge: TRIP_SECONDS });
    return c.redirect(url);
  };

  const finish = async (c: Context): Promise<Response> => {
    const kept = await getSignedCookie(c, secret, cookie);
    deleteCookie(c, cookie, scope);
    if (!kept) return c.redirect(`${home}signin/?provider=late`);
    const { next, linkTo, ...checks } = Trip.parse(JSON.parse(kept));
    const identity = await provider.finish(new URL(c.req.url).search, checks);
    if (linkTo === undefined) {
      const person = await store.write((db) => personOfIdentity(db, identity));
      setCookies(c, await sessions.start(person));
    } else if (!(await store.write((db) => linkIdentity(db, identity, linkTo)))) {
      return c.redirect(`${home}signin/?provider=taken`);
    }
    return c.redirect(next);
  };

  return new Hono()
    .onError((err, c) => {
      log[err instanceof UserError ? 'warn' : 'error']({ err }, 'a sign-in through the provider failed');
      return c.redirect(`${home}signin/?provider=failed`);
    })
    .use(`${PATH}/*`, (c, next) => {
      c.header('cache-control', 'no-store');
      return next();
    })
    .get(PATH, start)
    .get(`${PATH}/callback`, finish);
}
