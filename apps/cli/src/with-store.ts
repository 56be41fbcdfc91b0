import { type ProjectRow, requireProject, Store } from '@touchline/store';

/** For commands about a project that exists. They never create a data folder. */
export async function withProject(
  data: string,
  name: string,
  work: (store: Store, project: ProjectRow) => Promise<void>,
): Promise<void> {
  const store = await Store.open(data, { create: false });
  try {
    await work(store, await requireProject(store.db, name));
  } finally {
    await store.close();
  }
}
