import {
  type AwaitedMedia,
  type Dataset,
  DEFAULT_LIMITS,
  folderOf,
  type Limits,
  type ProjectRecord,
  quote,
  UserError,
} from '@touchline/model';
import { burst } from './burst/index.ts';
import type { Format, Piece, ReadOptions, ReadResult, WriteOptions, Writer, Written } from './format.ts';
import { type Folder, joinPath, subfolder, walk } from './intake/folder.ts';
import { leftOutNotes, listedPath, mediaPathsOf, unusedFiles, watched } from './intake/folder-use.ts';
import { withFolderVideos } from './intake/folder-videos.ts';
import { FolderSource, Source } from './intake/source.ts';
import type { Note } from './notes.ts';
import { osl } from './osl/index.ts';
import { segments } from './segments/index.ts';
import { soccernet } from './soccernet/index.ts';
import { sportscode } from './sportscode/index.ts';
import { srt, vtt } from './subtitles/index.ts';
import { t4 } from './t4/index.ts';
import { csv, xlsx } from './table/index.ts';
import { localDate } from './today.ts';

/** The first that detects a file reads it. OSL takes any JSON and CSV most text, so each follows its like. */
const FORMATS: readonly Format[] = [t4, burst, segments, soccernet, osl, sportscode, vtt, srt, xlsx, csv];

const namesOf = (formats: readonly Format[]): string[] => formats.map(({ name }) => name).sort();

export const FORMAT_NAMES: readonly string[] = namesOf(FORMATS);
export const EXPORT_NAMES: readonly string[] = namesOf(FORMATS.filter(({ writer }) => writer));

/** False for what a reading of bare media gives as its format. */
export function isFormat(name: string): boolean {
  return FORMAT_NAMES.includes(name);
}

export function formatNamed(name: string): Format {
  const format = FORMATS.find((candidate) => candidate.name === name);
  if (!format) throw new UserError('invalid', `${quote(name)} is not a format; use ${FORMAT_NAMES.join(', ')}`);
  return format;
}

export interface IntakeOptions extends Partial<ReadOptions> {
  /** Detected from the content when absent. */
  from?: string;
  limits?: Limits;
  /** The folder that the file is in, for its videos and side files. */
  folder?: Folder;
}

export interface Reading extends ReadResult {
  format: string;
  notes: Note[];
  /** The zip that it came in, which may hold its pictures. */
  archive?: Folder;
  /** Its media that the zip lists as empty files. */
  awaited?: AwaitedMedia[];
}

function candidates({ from }: IntakeOptions): readonly Format[] {
  return from === undefined ? FORMATS : [formatNamed(from)];
}

function readOptions({ predictions, today = localDate(), map, readCloud }: IntakeOptions): ReadOptions {
  return { predictions, today, map, readCloud };
}

function finish(format: Format, source: Source | FolderSource, result: ReadResult, { map }: IntakeOptions): Reading {
  if (map?.length && !result.table && !result.mapped)
    source.warn('', `--map is for tables; this is read as ${format.name}, without it`);
  return { ...result, format: format.name, notes: source.notes };
}

/** The format of a folder that is a dataset. Without `sidecars`, only one that no folder of videos would be. */
export function folderFormat(folder: Folder, options: IntakeOptions & { sidecars: boolean }): string | undefined {
  const source = new FolderSource('', options.limits ?? DEFAULT_LIMITS, folder);
  return candidates(options).find((one) => (options.sidecars || !one.folder?.sidecar) && one.folder?.detect(source))
    ?.name;
}

/** Whether a folder is one dataset although a JSON file lies at its top. */
export function outranksItsFiles(folder: Folder): boolean {
  return FORMATS.some((format) => format.folder?.outranks?.(folder));
}

const DATASET_FILE = /\.(json|csv|tsv|xlsx)$/i;

/** The one file that is a folder's dataset, where no format reads the folder as a whole. */
export function onlyDatasetIn(paths: readonly string[]): string | undefined {
  const [only, second] = paths.filter((path) => DATASET_FILE.test(path));
  return second === undefined ? only : undefined;
}

function readFiles(name: string, folder: Folder, options: IntakeOptions, only?: string): Reading {
  const source = new FolderSource(name, options.limits ?? DEFAULT_LIMITS, folder);
  const format = only === undefined ? candidates(options).find((one) => one.folder?.detect(source)) : undefined;
  if (format?.folder) return finish(format, source, format.folder.read(source, readOptions(options)), options);
  const path = only ?? onlyDatasetIn(source.paths);
  if (path === undefined) {
    throw source.refusal(
      'holds no T4 tables, SoccerNet games, Sportscode or subtitle files, nor one dataset; give a single file',
    );
  }
  return source.open(path, (file) => readSource(file, options));
}

/** Adds the folder's videos where the format takes them, and a warning of every file that is left out. */
function accountFor(reading: Reading, folder: Folder, opened: ReadonlySet<string>, base = ''): Reading {
  const whole =
    formatNamed(reading.format).takesVideos && !reading.predictions
      ? withFolderVideos(reading, subfolder(folder, base))
      : reading;
  const used = [...opened, ...mediaPathsOf(whole).map((path) => listedPath(base, path))];
  return { ...whole, notes: [...whole.notes, ...leftOutNotes(unusedFiles(folder, used))] };
}

export function readFolder(name: string, folder: Folder, options: IntakeOptions = {}): Reading {
  const opened = new Set<string>();
  return accountFor(readFiles(name, watched(folder, opened), options), folder, opened);
}

/** A dataset's paths start from the zip's top, or from whichever folder on the way down to its file has the most of them. */
function readArchive(name: string, zip: Folder, options: IntakeOptions): Reading {
  const opened = new Set<string>();
  const paths = walk(zip);
  const [listed, only] = [new Set(paths), onlyDatasetIn(paths) ?? ''];
  const readFrom = (base: string): { reading: Reading; base: string; missing: number } => {
    const file = base === '' ? undefined : only.slice(base.length + 1);
    const reading = readFiles(joinPath(name, base), subfolder(watched(zip, opened), base), options, file);
    return {
      reading,
      base,
      missing: mediaPathsOf(reading).filter((path) => !listed.has(listedPath(base, path))).length,
    };
  };
  let best = readFrom('');
  for (let base = folderOf(only); base !== '' && best.missing > 0 && opened.has(only); base = folderOf(base)) {
    const other = readFrom(base);
    if (other.missing < best.missing) best = other;
  }
  const { base } = best;
  const reading = accountFor(best.reading, zip, opened, base);
  const awaited = mediaPathsOf(reading)
    .map((path) => ({ file: listedPath(base, path), path }))
    .filter(({ file }) => zip.size?.(file) === 0);
  return { ...reading, archive: subfolder(zip, base), awaited };
}

function readSource(source: Source, options: IntakeOptions): Reading {
  const detected = candidates(options).find((one) => one.detect(source));
  if (!detected && source.archive) return readArchive(source.name, source.archive, options);
  const format = options.from === undefined ? detected : formatNamed(options.from);
  if (!format) {
    const start = quote(source.text.trimStart().slice(0, 20));
    throw source.refusal(
      `not JSON, nor any other format that Touchline reads (it starts with ${start}); give one of ${FORMAT_NAMES.join(', ')}`,
    );
  }
  return finish(format, source, format.read(source, readOptions(options)), options);
}

export function readDataset(name: string, bytes: Uint8Array, options: IntakeOptions = {}): Reading {
  return readSource(new Source(name, bytes, options.limits ?? DEFAULT_LIMITS, options.folder), options);
}

export function openWriter(to: string, project: readonly ProjectRecord[], options: WriteOptions): Writer {
  const writer = FORMATS.find(({ name }) => name === to)?.writer;
  if (!writer) throw new UserError('invalid', `${quote(to)} is not a format to write; use ${EXPORT_NAMES.join(', ')}`);
  return writer(project, options);
}

export function writeFiles(dataset: Dataset, to: string, options: WriteOptions = {}): Written {
  const writer = openWriter(to, dataset.project, options);
  for (const sample of dataset.samples) writer.add(sample);
  return writer.finish();
}

/** For a result that is one file, as OSL's always is. */
export function writeDataset(dataset: Dataset, to: string, options: WriteOptions = {}): readonly Piece[] {
  return writeFiles(dataset, to, options).files.flatMap(({ pieces }) => pieces);
}
