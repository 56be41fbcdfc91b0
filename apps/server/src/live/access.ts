import { type Extension, OutgoingMessage } from '@hocuspocus/server';
import { ACCOUNT_TOKEN_PREFIX, denialReason, restoredDenial } from '@touchline/document';
import {
  demand,
  documentName,
  mainAddress,
  parseDocumentName,
  passAddress,
  passAuthor,
  UserError,
} from '@touchline/model';
import { accessVersion, hasSample, isBlind, projectById, WITHHELD } from '@touchline/store';
import type { Logger } from 'pino';
import { identify, type Member, memberOf } from '../accounts/caller.ts';
import { forPeople } from '../http/problem.ts';
import { memberInDocument } from '../passes/access.ts';
import type { Services } from '../services.ts';
import { type SeatConnection, type SeatContext, tell } from './seat.ts';

/** Set by the server itself, on a socket that may only read whatever its holder's role. */
export const READ_ONLY_HEADER = 'x-read-only';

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
  if (address.generation < project.generation) throw restoredDenial(project.generation);
  // A removed sample still takes what someone did offline, which is there when the sample is restored.
  const exists = address.sample === undefined || (await hasSample(db, project.id, address.sample));
  const author = passAuthor(address);
  const expected =
    address.sample && author ? passAddress(project, address.sample, author) : mainAddress(project, address.sample);
  if (!exists || name !== documentName(expected)) {
    throw new UserError('not-found', 'There is no such sample');
  }
  if (address.sample !== undefined && author === undefined && (await isBlind(db, address.sample, member.person.id))) {
    // Not `forbidden`, on which a browser gives up its unsent edits. These wait, and arrive when the pass has ended.
    throw new UserError('conflict', `The sample itself is ${WITHHELD}`);
  }
  return memberInDocument(db, headers.has(READ_ONLY_HEADER) ? { ...member, role: 'viewer' } : member, address);
}

/** Lets members in, and nobody else. */
export function access(needs: Needs): Extension<SeatContext> {
  return {
    async onAuthenticate({ documentName: name, requestHeaders, token }): Promise<SeatContext> {
      try {
        // Read first: a change that comes while they are being let in then has them looked at again.
        const admitted = { version: await accessVersion(needs.store.db), at: performance.now() };
        const member = await admit(needs, name, requestHeaders, token);
        return {
          seat: {
            member,
            standing: 'good',
            received: 0,
            waiting: 0,
            ticket: { headers: requestHeaders, token },
            admitted,
          },
        };
      } catch (error) {
        throw denial(error, needs.log);
      }
    },
  };
}

function turnOut(connection: SeatConnection, error: UserError): void {
  const { seat } = connection.context;
  // Closing does not stop the messages that are already queued.
  seat.standing = 'refused';
  seat.member = { ...seat.member, role: 'viewer' };
  const message = new OutgoingMessage(connection.messageAddress).writePermissionDenied(denialReason(error));
  connection.send(message.toUint8Array());
  connection.close();
}

/** Gives an open connection the rights that it would get if it came now, or turns it out. */
export async function admitAgain(needs: Needs, connection: SeatConnection, version: number): Promise<void> {
  const { seat } = connection.context;
  const { role } = seat.member;
  try {
    seat.member = await admit(needs, connection.document.name, seat.ticket.headers, seat.ticket.token);
  } catch (error) {
    // A database that is away says nothing about their rights.
    if (!(error instanceof UserError) || error.kind === 'unavailable') throw error;
    return turnOut(connection, error);
  }
  seat.admitted = { version, at: performance.now() };
  if (seat.member.role !== role) tell(connection, { type: 'changed', topic: 'info' });
}
