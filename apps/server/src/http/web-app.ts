import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';
import { compress } from 'hono/compress';
import { pagePolicy } from './page-policy.ts';

/** The exported web app. It is the same for everyone, so it needs no sign-in. */
export function webApp(folder: string): Hono {
  return new Hono()
    .use(compress(), async (c, next) => {
      await next();
      const hashed = c.res.ok && c.req.path.startsWith('/_next/static/');
      c.header('cache-control', hashed ? 'public, max-age=31536000, immutable' : 'no-cache');
      if (!c.res.headers.get('content-type')?.startsWith('text/html')) return;
      const html = await c.res.text();
      c.res = new Response(html, c.res);
      c.header('content-security-policy', pagePolicy(html));
    })
    .get('*', serveStatic({ root: folder }), async (c) => {
      const page = await readFile(join(folder, '404.html'), 'utf8').catch(() => undefined);
      return page === undefined ? c.text('The web app has not been built; run: npm run build', 404) : c.html(page, 404);
    });
}
