import { OpenAPIHono, type RouteConfig } from '@hono/zod-openapi';
import * as z from 'zod';
import { Problem } from './problem.ts';
import type { Route } from './route.ts';

export const API_PREFIX = '/api/v1';

function responsesOf({ reply, status }: Route): RouteConfig['responses'] {
  const failure = { description: 'What went wrong', content: { 'application/problem+json': { schema: Problem } } };
  if (reply === undefined) return { 204: { description: 'Done' }, default: failure };
  const content = typeof reply === 'string' ? { [reply]: {} } : { 'application/json': { schema: reply } };
  return { [status ?? 200]: { description: 'Success', content }, default: failure };
}

export function openApiDocument(routes: readonly Route[], version: string): object {
  const api = new OpenAPIHono();
  api.openAPIRegistry.registerComponent('securitySchemes', 'token', { type: 'http', scheme: 'bearer' });
  for (const route of routes) {
    const names = Array.from(route.path.matchAll(/\{(\w+)\}/g), ([, name]) => [name, z.string()]);
    api.openAPIRegistry.registerPath({
      method: route.method,
      path: API_PREFIX + route.path,
      summary: route.summary,
      security: route.access === 'public' ? [] : [{ token: [] }],
      request: {
        params: z.object(Object.fromEntries(names)),
        query: route.query,
        body: route.body && { content: { 'application/json': { schema: route.body } } },
      },
      responses: responsesOf(route),
    });
  }
  return api.getOpenAPI31Document({ openapi: '3.1.0', info: { title: 'Touchline', version } });
}
