import { OpenAPIHono, type RouteConfig } from '@hono/zod-openapi';
import { can, ROLES } from '@touchline/model';
import * as z from 'zod';
import type { ServerConfig } from '../services.ts';
import { IdempotencyKey, KEY_HEADER } from './idempotency.ts';
import { Problem } from './problem.ts';
import type { Route } from './route.ts';

export const API_PREFIX = '/api/v1';

function responsesOf({ reply, status }: Route): RouteConfig['responses'] {
  const failure = { description: 'What went wrong', content: { 'application/problem+json': { schema: Problem } } };
  if (reply === undefined) return { 204: { description: 'Done' }, default: failure };
  const content = typeof reply === 'string' ? { [reply]: {} } : { 'application/json': { schema: reply } };
  return { [status ?? 200]: { description: 'Success', content }, default: failure };
}

const KeyHeader = z.object({
  [KEY_HEADER]: IdempotencyKey.optional().describe('A repeat under the same key gets the first answer, for 24 hours'),
});

function whoMay({ access }: Route): string {
  if (access === 'public') return 'Needs no account.';
  if (access === 'account') return 'Needs an account.';
  return `Needs at least the ${ROLES.find((role) => can({ role }, access))} role.`;
}

/** The first word of the path after the project and the sample. */
function topicOf({ path }: Route): string {
  const [, project, sample, word] = /^(\/projects\/\{project\})?(\/samples\/\{sample\})?\/?([\w-]*)/.exec(path) ?? [];
  return word || (sample ? 'samples' : project ? 'projects' : 'other');
}

export type OpenApiDocument = ReturnType<OpenAPIHono['getOpenAPI31Document']>;

export function openApiDocument(
  routes: readonly Route[],
  { version, publicUrl }: Pick<ServerConfig, 'version' | 'publicUrl'>,
): OpenApiDocument {
  const api = new OpenAPIHono();
  api.openAPIRegistry.registerComponent('securitySchemes', 'token', { type: 'http', scheme: 'bearer' });
  for (const route of routes) {
    const names = Array.from(route.path.matchAll(/\{(\w+)\}/g), ([, name]) => [name, z.string()]);
    api.openAPIRegistry.registerPath({
      method: route.method,
      path: API_PREFIX + route.path,
      summary: route.summary,
      description: whoMay(route),
      operationId: [route.method, ...route.path.split(/[^a-z]+/i).filter(Boolean)].join('_'),
      tags: [topicOf(route)],
      security: route.access === 'public' ? [] : [{ token: [] }],
      request: {
        params: z.object(Object.fromEntries(names)),
        query: route.query,
        headers: route.takesKey ? KeyHeader : undefined,
        body: route.body && { content: { 'application/json': { schema: route.body } } },
      },
      responses: responsesOf(route),
    });
  }
  const servers = publicUrl === undefined ? undefined : [{ url: publicUrl }];
  return api.getOpenAPI31Document({ openapi: '3.1.0', info: { title: 'Touchline', version }, servers });
}
