import { compact, LAYOUT_VERSION, loadTable, projectRecords, sampleRecords, seedUpdate } from '@touchline/document';
import {
  type DocumentAddress,
  digestOf,
  documentName,
  mainAddress,
  type ProjectRecord,
  type Sample,
  type SampleRecord,
  UserError,
} from '@touchline/model';
import {
  type Db,
  hasUpdatesAfter,
  insertDocument,
  type ProjectRow,
  readDocument,
  readOrigin,
  type SeededSample,
  type Store,
  type StoredDocument,
  seededSample,
  writeCheckpoint,
  writeDigest,
} from '@touchline/store';

function checkLayout<T extends { layout: number }>(stored: T): T {
  if (stored.layout <= LAYOUT_VERSION) return stored;
  throw new UserError(
    'conflict',
    `This data was written by a newer Touchline (layout ${stored.layout}); upgrade Touchline`,
  );
}

export function encodeSeed(records: readonly SampleRecord[]): string {
  return JSON.stringify(records);
}

function decodeSeed(sample: SeededSample, seed: string): SampleRecord[] {
  checkLayout(sample);
  return JSON.parse(seed);
}

async function existingDocument(db: Db, address: DocumentAddress): Promise<StoredDocument> {
  const stored = await readDocument(db, documentName(address));
  // Never a blank document in its place: the next edit would make the loss permanent.
  if (!stored) throw new Error(`The document ${documentName(address)} is missing from the database`);
  return checkLayout(stored);
}

/** A document, which a sample gets from its seed on first use. Call it inside a writing transaction. */
export async function ensureDocument(db: Db, address: DocumentAddress): Promise<StoredDocument> {
  const sample = address.sample === undefined ? undefined : await seededSample(db, address.sample);
  if (sample?.seed) await insertDocument(db, address, LAYOUT_VERSION, seedUpdate(decodeSeed(sample, sample.seed)));
  return existingDocument(db, address);
}

/** A sample as it was first stored. Call it inside a writing transaction. */
export async function originalRecords(db: Db, address: DocumentAddress): Promise<SampleRecord[]> {
  await ensureDocument(db, address);
  return sampleRecords(loadTable([await readOrigin(db, documentName(address))]));
}

/** Takes the write lock only the first time. */
export async function openDocument(store: Store, address: DocumentAddress): Promise<StoredDocument> {
  const stored = await store.read((db) => readDocument(db, documentName(address)));
  return stored ? checkLayout(stored) : store.write((db) => ensureDocument(db, address));
}

/** Folds a document's updates into its checkpoint, so that it loads in one step. The log is what is folded, not memory. */
export async function compactDocument(store: Store, address: DocumentAddress): Promise<void> {
  const { updates, seq } = await store.read((db) => existingDocument(db, address));
  if (updates.length === 1) return;
  const checkpoint = compact(updates);
  const digest = digestOf(sampleRecords(loadTable([checkpoint])));
  await store.write(async (db) => {
    await writeCheckpoint(db, documentName(address), checkpoint, seq);
    // Whoever has edited it since has written, or will write, a newer digest.
    if (address.sample === undefined || (await hasUpdatesAfter(db, documentName(address), seq))) return;
    await writeDigest(db, address.sample, digest);
  });
}

/** The header and the taxonomy, as far as they are on disk. Call it inside a transaction. */
export async function readProject(db: Db, project: ProjectRow): Promise<ProjectRecord[]> {
  return projectRecords(loadTable((await existingDocument(db, mainAddress(project))).updates));
}

export async function sampleOfRow(db: Db, project: ProjectRow, row: SeededSample): Promise<Sample> {
  if (row.seed !== null) return { name: row.name, records: decodeSeed(row, row.seed) };
  const { updates } = await existingDocument(db, mainAddress(project, row.id));
  return { name: row.name, records: sampleRecords(loadTable(updates)) };
}

/** A sample by its internal id, as far as it is on disk. Call it inside a transaction. */
export async function readSample(db: Db, project: ProjectRow, sample: string): Promise<Sample> {
  return sampleOfRow(db, project, await seededSample(db, sample));
}
