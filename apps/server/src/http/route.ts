import { demand, demandProjectCreation, parseWith, quote, type Right, UserError } from '@touchline/model';
import {
  demandSampleVisible,
  findProject,
  ownerId,
  type ProjectRow,
  requireSample,
  rolesOf,
  type SampleRow,
} from '@touchline/store';
import type { Context } from 'hono';
import type * as z from 'zod';
import { type Caller, demandBrowser, identify, type Member, memberOf } from '../accounts/caller.ts';
import { demandProjectVisible } from '../passes/blind.ts';
import type { Services } from '../services.ts';
import { parseBody, readBody } from './body.ts';
import { IdempotencyKey, KEY_HEADER, type KeepReply, once } from './idempotency.ts';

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
  /** Under an `Idempotency-Key`. `atomic`: the handler calls `keepReply`. `unkept`: the reply is a secret, never stored. */
  repeat?: 'atomic' | 'unkept';
  /**
   * For a caller with an open blind pass of the sample or, on a project's route, of any of its samples. A sample's
   * route that reads, or that takes `pass`, is refused unless it says `allow` or is asked for a pass. Every other route
   * is allowed unless it says `refuse`.
   */
  blind?: 'allow' | 'refuse';
}

export interface Route extends RouteSpec<unknown, unknown> {
  access: 'public' | 'account' | Right;
  /** Whether it honours an `Idempotency-Key`. */
  takesKey?: boolean;
  /** Gives a `Response`, a value to send as JSON, or nothing. */
  handle(c: Context, services: Services): Promise<unknown>;
}

export interface Call<Query, Body> {
  c: Context;
  services: Services;
  query: Query;
  body: Body;
  param(name: string): string;
  /** Set for an `atomic` route that was called with a key. */
  keepReply?: KeepReply;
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

function bodyOf(c: Context): Promise<Buffer> {
  return readBody(c.req.raw, 'The body', MAX_JSON_BYTES);
}

/** `read` is the body, where it has been read already. */
async function callOf<Query, Body>(
  spec: RouteSpec<Query, Body>,
  c: Context,
  services: Services,
  read?: Buffer,
): Promise<Call<Query, Body>> {
  // Without a schema the type is `unknown`, which `undefined` satisfies.
  const query = (spec.query && parseWith(spec.query, c.req.query())) as Query;
  const body = (spec.body && parseWith(spec.body, parseBody(read ?? (await bodyOf(c)), 'The body'))) as Body;
  return { c, services, query, body, param: (name) => c.req.param(name) ?? '' };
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
    return handler({ ...who, ...(await callOf(spec, c, services)) });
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

/** A repeat is answered before `locate` runs: the first request may have renamed what its path names. */
function memberRoute<Query, Body, Who>(
  right: Right,
  spec: RouteSpec<Query, Body>,
  locate: (who: InProject, c: Context, services: Services) => Promise<Who>,
  handler: Handler<Query, Body, Who>,
): Route {
  const takesKey = spec.repeat !== 'unkept' && (spec.body !== undefined || spec.method === 'delete');
  const handle = async (c: Context, services: Services): Promise<unknown> => {
    const who = await admitToProject(c, services, right);
    const run = async (body?: Buffer, keepReply?: KeepReply): Promise<unknown> =>
      handler({ ...(await locate(who, c, services)), ...(await callOf(spec, c, services, body)), keepReply });
    const given = takesKey ? c.req.header(KEY_HEADER) : undefined;
    if (given === undefined) return run();
    const text = parseWith(IdempotencyKey, given, KEY_HEADER);
    const key = { project_id: who.project.id, user_id: who.member.person.id, key: text };
    const body = await bodyOf(c);
    const keyed = { key, request: c.req.raw, body, status: spec.status ?? 200, atomic: spec.repeat === 'atomic' };
    return once(services.store, keyed, (keep) => run(body, keep));
  };
  return { ...spec, access: right, takesKey, handle };
}

export function projectRoute<Query, Body>(
  right: Right,
  spec: RouteSpec<Query, Body>,
  handler: Handler<Query, Body, InProject>,
): Route {
  const locate = async (who: InProject, _: Context, { store }: Services): Promise<InProject> => {
    if (spec.blind === 'refuse') await demandProjectVisible(store.db, who.project, who.member);
    return who;
  };
  return memberRoute(right, { ...spec, path: `/projects/{project}${spec.path}` }, locate, handler);
}

export function sampleRoute<Query, Body>(
  right: Right,
  spec: RouteSpec<Query, Body>,
  handler: Handler<Query, Body, InSample>,
): Route {
  const locate = async (who: InProject, c: Context, { store }: Services): Promise<InSample> => {
    const sample = await requireSample(store.db, who.project, c.req.param('sample') ?? '');
    const takesPass = spec.query?.shape.pass !== undefined;
    const onSampleItself = takesPass ? c.req.query('pass') === undefined : spec.method === 'get';
    if (spec.blind ? spec.blind === 'refuse' : onSampleItself) {
      const instead = takesPass && spec.method !== 'get' ? 'Add pass=mine to work in your pass' : undefined;
      await demandSampleVisible(store.db, sample.id, who.member.person.id, instead);
    }
    return { ...who, sample };
  };
  return memberRoute(right, { ...spec, path: `/projects/{project}/samples/{sample}${spec.path}` }, locate, handler);
}
