import type { SampleDigest } from '@touchline/model';
import { appendUpdates, hasDocument, type LogEntry } from './log.ts';
import { writeDigest } from './sample-index.ts';
import type { Store } from './store.ts';
import type { LoggedEdit } from './workflow/edits.ts';

/**
 * The writes that editing causes. SQLite waits for the disk on the thread that commits, so a server makes them on
 * another. Arguments and results must survive `postMessage`.
 */
export interface Commits {
  /** Gives the edits that have ended an approval. */
  append(writer: string, entries: readonly LogEntry[]): Promise<LoggedEdit[]>;
  /** Gives whether the sample list has changed. Of two calls at once, the later one counts. */
  list(document: string, sample: string, digest: SampleDigest): Promise<boolean>;
}

export function localCommits(store: Store): Commits {
  let listing: Promise<unknown> = Promise.resolve();
  return {
    append: (writer, entries) => store.append((db) => appendUpdates(db, writer, entries)),
    list(document, sample, digest) {
      // A document that a restore has replaced no longer stands for its sample.
      const listed = listing.then(() =>
        store.write(async (db) => (await hasDocument(db, document)) && writeDigest(db, sample, digest)),
      );
      listing = listed.catch(() => undefined);
      return listed;
    },
  };
}
