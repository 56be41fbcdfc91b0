import {
  compact,
  LAYOUT_VERSION,
  loadTable,
  projectRecords,
  type RecordTable,
  sampleRecords,
  seedUpdate,
} from '@touchline/document';
import {
  type DocumentAddress,
  digestOf,
  documentName,
  isAnnotationKind,
  listedSample,
  MAIN_LAYER,
  mainAddress,
  type ProjectRecord,
  type Sample,
  type SampleRecord,
  UserError,
} from '@touchline/model';
import {
  type Db,
  hasDocument,
  hasUpdatesAfter,
  insertDocument,
  type ProjectRow,
  readDocument,
  readOrigin,
  type SeededSample,
  type Store,
  type StoredDocument,
  seededSample,
  updatesAfter,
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

/** Never a blank document in its place: the next edit would make the loss permanent. */
function missing(address: DocumentAddress): Error {
  return new Error(`The document ${documentName(address)} is missing from the database`);
}

async function existingDocument(db: Db, address: DocumentAddress): Promise<StoredDocument> {
  const stored = await readDocument(db, documentName(address));
  if (!stored) throw missing(address);
  return checkLayout(stored);
}

/** The records of a sample or a pass, as far as they are on disk. Call it inside a transaction. */
export async function readRecords(db: Db, address: DocumentAddress): Promise<SampleRecord[]> {
  const stored = await readDocument(db, documentName(address));
  return stored ? sampleRecords(loadTable(checkLayout(stored).updates)) : firstRecords(db, address);
}

/** A document as it was when the project's head was `cut`. Undefined if it has never been opened, and so never edited. */
export async function tableAt(db: Db, address: DocumentAddress, cut: number): Promise<RecordTable | undefined> {
  const name = documentName(address);
  if (!(await hasDocument(db, name))) return undefined;
  const updates = [await readOrigin(db, name)];
  for await (const { seq, data } of cut > 0 ? updatesAfter(db, name, 0) : []) {
    if (seq > cut) break;
    updates.push(data);
  }
  return loadTable(updates);
}

/** What a document that is not stored yet starts from: a sample's seed or, for a pass, the sample without annotations. */
export async function firstRecords(db: Db, address: DocumentAddress): Promise<SampleRecord[]> {
  if (address.sample === undefined) throw missing(address);
  if (address.layer !== MAIN_LAYER) {
    return (await readRecords(db, { ...address, layer: MAIN_LAYER })).filter(({ kind }) => !isAnnotationKind(kind));
  }
  const sample = await seededSample(db, address.sample);
  if (sample.seed === null) throw missing(address);
  return decodeSeed(sample, sample.seed);
}

/** A document, which is made on first use. Call it inside a writing transaction. */
export async function ensureDocument(db: Db, address: DocumentAddress): Promise<StoredDocument> {
  if (!(await hasDocument(db, documentName(address)))) {
    await insertDocument(db, address, LAYOUT_VERSION, seedUpdate(await firstRecords(db, address)));
  }
  return existingDocument(db, address);
}

/** A sample as it was first stored. Call it inside a transaction. */
export async function originalRecords(db: Db, address: DocumentAddress): Promise<SampleRecord[]> {
  const table = await tableAt(db, address, 0);
  return table ? sampleRecords(table) : firstRecords(db, address);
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
    const sample = listedSample(address);
    if (sample === undefined || (await hasUpdatesAfter(db, documentName(address), seq))) return;
    await writeDigest(db, sample, digest);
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
