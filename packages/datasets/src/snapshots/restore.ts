import { applyChanges } from '@touchline/document';
import {
  can,
  changesBetween,
  type DocumentAddress,
  documentName,
  type HeaderOutcome,
  type KeptSample,
  mainAddress,
  quote,
  type Role,
  rightToEdit,
  UserError,
  withoutOvertaken,
} from '@touchline/model';
import {
  type Db,
  hasUpdatesAfter,
  type ProjectRow,
  type SnapshotRow,
  type Store,
  sampleById,
  samplesEditedBetween,
} from '@touchline/store';
import { tableAt } from '../documents.ts';
import { type Actor, editStored } from '../edit-stored.ts';
import { beginJob, type JobStep, type RestorePlan } from '../project-jobs/plan.ts';
import { readIndex } from './files.ts';
import { leftToManager, restoreList, type SampleList } from './restore-list.ts';

/** Takes back what happened between two cuts. What anyone has done since the later one stays. */
async function rewind(
  db: Db,
  address: DocumentAddress,
  { from, to, role }: Pick<RestorePlan, 'from' | 'to' | 'role'>,
  actor: Actor,
): Promise<{ changed: boolean; overtaken: boolean; needsManager: boolean }> {
  const then = await tableAt(db, address, to);
  if (!then) return { changed: false, overtaken: false, needsManager: false };
  const begun = (await hasUpdatesAfter(db, documentName(address), from)) ? await tableAt(db, address, from) : undefined;
  return editStored(db, address, actor, (editor) => {
    const now = editor.table.everything();
    const seen = begun?.everything() ?? now;
    const wanted = changesBetween(seen, then.everything());
    const planned = wanted.filter(({ after }) => can({ role }, rightToEdit(after.kind)));
    const { changes, kept } = withoutOvertaken(planned, seen, now);
    applyChanges(editor, 'Restore', changes);
    return {
      changed: editor.table.everything() !== now,
      overtaken: kept > 0,
      needsManager: planned.length < wanted.length,
    };
  });
}

async function rewindHeader(...order: Parameters<typeof rewind>): Promise<HeaderOutcome | undefined> {
  const { changed, needsManager } = await rewind(...order);
  if (needsManager) return 'needs-manager';
  return changed ? 'restored' : undefined;
}

async function listOf(store: Store, project: ProjectRow, { id }: SnapshotRow): Promise<SampleList> {
  return new Map((await readIndex(store, project, id)).samples.map((sample) => [sample.key, sample.id]));
}

function only(all: SampleList, keys: readonly string[]): SampleList {
  const missing = keys.find((key) => !all.has(key));
  if (missing === undefined) return new Map(keys.map((key) => [key, all.get(key)]));
  throw new UserError('not-found', `keys: the snapshot has no sample with the key ${quote(missing)}`);
}

export interface RestoreOrder {
  snapshot: SnapshotRow;
  /** Of the whole project, just taken. All that the restore takes away is in it. */
  before: SnapshotRow;
  /** Only these samples. */
  keys?: readonly string[] | undefined;
  role: Role;
}

/**
 * Begins the job that puts a snapshot's samples back as they were at its moment, as new edits. For a manager it puts
 * back the taxonomy and the list too, at once.
 */
export async function beginRestore(
  store: Store,
  project: ProjectRow,
  { snapshot, before, keys, role }: RestoreOrder,
  actor: Actor,
): Promise<void> {
  const all = await listOf(store, project, snapshot);
  const wanted = keys ? only(all, keys) : all;
  const listBefore = await listOf(store, project, before);
  const cuts = { from: before.cut, to: snapshot.cut, role };
  const edited = await samplesEditedBetween(store.db, project.id, cuts.to, cuts.from);
  // What a filter left out of the snapshot was in the project all the same.
  const whole = !keys && !snapshot.filter?.approved && snapshot.filter?.split === undefined;
  await store.write(async (db) => {
    const header = keys ? undefined : await rewindHeader(db, mainAddress(project), cuts, actor);
    const editedSince = await samplesEditedBetween(db, project.id, cuts.from, Number.MAX_SAFE_INTEGER);
    const list = { before: listBefore, editedSince, wanted, whole };
    const { changed, kept } = can({ role }, 'manage')
      ? await restoreList(db, project, list)
      : { changed: new Set<string>(), kept: leftToManager(list) };
    const samples = [...wanted.keys()].filter((key) => edited.has(key));
    const counted = samples.filter((key) => changed.has(key));
    const plan = { kind: 'restore', author: actor.author, keys: samples, counted, ...cuts } as const;
    await beginJob(db, project.id, plan, { changed: changed.size, kept, header });
  });
}

export function restoreStep(project: ProjectRow, plan: RestorePlan, actor: Actor): JobStep {
  const counted = new Set(plan.counted);
  return async (db, key) => {
    const sample = await sampleById(db, project.id, key);
    if (!sample) return { changed: false };
    const { changed, overtaken, needsManager } = await rewind(db, mainAddress(project, key), plan, actor);
    const kept: KeptSample[] = [];
    if (overtaken) kept.push({ id: sample.name, cause: 'edited' });
    if (needsManager) kept.push({ id: sample.name, cause: 'inputs' });
    return { changed: changed && !counted.has(key), kept };
  };
}
