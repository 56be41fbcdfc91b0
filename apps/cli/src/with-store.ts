import { type ProjectRow, requireProject, Store } from '@touchline/store';

/** For commands about what is already stored. They never create a data folder. */
export async function withStore(data: string, work: (store: Store) => Promise<void>): Promise<void> {
  const store = await Store.open(data, { create: false });
  try {
    await work(store);
  } finally {
    await store.close();
  }
}

export function withProject(
  data: string,
  name: string,
  work: (store: Store, project: ProjectRow) => Promise<void>,
): Promise<void> {
  return withStore(data, async (store) => work(store, await requireProject(store.db, name)));
}
