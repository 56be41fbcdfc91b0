import { UserError } from '@touchline/model';
import { Hono } from 'hono';
import { cors } from 'hono/cors';
import { signInByLink } from '../accounts/owner-link.ts';
import { providerRoutes } from '../accounts/provider-routes.ts';
import { probes } from '../operations/probes.ts';
import { ROUTES } from '../routes.ts';
import type { Services } from '../services.ts';
import { basePath } from './base-path.ts';
import { API_PREFIX, openApiDocument } from './openapi.ts';
import { isCrossOrigin } from './origin.ts';
import { pagePolicy } from './page-policy.ts';
import { problem, problemOf } from './problem.ts';
import { referencePage } from './reference/page.ts';
import { webApp } from './web-app.ts';

export function createApp(services: Services, ownerToken: string): Hono {
  const { config, log } = services;
  const app = new Hono();
  app.onError((error) => problemOf(error, log));
  app.notFound((c) =>
    problem(404, `There is no ${c.req.method} ${c.req.path}; ${API_PREFIX}/openapi.json lists the routes`),
  );
  app.use(services.requests.watch, async (c, next) => {
    await next();
    c.header('x-content-type-options', 'nosniff');
    c.header('x-frame-options', 'DENY');
    // Another port of this host counts as the same site, and its pages could otherwise embed a video with our cookie.
    c.header('cross-origin-resource-policy', 'same-origin');
    c.header('referrer-policy', 'same-origin');
  });

  app.route('/', probes(services));
  if (config.provider) app.route('/', providerRoutes(services, config.provider));
  app.get('/auth/link', (c) => signInByLink(c, services, ownerToken));

  // Pages of other sites may call with a token. With `*` a browser never shows them a reply that a cookie earned.
  app.use(`${API_PREFIX}/*`, cors({ origin: '*' }), async (c, next) => {
    const reads = c.req.method === 'GET' || c.req.method === 'HEAD';
    const hasToken = /^Bearer\s/i.test(c.req.header('authorization') ?? '');
    if (!reads && !hasToken && isCrossOrigin(c.req.raw.headers, config)) {
      throw new UserError(
        'forbidden',
        'This request comes from another site; behind a proxy, start Touchline with --public-url',
      );
    }
    await next();
    if (!c.res.headers.has('cache-control')) c.header('cache-control', 'no-store');
  });
  app.get(`${API_PREFIX}/openapi.json`, (c) => c.json(openApiDocument(ROUTES, config)));
  app.get(`${API_PREFIX}/reference`, async (c) => {
    const page = await referencePage(openApiDocument(ROUTES, config));
    return c.html(page, 200, { 'content-security-policy': pagePolicy(page) });
  });
  for (const route of ROUTES) {
    app.on(route.method, API_PREFIX + route.path.replace(/\{(\w+)\}/g, ':$1'), async (c) => {
      const result = await route.handle(c, services);
      if (result instanceof Response) return result;
      if (result === undefined) return c.body(null, 204);
      return c.body(JSON.stringify(result), route.status ?? 200, { 'content-type': 'application/json' });
    });
  }
  app.all('/api/*', (c) => c.notFound());
  return app.route('/', webApp(config.webFolder, basePath(config)));
}
