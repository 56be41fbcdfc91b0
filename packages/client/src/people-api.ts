import {
  Account,
  CreatedToken,
  MemberInfo,
  type NewToken,
  PendingInvite,
  ResetInfo,
  ResetLink,
  type Role,
  TokenInfo,
} from '@touchline/model';
import * as z from 'zod';
import { type Api, projectPath } from './api.ts';

function tokensPath(project: string | undefined): string {
  return `${project === undefined ? '/account' : projectPath(project)}/tokens`;
}

/** Typed calls about members, invites, tokens and password resets. */
export class PeopleApi {
  readonly #api: Api;

  constructor(api: Api) {
    this.#api = api;
  }

  async members(project: string): Promise<MemberInfo[]> {
    const reply = z.object({ members: z.array(MemberInfo) });
    return (await this.#api.call(reply, 'GET', `${projectPath(project)}/members`)).members;
  }

  setRole(project: string, member: string, role: Role): Promise<MemberInfo> {
    return this.#api.call(MemberInfo, 'PATCH', `${projectPath(project)}/members/${member}`, { role });
  }

  removeMember(project: string, member: string): Promise<void> {
    return this.#api.call(z.void(), 'DELETE', `${projectPath(project)}/members/${member}`);
  }

  async invites(project: string): Promise<PendingInvite[]> {
    const reply = z.object({ invites: z.array(PendingInvite) });
    return (await this.#api.call(reply, 'GET', `${projectPath(project)}/invites`)).invites;
  }

  revokeInvite(project: string, id: string): Promise<void> {
    return this.#api.call(z.void(), 'DELETE', `${projectPath(project)}/invites/${id}`);
  }

  /** The caller's own or, given a project, everyone's for that. */
  async tokens(project?: string): Promise<TokenInfo[]> {
    return (await this.#api.call(z.object({ tokens: z.array(TokenInfo) }), 'GET', tokensPath(project))).tokens;
  }

  createToken(token: NewToken): Promise<CreatedToken> {
    return this.#api.call(CreatedToken, 'POST', tokensPath(undefined), token);
  }

  revokeToken(id: string, project?: string): Promise<void> {
    return this.#api.call(z.void(), 'DELETE', `${tokensPath(project)}/${id}`);
  }

  createReset(project: string, member: string): Promise<ResetLink> {
    return this.#api.call(ResetLink, 'POST', `${projectPath(project)}/members/${member}/reset`);
  }

  reset(token: string): Promise<ResetInfo> {
    return this.#api.call(ResetInfo, 'GET', `/resets/${encodeURIComponent(token)}`);
  }

  /** Sets the password, and signs in. */
  redeemReset(token: string, password: string): Promise<Account> {
    return this.#api.call(Account, 'POST', `/resets/${encodeURIComponent(token)}`, { password });
  }
}
