import {
  Account,
  Comment,
  type Credentials,
  ERROR_KINDS,
  HTTP_STATUS,
  Invite,
  InviteInfo,
  type NewComment,
  ProjectInfo,
  type Role,
  SampleEntry,
  type SampleFilter,
  SamplePage,
  SamplePlace,
  ServerInfo,
  UnlabelledClaim,
  type UnlabelledWanted,
  UserError,
} from '@touchline/model';
import * as z from 'zod';

/** A sample by its OSL id, or by its key, which survives a rename. */
export type SampleRef = string | { key: string };

/** The request got no answer at all, as opposed to a refusal. */
export class OfflineError extends UserError {
  override readonly name = 'OfflineError';
}

const Problem = z.object({ detail: z.string() });

export function projectPath(project: string): string {
  return `/projects/${encodeURIComponent(project)}`;
}

/** How a body or a query names a sample. */
export function sampleName(sample: SampleRef): string {
  return typeof sample === 'string' ? sample : `~${sample.key}`;
}

export function samplePath(project: string, sample: SampleRef): string {
  const name = typeof sample === 'string' ? encodeURIComponent(sample) : `~${sample.key}`;
  return `${projectPath(project)}/samples/${name}`;
}

export function queryString(query: Record<string, string | number | boolean | undefined>): string {
  const entries = Object.entries(query).flatMap(([key, value]) => (value === undefined ? [] : [[key, String(value)]]));
  return entries.length > 0 ? `?${new URLSearchParams(entries)}` : '';
}

/** Typed calls to the REST API. Without a token, a browser's session cookie is used. */
export class Api {
  readonly base: string;
  readonly token: string | undefined;

  constructor(url: string, token?: string) {
    this.base = url.replace(/\/+$/, '');
    this.token = token;
  }

  url(path: string): string {
    return `${this.base}/api/v1${path}`;
  }

  async fetch(path: string, init: RequestInit = {}): Promise<Response> {
    const headers = new Headers(init.headers);
    if (this.token !== undefined) headers.set('authorization', `Bearer ${this.token}`);
    const response = await fetch(this.url(path), { ...init, headers }).catch((cause: unknown) => {
      if (init.signal?.aborted) throw cause;
      throw new OfflineError(
        'unavailable',
        `Touchline at ${this.base} cannot be reached; check the connection, and that it is running`,
        {
          cause,
        },
      );
    });
    if (response.ok) return response;
    const problem = Problem.safeParse(await response.json().catch(() => undefined));
    const kind = ERROR_KINDS.find((name) => HTTP_STATUS[name] === response.status) ?? 'unavailable';
    throw new UserError(kind, problem.data?.detail ?? `${this.url(path)} answered ${response.status}`);
  }

  async call<T>(reply: z.ZodType<T>, method: string, path: string, body?: unknown): Promise<T> {
    const json =
      body === undefined ? {} : { body: JSON.stringify(body), headers: { 'content-type': 'application/json' } };
    const response = await this.fetch(path, { method, ...json });
    return reply.parse(response.status === 204 ? undefined : await response.json());
  }

  account(): Promise<Account> {
    return this.call(Account, 'GET', '/account');
  }

  /** `current_password` is needed to change a password that has been set. */
  updateAccount(change: Partial<Credentials> & { current_password?: string }): Promise<Account> {
    return this.call(Account, 'PATCH', '/account', change);
  }

  server(): Promise<ServerInfo> {
    return this.call(ServerInfo, 'GET', '/server');
  }

  signIn(credentials: Credentials): Promise<Account> {
    return this.call(Account, 'POST', '/session', credentials);
  }

  signOut(): Promise<void> {
    return this.call(z.void(), 'DELETE', '/session');
  }

  createInvite(project: string, role: Role): Promise<Invite> {
    return this.call(Invite, 'POST', `${projectPath(project)}/invites`, { role });
  }

  invite(token: string): Promise<InviteInfo> {
    return this.call(InviteInfo, 'GET', `/invites/${encodeURIComponent(token)}`);
  }

  /** With credentials this makes an account and signs in; without, the signed-in person joins. */
  acceptInvite(token: string, credentials?: Credentials): Promise<Account> {
    return this.call(Account, 'POST', `/invites/${encodeURIComponent(token)}/accept`, { account: credentials });
  }

  async projects(): Promise<ProjectInfo[]> {
    return (await this.call(z.object({ projects: z.array(ProjectInfo) }), 'GET', '/projects')).projects;
  }

  project(project: string): Promise<ProjectInfo> {
    return this.call(ProjectInfo, 'GET', projectPath(project));
  }

  samples(project: string, page: SampleFilter & { offset?: number; limit?: number } = {}): Promise<SamplePage> {
    return this.call(SamplePage, 'GET', `${projectPath(project)}/samples${queryString(page)}`);
  }

  /** A sample's entry in the list, with the ids of its neighbours. */
  async sample(project: string, sample: SampleRef): Promise<SamplePlace> {
    // No URL can hold these two as a step of its path.
    const dots =
      sample === '.' || sample === '..' ? await this.samples(project, { search: sample, limit: 1000 }) : undefined;
    const ref = dots ? { key: dots.samples.find(({ id }) => id === sample)?.key ?? '' } : sample;
    return this.call(SamplePlace, 'GET', `${samplePath(project, ref)}/entry`);
  }

  /** The next other sample that nobody has annotated or, given a head's name, classified under it. It wraps round. */
  async nextUnlabelled(project: string, sample: SampleRef, head?: string): Promise<SampleEntry | undefined> {
    const path = `${samplePath(project, sample)}/next-unlabelled${queryString({ head })}`;
    return (await this.call(z.object({ sample: SampleEntry.nullable() }), 'GET', path)).sample ?? undefined;
  }

  /** Like `nextUnlabelled`, for working beside others: a sample is not handed to two people at once. */
  claimUnlabelled(project: string, sample: SampleRef, wanted: UnlabelledWanted): Promise<UnlabelledClaim> {
    return this.call(UnlabelledClaim, 'POST', `${samplePath(project, sample)}/next-unlabelled`, wanted);
  }

  /** The questions that the project's samples answer, the most used first. */
  async questions(project: string): Promise<string[]> {
    const reply = z.object({ questions: z.array(z.string()) });
    return (await this.call(reply, 'GET', `${projectPath(project)}/questions`)).questions;
  }

  /** Those of these records of the project's document that samples have used since they were added. */
  async entriesInUse(project: string, ids: readonly string[]): Promise<string[]> {
    const reply = z.object({ ids: z.array(z.string()) });
    return (await this.call(reply, 'POST', `${projectPath(project)}/entries-in-use`, { ids })).ids;
  }

  /** Oldest first, replies included. */
  async comments(project: string, sample: SampleRef): Promise<Comment[]> {
    const reply = z.object({ comments: z.array(Comment) });
    return (await this.call(reply, 'GET', `${samplePath(project, sample)}/comments`)).comments;
  }

  addComment(project: string, sample: SampleRef, comment: NewComment): Promise<Comment> {
    return this.call(Comment, 'POST', `${samplePath(project, sample)}/comments`, comment);
  }

  /** Under it: `/media`, the input's file. */
  inputUrl(project: string, sample: SampleRef, input: string): string {
    return this.url(`${samplePath(project, sample)}/inputs/${encodeURIComponent(input)}`);
  }
}
