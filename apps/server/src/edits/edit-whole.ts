import { editStored } from '@touchline/datasets';
import type { Editor } from '@touchline/document';
import { type DocumentAddress, listedSample } from '@touchline/model';
import { type Db, stagedSample } from '@touchline/store';
import type { Call, InProject } from '../http/route.ts';

/** Whether an edit to this document would put its sample back in review. */
export async function isApproved(db: Db, address: DocumentAddress): Promise<boolean> {
  const sample = listedSample(address);
  return sample !== undefined && (await stagedSample(db, sample)).stage === 'approved';
}

/**
 * Edits a copy of a document in one transaction, and gives the reply, which is stored with it under the request's key.
 * Editors see it only once it is on disk. So a failure leaves nothing, and after a crash no editor can hand back an
 * edit that a repeat would make again.
 */
export async function editWhole<Reply>(
  { services, member, keepReply }: Call<unknown, unknown> & InProject,
  address: DocumentAddress,
  edit: (editor: Editor) => Reply,
): Promise<Reply> {
  const { store, rooms, config } = services;
  // An open room has its log compacted, which keeps a script's thousandth request as quick as its first.
  await rooms.table(address);
  await rooms.written(address);
  const reply = await store.write(async (db) => {
    const result = await editStored(db, address, { author: member.person.id, limits: config.limits }, edit);
    await keepReply?.(db, result);
    return result;
  });
  await rooms.catchUp();
  return reply;
}
