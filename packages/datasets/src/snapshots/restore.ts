import { applyChanges } from '@touchline/document';
import {
  can,
  changesBetween,
  type DocumentAddress,
  mainAddress,
  quote,
  type Role,
  rightToEdit,
  UserError,
} from '@touchline/model';
import {
  type Db,
  findSample,
  type ProjectRow,
  removeSamples,
  renameSample,
  restoreSamples,
  type SnapshotRow,
  type Store,
  sampleById,
  samplesEditedBetween,
  samplesOf,
} from '@touchline/store';
import { tableAt } from '../documents.ts';
import { type Actor, editStored } from '../edit-stored.ts';
import { readIndex, type SnapshotIndex } from './files.ts';

export interface Restorer extends Actor {
  role: Role;
}

/** Returns whether anything changed. */
async function rewind(db: Db, address: DocumentAddress, cut: number, actor: Restorer): Promise<boolean> {
  const then = await tableAt(db, address, cut);
  if (!then) return false;
  return editStored(db, address, actor, (editor) => {
    const changes = changesBetween(editor.table.everything(), then.everything()).filter(({ after }) =>
      can(actor, rightToEdit(after.kind)),
    );
    applyChanges(editor, 'Restore', changes);
    return changes.length > 0;
  });
}

/** Returns the keys of the samples that it removed, brought back or renamed. */
async function restoreList(
  db: Db,
  project: ProjectRow,
  samples: SnapshotIndex['samples'],
  whole: boolean,
): Promise<string[]> {
  const now = new Map(
    (await samplesOf(db, project.id).select(['id', 'name']).execute()).map(({ id, name }) => [id, name]),
  );
  const held = new Set(samples.map(({ key }) => key));
  const added = whole ? [...now.keys()].filter((key) => !held.has(key)) : [];
  for (const key of added) await removeSamples(db, project, [`~${key}`]);
  const moved = samples.filter(({ key, id }) => !now.has(key) || (id !== undefined && now.get(key) !== id));
  for (const { key, id } of moved) {
    const [sample] = now.has(key)
      ? [await sampleById(db, project.id, key)]
      : await restoreSamples(db, project, [`~${key}`]);
    if (sample && id !== undefined && !(await findSample(db, project.id, id)))
      await renameSample(db, project, sample, id);
  }
  return [...added, ...moved.map(({ key }) => key)];
}

/**
 * Puts a snapshot's samples, or those with the given keys, back as they were at its moment, as new edits. For a manager
 * it puts back the taxonomy and the list too. A sample is one transaction, so that colleagues' saves do not wait for
 * all. Returns how many samples changed.
 */
export async function restoreSnapshot(
  store: Store,
  project: ProjectRow,
  snapshot: SnapshotRow,
  keys: readonly string[] | undefined,
  actor: Restorer,
): Promise<number> {
  const all = (await readIndex(store, project, snapshot.id)).samples;
  const samples = keys ? all.filter(({ key }) => keys.includes(key)) : all;
  const missing = keys?.find((wanted) => !samples.some(({ key }) => key === wanted));
  if (missing !== undefined)
    throw new UserError('not-found', `keys: the snapshot has no sample with the key ${quote(missing)}`);
  const changed = new Set<string>();
  if (can(actor, 'manage')) {
    // What a filter left out of the snapshot was in the project all the same.
    const whole = !keys && !snapshot.filter?.approved && snapshot.filter?.split === undefined;
    await store.write(async (db) => {
      if (!keys) await rewind(db, mainAddress(project), snapshot.cut, actor);
      for (const key of await restoreList(db, project, samples, whole)) changed.add(key);
    });
  }
  const edited = await samplesEditedBetween(store.db, project.id, snapshot.cut, Number.MAX_SAFE_INTEGER);
  for (const { key } of samples.filter((sample) => edited.has(sample.key))) {
    if (await store.write((db) => rewind(db, mainAddress(project, key), snapshot.cut, actor))) changed.add(key);
  }
  return changed.size;
}
