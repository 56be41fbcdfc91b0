import { readIndex } from '@touchline/datasets';
import { quote, UserError } from '@touchline/model';
import { blindSamplesOf, type Db, type ProjectRow, type SnapshotRow, type Store, WITHHELD } from '@touchline/store';
import type { Member } from '../accounts/caller.ts';

/* Until a reviewer ends someone's blind pass, what the sample itself holds is withheld from them. */

function refusal({ name, removed }: { name: string; removed: boolean }): UserError {
  const wayOut = removed ? '. That sample has been removed; a manager can restore it to the list' : '';
  return new UserError('forbidden', `This covers the annotations of ${quote(name)}, so it is ${WITHHELD}${wayOut}`);
}

/** For what spans the samples in the list and cannot leave one out. */
export async function demandProjectVisible(db: Db, project: ProjectRow, { person }: Member): Promise<void> {
  const first = (await blindSamplesOf(db, project.id, person.id)).find(({ removed }) => !removed);
  if (first) throw refusal(first);
}

/** A snapshot may hold a sample that has been removed since. With `keys`, only those of its samples count. */
export async function demandSnapshotVisible(
  store: Store,
  { project, member }: { project: ProjectRow; member: Member },
  snapshot: SnapshotRow,
  keys?: readonly string[],
): Promise<void> {
  const withheld = await blindSamplesOf(store.db, project.id, member.person.id);
  if (withheld.length === 0) return;
  const covered = new Set(keys ?? (await readIndex(store, project, snapshot.id)).samples.map(({ key }) => key));
  const first = withheld.find(({ id }) => covered.has(id));
  if (first) throw refusal(first);
}
