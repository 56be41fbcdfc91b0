import {
  type DocumentAddress,
  documentName,
  mainAddress,
  passAddress,
  passAuthor,
  roleInPass,
  type SamplePlace,
} from '@touchline/model';
import { type Db, type ProjectRow, passesOfSample } from '@touchline/store';
import * as z from 'zod';
import type { Member } from '../accounts/caller.ts';
import type { InSample } from '../http/route.ts';

export const InPass = z.object({
  pass: z.string().optional().describe('A blind pass instead of the sample itself: "mine", or a person’s id'),
});

/** A member as they stand in one document. Sockets and routes both ask here before they touch a pass. */
export async function memberInDocument(db: Db, member: Member, address: DocumentAddress): Promise<Member> {
  const author = passAuthor(address);
  if (author === undefined || address.sample === undefined) return member;
  return { ...member, role: roleInPass(member, author, await passesOfSample(db, address.sample)) };
}

/** The document that a request means, and the caller's standing in it. */
export async function documentFor(
  db: Db,
  { project, sample, member }: InSample,
  { pass }: z.infer<typeof InPass>,
): Promise<{ address: DocumentAddress; member: Member }> {
  const author = pass === 'mine' ? member.person.id : pass;
  const address = author === undefined ? mainAddress(project, sample.id) : passAddress(project, sample.id, author);
  return { address, member: await memberInDocument(db, member, address) };
}

/** The pass that a member's editor opens in place of the sample. */
export async function openPassOf(
  db: Db,
  project: ProjectRow,
  sample: string,
  { person }: Member,
): Promise<SamplePlace['pass']> {
  const pass = (await passesOfSample(db, sample)).find((one) => one.person.id === person.id && !one.closed);
  return pass && { document: documentName(passAddress(project, sample, person.id)), finished: pass.finished };
}
