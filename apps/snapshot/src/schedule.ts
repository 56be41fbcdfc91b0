import { setTimeout as sleep } from 'node:timers/promises';
import { listProjects, listSnapshots, type ProjectRow, type Store } from '@touchline/store';

export interface Schedule {
  everyMs: number;
  take(project: ProjectRow): Promise<void>;
  /** The project is tried again at the next turn. */
  onError(error: unknown): void;
  signal: AbortSignal;
}

export async function changedProjects(store: Store): Promise<ProjectRow[]> {
  const changed: ProjectRow[] = [];
  for (const project of await listProjects(store.db)) {
    const [last] = await listSnapshots(store.db, project.id, 1);
    if (!last || last.cut < project.head) changed.push(project);
  }
  return changed;
}

/** Takes a snapshot of each project that has changed since its last one, at every turn, until it is aborted. */
export async function runSchedule(store: Store, { everyMs, take, onError, signal }: Schedule): Promise<void> {
  while (await sleep(everyMs, true, { signal }).catch(() => false)) {
    const projects = await changedProjects(store).catch((error: unknown) => void onError(error));
    for (const project of projects ?? []) if (!signal.aborted) await take(project).catch(onError);
  }
}
