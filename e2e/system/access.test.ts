import { ROLES, type Role } from '@touchline/model';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { MATCH } from '../support/match.ts';
import { Site } from '../support/server.ts';

/** The least that each route needs. A route that is missing here fails the test below. */
const NEEDS: Record<string, 'nothing' | 'an account' | 'a browser' | Role> = {
  'POST /session': 'nothing',
  'DELETE /session': 'nothing',
  'GET /invites/{token}': 'nothing',
  'POST /invites/{token}/accept': 'nothing',
  'GET /account': 'an account',
  'PATCH /account': 'a browser',
  'GET /projects': 'an account',
  'GET /projects/{project}': 'viewer',
  'GET /projects/{project}/export': 'viewer',
  'GET /projects/{project}/export/preview': 'viewer',
  'GET /projects/{project}/score': 'viewer',
  'POST /projects/{project}/score': 'viewer',
  'POST /projects/{project}/invites': 'manager',
  'GET /projects/{project}/invites': 'manager',
  'DELETE /projects/{project}/invites/{id}': 'manager',
  'GET /projects/{project}/members': 'viewer',
  'PATCH /projects/{project}/members/{member}': 'manager',
  'DELETE /projects/{project}/members/{member}': 'manager',
  'POST /projects/{project}/members/{member}/reset': 'a browser',
  'GET /resets/{token}': 'nothing',
  'POST /resets/{token}': 'nothing',
  'GET /account/tokens': 'a browser',
  'POST /account/tokens': 'a browser',
  'DELETE /account/tokens/{id}': 'a browser',
  'GET /projects/{project}/tokens': 'manager',
  'DELETE /projects/{project}/tokens/{id}': 'manager',
  'GET /inbox': 'an account',
  'POST /inbox/read': 'an account',
  'PATCH /projects/{project}/samples/{sample}/comments/{comment}': 'annotator',
  'GET /projects/{project}/snapshots': 'viewer',
  'POST /projects/{project}/snapshots': 'annotator',
  'GET /projects/{project}/snapshots/{snapshot}': 'viewer',
  'POST /projects': 'a browser',
  'POST /imports': 'a browser',
  'POST /imports/preview': 'a browser',
  'GET /projects/{project}/questions': 'viewer',
  'GET /projects/{project}/samples/{sample}/next-unlabelled': 'viewer',
  'POST /projects/{project}/batch/label': 'annotator',
  'POST /projects/{project}/samples': 'manager',
  'PATCH /projects/{project}/samples/{sample}': 'manager',
  'POST /projects/{project}/batch/remove': 'manager',
  'POST /projects/{project}/batch/restore': 'manager',
  'GET /projects/{project}/samples/{sample}/workflow': 'viewer',
  'GET /projects/{project}/samples/{sample}/fingerprint': 'viewer',
  'PUT /projects/{project}/samples/{sample}/stage': 'annotator',
  'PUT /projects/{project}/samples/{sample}/shares': 'manager',
  'PATCH /projects/{project}/samples/{sample}/shares/{share}': 'annotator',
  'GET /projects/{project}/samples/{sample}/verdicts': 'viewer',
  'POST /projects/{project}/samples/{sample}/verdicts': 'reviewer',
  'POST /projects/{project}/batch/stage': 'annotator',
  'POST /projects/{project}/batch/assign': 'manager',
  'GET /projects/{project}/next': 'viewer',
  'GET /projects/{project}/reopened': 'viewer',
  'GET /projects/{project}/progress': 'viewer',
  'GET /projects/{project}/files': 'manager',
  'GET /projects/{project}/relink': 'manager',
  'POST /projects/{project}/relink': 'manager',
  'POST /projects/{project}/uploads': 'manager',
  'PATCH /projects/{project}/uploads/{upload}': 'manager',
  'DELETE /projects/{project}/uploads/{upload}': 'manager',
  'GET /projects/{project}/samples': 'viewer',
  'GET /projects/{project}/samples/{sample}': 'viewer',
  'GET /projects/{project}/samples/{sample}/entry': 'viewer',
  'POST /projects/{project}/samples/{sample}/events': 'annotator',
  'GET /projects/{project}/samples/{sample}/comments': 'viewer',
  'POST /projects/{project}/samples/{sample}/comments': 'annotator',
  'GET /projects/{project}/samples/{sample}/history': 'viewer',
  'GET /projects/{project}/samples/{sample}/history/difference': 'viewer',
  'GET /projects/{project}/samples/{sample}/history/{version}/records': 'viewer',
  'POST /projects/{project}/samples/{sample}/history/restore': 'reviewer',
  'GET /projects/{project}/passes': 'viewer',
  'POST /projects/{project}/batch/passes': 'reviewer',
  'POST /projects/{project}/batch/passes/close': 'reviewer',
  'GET /projects/{project}/agreement': 'reviewer',
  'GET /projects/{project}/samples/{sample}/passes': 'viewer',
  'PATCH /projects/{project}/samples/{sample}/passes/mine': 'annotator',
  'POST /projects/{project}/samples/{sample}/passes/dismissals': 'reviewer',
  'GET /projects/{project}/samples/{sample}/inputs': 'viewer',
  'GET /projects/{project}/samples/{sample}/inputs/{input}/media': 'viewer',
  'GET /projects/{project}/samples/{sample}/inputs/{input}/media/status': 'viewer',
  'GET /projects/{project}/samples/{sample}/inputs/{input}/media/index': 'viewer',
  'GET /projects/{project}/samples/{sample}/inputs/{input}/media/anchors': 'viewer',
  'GET /projects/{project}/samples/{sample}/inputs/{input}/media/copies/{kind}': 'viewer',
  'GET /projects/{project}/samples/{sample}/inputs/{input}/media/scenes': 'viewer',
  'GET /projects/{project}/samples/{sample}/inputs/{input}/media/scenes/index': 'viewer',
  'POST /projects/{project}/samples/{sample}/inputs/{input}/media/anchors': 'viewer',
  'POST /projects/{project}/samples/{sample}/inputs/{input}/media/copies/{kind}': 'viewer',
  'DELETE /projects/{project}/samples/{sample}/inputs/{input}/media/copies/{kind}': 'viewer',
};

const site = new Site();
const tokens: Record<string, string | undefined> = { stranger: undefined, 'wrong token': 'tl_wrong' };

beforeAll(async () => {
  for (const project of ['cup', 'other']) await site.import(project, MATCH);
  // One person holds every token, so each is limited by its own role and project alone.
  for (const role of ROLES) tokens[role] = await site.token('ana', 'cup', role);
  tokens.outsider = await site.token('ana', 'other', 'manager');
  await site.serve();
});
afterAll(() => site.dispose());

function expected(need: string, who: string): 401 | 403 | 'let in' {
  if (need === 'nothing') return 'let in';
  if (who === 'stranger' || who === 'wrong token') return 401;
  if (need === 'an account') return 'let in';
  return need !== 'a browser' && ROLES.indexOf(who) >= ROLES.indexOf(need) ? 'let in' : 403;
}

test('every route is in the table', async () => {
  const { paths } = await (await site.api(undefined, 'GET', '/openapi.json')).json();
  const routes = Object.entries(paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => `${method.toUpperCase()} ${path.replace('/api/v1', '')}`),
  );
  expect(routes.toSorted()).toEqual(Object.keys(NEEDS).toSorted());
});

test.each(Object.entries(NEEDS))('%s needs %s', async (route, need) => {
  const [method, template] = route.split(' ');
  // A sample that does not exist is looked for only after the caller is let in, so nothing gets changed.
  const path = template.replace('{project}', 'cup').replace(/\{\w+\}/g, 'none');
  for (const [who, token] of Object.entries(tokens)) {
    const { status } = await site.api(token, method, path, method === 'GET' || method === 'HEAD' ? undefined : {});
    expect(status).toBeLessThan(500);
    expect([who, status === 401 || status === 403 ? status : 'let in']).toEqual([who, expected(need, who)]);
  }
});

test('a token lists only its own project, and the health check needs nobody', async () => {
  expect((await (await site.api(tokens.viewer, 'GET', '/projects')).json()).projects).toMatchObject([
    { name: 'cup', role: 'viewer' },
  ]);
  expect((await fetch(`${site.url}/healthz`)).status).toBe(200);
});
