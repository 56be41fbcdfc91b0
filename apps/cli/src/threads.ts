import type { Jobs } from '@touchline/server';
import { type Call, callsTo, Thread } from '@touchline/server/thread';
import { type Commits, localCommits, type Store } from '@touchline/store';
import { COMMIT_WORKER, JOB_WORKER } from './installation.ts';

/* A server's other threads. Each has its own connection to the database. */

export function jobThread({ location }: Store): Jobs {
  return callsTo(new Thread(JOB_WORKER, { workerData: location }));
}

/** PostgreSQL needs none, since it waits for the disk in a process of its own. */
export function commitThread(store: Store): { commits: Commits; thread?: Thread<Call, unknown> } {
  if (store.type === 'postgres') return { commits: localCommits(store) };
  // Little lives long there, and a larger nursery would only take memory.
  const options = { workerData: store.location, resourceLimits: { maxYoungGenerationSizeMb: 4 } };
  const thread = new Thread<Call, unknown>(COMMIT_WORKER, options).start();
  const { append, list } = callsTo<Commits>(thread);
  // An edit is a view of a socket's buffer, all of which would be cloned.
  const own: Commits['append'] = (writer, entries) =>
    append(
      writer,
      entries.map((entry) => ({ ...entry, data: new Uint8Array(entry.data) })),
    );
  return { commits: { append: own, list }, thread };
}
