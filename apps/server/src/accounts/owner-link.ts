import { createHmac } from 'node:crypto';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { ensureOwner, hashSecret } from '@touchline/store';
import type { Context } from 'hono';
import { basePath } from '../http/base-path.ts';
import { ownOrigin } from '../http/origin.ts';
import type { ServerConfig, Services } from '../services.ts';
import { setCookies } from './account.ts';

/* Whoever can read the server's output is its operator. The link printed there signs in as the owner until it stops. */

export function ownerLink(config: ServerConfig, token: string, project?: string): string {
  return `${ownOrigin(config)}/auth/link?${new URLSearchParams(project === undefined ? { token } : { project, token })}`;
}

const HOLD_AGAIN_MS = 1000;

function lockOf(secret: string, token: string): string {
  return `owner-link:${createHmac('sha256', secret).update(token).digest('hex')}`;
}

/** Other servers honour this one's link while it holds a lock named after it, and so never after it has died. */
export async function shareOwnerLink({ store, secret }: Services, token: string, stop: AbortSignal): Promise<void> {
  const held = Promise.withResolvers<void>();
  const hold = async (lost: AbortSignal): Promise<void> => {
    held.resolve();
    if (!lost.aborted) await once(lost, 'abort', { signal: stop });
  };
  const keepHolding = async (): Promise<void> => {
    while (!stop.aborted) {
      // The database's absence is logged by those who need it more.
      await Promise.allSettled([store.alone(lockOf(secret, token), hold)]);
      held.resolve();
      await sleep(HOLD_AGAIN_MS);
    }
  };
  void keepHolding();
  await held.promise;
}

export async function signInByLink(
  c: Context,
  { store, sessions, config, secret }: Services,
  token: string,
): Promise<Response> {
  const project = c.req.query('project');
  const base = basePath(config);
  const page = project === undefined ? `${base}/` : `${base}/edit/?${new URLSearchParams({ project })}`;
  c.header('cache-control', 'no-store');
  const given = c.req.query('token') ?? '';
  // Comparing hashes tells nothing about the token, however long the comparison takes.
  if (hashSecret(given) === hashSecret(token) || (await store.isRunning(lockOf(secret, given)))) {
    setCookies(c, await sessions.start(await ensureOwner(store.db)));
    return c.redirect(page);
  }
  return c.redirect((await sessions.personOf(c.req.raw.headers)) === undefined ? `${base}/signin/?link=expired` : page);
}
