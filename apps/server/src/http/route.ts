import { demand, demandProjectCreation, parseWith, quote, type Right, UserError } from '@touchline/model';
import { findProject, ownerId, type ProjectRow, requireSample, rolesOf, type SampleRow } from '@touchline/store';
import type { Context } from 'hono';
import type * as z from 'zod';
import { type Caller, demandBrowser, identify, type Member, memberOf } from '../accounts/caller.ts';
import type { Services } from '../services.ts';

/** What a route takes and gives. The OpenAPI document is generated from these. */
export interface RouteSpec<Query, Body> {
  method: 'get' | 'post' | 'put' | 'patch' | 'delete';
  /** Under `/api/v1`, with `{name}` for a parameter. A project's and a sample's routes give only their own part. */
  path: string;
  summary: string;
  query?: z.ZodType<Query> & z.ZodObject;
  /** A JSON body. A route that reads bytes takes them from `c` itself. */
  body?: z.ZodType<Body>;
  /** A schema for JSON, or a media type for a file. None for an empty reply. */
  reply?: z.ZodType | string;
  status?: 201 | 202;
}

export interface Route extends RouteSpec<unknown, unknown> {
  access: 'public' | 'account' | Right;
  /** Gives a `Response`, a value to send as JSON, or nothing. */
  handle(c: Context, services: Services): Promise<unknown>;
}

export interface Call<Query, Body> {
  c: Context;
  services: Services;
  query: Query;
  body: Body;
  param(name: string): string;
}

export type Handler<Query, Body, Who> = (call: Call<Query, Body> & Who) => Promise<unknown>;

export interface InProject {
  project: ProjectRow;
  member: Member;
}

export interface InSample extends InProject {
  sample: SampleRow;
}

const MAX_JSON_BYTES = 4 * 1024 * 1024;

/** An integer beyond 2^53 stays as it was written, for `JSON.stringify` to write again. */
function keepExact(_key: string, value: unknown, context?: { source?: string }): unknown {
  const unsafe = typeof value === 'number' && !Number.isSafeInteger(value) && /^-?\d+$/.test(context?.source ?? '');
  return unsafe ? Reflect.get(JSON, 'rawJSON')(context?.source) : value;
}

async function readJson(c: Context): Promise<unknown> {
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  for await (const chunk of c.req.raw.body ?? []) {
    bytes += chunk.length;
    if (bytes > MAX_JSON_BYTES) throw new UserError('limit', `The body is over the limit of ${MAX_JSON_BYTES} bytes`);
    chunks.push(chunk);
  }
  try {
    return bytes === 0
      ? {}
      : JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(Buffer.concat(chunks)), keepExact);
  } catch (cause) {
    throw new UserError('invalid', 'The body is not valid JSON in UTF-8', { cause });
  }
}

/** The caller is checked before anything that they sent is read. */
function route<Query, Body, Who>(
  spec: RouteSpec<Query, Body>,
  access: Route['access'],
  admit: (c: Context, services: Services) => Promise<Who>,
  handler: Handler<Query, Body, Who>,
): Route {
  const handle = async (c: Context, services: Services): Promise<unknown> => {
    const who = await admit(c, services);
    // Without a schema the type is `unknown`, which `undefined` satisfies.
    const query = (spec.query && parseWith(spec.query, c.req.query())) as Query;
    const body = (spec.body && parseWith(spec.body, await readJson(c))) as Body;
    return handler({ ...who, c, services, query, body, param: (name) => c.req.param(name) ?? '' });
  };
  return { ...spec, access, handle };
}

export function callerOf(c: Context, services: Services): Promise<Caller> {
  const header = c.req.header('authorization');
  // A proxy in front may add credentials of its own, which are not ours to read.
  const token = header === undefined ? undefined : /^Bearer\s+(.*)$/i.exec(header)?.[1];
  return identify(services, c.req.raw.headers, token?.trim());
}

async function admitToProject(c: Context, services: Services, right: Right): Promise<InProject> {
  const caller = await callerOf(c, services);
  const name = c.req.param('project') ?? '';
  const project = await findProject(services.store.db, name);
  if (!project) throw new UserError('not-found', `There is no project named ${quote(name)}`);
  const member = await memberOf(services.store.db, caller, project);
  demand(member, right);
  return { project, member };
}

export function publicRoute<Query, Body>(spec: RouteSpec<Query, Body>, handler: Handler<Query, Body, object>): Route {
  return route(spec, 'public', async () => ({}), handler);
}

export function accountRoute<Query, Body>(
  spec: RouteSpec<Query, Body>,
  handler: Handler<Query, Body, { caller: Caller }>,
): Route {
  return route(spec, 'account', async (c, services) => ({ caller: await callerOf(c, services) }), handler);
}

/** For what a token must not do, since it would get beyond its project or outlive its revocation. */
export function browserRoute<Query, Body>(
  what: string,
  spec: RouteSpec<Query, Body>,
  handler: Handler<Query, Body, { caller: Caller }>,
): Route {
  const admit = async (c: Context, services: Services): Promise<{ caller: Caller }> => {
    const caller = await callerOf(c, services);
    demandBrowser(caller, what);
    return { caller };
  };
  return route(spec, 'account', admit, handler);
}

/** For what concerns no project yet. A token opens one project, so it is refused. */
export function creatorRoute<Query, Body>(
  spec: RouteSpec<Query, Body>,
  handler: Handler<Query, Body, { caller: Caller }>,
): Route {
  const admit = async (c: Context, services: Services): Promise<{ caller: Caller }> => {
    const caller = await callerOf(c, services);
    const [{ db }, { id }] = [services.store, caller.person];
    demandBrowser(caller, 'create projects');
    demandProjectCreation({ owner: id === (await ownerId(db)), roles: await rolesOf(db, id) });
    return { caller };
  };
  return route(spec, 'account', admit, handler);
}

export function projectRoute<Query, Body>(
  right: Right,
  spec: RouteSpec<Query, Body>,
  handler: Handler<Query, Body, InProject>,
): Route {
  const path = `/projects/{project}${spec.path}`;
  return route({ ...spec, path }, right, (c, services) => admitToProject(c, services, right), handler);
}

export function sampleRoute<Query, Body>(
  right: Right,
  spec: RouteSpec<Query, Body>,
  handler: Handler<Query, Body, InSample>,
): Route {
  const admit = async (c: Context, services: Services): Promise<InSample> => {
    const { project, member } = await admitToProject(c, services, right);
    return { project, member, sample: await requireSample(services.store.db, project, c.req.param('sample') ?? '') };
  };
  return route({ ...spec, path: `/projects/{project}/samples/{sample}${spec.path}` }, right, admit, handler);
}
