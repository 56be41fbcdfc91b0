import type { KeptSample } from '@touchline/model';
import { type Db, type ProjectRow, removeSamples, renameSamples, restoreSamples, samplesOf } from '@touchline/store';

/** Samples' ids by their keys. The oldest snapshots did not note the ids. */
export type SampleList = ReadonlyMap<string, string | undefined>;

export interface ListRestore {
  /** The list when the restore began, and the samples that have been edited since. What differs now is a colleague's doing, and stays. */
  before: SampleList;
  editedSince: ReadonlySet<string>;
  wanted: SampleList;
  /** Whether samples that are not wanted are to be removed. */
  whole: boolean;
}

/** Of the ids that samples want, those that are free or that their holders are giving up. */
function possibleRenames(wishes: ReadonlyMap<string, string>, now: ReadonlyMap<string, string>): Map<string, string> {
  const holders = new Map([...now].map(([key, id]) => [id, key]));
  const possible = new Map(wishes);
  for (let size = -1; size !== possible.size; ) {
    size = possible.size;
    for (const [key, id] of possible) if (!possible.has(holders.get(id) ?? key)) possible.delete(key);
  }
  return possible;
}

/** What `restoreList` would have put back, for someone who may not change the list. */
export function leftToManager({ before, wanted, whole }: ListRestore): KeptSample[] {
  const kept: KeptSample[] = [];
  for (const [key, id] of wanted) {
    const present = before.get(key);
    if (!before.has(key)) kept.push({ id: id ?? key, cause: 'removed' });
    else if (id !== undefined && present !== undefined && present !== id) kept.push({ id: present, cause: 'renamed' });
  }
  for (const [key, id = key] of whole ? before : []) if (!wanted.has(key)) kept.push({ id, cause: 'added' });
  return kept;
}

/** Removes, brings back and renames samples. `changed` are the keys of those to which it really did. */
export async function restoreList(
  db: Db,
  project: ProjectRow,
  { before, editedSince, wanted, whole }: ListRestore,
): Promise<{ changed: Set<string>; kept: KeptSample[] }> {
  const rows = await samplesOf(db, project.id).select(['id', 'name']).execute();
  const now = new Map(rows.map(({ id, name }) => [id, name]));
  const changed = new Set<string>();
  const kept: KeptSample[] = [];
  for (const [key, id] of whole ? now : []) {
    if (wanted.has(key) || !before.has(key)) continue;
    if (editedSince.has(key) || before.get(key) !== id) {
      kept.push({ id, cause: 'edited' });
      continue;
    }
    await removeSamples(db, project, [`~${key}`]);
    now.delete(key);
    changed.add(key);
  }

  const wishes = new Map<string, string>();
  for (const [key, id] of wanted) {
    if (!now.has(key) && !before.has(key)) {
      for (const { name } of await restoreSamples(db, project, [`~${key}`])) now.set(key, name);
      changed.add(key);
    }
    const present = now.get(key);
    if (id === undefined || present === id) continue;
    if (present === undefined || (before.get(key) ?? present) !== present)
      kept.push({ id: present ?? id, cause: 'edited' });
    else wishes.set(key, id);
  }
  const renames = possibleRenames(wishes, now);
  if (renames.size > 0) await renameSamples(db, project, renames);
  for (const [key, id] of now) {
    if (renames.has(key)) changed.add(key);
    else if (wishes.has(key)) kept.push({ id, cause: 'id-taken' });
  }
  return { changed, kept };
}
