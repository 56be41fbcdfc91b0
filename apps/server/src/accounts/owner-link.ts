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

export async function signInByLink(
  c: Context,
  { store, sessions, config }: Services,
  token: string,
): Promise<Response> {
  const project = c.req.query('project');
  const base = basePath(config);
  const page = project === undefined ? `${base}/` : `${base}/edit/?${new URLSearchParams({ project })}`;
  c.header('cache-control', 'no-store');
  // Comparing hashes tells nothing about the token, however long the comparison takes.
  if (hashSecret(c.req.query('token') ?? '') === hashSecret(token)) {
    setCookies(c, await sessions.start(await ensureOwner(store.db)));
    return c.redirect(page);
  }
  return c.redirect((await sessions.personOf(c.req.raw.headers)) === undefined ? `${base}/signin/?link=expired` : page);
}
