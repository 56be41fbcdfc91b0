import type { Extension } from '@hocuspocus/server';
import { ACCOUNT_TOKEN_PREFIX, denialReason } from '@touchline/document';
import {
  demand,
  documentName,
  mainAddress,
  parseDocumentName,
  passAddress,
  passAuthor,
  UserError,
} from '@touchline/model';
import { hasSample, projectById } from '@touchline/store';
import type { Logger } from 'pino';
import { identify, type Member, memberOf } from '../accounts/caller.ts';
import { forPeople } from '../http/problem.ts';
import { memberInDocument } from '../passes/access.ts';
import type { Services } from '../services.ts';
import type { SeatContext } from './seat.ts';

type Needs = Pick<Services, 'store' | 'sessions' | 'log'>;

/** What to throw from a hook: Hocuspocus sends `reason` to the client, and prints anything that has a `message`. */
export function denial(error: unknown, log: Logger): { reason: string } {
  return { reason: denialReason(forPeople(error, log)) };
}

async function admit(needs: Needs, name: string, headers: Headers, token: string): Promise<Member> {
  const account = token.startsWith(ACCOUNT_TOKEN_PREFIX) ? token.slice(ACCOUNT_TOKEN_PREFIX.length) : undefined;
  const caller = await identify(needs, headers, account === undefined ? token : undefined);
  if (account !== undefined && account !== caller.person.id) {
    throw new UserError('unauthenticated', 'This browser is now signed in as someone else; sign in again as yourself');
  }
  const { db } = needs.store;
  const address = parseDocumentName(name);
  const project = address && (await projectById(db, address.project));
  if (!address || !project) throw new UserError('not-found', 'There is no such project');
  const member = await memberOf(db, caller, project);
  demand(member, 'read');
  // A removed sample still takes what someone did offline, which is there when the sample is restored.
  const exists = address.sample === undefined || (await hasSample(db, project.id, address.sample));
  const author = passAuthor(address);
  const expected =
    address.sample && author ? passAddress(project, address.sample, author) : mainAddress(project, address.sample);
  if (!exists || name !== documentName(expected)) {
    throw new UserError('not-found', 'There is no such sample');
  }
  return memberInDocument(db, member, address);
}

/** Lets members in, and nobody else. */
export function access(needs: Needs): Extension<SeatContext> {
  return {
    async onAuthenticate({ documentName: name, requestHeaders, token }): Promise<SeatContext> {
      try {
        return { seat: { member: await admit(needs, name, requestHeaders, token), standing: 'good', waiting: 0 } };
      } catch (error) {
        throw denial(error, needs.log);
      }
    },
  };
}
