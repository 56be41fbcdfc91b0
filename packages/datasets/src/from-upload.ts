import { localDate, MappingError, type Note, newHeader, type Reading, readDataset } from '@touchline/formats';
import { readCloud } from '@touchline/media/clouds';
import {
  type AwaitedMedia,
  displayJson,
  extraOf,
  type ImportPreview,
  type ImportReport,
  type Limits,
  liveRecords,
  summarize,
  Taxonomy,
} from '@touchline/model';
import { blindSamplesOf, type Db, demandSampleVisible, grantRole, type ProjectRow, type Store } from '@touchline/store';
import { apartFromOwn } from './archive-folder.ts';
import { archivedPictures, keepPictures, unstorableNotes } from './archived-media.ts';
import { addToProject, createProject, type ImportResult } from './import.ts';
import { SampleOutlines } from './join/sample-outlines.ts';
import { findMedia, mediaFoldersOf } from './measure.ts';

const LISTED_WARNINGS = 200;
const LISTED_TARGETS = 300;

/** A dataset that came over the network, and so has no folder. */
export interface SentFile {
  name: string;
  content: Blob;
  limits: Limits;
  from?: string;
  map?: string[];
}

export async function readSent({ name, content, ...options }: SentFile, predictions?: boolean): Promise<Reading> {
  const reading = readDataset(name, new Uint8Array(await content.arrayBuffer()), {
    ...options,
    predictions,
    readCloud,
  });
  return { ...reading, notes: [...reading.notes, ...unstorableNotes(reading)] };
}

/** A table whose columns are unclear reads as nothing, with the question to ask. */
function readOrAsk(file: SentFile, predictions?: boolean): Promise<Reading> {
  return readSent(file, predictions).catch((error: unknown): Reading => {
    if (!(error instanceof MappingError)) throw error;
    const { table } = error;
    return {
      format: table.sheets.length > 0 ? 'xlsx' : 'csv',
      project: [],
      samples: [],
      predictions: false,
      notes: [],
      table,
    };
  });
}

/** What a file holds, and what is wrong with it. Stores nothing. */
export async function previewFile(file: SentFile): Promise<ImportPreview> {
  const { format, project, samples, notes, table, awaited } = await readOrAsk(file);
  const taxonomy = new Taxonomy(project);
  const summaries = samples.map(({ records }) => summarize(records));
  const title = extraOf(liveRecords(project, 'header')[0] ?? {}, 'dataset_name');
  return {
    format,
    dataset_name: title && displayJson(title),
    samples: samples.length,
    annotations: summaries.reduce((total, { annotations }) => total + annotations, 0),
    predictions: summaries.reduce((total, { predictions }) => total + predictions, 0),
    heads: taxonomy.heads.map(({ id, name }) => ({ name, labels: taxonomy.labelsOf(id).length })),
    warnings: notes.slice(0, LISTED_WARNINGS),
    warning_count: notes.length,
    table,
    awaited,
  };
}

/** A project with no folder, empty or from a file, which the person who made it manages. */
export async function startProject(store: Store, name: string, manager: string, file?: SentFile): Promise<ProjectRow> {
  const reading = file && (await readSent(file));
  const dataset = reading ?? { project: [newHeader(name, localDate())], samples: [] };
  const pictures = archivedPictures(reading);
  const started = await store.write(async (db) => {
    const { project } = await createProject(db, name, dataset, null);
    await grantRole(db, project.id, manager, 'manager');
    return project;
  });
  await keepPictures(store, started, pictures);
  return started;
}

/** Adds what is new in a file to a project or, in a dry run, only tells. */
export async function importSent(
  store: Store,
  project: ProjectRow,
  file: SentFile,
  options: {
    author: string;
    predictions?: boolean;
    dry_run?: boolean;
    sample?: readonly string[];
    media?: readonly string[];
  },
): Promise<ImportReport> {
  const { author, predictions, dry_run: dryRun, sample } = options;
  const reading = await apartFromOwn(store, project, await (dryRun ? readOrAsk : readSent)(file, predictions));
  const pictures = dryRun ? [] : archivedPictures(reading);
  const outlines = new SampleOutlines(reading);
  if (!dryRun) await store.read((db) => outlines.readAhead(db, project));
  const work = async (db: Db): Promise<ImportResult> => {
    const result = await addToProject(
      db,
      project,
      reading,
      {
        name: file.name,
        folder: null,
        sha256: null,
        outlines,
        media: await mediaFoldersOf(store, db, project, options.media),
      },
      { author, limits: file.limits, dryRun, sample: reading.table?.question ? [] : sample },
    );
    // Even a dry run, or a file that adds nothing, tells what its targets hold.
    const targets = new Set(result.targets?.map((target) => target.sample));
    for (const { id, name, removed } of await blindSamplesOf(db, project.id, author))
      if (!removed && targets.has(name)) await demandSampleVisible(db, id, author);
    return result;
  };
  const {
    step,
    samples,
    annotations,
    notes,
    targets = [],
    difference = { project: [], total: 0, samples: [] },
  } = await (dryRun ? store.read(work) : store.write(work));
  await keepPictures(store, project, pictures);
  const folders = await mediaFoldersOf(store, store.db, project, options.media);
  const [awaited, present]: [AwaitedMedia[], Note[]] = [[], []];
  for (const one of reading.awaited ?? []) {
    if (!(await findMedia(one.path, folders))) awaited.push(one);
    else
      present.push({
        place: one.file,
        message: 'not uploaded, since the project has a file at this path and shows that',
      });
  }
  const warnings = [...reading.notes, ...notes, ...present];
  const { format, table } = reading;
  return {
    id: step,
    format,
    table,
    awaited,
    samples,
    annotations,
    difference,
    targets: targets.slice(0, LISTED_TARGETS),
    warnings: warnings.slice(0, LISTED_WARNINGS),
    warning_count: warnings.length,
  };
}
