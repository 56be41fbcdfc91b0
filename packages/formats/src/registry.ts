import { type Dataset, DEFAULT_LIMITS, type Limits, type ProjectRecord, quote, UserError } from '@touchline/model';
import { burst } from './burst/index.ts';
import type { Format, Piece, ReadOptions, ReadResult, WriteOptions, Writer, Written } from './format.ts';
import type { Folder } from './intake/folder.ts';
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

export function readFolder(name: string, folder: Folder, options: IntakeOptions = {}): Reading {
  const source = new FolderSource(name, options.limits ?? DEFAULT_LIMITS, folder);
  const format = candidates(options).find((one) => one.folder?.detect(source));
  if (format?.folder) return finish(format, source, format.folder.read(source, readOptions(options)), options);
  const [only, second] = source.paths.filter((path) => /\.(json|csv|tsv)$/i.test(path));
  if (only === undefined || second !== undefined) {
    throw source.refusal(
      'holds no T4 tables, SoccerNet games, Sportscode or subtitle files, nor one dataset; give a single file',
    );
  }
  return source.open(only, (file) => readSource(file, options));
}

function readSource(source: Source, options: IntakeOptions): Reading {
  const detected = candidates(options).find((one) => one.detect(source));
  if (!detected && source.archive)
    return { ...readFolder(source.name, source.archive, options), archive: source.archive };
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
