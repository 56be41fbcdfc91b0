import { type ProjectRow, requireProject, Store, type StoreLocation } from '@touchline/store';

/** For commands about what is already stored. They create nothing, unless told to. */
export async function withStore(
  location: StoreLocation,
  work: (store: Store) => Promise<void>,
  create = false,
): Promise<void> {
  const store = await Store.open(location, { create });
  try {
    await work(store);
  } finally {
    await store.close();
  }
}

export function withProject(
  location: StoreLocation,
  name: string,
  work: (store: Store, project: ProjectRow) => Promise<void>,
): Promise<void> {
  return withStore(location, async (store) => work(store, await requireProject(store.db, name)));
}
