import { LAYOUT_VERSION, seedUpdate } from '@touchline/document';
import type { Note, Reading } from '@touchline/formats';
import { type Dataset, digestOf, mainAddress, quote, randomId, type Sample } from '@touchline/model';
import {
  addMediaRoot,
  advanceHead,
  checkProjectName,
  type Db,
  findProject,
  importsOfContent,
  insertDocument,
  insertProject,
  insertSamples,
  listReopened,
  noteImport,
  type ProjectRow,
  type Store,
} from '@touchline/store';
import { encodeSeed } from './documents.ts';
import type { Actor } from './edit-stored.ts';
import { joinDataset } from './join/dataset.ts';
import type { FileReading } from './read-file.ts';

export interface ImportResult {
  project: ProjectRow;
  created: boolean;
  /** How many were added. */
  samples: number;
  annotations: number;
  /** What could not be joined to an existing project. */
  notes: Note[];
}

/** Adds samples to the end of the list, and returns how many annotations they hold. Their names must be free. */
export async function addSamples(db: Db, project: ProjectRow, samples: readonly Sample[]): Promise<number> {
  const rows = samples.map(({ name, records }) => {
    return { id: randomId(), name, layout: LAYOUT_VERSION, seed: encodeSeed(records), digest: digestOf(records) };
  });
  await insertSamples(db, project.id, rows);
  if (rows.length > 0) await advanceHead(db, project.id);
  return rows.reduce((total, { digest }) => total + digest.annotations + digest.predictions, 0);
}

/** `folder` is what the dataset's relative media paths start from. */
export async function createProject(
  db: Db,
  name: string,
  dataset: Dataset,
  folder: string | null,
): Promise<ImportResult> {
  const project = await insertProject(db, name, folder);
  await insertDocument(db, mainAddress(project), LAYOUT_VERSION, seedUpdate(dataset.project));
  await advanceHead(db, project.id);
  const annotations = await addSamples(db, project, dataset.samples);
  return { project, created: true, samples: dataset.samples.length, annotations, notes: [] };
}

/** Stores a file as a new project, or adds what is new in it to the project of that name. All or nothing. */
export async function importFile(
  store: Store,
  name: string,
  reading: FileReading,
  actor: Actor,
): Promise<ImportResult> {
  checkProjectName(name);
  const { folder, path } = reading.file;
  return store.write(async (db) => {
    const existing = await findProject(db, name);
    // Joining cannot tell a sample that was renamed or removed since from a new one. The same file has none of those.
    const earlier = reading.file.videos ? [] : await importsOfContent(db, reading.sha256);
    if (existing && earlier.some((one) => one.project_id === existing.id && one.path === path)) {
      return { project: existing, created: false, samples: 0, annotations: 0, notes: [] };
    }
    const result = existing
      ? await addToProject(db, existing, reading, folder, actor)
      : await createProject(db, name, reading, folder);
    await addMediaRoot(db, result.project.id, folder);
    await noteImport(db, result.project.id, path, reading.sha256);
    return result;
  });
}

async function addToProject(
  db: Db,
  project: ProjectRow,
  reading: Reading,
  folder: string,
  actor: Actor,
): Promise<ImportResult> {
  const { fresh, joined, notes } = await joinDataset(db, project, reading, folder, actor);
  for (const { sample } of await listReopened(db, project.id, { after: project.head })) {
    notes.push({ place: '', message: `${quote(sample)} was approved; what was added puts it in review again` });
  }
  const annotations = joined + (await addSamples(db, project, fresh));
  return { project, created: false, samples: fresh.length, annotations, notes };
}
