import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';
import { compress } from 'hono/compress';
import { pagePolicy } from './page-policy.ts';

/** Next.js fixes its paths when it builds. Pages and its loader are the files that name them. */
const BUILT_PATH = /"\/(?=_next\/|icon\.svg)/g;
const LOADER = /\/turbopack-[^/]*\.js$/;

/** The exported web app, under `base`. It is the same for everyone, so it needs no sign-in. */
export function webApp(folder: string, base: string): Hono {
  return new Hono()
    .use(compress(), async (c, next) => {
      await next();
      const hashed = c.res.ok && c.req.path.startsWith('/_next/static/');
      c.header('cache-control', hashed ? 'public, max-age=31536000, immutable' : 'no-cache');
      const page = c.res.headers.get('content-type')?.startsWith('text/html');
      if (!page && (base === '' || !LOADER.test(c.req.path))) return;
      const text = (await c.res.text()).replace(BUILT_PATH, () => `"${base}/`);
      c.res = new Response(text, c.res);
      c.header('content-length', undefined);
      if (page) c.header('content-security-policy', pagePolicy(text));
    })
    .get('*', serveStatic({ root: folder }), async (c) => {
      const page = await readFile(join(folder, '404.html'), 'utf8').catch(() => undefined);
      return page === undefined ? c.text('The web app has not been built; run: npm run build', 404) : c.html(page, 404);
    });
}

/** Tells one build of the web app from another. */
export async function webBuild(folder: string): Promise<string | undefined> {
  const worker = await readFile(join(folder, 'sw.js'), 'utf8').catch(() => '');
  return /"version":"(\w+)"/.exec(worker)?.[1];
}
