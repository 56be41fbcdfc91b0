import { basename } from 'node:path';
import { LAYOUT_VERSION, seedUpdate } from '@touchline/document';
import type { Note, Reading } from '@touchline/formats';
import {
  type Dataset,
  digestOf,
  type ImportTarget,
  mainAddress,
  type ProjectDifference,
  quote,
  randomId,
  type Sample,
  summarize,
} from '@touchline/model';
import {
  addMediaRoot,
  advanceHead,
  checkProjectName,
  type Db,
  findProject,
  hasUndoneImport,
  importsOfContent,
  insertDocument,
  insertImportStep,
  insertProject,
  insertSamples,
  listReopened,
  noteImport,
  type ProjectRow,
  projectById,
  requireProject,
  type Store,
} from '@touchline/store';
import { apartFromOwn } from './archive-folder.ts';
import { archivedPictures, keepPictures } from './archived-media.ts';
import { encodeSeed } from './documents.ts';
import type { Actor } from './edit-stored.ts';
import { type JoinedFile, joinDataset } from './join/dataset.ts';
import { SampleOutlines } from './join/sample-outlines.ts';
import { JoinTarget } from './join/target.ts';
import { mediaFoldersOf } from './measure.ts';
import type { FileReading } from './read-file.ts';

export interface ImportResult {
  project: ProjectRow;
  created: boolean;
  /** How many were added. */
  samples: number;
  annotations: number;
  /** What could not be joined to an existing project. */
  notes: Note[];
  /** For an existing project: what changed, and the id to undo it by, if anything did. */
  difference?: ProjectDifference;
  step?: string;
  targets?: ImportTarget[];
}

const SEEDS_AT_ONCE = 250;

/** Adds samples to the end of the list, and returns their keys. Their names must be free. */
export async function addSamples(db: Db, project: ProjectRow, samples: readonly Sample[]): Promise<string[]> {
  // In order, they go into the database's index page by page.
  const ids = samples.map(randomId).sort();
  for (let first = 0; first < samples.length; first += SEEDS_AT_ONCE) {
    const rows = samples.slice(first, first + SEEDS_AT_ONCE).map(({ name, records }, index) => {
      const id = ids[first + index] ?? randomId();
      return { id, name, layout: LAYOUT_VERSION, seed: encodeSeed(records), digest: digestOf(records) };
    });
    await insertSamples(db, project.id, rows);
  }
  if (ids.length > 0) await advanceHead(db, project.id);
  return ids;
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
  await addSamples(db, project, dataset.samples);
  const annotations = dataset.samples
    .map(({ records }) => summarize(records))
    .reduce((sum, one) => sum + one.annotations + one.predictions, 0);
  return { project, created: true, samples: dataset.samples.length, annotations, notes: [] };
}

export interface Importer extends Actor {
  /** Only works out what would change. */
  dryRun?: boolean;
  /** Targets for the file's samples, as `TO` or `FROM=TO`. */
  sample?: readonly string[];
}

/** Stores a file as a new project, or adds what is new in it to the project of that name. All or nothing. */
export async function importFile(
  store: Store,
  name: string,
  given: FileReading,
  actor: Importer,
): Promise<ImportResult> {
  checkProjectName(name);
  const known = await findProject(store.db, name);
  const reading = known && given.archive ? await apartFromOwn(store, known, given) : given;
  const { folder, path } = reading.file;
  const pictures = archivedPictures(reading);
  const outlines = new SampleOutlines(reading);
  const work = async (db: Db): Promise<ImportResult> => {
    const aimed = Boolean(actor.sample?.length);
    const existing = actor.dryRun || aimed ? await requireProject(db, name) : await findProject(db, name);
    // Joining cannot tell a sample that was removed since from a new one. The same file has none of those.
    const earlier = reading.file.media ? [] : await importsOfContent(db, reading.sha256);
    const again = earlier.some((one) => one.project_id === existing?.id && one.path === path);
    // A Segments.ai file may since have got its bitmaps beside it, and undoing another file may have taken what both held.
    if (existing && again && !aimed && reading.format !== 'segments' && !(await hasUndoneImport(db, existing.id))) {
      return { project: existing, created: false, samples: 0, annotations: 0, notes: [] };
    }
    // Pictures that become uploads keep their paths.
    const file = { name: basename(path), folder: pictures.length > 0 ? null : folder, sha256: reading.sha256, again };
    const result = existing
      ? await addToProject(
          db,
          existing,
          reading,
          { ...file, outlines, media: await mediaFoldersOf(store, db, existing) },
          actor,
        )
      : await createProject(db, name, reading, folder);
    if (actor.dryRun) return result;
    await addMediaRoot(db, result.project.id, folder);
    if (!again) await noteImport(db, result.project.id, path, reading.sha256);
    return result;
  };
  if (actor.dryRun) return store.read(work);
  if (known) await store.read((db) => outlines.readAhead(db, known));
  const result = await store.write(work);
  await keepPictures(store, result.project, pictures);
  return result;
}

async function headOf(db: Db, project: ProjectRow): Promise<number> {
  return (await projectById(db, project.id))?.head ?? project.head;
}

/** Call it inside a transaction, which for a dry run need not write. */
export async function addToProject(
  db: Db,
  project: ProjectRow,
  reading: Reading,
  file: JoinedFile & { name: string; sha256: string | null },
  actor: Importer,
): Promise<ImportResult> {
  const [before, into] = [await headOf(db, project), new JoinTarget(db, project, actor, actor.dryRun)];
  const { fresh, ...joined } = await joinDataset(into, reading, { ...file, sample: actor.sample });
  const { annotations, notes } = joined;
  const result = { project, created: false, samples: fresh.length, ...joined, difference: into.difference };
  if (actor.dryRun) return result;
  for (const { sample } of await listReopened(db, project.id, { after: before })) {
    notes.push({ place: '', message: `${quote(sample)} was approved; what was added puts it in review again` });
  }
  const samples = await addSamples(db, project, fresh);
  const cuts = { after_cut: before, until_cut: await headOf(db, project) };
  if (cuts.until_cut === before) return result;
  const step = {
    ...cuts,
    project_id: project.id,
    file: file.name,
    sha256: file.sha256,
    author: actor.author,
    samples,
    annotations,
  };
  return { ...result, step: await insertImportStep(db, step) };
}
