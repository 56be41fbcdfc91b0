import { compareText, type DocumentAddress, documentName, MAIN_LAYER, UserError } from '@touchline/model';
import { advanceHead, projectById } from './projects.ts';
import { batches, type Db, now } from './tables.ts';
import { type LoggedEdit, noteUpdates } from './workflow/edits.ts';

export interface LogEntry {
  project: string;
  document: string;
  /** A user's id, taken from the connection. Null for the operator's commands. */
  author: string | null;
  data: Uint8Array;
  /** A relink or a restore, which does not count as starting work on a sample. */
  upkeep?: boolean;
}

export interface StoredDocument {
  layout: number;
  /** The checkpoint, then every update after it. */
  updates: Uint8Array[];
  /** The number of the last update in `updates`. */
  seq: number;
}

/** Gives a document its first state, in place of its sample's seed. Fails if it has one already. */
export async function insertDocument(
  db: Db,
  address: DocumentAddress,
  layout: number,
  origin: Uint8Array,
): Promise<void> {
  const { project, sample = null } = address;
  // Work that began before a restore would use up the seed for a document that nobody can open.
  if ((await projectById(db, project))?.generation !== address.generation) {
    throw new UserError('conflict', 'The project has just been restored from a backup; try again');
  }
  await db
    .insertInto('documents')
    .values({ name: documentName(address), project_id: project, sample_id: sample, layout, origin })
    .execute();
  if (sample === null || address.layer !== MAIN_LAYER) return;
  await db.updateTable('samples').set({ seed: null }).where('id', '=', sample).execute();
}

/** Call it inside a transaction: the checkpoint and the updates after it must come from one moment. */
export async function readDocument(db: Db, name: string): Promise<StoredDocument | undefined> {
  const document = await db
    .selectFrom('documents')
    .select((row) => ['layout', 'checkpoint_seq', row.fn.coalesce('checkpoint', 'origin').as('state')])
    .where('name', '=', name)
    .executeTakeFirst();
  if (!document) return undefined;
  const tail = await db
    .selectFrom('updates')
    .select(['seq', 'data'])
    .where('document', '=', name)
    .where('seq', '>', document.checkpoint_seq)
    .orderBy('seq')
    .execute();
  return {
    layout: document.layout,
    updates: [document.state, ...tail.map(({ data }) => data)],
    seq: tail.at(-1)?.seq ?? document.checkpoint_seq,
  };
}

export async function hasDocument(db: Db, name: string): Promise<boolean> {
  return (await db.selectFrom('documents').select('name').where('name', '=', name).executeTakeFirst()) !== undefined;
}

export async function readOrigin(db: Db, name: string): Promise<Uint8Array> {
  return (await db.selectFrom('documents').select('origin').where('name', '=', name).executeTakeFirstOrThrow()).origin;
}

/** Documents with updates after their checkpoint: those that are open somewhere, or were when a server died. */
export async function uncompactedDocuments(db: Db): Promise<string[]> {
  const rows = await db
    .selectFrom('documents')
    .select('name')
    .where((row) =>
      row.exists(
        row
          .selectFrom('updates')
          .select('seq')
          .whereRef('document', '=', 'name')
          .whereRef('seq', '>', 'checkpoint_seq'),
      ),
    )
    .execute();
  return rows.map(({ name }) => name);
}

export async function hasUpdatesAfter(db: Db, name: string, seq: number): Promise<boolean> {
  const later = db.selectFrom('updates').select('seq').where('document', '=', name).where('seq', '>', seq);
  return (await later.limit(1).executeTakeFirst()) !== undefined;
}

/** The updates themselves stay: they are the history. */
export async function writeCheckpoint(db: Db, name: string, checkpoint: Uint8Array, seq: number): Promise<void> {
  await db
    .updateTable('documents')
    .set({ checkpoint, checkpoint_seq: seq })
    .where('name', '=', name)
    .where('checkpoint_seq', '<', seq)
    .execute();
}

/**
 * Call it inside a writing transaction. `writer` names the process, which need not read its own rows back.
 * Returns the edits that ended a sample's approval.
 */
export async function appendUpdates(db: Db, writer: string, entries: readonly LogEntry[]): Promise<LoggedEdit[]> {
  const reopening: LoggedEdit[] = [];
  const created_at = now();
  // Raising a head locks its project's row until the commit. In one order, two writers cannot wait for each other.
  const projects = [...Map.groupBy(entries, (entry) => entry.project)].sort(([a], [b]) => compareText(a, b));
  for (const [project_id, own] of projects) {
    const first = (await advanceHead(db, project_id, own.length)) - own.length + 1;
    const rows = own.map(({ document, author, data }, index) => {
      return { project_id, seq: first + index, document, author, writer, created_at, data };
    });
    for (const batch of batches(rows)) await db.insertInto('updates').values(batch).execute();
    reopening.push(
      ...(await noteUpdates(
        db,
        own.map((entry, index) => ({ ...entry, seq: first + index })),
      )),
    );
  }
  return reopening;
}

export interface ForeignChanges {
  head: number;
  /** Whether anything changed that this writer did not append itself, such as the list of samples. */
  any: boolean;
  updates: { seq: number; document: string; data: Uint8Array }[];
}

/** What others have done in a project since `seq`, with the updates to `documents`. Call it inside a transaction. */
export async function foreignChanges(
  db: Db,
  project: string,
  seq: number,
  writer: string,
  documents: readonly string[],
): Promise<ForeignChanges> {
  const head = (await projectById(db, project))?.head ?? seq;
  if (head <= seq) return { head, any: false, updates: [] };
  const since = db.selectFrom('updates').where('project_id', '=', project).where('seq', '>', seq);
  const own = await since
    .select((row) => row.fn.countAll().as('count'))
    .where('writer', '=', writer)
    .executeTakeFirstOrThrow();
  if (Number(own.count) === head - seq) return { head, any: false, updates: [] };
  const updates = await since
    .select(['seq', 'document', 'data'])
    .where('writer', '!=', writer)
    .where('document', 'in', documents)
    .orderBy('seq')
    .execute();
  return { head, any: true, updates };
}
